import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { AUTHORITY_IDS } from '../../src/aeoi/authorities.js';
import { checkDisclosure } from '../../src/aeoi/index.js';

const FOLDER = 'examples/files/aeoi';
const FILES = readdirSync(FOLDER, { recursive: true }).filter((path) => path.endsWith('.xml'));
const ROWS = [...readFileSync(`${FOLDER}/README.md`, 'utf8').matchAll(/^\| (`.*`) \| ([\d-]+) \|$/gm)];

const dayFor = (path) => ROWS.find(([, starts]) => starts.match(/[\w/]+(?=\*)/g).some((it) => path.startsWith(it)))[2];

test.each(FILES)(
  '%s is clean on the day that its README gives, and names its authority if none is given',
  async (path) => {
    const authority = path.slice(0, 2);
    const { problems, summary } = await checkDisclosure(`${FOLDER}/${path}`, {
      authority,
      asOf: dayFor(path),
      summary: true,
    });
    expect(problems.map(({ code }) => code)).toEqual(authority === 'hr' ? ['file-packing'] : []);
    const text = readFileSync(`${FOLDER}/${path}`, 'utf8');
    expect(summary.accounts).toBe(text.match(/<(?:\w+:)?Account(?:Report|Data)>/g)?.length ?? 0);
    expect(Object.keys(summary.totalsByCurrency)).toEqual([...new Set(text.match(/(?<=currCode=")\w+/g))].sort());

    const [first] = (await checkDisclosure(`${FOLDER}/${path}`)).problems;
    expect(first.mend).toContain(`--authority ${authority} `);
  },
);

test('every authority has an example, and a row in the manual', () => {
  expect(new Set(['nz', ...FILES.map((path) => path.slice(0, 2))])).toEqual(new Set(AUTHORITY_IDS));
  expect(readFileSync('docs/aeoi.md', 'utf8').match(/(?<=^\| `)\w\w(?=` )/gm)).toEqual(AUTHORITY_IDS);
});
