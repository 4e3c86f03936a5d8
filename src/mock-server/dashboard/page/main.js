/** @import { ClockReading } from '../../types/controls.js' */
import { ControlError, control, rememberToken } from './control.js';
import { byId, element, inNewZealand, quiet } from './elements.js';
import { faultFrom, faultList, fitFaultForm } from './faults.js';
import { requestDetails, requestList } from './requests.js';
import { LINES_A_PAGE, returnDetails, returnList } from './returns.js';

const POLL_MS = 1000;
/** As many as the request log holds. */
const ROWS = 1000;

/** What each part of the page was last drawn from. Redrawing without need would lose the reader's place. */
const drawn = new Map();

/**
 * @template Data
 * @param {string} id
 * @param {Data} data
 * @param {(data: Data) => Node | string} render
 */
function draw(id, data, render) {
  const text = JSON.stringify(data);
  if (drawn.get(id) === text) return;
  drawn.set(id, text);
  byId(id).replaceChildren(render(data));
}

/**
 * @template Item
 * @param {'returns' | 'requests'} id Also the route.
 * @param {(items: Item[]) => Node} render
 */
async function drawList(id, render) {
  /** @type {Item[]} */
  const items = await control(`${id}?limit=${ROWS}`);
  const note = items.length === ROWS && quiet(`The newest ${ROWS} are shown.`);
  draw(id, items, () => element('div', {}, render(items.toReversed()), note));
  return items;
}

/** The address names what is open: `#requests/ID` or `#returns/KEY/OFFSET`. */
function selection() {
  const [, list, id, offset = '0'] = /^#(returns|requests)\/(\d+)(?:\/(\d+))?$/.exec(location.hash) ?? [];
  return { list, id, offset: Number(offset) };
}

/** @param {ReturnType<typeof selection>} selected */
async function loadDetails({ list, id, offset }) {
  try {
    if (list === 'requests') return requestDetails(await control(`requests/${id}`));
    if (list) return returnDetails(await control(`returns/${id}?offset=${offset}&limit=${LINES_A_PAGE}`), offset);
    return quiet('Choose a return or a request to see it here.');
  } catch (error) {
    if (error instanceof ControlError && error.status === 404) return quiet('The mock no longer holds this.');
    throw error;
  }
}

/** @param {number} id */
function removeFault(id) {
  act(() => control(`faults/${id}`, 'DELETE'));
}

async function drawPage() {
  const [returns, requests] = await Promise.all([
    drawList('returns', returnList),
    drawList('requests', requestList),
    control('faults').then((faults) => draw('faults', faults, () => faultList(faults, removeFault))),
    control('clock').then((/** @type {ClockReading} */ { now }) =>
      draw('clock', inNewZealand(now, { dateStyle: 'medium', timeStyle: 'short' }), String),
    ),
  ]);
  const selected = selection();
  for (const row of document.querySelectorAll('tr')) {
    row.ariaCurrent = row.dataset.hash === `#${selected.list}/${selected.id}` ? 'true' : null;
  }
  // Details can be megabytes, so they are fetched again only when their summary changes.
  const summary =
    selected.list === 'returns'
      ? returns.find(({ submissionKey }) => submissionKey === selected.id)
      : requests.find(({ id }) => `${id}` === selected.id);
  const source = { selected, summary };
  if (drawn.get('detail') === JSON.stringify(source)) return;
  const details = await loadDetails(selected);
  draw('detail', source, () => details);
  const mark = byId('detail').querySelector('mark');
  mark?.parentElement?.scrollTo(0, mark.offsetTop - mark.parentElement.clientHeight / 3);
}

/** @param {string} id @param {string} [message] */
function setAlert(id, message = '') {
  Object.assign(byId(id), { textContent: message, hidden: message === '' });
}

/** One at a time, so that a slow answer cannot overwrite a newer one. */
let refreshing = Promise.resolve();

function refresh() {
  refreshing = refreshing.then(async () => {
    const error = await drawPage().catch((/** @type {Error} */ thrown) => thrown);
    const needsToken = error instanceof ControlError && error.status === 401;
    byId('token-form').hidden = !needsToken;
    if (!error || needsToken) byId('main').hidden = needsToken;
    const message = error instanceof ControlError ? error.message : error && 'The mock is not responding.';
    setAlert('connection-error', needsToken ? undefined : (message ?? undefined));
  });
  return refreshing;
}

/** @param {() => unknown} action */
async function act(action) {
  try {
    await action();
    setAlert('action-error');
  } catch (error) {
    setAlert('action-error', /** @type {Error} */ (error).message);
  }
  await refresh();
}

/** @param {string} id @param {(fields: FormData) => unknown} action */
function onSubmit(id, action) {
  const form = /** @type {HTMLFormElement} */ (byId(id));
  form.onsubmit = (event) => {
    event.preventDefault();
    act(() => action(new FormData(form)));
  };
  return form;
}

onSubmit('token-form', (fields) => {
  rememberToken(`${fields.get('token')}`.trim());
  return control('clock');
});
onSubmit('clock-form', (fields) => control('clock', 'PUT', { now: fields.get('now') }));
const faultForm = onSubmit('fault-form', (fields) => control('faults', 'POST', faultFrom(fields)));
faultForm.onchange = () => fitFaultForm(faultForm);
fitFaultForm(faultForm);
byId('advance-day').onclick = () => act(() => control('clock/advance', 'POST', { byMs: 86_400_000 }));
byId('clear-faults').onclick = () => act(() => control('faults', 'DELETE'));
byId('clear-requests').onclick = () => act(() => control('requests', 'DELETE'));
byId('reset').onclick = () =>
  confirm('Go back to the starting state? Everything filed since then will be lost.') &&
  act(() => control('reset', 'POST'));
addEventListener('hashchange', async () => {
  await refresh();
  // In a narrow window the details are below the lists.
  if (byId('detail').getBoundingClientRect().top > innerHeight / 2) byId('detail').scrollIntoView();
});

async function poll() {
  await refresh();
  setTimeout(poll, POLL_MS);
}
poll();
