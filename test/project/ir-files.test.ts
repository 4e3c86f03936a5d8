import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { digestOf, EXPECTED, missingAeoiFiles, missingIrFiles } from '../../tools/ir-files/expected.js';
import { layOut } from '../../tools/ir-files/lay-out.js';
import { TYPESCRIPT_LOADER } from '../support/cli.js';
import { tempDir } from '../support/temp-dir.js';

function writeAll(folder, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

/** A Word document of one table. In a cell, `|` starts another run and a line end another paragraph. */
function docx(rows) {
  const paragraph = (text) => `<w:p><w:r><w:t>${text.replaceAll('|', '</w:t></w:r><w:r><w:t>')}</w:t></w:r></w:p>`;
  const cell = (text) => `<w:tc>${text.split('\n').map(paragraph).join('')}</w:tc>`;
  const table = rows.map((cells) => `<w:tr>${cells.map(cell).join('')}</w:tr>`).join('');
  const namespace = 'http://schemas.openxmlformats.org/wordprocessingml/2006/main';
  const xml = `<w:document xmlns:w="${namespace}"><w:body><w:tbl>${table}</w:tbl></w:body></w:document>`;
  return zipSync({ 'word/document.xml': strToU8(xml) });
}

const TEMPLATE = 'Tests/Investment Income Reporting - Tax Type - IPS -  Test Scenarios Report Template.docx';
const GATEWAY = {
  'Current/ReturnAIL.v1.xsd': '<old/>',
  'Next/ReturnAIL.v1.xsd': '<new/>\r\n',
  'PIE/samples/Filed.xml': 'A caption\n\nof two lines:\n<filed>Tāne</filed>',
  'PIE/samples/Unused.xml': '<unused/>',
  [TEMPLATE]: docx([
    ['Id', 'Kind', 'Call', 'What the vendor is asked to do', 'Result'],
    ['IP|S1.|01', 'Success', 'ReturnFile', 'Files a "made-up" ret|urn,\nthen  waits &lt;long&gt;', ''],
    ['IPS 1.02 (a)', '', '', 'Files another return', ''],
    ['IPS2.1', 'Error', 'RetrieveReturn', 'Asks for a return that is not there', ''],
  ]),
};
const UPLOAD = { 'Samples/a file.csv': Buffer.from('1,Ren\xE9e\r\n', 'latin1') };
const LAID_OUT = {
  'schemas/ReturnAIL.v1.xsd': Buffer.from('<new/>\r\n'),
  'messages/PIE/Filed.xml': Buffer.from('<filed>Tāne</filed>'),
  'scenarios/IPS.csv': Buffer.from(`id,operation,description,type
IPS1.01,ReturnFile,"Files a ""made-up"" return, then waits <long>",Success
IPS 1.02 (a),ReturnFile,Files another return,
IPS2.1,RetrieveReturn,Asks for a return that is not there,Error
`),
  'upload-files/a file.csv': UPLOAD['Samples/a file.csv'],
};

function layOutClones(changes = {}) {
  const digests = Object.entries(LAID_OUT).map(([path, content]) => [path, digestOf(content)]);
  const expected = {
    gateway: { from: 'the gateway repository', files: Object.fromEntries(digests.slice(0, 3)) },
    upload: { from: 'the upload repository', files: Object.fromEntries(digests.slice(3)) },
  };
  const files = Object.entries({ ...GATEWAY, ...changes }).filter(([, content]) => content !== undefined);
  const clones = { gateway: writeAll(tempDir(), Object.fromEntries(files)), upload: writeAll(tempDir(), UPLOAD) };
  const folder = join(tempDir(), 'ir-sdk');
  return { folder, ...layOut(clones, folder, expected) };
}

const runTool = (path, ...args) =>
  spawnSync(process.execPath, [...TYPESCRIPT_LOADER, path, ...args], { encoding: 'utf8' });

test('lays out the expected version of each file, with no captions, and the templates as CSV', () => {
  const { folder, ...result } = layOutClones();
  expect(result).toEqual({ written: 4, errors: [], warnings: [] });
  const paths = readdirSync(folder, { recursive: true }).filter((path) => path.includes('.'));
  expect(Object.fromEntries(paths.map((path) => [path, readFileSync(join(folder, path))]))).toEqual(LAID_OUT);
});

test('other line ends and a byte-order mark are no difference', () => {
  expect(layOutClones({ 'Next/ReturnAIL.v1.xsd': '\uFEFF<new/>\n' })).toMatchObject({ written: 4, warnings: [] });
});

test('a file that differs is laid out with a warning', () => {
  const { folder, warnings } = layOutClones({ 'PIE/samples/Filed.xml': '<changed/>' });
  expect(warnings).toEqual([expect.stringMatching(/^messages\/PIE\/Filed.xml, made from .* differs/)]);
  expect(readFileSync(join(folder, 'messages/PIE/Filed.xml'), 'utf8')).toBe('<changed/>');
});

test.each([
  ['a missing file', { 'PIE/samples/Filed.xml': undefined }, 'No file is named "Filed.xml"'],
  ['two wrong versions', { 'Next/ReturnAIL.v1.xsd': '<newer/>' }, 'None of these is the schemas/ReturnAIL.v1.xsd'],
  ['a message with no XML', { 'PIE/samples/Filed.xml': 'Only a caption' }, 'it holds no XML'],
  ['a template with no scenarios', { [TEMPLATE]: docx([['Id', 'Result']]) }, 'no table in it has a scenario id'],
  ['a damaged template', { [TEMPLATE]: 'text' }, 'Template.docx cannot be made into scenarios/IPS.csv'],
])('%s is named, and nothing is written', (_case, changes, message) => {
  const { folder, errors } = layOutClones(changes);
  expect(errors).toEqual([expect.stringContaining(message)]);
  expect(errors[0]).toContain('should be a clone of the gateway repository');
  expect(existsSync(folder)).toBe(false);
});

test('the command fails, and names the repositories, when it is not given their clones', () => {
  const { status, stderr } = runTool('tools/ir-files/main.ts', tempDir(), join(tempDir(), 'absent'), tempDir());
  expect(status).toBe(1);
  expect(stderr).toContain(`should be a clone of ${EXPECTED.gateway.from}, but:`);
  expect(stderr).toContain(`absent is not a folder. It should be a clone of ${EXPECTED.upload.from}`);
});

test('test:ir runs nothing while any one file is missing, and says where that file comes from', () => {
  const paths = [
    ...Object.keys({ ...EXPECTED.gateway.files, ...EXPECTED.upload.files }).map((path) => `ir-sdk/${path}`),
    ...EXPECTED.aeoi.flatMap(({ folder, files }) => files.map((file) => `aeoi/${folder}/${file}`)),
  ];
  const root = writeAll(tempDir(), Object.fromEntries(paths.map((path) => [path, ''])));
  const folder = join(root, 'ir-sdk');
  expect([...missingIrFiles(folder), ...missingAeoiFiles(folder)]).toEqual([]);

  rmSync(join(root, 'aeoi/schemas/crs-v2.0/CrsXML_v2.0.xsd'));
  expect(runTool('tools/test-against-ir.ts', folder)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(/crs-v2.0 lacks CrsXML_v2.0.xsd.\n {2}From: the OECD.*\n.*--without-aeoi/),
  });
  expect(runTool('tools/test-against-ir.ts', folder, '--without-aeoi', 'aeoi')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('no test file matches aeoi'),
  });

  rmSync(join(folder, 'scenarios/PIE.csv'));
  const { status, stderr } = runTool('tools/test-against-ir.ts', folder, '--without-aeoi');
  expect(status).toBe(2);
  expect(stderr).toContain(`lacks scenarios/PIE.csv.\n  From: ${EXPECTED.gateway.from}`);
  expect(stderr).not.toContain('OECD');
});

test('the workflow and CONTRIBUTING.md check out the commits that the tests expect', () => {
  for (const page of ['.github/workflows/ci.yml', 'CONTRIBUTING.md']) {
    const clones = [...readFileSync(page, 'utf8').matchAll(/git clone .*(https:\S+) .*\n.* checkout (\w+)/g)];
    expect(clones.map(([, url, commit]) => `${url} at ${commit}`)).toEqual([
      EXPECTED.gateway.from,
      EXPECTED.upload.from,
    ]);
  }
});
