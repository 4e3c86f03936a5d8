import { child, type Element, recordOf } from '../element.js';
import { holderTypeOf } from '../rules/account.js';
import { birthDateOf, giinKind, isUsIssued, NINE_AS, NINE_ZEROS, usTinsOf } from '../rules/fatca.js';
import { isGiin, isUsTin } from '../rules/number-formats.js';
import { NO_FILLER_TIN } from '../rules/party.js';
import type { Rule } from '../rules/rule.js';

// Finland's own rules on tax numbers and sponsors.

const HOLDERS_TINS = ['Individual/TIN', 'AccountHolder/Organisation/TIN'];
const USE_A_CODE = `If it is unknown, write the IRS's code for the reason, or else ${NINE_ZEROS}.`;

/** The characters that may be written nine times over. */
const REPEATABLE = { Individual: '0A234579', Organisation: '0A45679' };

function isBarredRepeat({ text, parent }: Element): boolean {
  const character = /^(.)\1{8}$/.exec(text.replaceAll('-', ''))?.[1];
  const allowed = parent?.name === 'Individual' ? REPEATABLE.Individual : REPEATABLE.Organisation;
  return character !== undefined && (text.includes('-') || !allowed.includes(character));
}

/** Only an organisation that is reported for its US owners may give another country's number. */
const mayBeForeign = (tin: Element): boolean =>
  tin.parent?.name === 'Organisation' && !/^FATCA10[3-6]$/.test(holderTypeOf(recordOf(tin))?.text ?? '');

export const TIN_RULES: Rule[] = [
  {
    id: 'tin-generic',
    severity: 'error',
    description:
      "A holder's or an owner's TIN is one character nine times. Without dashes, 0, A, 4, 5, 7 and 9 are allowed, as are 2 and 3 for a person and 6 for an organisation",
    on: HOLDERS_TINS,
    check: (tin) =>
      (isUsIssued(tin) || !mayBeForeign(tin)) &&
      isBarredRepeat(tin) && {
        message: 'TIN is a stand-in that is not allowed here.',
        mend: `Give the real number. ${USE_A_CODE}`,
      },
  },
  {
    id: 'tin-format',
    severity: 'error',
    description: `A holder's or an owner's US TIN is not 9 digits (plain, NNN-NN-NNNN or NN-NNNNNNN), a GIIN or ${NINE_AS}`,
    on: HOLDERS_TINS,
    isFallback: true,
    check: (tin) =>
      isUsIssued(tin) &&
      !(isUsTin(tin.text) || isGiin(tin.text) || tin.text === NINE_AS) && {
        message: 'TIN is not in the form of a US number.',
        mend: `Write 9 digits, plain or as NNN-NN-NNNN or NN-NNNNNNN. ${USE_A_CODE}`,
      },
  },
  {
    id: 'tin-issuer',
    severity: 'error',
    description:
      "A TIN's issuedBy is not US. A FATCA101 or FATCA102 holder may give any country's number, or NA with issuedBy FI",
    on: [...HOLDERS_TINS, 'ReportingFI/TIN'],
    check(tin) {
      if (isUsIssued(tin)) return undefined;
      if (!mayBeForeign(tin)) {
        return {
          message: 'TIN is not shown as issued by the US.',
          mend: "Give the US number, and no other country's.",
        };
      }
      const isMisplaced = tin.text === 'NA' && tin.attributes.issuedBy !== 'FI';
      return isMisplaced && { message: 'NA stands for no tax number only with FI.', mend: 'Write issuedBy="FI".' };
    },
  },
  {
    ...NO_FILLER_TIN,
    severity: 'warning',
    description: "A TIN is a filler, such as unknown or a dash, other than the guide's NA",
    isFallback: true,
    check: (tin, context) => tin.text !== 'NA' && NO_FILLER_TIN.check?.(tin, context),
  },
  {
    id: 'tin-placeholder',
    severity: 'warning',
    description: `A holder's TIN is ${NINE_ZEROS}, or a person's is ${NINE_AS}`,
    on: HOLDERS_TINS,
    check: ({ text, parent }) =>
      (text === NINE_ZEROS
        ? parent?.parent?.name === 'AccountHolder'
        : text === NINE_AS && parent?.name === 'Individual') && {
        message: 'TIN stands in for an unknown number, which the portal remarks on.',
        mend: "Give the US TIN if you can get it, or else the IRS's code for why it is missing.",
      },
  },
  {
    id: 'birth-date-missing',
    severity: 'warning',
    description: 'A person has no BirthDate, and a TIN that is 0, A, 2, 3, 4, 5 or 7 nine times',
    on: ['Individual'],
    check: (person) =>
      !birthDateOf(person) &&
      usTinsOf(person).some(({ text }) => /^([0A23457])\1{8}$/.test(text)) && {
        message: 'The individual has neither a known US TIN nor a BirthDate.',
        mend: 'Give the TIN, or add BirthInfo with BirthDate.',
      },
  },
];

/** The guide asks for a Sponsor under SP too, though its previous check allows one only under the other three. */
const NEED_A_SPONSOR = ['SF', 'SS', 'SB', 'SP'];

export const SPONSOR_RULES: Rule[] = [
  {
    id: 'sponsor-missing',
    severity: 'error',
    description: "There is no Sponsor, though the ReportingFI's GIIN is of the kind SF, SS, SB or SP",
    checkBody({ institution, inBody }) {
      const kind = giinKind(institution?.number);
      if (!kind || !NEED_A_SPONSOR.includes(kind) || inBody.count('Sponsor') > 0) return undefined;
      const message = `The ReportingFI's GIIN is of the kind ${kind}, but there is no Sponsor.`;
      const mend = 'Add it first in ReportingGroup, or give the GIIN under which the institution reports for itself.';
      return { at: child(institution?.element, 'TIN'), message, mend };
    },
  },
  {
    id: 'sponsor-unexpected',
    severity: 'error',
    description: "There is a Sponsor, though the ReportingFI's GIIN is not that of a sponsored entity",
    on: ['Sponsor'],
    check(_sponsor, { institution }) {
      const kind = giinKind(institution?.number);
      const message = `A ReportingFI whose GIIN is of the kind ${kind} cannot have a Sponsor.`;
      return kind && !NEED_A_SPONSOR.includes(kind) && { message, mend: 'Remove it, or give the SF, SS or SB GIIN.' };
    },
  },
  {
    id: 'institution-number',
    severity: 'warning',
    description:
      "The ReportingFI gives a sponsor's GIIN, of the kind SP. The guide's checks disagree on whether it may",
    on: ['ReportingFI/TIN'],
    check: ({ text }) =>
      giinKind(text) === 'SP' && {
        message: "The ReportingFI gives a sponsor's GIIN.",
        mend: "Give the institution's own GIIN here, and the sponsor's under Sponsor.",
      },
  },
  {
    id: 'filer-category-unexpected',
    severity: 'error',
    description: 'An Intermediary or a second Sponsor has a FilerCategory',
    on: ['Sponsor/FilerCategory', 'Intermediary/FilerCategory'],
    check: ({ parent }, { inBody }) =>
      parent !== inBody.first('Sponsor') && { message: 'A file has only one FilerCategory.', mend: 'Remove this one.' },
  },
  {
    id: 'reporting-group-repeated',
    severity: 'error',
    description: 'A nil report with a Sponsor has more than one ReportingGroup',
    checkBody({ inBody }) {
      const at = inBody.count('Sponsor') > 0 && inBody.count('ReportingGroup') > 1 && inBody.first('NilReport');
      const message = 'A nil report with a Sponsor has more than one ReportingGroup.';
      return at && { at, message, mend: 'Put the Sponsor and the NilReport in a single one.' };
    },
  },
];
