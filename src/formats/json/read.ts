import { BLOCK_BYTES } from '../../common/spool.js';
import { formatCount } from '../../common/text.js';
import { isRecord } from '../../common/type-guards.js';
import { FORMS } from '../../returns/forms/index.js';
import { TextWindow } from '../bytes/text-window.js';
import type { Collector, OpenReturn, Origin } from '../collector.js';
import { LIMITS, limitExceeded, UnreadableFileError } from '../limits.js';
import { JsonParser, type Location, type SizeBudget, type ValueLocation } from './parser.js';

interface Item {
  /** The return's place in the file, from 0. */
  returnIndex: number;
  /** Absent for the return itself, which comes after its lines and holds none of them. */
  lineIndex?: number;
  value: unknown;
  location: ValueLocation;
}

function* itemsOfReturn(parser: JsonParser, returnIndex: number, headers: SizeBudget): Generator<Item> {
  const location = parser.locate();
  if (parser.peek() !== '{') {
    yield { returnIndex, value: parser.value(location, headers), location };
    return;
  }
  const entries: [string, unknown][] = [];
  for (const [key, place] of parser.members(location, headers)) {
    if (key !== 'lineItems' || parser.peek() !== '[') {
      const value = parser.value(place, headers);
      if (key !== '$schema') entries.push([key, value]);
      continue;
    }
    for (const lineIndex of parser.elements()) {
      const lineLocation = parser.locate();
      const line = { subject: 'One line has', limit: LIMITS.jsonLine, values: 0, characters: 0 };
      yield { returnIndex, lineIndex, value: parser.value(lineLocation, line), location: lineLocation };
    }
    entries.push([key, []]);
  }
  yield { returnIndex, value: Object.fromEntries(entries), location };
}

/** A file is any run of returns and arrays of them, which covers both JSON and JSON Lines. */
function* itemsOf(parser: JsonParser): Generator<Item> {
  const headers = { subject: 'Apart from lines, the file has', limit: LIMITS.jsonHeaders, values: 0, characters: 0 };
  let count = 0;
  for (let next = parser.peek(); next !== undefined; next = parser.peek()) {
    if (next === '[') for (const _ of parser.elements()) yield* itemsOfReturn(parser, count++, headers);
    else yield* itemsOfReturn(parser, count++, headers);
  }
}

function originOf(file: string, { value, location, lineIndex }: Item): Origin {
  return {
    place({ severity, code, message, mend }, path) {
      let [found, place] = [value, location];
      for (const part of path.match(/[^.[\]]+/g) ?? []) {
        found = (found as Record<string, unknown> | undefined)?.[part];
        place = place.members?.get(part) ?? place;
      }
      const field = [lineIndex !== undefined && `lineItems[${lineIndex}]`, path].filter(Boolean).join('.');
      const at = { file, row: place.row, column: place.column, field: field || undefined };
      const shown = found === undefined || typeof found === 'object' ? undefined : String(found);
      return { severity, code, message, mend, location: at, value: place.inexact ?? shown };
    },
  };
}

function openReturn(item: Item, file: string, collector: Collector): OpenReturn | undefined {
  const origin = originOf(file, item);
  const opened = collector.open(item.value, origin);
  if (!opened || !FORMS[opened.checker.header.form].lines) return undefined;
  if (!isRecord(item.value) || Array.isArray(item.value.lineItems ?? [])) return opened;
  const mend = 'Put the lines in an array, even when there is only one.';
  collector.report(
    origin.place({ severity: 'error', code: 21, message: 'lineItems is not an array', mend }, 'lineItems'),
  );
  return undefined;
}

/** Reads the text twice, headers first, because `form` and `amendment` may follow the lines that they govern. */
export async function readJson(text: () => Iterable<string>, file: string, collector: Collector): Promise<void> {
  const eachItem = async (
    onRepeatedKey: (key: string, place: Location) => void,
    onItem: (item: Item) => void,
  ): Promise<void> => {
    const parser = new JsonParser(new TextWindow(text()), onRepeatedKey);
    let flushedAt = 0;
    for (const item of itemsOf(parser)) {
      onItem(item);
      if (parser.offset - flushedAt < BLOCK_BYTES) continue;
      flushedAt = parser.offset;
      await collector.pause();
    }
  };

  const targets: (OpenReturn | undefined)[] = [];
  let lineCount = 0;
  await eachItem(
    (key, place) => {
      const words = { message: `${key.slice(0, 64)} is given twice in one object`, mend: 'Remove one of the two.' };
      collector.report({ severity: 'error', code: null, ...words, location: { file, ...place } });
    },
    (item) => {
      if (item.lineIndex === undefined) targets.push(openReturn(item, file, collector));
      else if (++lineCount > LIMITS.lines)
        throw limitExceeded(`There are more than ${formatCount(LIMITS.lines)} lines`);
    },
  );
  if (targets.length === 0)
    throw new UnreadableFileError('The JSON holds no returns', 'Give a return, or an array of them.');
  if (lineCount === 0) return;
  await eachItem(
    () => {},
    (item) => {
      const target = item.lineIndex === undefined ? undefined : targets[item.returnIndex];
      if (target) collector.add(target, item.value, originOf(file, item));
    },
  );
}
