import { child, children, childValue, type Element } from '../element.js';
import type { Packing } from '../input/bytes.js';
import { evenIfFaulty, placeOf } from '../problem-list.js';
import type { Context } from '../rules/context.js';
import { formatted, listPaths, type Paths } from '../rules/elements.js';
import { fileName, packedAs } from '../rules/file.js';
import { type IdTemplate, idTemplate, UUID } from '../rules/id-template.js';
import { type NumberFormat, numberOf, taxNumbersOf } from '../rules/institution.js';
import { asWarning, type Rule, type Rules, under, withId } from '../rules/rule.js';

/** Croatia's tax number, whose last digit is a check by ISO 7064 MOD 11,10. */
function isOib(text: string): boolean {
  if (!/^\d{11}$/.test(text)) return false;
  let carried = 10;
  for (const digit of text.slice(0, 10)) carried = (((carried + Number(digit)) % 10 || 10) * 2) % 11;
  return (carried + Number(text[10])) % 10 === 1;
}

export const OIB: NumberFormat = { description: 'an OIB, as 11 digits with a valid check digit', accepts: isOib };

function senderOf({ header }: Context): string | undefined {
  const sender = childValue(header, 'SendingCompanyIN');
  return sender && isOib(sender) ? sender : undefined;
}

/** `HR_year_OIB_` and the rest. The guide asks for the sending institution's OIB, which may mean either of two. */
export function croatianId(rest: string, description: string, year = '{year}'): IdTemplate {
  return idTemplate(String.raw`HR_(?=\d{4}_\d{11}_)${year}_(?:{sender}|{institution})_${rest}`, description, {
    fields: {
      sender: (context) => senderOf(context) ?? context.institution?.number,
      institution: (context) => context.institution?.number ?? senderOf(context),
    },
  });
}

const hasOtherYear = (id: string, { period }: Context): boolean =>
  period !== undefined && /^HR_\d{4}_/.test(id) && id.slice(3, 7) !== period.slice(0, 4);

export const YEARS_AGREE: Rule = {
  id: 'reporting-period-mismatch',
  severity: 'error',
  description: "The year in MessageRefId, or in the file's name, is not that of ReportingPeriod",
  on: ['ReportingPeriod'],
  check: ({ parent }, context) =>
    Object.entries({ MessageRefId: childValue(parent, 'MessageRefId'), "the file's name": context.file.name }).map(
      ([where, id = '']) =>
        hasOtherYear(id, context) && {
          message: `The year in ${where} is not that of ReportingPeriod.`,
          mend: 'Give both the year that you are reporting.',
        },
    ),
};

const EARLIER_ID = idTemplate(
  String.raw`HR_\d{4}_\d{11}_{kind}_${UUID}`,
  'the DocRefId of an earlier record of the same kind, as HR_<year>_<OIB>_<FI or AR>_<UUID>',
  { kinds: { ReportingFI: 'FI', AccountReport: 'AR' } },
);

/** Every accepted id has one form and holds its year, so these need no history. */
export const CORR_DOC_REF_ID: Rules = withId(
  'corr-doc-ref-id-format',
  under('80002', formatted('CorrDocRefId', EARLIER_ID)),
  under(
    '80012',
    formatted('CorrDocRefId', {
      description: "an id with this period's year, as each period is corrected in a file of its own",
      accepts: (id, context) => !hasOtherYear(id, context),
    }),
  ),
);

/** The guide names both the XML file and the gzip file that holds it. `xmlId` is the pattern of the former's own id. */
export function nameRule(suffix: string, xmlId: string): Rules {
  const names = {
    none: croatianId(String.raw`${xmlId}${suffix}\.xml`, ''),
    gzip: croatianId(String.raw`${UUID}${suffix}\.gz`, ''),
  };
  return under(
    'NP0012',
    fileName(
      `HR_<period's year>_<sender's OIB>_<UUID>${suffix}, followed by .xml, or by .gz alone once it is gzipped`,
      (name, context) => context.file.packing === 'zip' || names[context.file.packing].accepts(name, context),
    ),
  );
}

function notPackedAs(packing: Packing, description: string): Rule {
  const rule = packedAs('gzip');
  return {
    ...rule,
    description,
    checkFile: (context) => context.file.packing === packing && rule.checkFile?.(context),
  };
}

/** People check the XML before they pack it, so that is only a warning. */
export const GZIPPED: Rules = under(
  'NP0013',
  notPackedAs('zip', 'The file is a zip archive, not a gzip file'),
  asWarning(notPackedAs('none', 'The file is plain XML, which must be gzipped before it is uploaded')),
);

/** CRS 1.0 puts no limit on a value's length. */
export function atMostCharacters(limit: number, paths: Paths): Rule {
  return {
    id: 'value-too-long',
    severity: 'error',
    description: `${listPaths(paths)} has more than ${limit} characters`,
    on: [paths].flat(),
    check: ({ name, text }) =>
      text.length > limit &&
      [...text].length > limit && { message: `${name} has more than ${limit} characters.`, mend: 'Shorten it.' },
  };
}

export function taxNumberGiven(party: string, name: string): Rule {
  return {
    id: 'tin-missing',
    severity: 'error',
    description: `${party} has no ${name}`,
    on: [party],
    check: (it) =>
      !child(it, name) && { message: `${it.name} has no ${name}.`, mend: `Add its tax number as ${name}.` },
  };
}

/** It looks from the party, because the schema refuses an empty number first. */
export function taxNumberFilled(party: string, name: string): Rule {
  return {
    id: 'blank-value',
    severity: 'error',
    description: `${party}/${name} is empty, or only spaces`,
    on: [party],
    check: (it) =>
      children(it, name).map(
        (number) =>
          !number.text.trim() && {
            at: evenIfFaulty(number),
            message: `${name} is blank.`,
            mend: 'Write the tax number.',
          },
      ),
  };
}

export const ADDRESS_GIVEN: Rule = {
  id: 'address-incomplete',
  severity: 'error',
  description: 'An Address has neither AddressFix nor AddressFree',
  on: ['ReportingFI', 'Individual', 'Organisation'],
  check: (party) =>
    children(party, 'Address').map(
      (address) =>
        !(child(address, 'AddressFix') ?? child(address, 'AddressFree')) && {
          at: placeOf(address),
          message: 'Address has neither AddressFix nor AddressFree.',
          mend: 'Add one of them after CountryCode.',
        },
    ),
};

export const INSTITUTION_OIB: Rule = {
  id: 'institution-number',
  severity: 'error',
  description: 'An IN of the ReportingFI is not a valid OIB with issuedBy="HR" and INType="TIN"',
  on: ['ReportingFI/IN'],
  check: ({ text, attributes }) =>
    !(isOib(text) && attributes.issuedBy === 'HR' && attributes.INType === 'TIN') && {
      message: "The ReportingFI's IN is not a valid OIB, or is not marked as one.",
      mend: `Write ${OIB.description}, with issuedBy="HR" and INType="TIN". Give no other IN.`,
    },
};

export const ONE_OIB: Rule = {
  id: 'reporting-fi-repeated',
  severity: 'error',
  description: "Two ReportingFIs have different OIBs, so that one is not the uploader's",
  on: ['ReportingFI'],
  check(element, { inFile, institution }) {
    const first = numberOf(inFile.first('ReportingFI') ?? element, OIB);
    const mend = 'Give each institution a file of its own, which its own user uploads.';
    const message = 'This ReportingFI has another OIB than the first one.';
    return first && institution?.number && first !== institution.number && { message, mend };
  },
};

export const DOMESTIC_TIN: Rule = {
  id: 'tin-domestic',
  severity: 'error',
  description: "A holder's or controlling person's number that HR issued is not a valid OIB",
  on: ['Individual/TIN', 'Organisation/IN'],
  check: ({ name, text, attributes }) =>
    attributes.issuedBy === 'HR' &&
    text.trim() !== '' &&
    !isOib(text) && {
      message: `${name} is not a number that HR issues.`,
      mend: `Write ${OIB.description}, or correct issuedBy.`,
    },
};

const standsForOib = ({ text, attributes: { issuedBy } }: Element): boolean =>
  issuedBy ? issuedBy === 'HR' : isOib(text);

export const OIB_GIVEN: Rule = {
  id: 'tin-domestic-missing',
  severity: 'warning',
  description:
    'An individual has a TIN, but no OIB. The guide asks for one from everyone, but its check (10141) is only announced',
  on: ['Individual'],
  check(person) {
    const numbers = taxNumbersOf(person);
    const mend = 'Add it as another TIN, with issuedBy="HR".';
    return numbers.length > 0 && !numbers.some(standsForOib) && { message: 'The individual has no OIB.', mend };
  },
};
