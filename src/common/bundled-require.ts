import { createRequire } from 'node:module';

// In an ESM bundle esbuild leaves CommonJS packages, such as undici and pg, a `require` that throws unless there is a
// global one. The build loads this file ahead of each entry point. Anywhere else it does nothing.
if (typeof require === 'function') {
  try {
    require('node:os');
  } catch {
    globalThis.require ??= createRequire(import.meta.url);
  }
}
