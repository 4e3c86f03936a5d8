import { child, children, childValue, type Element } from '../element.js';
import { anyOf, evenIfFaulty } from '../problem-list.js';
import { SCHEMA_TITLES } from '../schema/recognise.js';
import { isBefore } from '../schema/values.js';
import { type Context, yearOf } from './context.js';
import { type Format, formatted, matching, noneOf, oneOf, required } from './elements.js';
import { type Rule, withId } from './rule.js';

export function messageTypeOf({ header }: Context): string | undefined {
  return childValue(header, 'MessageTypeIndic');
}

export const transmittingCountry = (country: string): Rule[] =>
  withId('transmitting-country', oneOf('TransmittingCountry', [country]));

export const receivingCountry = (country: string): Rule[] =>
  withId('receiving-country', oneOf('ReceivingCountry', [country]));

export const SENDER_GIVEN: Rule[] = withId(
  'sending-company',
  required('MessageSpec', 'SendingCompanyIN', "Add it first in MessageSpec, with the sender's number."),
);

export const senderFormat = (format: Format): Rule[] =>
  withId('sending-company', formatted('SendingCompanyIN', format));

export const messageRefIdFormat = (format: Format): Rule[] =>
  withId('message-ref-id-format', formatted('MessageSpec/MessageRefId', format));

export const CONTACT_GIVEN: Rule[] = withId(
  'contact-missing',
  required(
    'MessageSpec',
    'Contact',
    'Give the name and the phone or email of whoever can answer questions, just before MessageRefId.',
  ),
);

export const VERSION_GIVEN: Rule[] = withId(
  'version-missing',
  required(['CRS_OECD', 'FATCA_OECD'], '@version', 'Add it, with the version of the schema.'),
);

export const VERSION_MATCHES_SCHEMA: Rule = {
  id: 'version-mismatch',
  severity: 'error',
  description: 'The version attribute is not that of the schema in which the file is written',
  on: ['CRS_OECD/@version', 'FATCA_OECD/@version'],
  check({ text }, { schema }) {
    const [version, major] = /(\d+)\.\d+/.exec(SCHEMA_TITLES[schema]) ?? [];
    const message = `The version attribute is not ${version}, which is the version that the namespace stands for.`;
    return version && /\d+/.exec(text)?.[0] !== major && { message, mend: `Write version="${version}".` };
  },
};

/** `end` is `MM-DD`. */
export function periodEnds(end: string): Rule {
  return {
    id: 'reporting-period',
    severity: 'error',
    description: `ReportingPeriod is not of the form YYYY-${end}`,
    on: ['ReportingPeriod'],
    check: ({ text }) =>
      /^-?\d+-(\d\d-\d\d)/.exec(text)?.[1] !== end && {
        message: `ReportingPeriod is ${text}.`,
        mend: `Write the last day of the reporting year, as YYYY-${end}.`,
      },
  };
}

const WRITE_THE_YEAR = 'Write the last day of the year that you are reporting.';

export function firstYear(year: number): Rule {
  return {
    id: 'period-too-early',
    severity: 'error',
    description: `ReportingPeriod is before ${year}`,
    on: ['ReportingPeriod'],
    check: ({ text }) =>
      yearOf(text) < year && { message: `ReportingPeriod is ${text}, which is before ${year}.`, mend: WRITE_THE_YEAR },
  };
}

/** `yearsAhead` is for a reporting year that ends in the calendar year after the one in which it starts. */
export function periodNotInFuture(yearsAhead = 0): Rule {
  const bound = yearsAhead === 0 ? 'the year of sending' : 'the year after that of sending';
  return {
    id: 'period-in-future',
    severity: 'error',
    description: `ReportingPeriod is later than ${bound}`,
    on: ['ReportingPeriod'],
    check: ({ text }, { today }) =>
      yearOf(text) > yearOf(today) + yearsAhead && {
        message: `ReportingPeriod is ${text}, which is later than ${bound}.`,
        mend: WRITE_THE_YEAR,
      },
  };
}

export const PERIOD_HAS_ENDED: Rule = {
  id: 'period-not-ended',
  severity: 'error',
  description: 'The reporting period has not ended on the day of sending',
  on: ['ReportingPeriod'],
  check: ({ text }, { today }) =>
    !isBefore(text, today) && {
      message: `The reporting period ends on ${text}, so it is not over on the day of sending, ${today}.`,
      mend: 'Check the year. If you will send the file later, give that day with --as-of.',
    },
};

export const TIMESTAMP_NOT_FAR_AHEAD: Rule = {
  id: 'timestamp-year',
  severity: 'error',
  description: 'Timestamp is more than a year after the day of sending',
  on: ['Timestamp'],
  check: ({ text }, { today }) =>
    !isBefore(text, `${yearOf(today) + 1}${today.slice(4)}`) && {
      message: `Timestamp is more than a year after the day of sending, ${today}.`,
      mend: 'Write the time at which the file was made.',
    },
};

export const CORR_MESSAGE_REF_IDS_DIFFER: Rule = {
  id: 'corr-message-ref-id-repeated',
  severity: 'error',
  description: 'The header gives the same CorrMessageRefId twice',
  on: ['MessageSpec'],
  check(header) {
    const named = new Set<string>();
    const isRepeat = ({ text }: Element): boolean => named.size === named.add(text).size;
    return children(header, 'CorrMessageRefId')
      .filter(isRepeat)
      .map((at) => ({ at, message: 'This CorrMessageRefId is given twice.', mend: 'Remove one.' }));
  },
};

export const CORR_MESSAGE_REF_ID_NOT_OWN: Rule = {
  id: 'corr-message-ref-id-same-file',
  severity: 'error',
  description: "A CorrMessageRefId is this file's own MessageRefId",
  on: ['CorrMessageRefId'],
  check: ({ text }, { header }) =>
    text === child(header, 'MessageRefId')?.text && {
      message: "CorrMessageRefId is this file's own MessageRefId.",
      mend: 'Give this file a new MessageRefId, and name the earlier file here.',
    },
};

export function destinationOf({ header }: Context): string | undefined {
  return childValue(header, 'ReceivingCountry');
}

/** `lastDay` gives `YYYY-MM-DD` for the year after the period. `deadline` follows "after". */
export function firstReportDue(deadline: string, lastDay: (year: number) => string): Rule {
  return {
    id: 'new-data-too-late',
    severity: 'warning',
    description: `A new ReportingFI is sent after ${deadline}. The guide does not say that a late file is rejected`,
    on: ['ReportingPeriod'],
    check: ({ text }, { institution, today }) =>
      institution?.docType === 'OECD1' &&
      today > lastDay(yearOf(text) + 1) && {
        message: `The first report for ${yearOf(text)} is late on the day of sending, ${today}.`,
        mend: `Check the year. If it is right, send the file at once: it is late after ${deadline}.`,
      },
  };
}

export const noNilFile = (mend: string): Rule[] =>
  withId('nil-report-not-allowed', noneOf('MessageTypeIndic', ['CRS703'], mend));

/** For a value that the schema also checks, where the authority has a code of its own for it. */
export function headerValue(id: string, name: string, values: readonly string[]): Rule {
  const fault = `${name} is missing, or is not ${anyOf(values)}`;
  return {
    id,
    severity: 'error',
    description: fault,
    on: ['MessageSpec'],
    check(header) {
      const given = child(header, name);
      if (given && values.includes(given.text)) return undefined;
      return { at: evenIfFaulty(given ?? header), message: `${fault}.`, mend: `Write ${anyOf(values)}.` };
    },
  };
}

export const TIMESTAMP_IN_SECONDS: Rule[] = withId(
  'timestamp-format',
  formatted('Timestamp', matching(/^[^.]*$/, 'a time in whole seconds, such as 2026-03-15T09:45:30')),
);
