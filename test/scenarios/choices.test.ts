import { describe, expect, test } from 'vitest';
import { addDays } from '../../src/returns/dates.js';
import { ROWS, selectRows, TEMPLATES } from '../../src/scenarios/catalogue.js';
import { AMBIGUOUS, OVERRULED } from '../../src/scenarios/definitions/row-notes.js';
import { parseIdentifiers, templateIdentifiers } from '../../src/scenarios/identifiers.js';
import { refuseProduction } from '../../src/scenarios/run.js';

describe('choosing rows', () => {
  const idsOf = (filter) => selectRows(filter).map(({ id }) => id);

  test('by form, in any letter case', () => {
    const counts = Object.fromEntries(TEMPLATES.map((form) => [form, idsOf({ forms: [form.toLowerCase()] }).length]));
    expect(counts).toEqual({ IPS: 131, AIL: 113, DWT: 121, RWT: 122, NRT: 132, PIE: 18 });
    expect(idsOf({ forms: ['PIE-ANN'] }).map((id) => id.slice(-3))).toEqual(['004', '006', '008', '009', '010', '011']);
  });

  test('by id, whatever its spaces and zeros, and never two rows for one', () => {
    expect(idsOf({ ids: ['ail1.1', 'DWT 3.01', 'DWT3.10', 'nrt3.08(a)'] })).toEqual([
      'AIL 1.01',
      'DWT3.1',
      'DWT3.10',
      'NRT3.08 (a)',
    ]);
    expect(idsOf({ ids: ['IPS1.10'] })).toEqual(['IPS1.10']);
    expect(ROWS.filter(({ id }) => idsOf({ ids: [id] }).length !== 1)).toEqual([]);
  });

  test('a filter that matches nothing is an error', () => {
    expect(() => idsOf({ forms: ['GST'] })).toThrow('"GST" is not a form. Use IPS');
    expect(() => idsOf({ ids: ['IPS1.79'] })).toThrow('No scenario has the id "IPS1.79"');
    expect(() => idsOf({ ids: [''] })).toThrow('No scenario has the id ""');
    expect(() => idsOf({ forms: ['AIL'], ids: ['IPS1.01'] })).toThrow('No scenario of AIL');
  });

  test('every note is about a row', () => {
    const noted = [...OVERRULED, ...AMBIGUOUS].flatMap(({ rows }) => rows);
    expect(ROWS.filter(({ note, scenario }) => note && scenario)).toHaveLength(new Set(noted).size);
  });
});

describe('the identifiers file', () => {
  const TODAY = '2025-04-10';
  const template = templateIdentifiers(TODAY);
  const parse = (document, today = TODAY) => parseIdentifiers(document, 'ids.json', today, TEMPLATES);
  const withPeriods = (form, changes) => ({
    ...template,
    [form]: { ...template[form], periods: { ...template[form].periods, ...changes } },
  });

  test('the template is valid on whichever day it is written', () => {
    for (let today = '2024-01-01'; today < '2027-01-01'; today = addDays(today, 3)) {
      expect(parse(templateIdentifiers(today), today)).toEqual(templateIdentifiers(today));
    }
  });

  test.each([
    [{ ...template, version: undefined }, 'ids.json: version is required'],
    [{ ...template, ips: {} }, 'ips is not a known name'],
    [{ ...template, AIL: undefined }, 'ids.json has no entry for AIL'],
    [{ ...template, unknown: '199999991' }, 'unknown must be a valid IRD number'],
    [{ ...template, IPS: { ...template.IPS, singleFiler: '123752058' } }, 'IPS must name two different payers'],
    [{ ...template, withoutAccount: '132145202' }, 'withoutAccount must not be one of the IPS payers'],
    [{ ...template, unknown: '139125150' }, 'unknown must not be one of the payers'],
    [withPeriods('IPS', { past: '31/01/2025' }), "IPS.periods.past must be a month's last day, written YYYY-MM-DD"],
    [withPeriods('RWT', { past: '2025-03-31' }), 'RWT.periods.past must be a period whose due date has passed'],
    [withPeriods('NRT', { current: '2025-02-28' }), 'whose due date has not passed, such as 2025-04-30'],
    [withPeriods('DWT', { overdue: '2025-01-31' }), 'DWT.periods must give different months'],
    [withPeriods('PIE', { years: ['2024-04-30'] }), 'PIE.periods.years.0 must be a 31 March'],
    [withPeriods('PIE', { openYear: '2021-03-31' }), 'must not list openYear among the years'],
    [withPeriods('PIE', { months: [] }), 'PIE.periods.months must list a period'],
    [null, 'ids.json: the value must be Object'],
  ])('a fault is refused by name: %#', (document, message) => {
    expect(() => parse(document)).toThrow(message);
  });

  test('a stale period of a form that is not being run does not stop the others', () => {
    const stale = withPeriods('NRT', { current: '2025-02-28' });
    expect(parseIdentifiers(stale, 'ids.json', TODAY, ['IPS']).IPS).toEqual(template.IPS);
  });
});

describe('production', () => {
  const LOOPBACK = 'https://127.0.0.1:4046/';

  test.each([
    'production',
    { returnsUrl: 'https://services.ird.govt.nz:4046/gateway/gws/returns/', oauthUrl: LOOPBACK },
    { returnsUrl: 'https://SERVICES.IRD.govt.nz./gateway2/GWS/Returns', oauthUrl: LOOPBACK },
    { returnsUrl: LOOPBACK, oauthUrl: 'https://services.ird.govt.nz/gateway3/oauth/' },
  ])('is refused as %j', (environment) => {
    expect(() => refuseProduction(environment)).toThrow('never run in production');
  });

  test("is not IR's test service", () => {
    expect(() => refuseProduction('test')).not.toThrow();
  });
});
