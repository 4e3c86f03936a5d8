/** A copy of text that came out of a parser. V8's substrings keep the whole request alive, however short they are. */
export function detach(text: string): string {
  return ` ${text}`.slice(1);
}
