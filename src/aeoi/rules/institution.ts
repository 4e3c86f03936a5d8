import { child, children, type Element } from '../element.js';
import { anyOf } from '../problem-list.js';
import { isBefore } from '../schema/values.js';
import type { Context } from './context.js';

/** Checks the number of a ReportingFI or Sponsor, and gives it if it is valid. It may have others beside it. */
export function checkInstitutionNumber(institution: Element, { profile, problems }: Context): string | undefined {
  const { accepts, description } = profile.institutionNumber;
  const issuer = profile.domesticTin?.country;
  const numbers = institution.children.filter(({ name }) => name === 'IN' || name === 'TIN');
  const number = numbers.find(
    ({ text, attributes }) => accepts(text) && (!issuer || (attributes.issuedBy ?? issuer) === issuer),
  );
  if (!number && profile.numberedInstitutions.includes(institution.name)) {
    const mend = `Write ${description}${issuer ? `, with issuedBy="${issuer}"` : ''}.`;
    const message = `${institution.name} has no valid identification number.`;
    problems.add('institution-number', numbers[0] ?? institution, message, mend);
  }
  return number?.text;
}

export function checkInstitutionCountry(institution: Element, { profile, problems }: Context): void {
  const country = profile.institutionCountry;
  const given = children(institution, 'ResCountryCode');
  const wrong = given.length === 0 ? institution : given.find(({ text }) => text !== country);
  if (wrong) {
    const mend = `Give it one ResCountryCode, ${country}.`;
    problems.add('reporting-fi-country', wrong, `ReportingFI is not shown as resident in ${country} alone.`, mend);
  }
}

/** The category belongs to the filer: the Sponsor if there is one, and otherwise the ReportingFI. */
export function checkFilerCategory(institution: Element, isFiler: boolean, context: Context): void {
  const { profile, problems, period } = context;
  if (!profile.filerCategories) return;
  const allowed = profile.filerCategories[institution.name === 'Sponsor' ? 'Sponsor' : 'ReportingFI'];
  const category = child(institution, 'FilerCategory');
  if (!category) {
    if (!isFiler || !period || isBefore(period, profile.filerCategories.requiredFrom)) return;
    const mend = `Add it before DocSpec, as ${anyOf(allowed)}.`;
    problems.add('filer-category-missing', institution, `${institution.name} has no FilerCategory.`, mend);
  } else if (!isFiler) {
    const message = 'ReportingFI has a FilerCategory, though the disclosure has a Sponsor.';
    problems.add('filer-category-unexpected', category, message, "Remove it, and give only the Sponsor's.");
  } else if (!allowed.includes(category.text)) {
    const message = `A ${institution.name} cannot have the FilerCategory ${category.text}.`;
    problems.add('filer-category-value', category, message, `Write ${anyOf(allowed)}.`);
  }
}
