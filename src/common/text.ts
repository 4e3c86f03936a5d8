/** A copy to keep. In V8 a substring, however short, keeps the whole of the text that it was cut from in memory. */
export function copyOfText(text: string): string {
  return ` ${text}`.slice(1);
}

/** At most `length` characters of the text, followed by a note of its full length if any were left out. */
export function cutShort(text: string, length: number): string {
  // A copy, because a slice would keep the whole of a huge text in memory.
  const kept = Buffer.from(text.slice(0, length)).toString();
  return text.length <= length ? kept : `${kept}… [cut from ${text.length} characters]`;
}

/** With commas between the thousands, for a message. */
export function formatCount(count: number): string {
  return count.toLocaleString('en-NZ');
}
