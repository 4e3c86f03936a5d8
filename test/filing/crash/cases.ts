import fc from 'fast-check';
import { amendReturn, fileReturns } from '../../../src/filing/index.js';
import { irdNumber, sampleLine, sampleReturn, WITHHOLDING_FORMS } from '../../support/returns.js';

const WHY = { reason: 'KEY', details: 'Keyed wrongly' };

/** A refusal or a 429 promises that nothing was stored, so those two never strike after storing. */
const fault = fc
  .tuple(
    fc.constantFrom(
      ...['soap-fault', 'http-error', 'html-page', 'truncate', 'drop', 'delay'].map((kind) => ({ kind })),
      ...[-1, 101].map((code) => ({ kind: 'code', code })),
      ...[1, 144].map((code) => ({ kind: 'code', code, afterStoring: false })),
      { kind: 'rate-limit', afterStoring: false },
    ),
    fc.record({
      operation: fc.constantFrom('File', 'File', 'File', 'RetrieveStatus', 'RetrieveReturn'),
      afterStoring: fc.boolean(),
      skip: fc.nat(4),
      count: fc.integer({ min: 1, max: 2 }),
      delayMs: fc.integer({ min: 1, max: 30 }),
    }),
  )
  .map(([kind, when]) => ({ ...when, ...kind }));

const crashCase = fc.record({
  plan: fc.constantFrom('single', 'multi', 'separate', 'separate', 'certificates'),
  form: fc.constantFrom(...WITHHOLDING_FORMS),
  lineCount: fc.integer({ min: 7, max: 14 }),
  hasReferences: fc.boolean(),
  next: fc.constantFrom('nothing', 'amend', 'replace'),
  faults: fc.array(fault, { minLength: 1, maxLength: 4 }),
  /** The steps at which the first and the last killed process leave it. A short case takes about 20. */
  haltAt: fc.tuple(fc.nat(19), fc.nat(40)),
  tearsJournal: fc.boolean(),
});

/** Each case has a payer of its own, so that many can share one process and one mock. */
export function crashCases(seed, count) {
  const cases = fc.sample(crashCase, { seed, numRuns: count, unbiased: true });
  return cases.map((each, index) => ({ ...each, identifier: irdNumber(index * 10) }));
}

function returnOf({ plan, form, identifier, hasReferences }, indexes, changed) {
  const isCertificates = plan === 'certificates';
  const lineItems = indexes.map((index) => {
    const line = isCertificates
      ? sampleLine('PIE-CER', index, { issuerIRD: identifier })
      : sampleLine(form, index, { primaryCountry: 'AU', referenceId: hasReferences ? `R${index}` : undefined });
    if (index === changed) line.incomeInformation[0].grossAmount = '999.90';
    return line;
  });
  return sampleReturn(isCertificates ? 'PIE-CER' : form, { identifier, lineItems });
}

/** The original, and what IR must hold in the end. */
export function returnsOf(crashCase) {
  const indexes = Array.from({ length: crashCase.lineCount + 4 }, (_, index) => index);
  const original = returnOf(crashCase, indexes.slice(0, -4));
  const staysAsItIs = crashCase.next === 'nothing' || crashCase.plan === 'certificates';
  return { original, final: staysAsItIs ? original : returnOf(crashCase, indexes.slice(2), 5) };
}

/** What a monthly script would do, from the top, on every run. */
export async function runCase(crashCase, client, journal) {
  const { plan, next, identifier } = crashCase;
  const { original, final } = returnsOf(crashCase);
  const options = { journal, partSize: 3, inFlightMs: 0 };
  const returns = plan === 'certificates' ? [original, sampleReturn('PIE-ANN', { identifier })] : [original];
  await fileReturns(client, returns, { ...options, filer: plan === 'separate' ? 'multi' : undefined });
  if (final === original) return;
  if (next === 'amend') await amendReturn(client, final, { ...options, ...WHY });
  else await fileReturns(client, [{ ...final, amendment: { ...WHY, reverseReplace: true } }], options);
}
