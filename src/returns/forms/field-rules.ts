import { isValidIrdNumber, UNKNOWN_IRD_NUMBER } from '../../common/ird-number.js';
import type { ResponseCode } from '../response-codes.js';
import type { LineContext } from './form.js';

/** The officially assigned codes of ISO 3166-1 alpha-2. */
const ISO_COUNTRIES = `
  AD AE AF AG AI AL AM AO AQ AR AS AT AU AW AX AZ BA BB BD BE BF BG BH BI BJ BL BM BN BO BQ BR BS BT BV BW BY BZ CA
  CC CD CF CG CH CI CK CL CM CN CO CR CU CV CW CX CY CZ DE DJ DK DM DO DZ EC EE EG EH ER ES ET FI FJ FK FM FO FR GA
  GB GD GE GF GG GH GI GL GM GN GP GQ GR GS GT GU GW GY HK HM HN HR HT HU ID IE IL IM IN IO IQ IR IS IT JE JM JO JP
  KE KG KH KI KM KN KP KR KW KY KZ LA LB LC LI LK LR LS LT LU LV LY MA MC MD ME MF MG MH MK ML MM MN MO MP MQ MR MS
  MT MU MV MW MX MY MZ NA NC NE NF NG NI NL NO NP NR NU NZ OM PA PE PF PG PH PK PL PM PN PR PS PT PW PY QA RE RO RS
  RU RW SA SB SC SD SE SG SH SI SJ SK SL SM SN SO SR SS ST SV SX SY SZ TC TD TF TG TH TJ TK TL TM TN TO TR TT TV TW
  TZ UA UG UM US UY UZ VA VC VE VG VI VN VU WF WS YE YT ZA ZM ZW`;

/** IR adds XX, for a country that is not known. */
const COUNTRY_CODES = new Set([...ISO_COUNTRIES.trim().split(/\s+/), 'XX']);

export function isCountryCode(code: string): boolean {
  return COUNTRY_CODES.has(code);
}

export function checkIrdNumber(
  value: string | undefined,
  code: ResponseCode,
  field: string,
  context: LineContext,
): void {
  if (value && value !== UNKNOWN_IRD_NUMBER && !isValidIrdNumber(value)) context.refuse(code, field);
}

export function checkCountry(value: string | undefined, code: ResponseCode, field: string, context: LineContext): void {
  if (value && !isCountryCode(value)) context.refuse(code, field);
}
