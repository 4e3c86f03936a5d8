import { child, children, childValue, type Element } from '../element.js';
import type { Ledger } from '../ledger.js';
import type { ProblemList } from '../problem-list.js';
import type { RegimeProfile } from '../profiles/profile.js';
import type { DisclosureHandler } from '../schema/validator.js';
import { checkAccount } from './account.js';
import { checkBarred, checkComment, checkContent } from './content.js';
import type { Context } from './context.js';
import { actionOf, checkDocSpec, docTypeOf, replacesEarlier } from './doc-spec.js';
import { checkCorrMessageRefId, checkHeader, checkMessageRefId } from './header.js';
import { checkFilerCategory, checkInstitutionCountry, checkInstitutionNumber } from './institution.js';

const NIL_REPORT = 'CRS703';

/** Takes a disclosure's parts in turn to the rules for each, and applies the rules that span them. */
export class DisclosureRules implements DisclosureHandler {
  readonly #context: Context;
  readonly #ledger: Ledger;
  /** The latest ReportingFI, and what has followed it. */
  #body: { institution: Element; groups: number; hasSponsor: boolean; hasAccounts: boolean } | undefined;
  #hasCorrections = false;

  constructor(profile: RegimeProfile, problems: ProblemList, ledger: Ledger) {
    this.#context = { profile, problems };
    this.#ledger = ledger;
  }

  container(element: Element): void {
    if (element.name === 'ReportingGroup' && this.#body && ++this.#body.groups > 1) {
      const mend = 'Put all the accounts in the first one.';
      this.#context.problems.add('reporting-group-repeated', element, 'There is more than one ReportingGroup.', mend);
    }
  }

  comment(text: string, line: number): void {
    checkComment(text, line, this.#context);
  }

  part(element: Element): void {
    if (checkBarred(element, this.#context)) return;
    if (element.name === 'MessageSpec') this.#header(element);
    else this.#record(element);
    checkContent(element, this.#context);
  }

  /** Call this only if the whole file was read. */
  end(): void {
    const { header, problems } = this.#context;
    this.#endBody();
    if (!this.#body && header) {
      const mend = 'Add a body with the ReportingFI, even to a nil report or a correction.';
      problems.add('reporting-fi-missing', header, 'The disclosure has no ReportingFI.', mend);
      checkMessageRefId(this.#context);
    }
    for (const id of children(header, 'CorrMessageRefId'))
      checkCorrMessageRefId(id, this.#hasCorrections, this.#context);
  }

  #header(header: Element): void {
    this.#context.header = header;
    this.#context.period = childValue(header, 'ReportingPeriod');
    this.#ledger.header = header;
    checkHeader(header, this.#context);
  }

  #record(record: Element): void {
    if (record.name === 'ReportingFI') this.#startBody(record);
    else if (record.name === 'Sponsor') this.#sponsor(record);
    else if (record.name === 'AccountReport') this.#account(record);
    this.#hasCorrections ||= replacesEarlier(actionOf(record));
    checkDocSpec(record, this.#context);
    this.#ledger.add(record);
  }

  #startBody(institution: Element): void {
    const context = this.#context;
    this.#endBody();
    context.institution = { number: checkInstitutionNumber(institution, context), docType: docTypeOf(institution) };
    checkInstitutionCountry(institution, context);
    if (this.#body) {
      const mend = 'Give each institution a disclosure of its own.';
      context.problems.add('reporting-fi-repeated', institution, 'There is more than one ReportingFI.', mend);
    } else {
      checkMessageRefId(context);
    }
    this.#body = { institution, groups: 0, hasSponsor: false, hasAccounts: false };
  }

  #sponsor(sponsor: Element): void {
    if (this.#body) this.#body.hasSponsor = true;
    checkInstitutionNumber(sponsor, this.#context);
    checkFilerCategory(sponsor, true, this.#context);
  }

  #account(account: Element): void {
    if (this.#body) this.#body.hasAccounts = true;
    if (this.#isNilReport()) {
      const message = `A nil report (${NIL_REPORT}) holds an AccountReport.`;
      this.#context.problems.add('nil-report-has-accounts', account, message, 'Remove it, or change MessageTypeIndic.');
    }
    checkAccount(account, this.#context);
  }

  #endBody(): void {
    if (!this.#body) return;
    const { institution, hasSponsor, hasAccounts } = this.#body;
    checkFilerCategory(institution, !hasSponsor, this.#context);
    if (actionOf(institution) === 'resent' && !hasAccounts && !this.#isNilReport()) {
      const message = 'A resent ReportingFI has no AccountReport, which the correction guide does not allow.';
      const mend = 'Add the accounts to correct or delete. If the institution itself changed, mark it as corrected.';
      this.#context.problems.add('resend-alone', child(institution, 'DocSpec') ?? institution, message, mend);
    }
  }

  #isNilReport(): boolean {
    return childValue(this.#context.header, 'MessageTypeIndic') === NIL_REPORT;
  }
}
