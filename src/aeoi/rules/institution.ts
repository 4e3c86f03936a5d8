import { child, children, type Element } from '../element.js';
import { anyOf } from '../problem-list.js';
import type { Context } from './context.js';
import { messageTypeOf } from './header.js';
import type { Rule } from './rule.js';

// Rules on the reporting institution, and on what its body holds.

/** What an institution's own number looks like. */
export interface NumberFormat {
  /** Follows "Write". */
  description: string;
  accepts(text: string): boolean;
  /** If it is set, a number that another country issued does not count. */
  issuer?: string;
}

/** The first valid IN or TIN of a ReportingFI or a Sponsor, which may have others beside it. */
export function numberOf(institution: Element, { accepts, issuer }: NumberFormat): string | undefined {
  const isIssuer = ({ attributes }: Element): boolean => !issuer || (attributes.issuedBy ?? issuer) === issuer;
  return taxNumbersOf(institution).find((number) => accepts(number.text) && isIssuer(number))?.text;
}

export function taxNumbersOf(party: Element): Element[] {
  return party.children.filter(({ name }) => name === 'IN' || name === 'TIN');
}

export function institutionNumber(format: NumberFormat, records: readonly string[] = ['ReportingFI']): Rule {
  const wanted = `${format.description}${format.issuer ? `, with issuedBy="${format.issuer}"` : ''}`;
  return {
    id: 'institution-number',
    severity: 'error',
    description: `The ${anyOf(records)} does not give ${format.description}`,
    on: records,
    check: (institution) =>
      numberOf(institution, format) === undefined && {
        at: taxNumbersOf(institution)[0],
        message: `${institution.name} has no valid identification number.`,
        mend: `Write ${wanted}.`,
      },
  };
}

export function institutionCountry(country: string): Rule {
  return {
    id: 'reporting-fi-country',
    severity: 'error',
    description: `The ReportingFI's ResCountryCode is missing, or is not ${country}`,
    on: ['ReportingFI'],
    check(institution) {
      const given = children(institution, 'ResCountryCode');
      const at = given.length === 0 ? institution : given.find(({ text }) => text !== country);
      const message = `ReportingFI is not shown as resident in ${country} alone.`;
      return at && { at, message, mend: `Give it one ResCountryCode, ${country}.` };
    },
  };
}

export const INSTITUTION_GIVEN: Rule = {
  id: 'reporting-fi-missing',
  severity: 'error',
  description: 'The file has no ReportingFI',
  checkFile: ({ header, institution }) =>
    header &&
    !institution && {
      at: header,
      message: 'The disclosure has no ReportingFI.',
      mend: 'Add a body with the ReportingFI.',
    },
};

export const ONE_INSTITUTION: Rule = {
  id: 'reporting-fi-repeated',
  severity: 'error',
  description: 'The file has more than one body, each with its ReportingFI',
  on: ['ReportingFI'],
  check: (_institution, { inFile }) =>
    inFile.count('ReportingFI') > 1 && {
      message: 'There is more than one ReportingFI.',
      mend: 'Give each institution a disclosure of its own.',
    },
};

export const ONE_REPORTING_GROUP: Rule = {
  id: 'reporting-group-repeated',
  severity: 'error',
  description: 'A body has more than one ReportingGroup',
  on: ['ReportingGroup'],
  check: (_group, { inBody }) =>
    inBody.count('ReportingGroup') > 1 && {
      message: 'There is more than one ReportingGroup.',
      mend: 'Put all the accounts in the first one.',
    },
};

export function isNilReport(context: Context): boolean {
  return messageTypeOf(context) === 'CRS703' || context.inBody.count('NilReport') > 0;
}

export const NIL_REPORT_HAS_NO_ACCOUNTS: Rule = {
  id: 'nil-report-has-accounts',
  severity: 'error',
  description: 'A nil report also has an AccountReport',
  checkBody(context) {
    const at = context.inBody.first('AccountReport');
    const isCrs = messageTypeOf(context) !== undefined;
    const message = `A nil report (${isCrs ? 'CRS703' : 'NilReport'}) also holds an AccountReport.`;
    const mend = `Remove the accounts, or ${isCrs ? 'change MessageTypeIndic' : 'remove the NilReport'}.`;
    return at && isNilReport(context) && { at, message, mend };
  },
};

/** `docTypes` are the ReportingFI's with which accounts are needed; without them, any. A nil report needs none. */
export function accountsGiven(docTypes?: readonly string[]): Rule {
  const when = docTypes ? `, though the ReportingFI is ${anyOf(docTypes)}` : '';
  return {
    id: 'accounts-missing',
    severity: 'error',
    description: `A file that is not a nil report has no AccountReport${when}`,
    checkBody(context) {
      const { institution, inBody } = context;
      if (!institution || inBody.count('AccountReport') > 0 || isNilReport(context)) return undefined;
      if (docTypes && !docTypes.includes(institution.docType ?? '')) return undefined;
      const mend =
        'Add the accounts to report, correct or delete. If only the institution changed, mark it as corrected.';
      return { at: child(institution.element, 'DocSpec'), message: `There is no AccountReport${when}.`, mend };
    },
  };
}

/** FATCA's FilerCategory belongs to the filer: the Sponsor if there is one, and otherwise the ReportingFI. */
export const FILER_CATEGORY_GIVEN: Rule = {
  id: 'filer-category-missing',
  severity: 'error',
  description: 'The Sponsor or, without one, the ReportingFI has no FilerCategory',
  checkBody({ inBody }) {
    const at = inBody.first('Sponsor') ?? inBody.first('ReportingFI');
    const mend = 'Add it before DocSpec.';
    return at && !child(at, 'FilerCategory') && { at, message: `${at.name} has no FilerCategory.`, mend };
  },
};

export const FILER_CATEGORY_ONLY_ON_FILER: Rule = {
  id: 'filer-category-unexpected',
  severity: 'error',
  description: 'The ReportingFI has a FilerCategory although there is a Sponsor',
  checkBody({ inBody }) {
    const at = inBody.first('Sponsor') && child(inBody.first('ReportingFI'), 'FilerCategory');
    const message = 'ReportingFI has a FilerCategory, though the disclosure has a Sponsor.';
    return at && { at, message, mend: "Remove it, and give only the Sponsor's." };
  },
};
