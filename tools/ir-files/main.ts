import { EXPECTED } from './expected.js';
import { layOut } from './lay-out.js';

const USAGE = `Lays out IR's files for \`npm run test:ir\`, from clones that you have made. It downloads nothing.

Usage: npm run ir-files -- GATEWAY_CLONE UPLOAD_CLONE FOLDER

  GATEWAY_CLONE  ${EXPECTED.gateway.from}
  UPLOAD_CLONE   ${EXPECTED.upload.from}
  FOLDER         Where to put the files. Keep it outside this repository: they are not ours to publish`;

const [gateway, upload, folder, ...extra] = process.argv.slice(2);
if (!gateway || !upload || !folder || extra.length > 0) {
  console.error(USAGE);
  process.exit(2);
}

const { written, errors, warnings } = layOut({ gateway, upload }, folder, EXPECTED);
if (errors.length > 0) {
  console.error([...errors, 'Nothing was written.'].join('\n'));
  process.exit(1);
}
for (const warning of warnings) console.error(`Warning: ${warning}`);
const verdict = warnings.length > 0 ? `${warnings.length} differ, so tests may fail` : 'Each is as the tests expect';
console.log(`Wrote ${written} files to ${folder}. ${verdict}.`);
