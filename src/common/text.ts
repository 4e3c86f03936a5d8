/**
 * A copy to keep. In V8 a substring, however short, keeps the whole of the text that it was cut from in memory. Going
 * through bytes also halves an ASCII id that was cut from text with macrons.
 */
export function copyOfText(text: string): string {
  return Buffer.from(text).toString();
}

/** At most `length` characters of the text, followed by a note of its full length if any were left out. */
export function cutShort(text: string, length: number): string {
  const kept = copyOfText(text.slice(0, length));
  return text.length <= length ? kept : `${kept}… [cut from ${text.length} characters]`;
}

/** With commas between the thousands, for a message. */
export function formatCount(count: number): string {
  return count.toLocaleString('en-NZ');
}
