import type { Evidence } from '../conversation.js';
import { describeOverruled, type EvidencedResult, type Report, tally } from './report.js';

const STYLE = `
:root { color-scheme: light dark; --line: #8884; --muted: light-dark(#57606a, #9da7b1);
  --pass: light-dark(#116329, #57d270); --fail: light-dark(#b3121f, #ff8b84); --skip: light-dark(#7d4e00, #e3b341); }
body { font: 15px/1.45 system-ui, sans-serif; max-width: 80rem; margin: 2rem auto; padding: 0 1rem; }
h1 { font-size: 1.6rem; margin: 0 0 .3rem; }
h3 { font-size: .9rem; margin: 1rem 0 .3rem; }
dl { display: grid; grid-template-columns: max-content 1fr; gap: .1rem 1rem; }
dd { margin: 0; }
dt, .note, summary { color: var(--muted); }
.summary { font-size: 1.15rem; margin: 0; }
table { width: 100%; border-collapse: collapse; table-layout: fixed; margin-top: 1.5rem; }
th, td { padding: .45rem .6rem; text-align: left; vertical-align: top; }
td, dd, pre { overflow-wrap: anywhere; }
thead th { position: sticky; top: 0; background: Canvas; box-shadow: inset 0 -2px var(--line); }
thead th:nth-child(1) { width: 7.5rem; }
thead th:nth-child(2) { width: 5rem; }
thead th:nth-child(6) { width: 11rem; }
tbody { border-bottom: 1px solid var(--line); scroll-margin-top: 2.5rem; }
tbody:has(.fail) { background: #f851491a; }
tbody tr + tr td { padding-top: 0; }
.pass, .fail, .skip { font-weight: 600; }
.pass { color: var(--pass); } .fail { color: var(--fail); } .skip { color: var(--skip); }
.note { font-size: .87rem; margin: .2rem 0 0; }
summary { cursor: pointer; font-size: .87rem; }
.exchange { display: grid; grid-template-columns: 1fr 1fr; gap: .6rem; }
pre { font-size: .75rem; white-space: pre-wrap; background: #8881; margin: 0; padding: .6rem; }
@media (max-width: 55rem) { table { min-width: 50rem; } }`;

/** No script runs and nothing is fetched, whatever a server's answer holds. */
const POLICY = "default-src 'none'; style-src 'unsafe-inline'";

const OUTCOMES = { pass: 'Pass', fail: 'Fail', skip: 'Skipped' };
const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const DEEPEST_INDENT = 20;

function escaped(text = ''): string {
  return text.replace(/[&<>"]/g, (character) => ESCAPES[character] as string);
}

/** Breaks the text between tags, for reading. It does not parse, because an answer may not be XML. */
function indented(xml: string): string {
  let depth = 0;
  const lines = xml.split(/(?<=>)(?=<)/).map((line) => {
    if (line.startsWith('</')) depth = Math.max(0, depth - 1);
    const indent = ' '.repeat(Math.min(depth, DEEPEST_INDENT));
    if (/^<[^/?!][^>]*(?<!\/)>$/.test(line)) depth++;
    return indent + line;
  });
  return lines.join('\n');
}

function exchange({ purpose, operation, request, status, response = '' }: Evidence): string {
  return `<h3>${purpose}: ${operation}, ${status === undefined ? 'no response' : `HTTP ${status}`}</h3>
<div class="exchange"><pre>${escaped(indented(request))}</pre><pre>${escaped(indented(response))}</pre></div>`;
}

function anchorOf(id: string): string {
  return id.replace(/[^\w.-]/g, '');
}

function resultRows(result: EvidencedResult): string {
  const { id, outcome, title, overruled, note, expected, actual, gatewayId, evidence } = result;
  const noteHtml = note ? `<p class="note">${overruled ? '<strong>Overruled.</strong> ' : ''}${escaped(note)}</p>` : '';
  const summary = `XML of ${evidence.length} ${evidence.length === 1 ? 'request' : 'requests'}`;
  const details = `<tr><td></td><td colspan="5"><details><summary>${summary}</summary>
${evidence.map(exchange).join('\n')}</details></td></tr>`;
  return `<tbody id="${anchorOf(id)}"><tr><th scope="row">${escaped(id)}</th><td class="${outcome}">${OUTCOMES[outcome]}</td>
<td>${escaped(title)}${noteHtml}</td><td>${escaped(expected)}</td><td>${escaped(actual)}</td><td>${escaped(gatewayId)}</td></tr>
${evidence.length > 0 ? details : ''}</tbody>`;
}

export function toHtml({ form, about, results }: Report): string {
  const totals = tally(results);
  const { passed, failed, skipped, overruled } = totals;
  const title = `${escaped(form)} onboarding scenarios`;
  const links = results
    .filter(({ outcome }) => outcome === 'fail')
    .map(({ id }) => `<a href="#${anchorOf(id)}">${escaped(id)}</a>`);
  const facts = Object.entries(about).map(([name, value]) => `<dt>${escaped(name)}</dt><dd>${escaped(value)}</dd>`);
  if (failed > 0) facts.push(`<dt>Failed</dt><dd>${links.join(', ')}</dd>`);
  const headings = ["IR's id", 'Outcome', 'Scenario', 'Expected', 'Actual', 'gatewayId'];
  return `<!doctype html>
<html lang="en-NZ">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<style>${STYLE}</style>
<h1>${title}</h1>
<p class="summary">${passed} passed, <span class="${failed > 0 ? 'fail' : 'pass'}">${failed} failed</span>, ${skipped} skipped</p>
${overruled > 0 ? `<p>${escaped(describeOverruled(totals))}</p>` : ''}
<dl>${facts.join('')}</dl>
<table>
<thead><tr>${headings.map((heading) => `<th scope="col">${heading}</th>`).join('')}</tr></thead>
${results.map(resultRows).join('\n')}
</table>
</html>
`;
}
