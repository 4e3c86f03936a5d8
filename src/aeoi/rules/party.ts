import { child, children, type Element, isBlank } from '../element.js';
import { isBefore } from '../schema/values.js';
import type { Context } from './context.js';

export function checkAddress(address: Element, { profile, problems }: Context): void {
  const fixed = child(address, 'AddressFix');
  const holder = fixed ?? address;
  for (const name of fixed ? profile.addressParts : ['AddressFree']) {
    const part = child(holder, name);
    if (!isBlank(part)) continue;
    const mend = fixed ? 'Fill it in, or give the whole address as AddressFree.' : 'Fill it in.';
    problems.add('address-incomplete', part ?? holder, `The address has no ${name}.`, mend);
  }
}

export function checkBirthDate(date: Element, { profile: { earliestBirthDate }, problems }: Context): void {
  if (isBefore(date.text, earliestBirthDate)) {
    const mend = 'Give the real date. If it is unknown, leave BirthInfo out.';
    problems.add('birth-date-too-early', date, `BirthDate is before ${earliestBirthDate}.`, mend);
  }
}

/** A TIN or an IN, whoever's it is. */
export function checkTaxNumber(number: Element, { profile, problems }: Context): void {
  const { name, text, attributes } = number;
  const { domesticTin, individualTin } = profile;
  if (!attributes.issuedBy) {
    const mend = 'Add issuedBy, with the code of the country that issued the number.';
    problems.add('tin-issuer-missing', number, `${name} has no issuedBy attribute.`, mend);
  } else if (attributes.issuedBy === domesticTin?.country && !domesticTin.format.accepts(text)) {
    const mend = `Write ${domesticTin.format.description}, or correct issuedBy.`;
    problems.add('tin-domestic', number, `${name} is not a number that ${domesticTin.country} issues.`, mend);
  }

  if (!individualTin || text === individualTin.placeholder) return;
  const orPlaceholder = `If it is unknown, write ${individualTin.placeholder}.`;
  if (individualTin.generic.test(text)) {
    problems.add('tin-generic', number, `${name} is blank or a stand-in.`, `Give the real number. ${orPlaceholder}`);
  } else if (number.parent?.name === 'Individual' && !individualTin.format.accepts(text)) {
    const mend = `Write ${individualTin.format.description}. ${orPlaceholder}`;
    problems.add('tin-format', number, `${name} is not in the form of a ${individualTin.country} number.`, mend);
  }
}

/** A date of birth stands in for an unknown tax number, so a person has one or the other. */
export function checkIndividual(person: Element, { profile: { individualTin }, problems }: Context): void {
  if (!individualTin) return;
  const { country, format, placeholder, generic } = individualTin;
  const tins = children(person, 'TIN').filter(
    ({ text, attributes }) => text === placeholder || (attributes.issuedBy ?? country) === country,
  );
  const birthDate = child(child(person, 'BirthInfo'), 'BirthDate');
  if (tins.length === 0) {
    const mend = `Add it. If it is unknown, write ${placeholder}.`;
    problems.add('tin-missing', person, `The individual has no ${country} TIN.`, mend);
  }
  if (!birthDate && tins.every(({ text }) => text === placeholder)) {
    const message = `The individual has neither a known ${country} TIN nor a BirthDate.`;
    problems.add('birth-date-missing', tins[0] ?? person, message, 'Give the TIN, or add BirthInfo with BirthDate.');
  }
  if (birthDate && tins.some(({ text }) => format.accepts(text) && !generic.test(text))) {
    const message = `BirthDate is given for an individual whose ${country} TIN is known.`;
    problems.add('birth-date-unexpected', birthDate, message, 'Remove BirthInfo.');
  }
}
