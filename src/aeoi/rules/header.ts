import { child, children, childValue, type Element, isBlank } from '../element.js';
import type { IdFormat } from '../profiles/profile.js';
import type { RuleId } from './catalogue.js';
import type { Context } from './context.js';

function checkId(id: Element, format: IdFormat, rules: { wrong: RuleId; unsure: RuleId }, context: Context): void {
  if (format.accepts(id.text, context.institution?.number)) return;
  if (format.mayAccept?.(id.text)) {
    const message = `${id.name} has a number that only the tax authority can confirm.`;
    context.problems.add(
      rules.unsure,
      id,
      message,
      `Check it against your registration, or write ${format.description}.`,
    );
  } else {
    context.problems.add(rules.wrong, id, `${id.name} has the wrong form.`, `Write ${format.description}.`);
  }
}

function checkCountry(rule: RuleId, element: Element | undefined, country: string, { problems }: Context): void {
  if (element && element.text !== country) {
    problems.add(rule, element, `${element.name} is ${element.text}.`, `Write ${country}.`);
  }
}

export function checkHeader(header: Element, context: Context): void {
  const { profile, problems } = context;
  const sender = child(header, 'SendingCompanyIN');
  if (sender) {
    checkId(
      sender,
      profile.sendingCompany,
      { wrong: 'sending-company', unsure: 'sending-company-unconfirmed' },
      context,
    );
  } else {
    const mend = `Add it first in MessageSpec, with ${profile.sendingCompany.description}.`;
    problems.add('sending-company', header, 'SendingCompanyIN is missing.', mend);
  }

  checkCountry('transmitting-country', child(header, 'TransmittingCountry'), profile.transmittingCountry, context);
  checkCountry('receiving-country', child(header, 'ReceivingCountry'), profile.receivingCountry, context);

  const contact = child(header, 'Contact');
  if (isBlank(contact)) {
    const mend = 'Give the name and the phone or email of whoever can answer questions, just before MessageRefId.';
    problems.add('contact-missing', contact ?? header, 'Contact is missing or blank.', mend);
  }

  const period = child(header, 'ReportingPeriod');
  if (period && /^-?\d+-(\d\d-\d\d)/.exec(period.text)?.[1] !== profile.periodEnd) {
    const mend = `Write the last day of the reporting year, as YYYY-${profile.periodEnd}.`;
    problems.add('reporting-period', period, `ReportingPeriod is ${period.text}.`, mend);
  }

  const named = new Set<string>();
  for (const earlier of children(header, 'CorrMessageRefId')) {
    if (named.has(earlier.text)) {
      problems.add('corr-message-ref-id-repeated', earlier, 'This CorrMessageRefId is given twice.', 'Remove one.');
    }
    named.add(earlier.text);
  }
}

/** Waits for the ReportingFI, whose number the id starts with. */
export function checkMessageRefId(context: Context): void {
  const id = child(context.header, 'MessageRefId');
  const rules = { wrong: 'message-ref-id-format', unsure: 'message-ref-id-unconfirmed' } as const;
  if (id) checkId(id, context.profile.messageRefId, rules, context);
}

/** A CorrMessageRefId, of the header or of a record. */
export function checkCorrMessageRefId(id: Element, isCorrection: boolean, { header, problems }: Context): void {
  if (!isCorrection) {
    const mend = 'Remove it, or mark the records as corrected, amended or void.';
    problems.add('corr-message-ref-id-unexpected', id, 'CorrMessageRefId is given with new data.', mend);
  } else if (id.text === childValue(header, 'MessageRefId')) {
    const mend = 'Give this file a new MessageRefId, and name the earlier file here.';
    problems.add('corr-message-ref-id-same-file', id, "CorrMessageRefId is this file's own MessageRefId.", mend);
  }
}
