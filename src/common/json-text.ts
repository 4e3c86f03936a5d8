/** Windows editors and PowerShell save JSON with a byte-order mark, and sometimes as UTF-16. Throws on other encodings. */
export function decodeJsonText(bytes: Buffer): string {
  const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)] ?? 'utf-8';
  return new TextDecoder(encoding, { fatal: true }).decode(bytes);
}

/** ` at line 3`, or nothing. Only this is taken from the parser's message, which may quote a secret. */
export function placeOfJsonFault(text: string, error: Error): string {
  const position = /at position (\d+)/.exec(error.message)?.[1];
  return position ? ` at line ${text.slice(0, Number(position)).split('\n').length}` : '';
}
