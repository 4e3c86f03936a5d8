import { createHash } from 'node:crypto';
import { escapeXml } from '../../contract/lexical.js';
import { OAUTH_PATH } from './tokens.js';

const STYLE = `
:root { color-scheme: light dark; --page: #f3f5f6; --card: #fff; --text: #182226; --quiet: #566469; --line: #cfd8db;
  --accent: #0b6b73; --on-accent: #fff; --error: #b3261e; }
@media (prefers-color-scheme: dark) { :root { --page: #101618; --card: #1a2326; --text: #e6edef; --quiet: #9fb0b5;
  --line: #36454a; --accent: #5cc8d1; --on-accent: #06282b; --error: #ffb4ab; } }
* { box-sizing: border-box; }
body { margin: 0; min-height: 100vh; display: grid; place-items: center; padding: 1rem; background: var(--page);
  color: var(--text); font: 16px/1.5 system-ui, sans-serif; }
main { width: min(27rem, 100%); padding: 2rem; background: var(--card); border: 1px solid var(--line);
  border-top: 4px solid var(--accent); border-radius: 10px; overflow-wrap: anywhere; }
.product { margin: 0; color: var(--accent); font-size: .85rem; font-weight: 600; }
h1 { margin: .25rem 0 1rem; font-size: 1.5rem; line-height: 1.25; }
p { margin: 0; }
ul { margin: .5rem 0 1.5rem; padding-left: 1.25rem; }
label { display: block; margin-bottom: .25rem; font-weight: 600; }
input, button { width: 100%; padding: .6rem .75rem; border: 1px solid var(--line); border-radius: 6px;
  background: none; color: inherit; font: inherit; }
button { font-weight: 600; cursor: pointer; }
button[value=allow] { border-color: var(--accent); background: var(--accent); color: var(--on-accent); }
:focus-visible { outline: 2px solid var(--accent); outline-offset: 2px; }
.choices { display: flex; gap: .75rem; margin: 1.5rem 0; }
.note, .error { margin-top: .4rem; font-size: .875rem; color: var(--quiet); }
.error { color: var(--error); }
`;

const STYLE_DIGEST = createHash('sha256').update(STYLE).digest('base64');

/** As at IR, the page refuses to be framed. */
export const PAGE_HEADERS = {
  'content-type': 'text/html; charset=utf-8',
  'content-security-policy': `default-src 'none'; style-src 'sha256-${STYLE_DIGEST}'; img-src data:; frame-ancestors 'none'`,
  'x-frame-options': 'DENY',
};

interface PageContents {
  clientId: string;
  logon: string;
  hidden: [name: string, value: string][];
  error?: string;
}

export function signInPage({ clientId, logon, hidden, error }: PageContents): string {
  const fields = hidden.map(([name, value]) => `<input type="hidden" name="${name}" value="${escapeXml(value)}">`);
  return `<!doctype html>
<html lang="en-NZ">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Sign in · ir-returns mock</title>
<link rel="icon" href="data:,">
<style>${STYLE}</style>
</head>
<body>
<main>
<p class="product">ir-returns mock</p>
<h1>Sign in and give consent</h1>
<p><strong>${escapeXml(clientId)}</strong> asks to act for you. It will be able to:</p>
<ul><li>file and amend returns</li><li>read returns and their statuses</li></ul>
<form method="post" action="${OAUTH_PATH}authorize">
${fields.join('\n')}
<label for="logon">Logon</label>
<input id="logon" name="logon" value="${escapeXml(logon)}" maxlength="100" autocomplete="off" autocapitalize="off" required autofocus>
${error ? `<p class="error" role="alert">${escapeXml(error)}</p>` : '<p class="note">No password is needed.</p>'}
<div class="choices">
<button type="submit" name="decision" value="allow">Authorise</button>
<button type="submit" name="decision" value="deny" formnovalidate>Deny</button>
</div>
</form>
<p class="note">This is a test server, not Inland Revenue. Never enter your myIR details here.</p>
</main>
</body>
</html>
`;
}
