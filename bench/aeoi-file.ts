import { readFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { packagePath } from '../src/common/package-path.js';

const ACCOUNTS_A_WRITE = 100;

/**
 * Writes a valid CRS disclosure of exactly `bytes` bytes, and gives its number of accounts. They repeat the example's
 * first under new account numbers, without indentation and with ids as long as a UUID, because ids take the memory.
 */
export async function writeDisclosure(path: string, bytes: number): Promise<number> {
  const example = readFileSync(packagePath('examples/files/crs.xml'), 'utf8').replace(/>\s+</g, '><');
  const [head = '', body = '', tail = ''] = example.split(/(<AccountReport>.*<\/AccountReport>)/);
  const first = body.slice(0, body.indexOf('<AccountReport>', 1));
  const account = (index: number): string => {
    const digits = String(index).padStart(36, '0');
    return `${first.replace('2026-A1', digits).replace('0000001-00', `${digits.slice(-7)}-00`)}\n`;
  };

  const room = bytes - Buffer.byteLength(head + tail);
  if (room < 0) throw new RangeError(`A disclosure needs more than ${bytes} bytes`);
  const accountBytes = Buffer.byteLength(account(0));
  const accounts = Math.floor(room / accountBytes);

  function* text(): Generator<string> {
    yield head;
    for (let start = 0; start < accounts; start += ACCOUNTS_A_WRITE) {
      const length = Math.min(ACCOUNTS_A_WRITE, accounts - start);
      yield Array.from({ length }, (_, offset) => account(start + offset)).join('');
    }
    yield ' '.repeat(room % accountBytes) + tail;
  }
  await writeFile(path, text());
  return accounts;
}
