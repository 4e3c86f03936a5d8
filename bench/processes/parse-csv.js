import { createReadStream } from 'node:fs';
import { parse } from 'csv-parse';

// The header row is skipped: csv-parse is several times slower when rows differ in width from the first.
let rows = 0;
createReadStream(process.argv[2])
  .pipe(parse({ from_line: 2 }))
  .on('data', () => rows++)
  .on('end', () => console.log(rows));
