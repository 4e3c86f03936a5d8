import { readdirSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { ROWS } from '../../src/scenarios/catalogue.js';
import { STATUS_NAMES, stepsOf } from '../../src/scenarios/scenario.js';
import { irPath } from '../support/ir-files.js';

const THEIRS = readdirSync(irPath('scenarios')).flatMap((file) =>
  parse(readFileSync(irPath('scenarios', file)), { columns: true }).map((row) => ({
    ...row,
    template: basename(file, '.csv'),
  })),
);

/** IR's rows, each beside ours. */
const PAIRS = THEIRS.flatMap((theirs) => {
  const ours = ROWS.find(({ id }) => id === theirs.id);
  return ours?.scenario ? [{ ...theirs, ...ours, steps: stepsOf(ours.scenario) }] : [];
});

/** The ids of the rows that `read` finds something in and that fail `holds`, once it has found enough to mean much. */
function disagreements(read, holds, atLeast) {
  const found = PAIRS.map((pair) => [pair, read(pair.description, pair)]).filter(([, said]) => said !== undefined);
  expect(found.length).toBeGreaterThanOrEqual(atLeast);
  return found.filter(([pair, said]) => !pair.steps.every((step) => holds(said, step, pair))).map(([{ id }]) => id);
}

test("each of IR's 637 rows is ours exactly once, in the same template and order", () => {
  expect(THEIRS).toHaveLength(637);
  expect(ROWS).toHaveLength(637);
  for (const template of new Set(THEIRS.map((row) => row.template))) {
    const idsIn = (rows) => rows.filter((row) => row.template === template).map(({ id }) => id);
    expect(idsIn(ROWS)).toEqual(idsIn(THEIRS));
  }
});

test('only a row with a placeholder for its fault cannot be run', () => {
  const unwritten = THEIRS.filter(({ description }) => description.includes('<condition>'));
  expect(ROWS.filter(({ scenario }) => !scenario).map(({ id }) => id)).toEqual(unwritten.map(({ id }) => id));
});

test("a row expects a refusal where IR's does, and the opposite exactly where it is marked overruled", () => {
  const isRefused = (text, { type }) => {
    if (/error/.test(text)) return true;
    if (/success|returns the status/i.test(text)) return false;
    return type ? type !== 'Success' : undefined;
  };
  const holds = (refused, { refusal }, { overruled }) => (refusal !== undefined) === (refused !== overruled);
  expect(disagreements(isRefused, holds, 634)).toEqual([]);
});

test("where IR's type column disagrees with our expectation, the report says so", () => {
  const holds = (type, { refusal }, { note }) => (type === 'Success') === (refusal === undefined) || note !== undefined;
  expect(disagreements((_, { type }) => type || undefined, holds, 600)).toEqual([]);
});

test("a code that IR's row gives is the one expected", () => {
  const code = (text) => /response code: (\d+)|\[(\d+)\]|<statusCode>(\d+)/.exec(text)?.slice(1).join('');
  const holds = (given, { refusal = 0 }, { overruled }) => (Number(given) === refusal) !== overruled;
  expect(disagreements(code, holds, 70)).toEqual([]);
});

test("a status that IR's row names is the one expected", () => {
  const status = (text) => /returns the status (?!of)([\w-]+)/.exec(text)?.[1].toLowerCase();
  expect(disagreements(status, (name, step) => STATUS_NAMES[step.status]?.toLowerCase() === name, 27)).toEqual([]);
});

test("a row calls the operation that IR's does", () => {
  // DWT's status rows have RetrieveReturn in the operation column, so the text comes first.
  const actions = (text, { operation }) => {
    if (/retriev.* status|RetrieveStatus/i.test(`${text} ${operation}`)) return ['status'];
    if (/retriev/i.test(`${text} ${operation}`)) return ['retrieve'];
    return /amend(s| a return| re|ing|ment)|an? (\w+ )?amend request/i.test(text) ? ['amend'] : ['file', 'amend'];
  };
  expect(disagreements(actions, (allowed, { action }) => allowed.includes(action), 636)).toEqual([]);
});

test("the field that IR's row finds fault with is the one changed, unless a note says why not", () => {
  const field = (text) =>
    /(?:attribute|field) "?<? ?(?!is|period end)(\w+)/.exec(text.replace(/<attributeName>/, ''))?.[1].toLowerCase();
  const holds = (name, { set = {} }, { note, scenario }) =>
    Object.keys(set).some((changed) => changed.toLowerCase().endsWith(name)) ||
    (name === 'identifier' && scenario.payer === 'unknown') ||
    note?.includes('cannot have this error');
  expect(disagreements(field, holds, 250)).toEqual([]);
});

test("a field that IR's row calls empty is sent empty", () => {
  const isEmptied = (text) =>
    /mandatory (attribute|field)/.test(text) && !/all optional/.test(text) ? true : undefined;
  expect(disagreements(isEmptied, (_, { set }) => Object.values(set).join() === '', 80)).toEqual([]);
});

test("a row about IR's casual supplemental filers runs for the multi-filer", () => {
  const isMulti = (text) => /Casual Supplemental|multiple returns/.test(text) || undefined;
  expect(disagreements(isMulti, (_, _step, { scenario }) => scenario.payer === undefined, 30)).toEqual([]);
});

test("no title repeats eight words of IR's", () => {
  const words = (text) => text.toLowerCase().match(/[a-z]+/g);
  const prose = THEIRS.map(({ description }) => words(description).join(' ')).join('|');
  const runs = (text) =>
    words(text).flatMap((_, at, all) => (at + 8 > all.length ? [] : all.slice(at, at + 8).join(' ')));
  expect(PAIRS.flatMap(({ scenario }) => runs(scenario.title)).filter((run) => prose.includes(run))).toEqual([]);
});
