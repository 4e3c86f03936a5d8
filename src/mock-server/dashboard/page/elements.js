/** @typedef {Node | string | number | false | undefined} Content */

/**
 * Strings become text nodes, so nothing that was filed is ever read as markup.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} properties
 * @param {Content[]} contents
 */
export function element(tag, properties, ...contents) {
  const created = Object.assign(document.createElement(tag), properties);
  for (const content of contents) {
    if (content !== undefined && content !== false) created.append(content instanceof Node ? content : `${content}`);
  }
  return created;
}

/** @param {string} id */
export function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/** @param {string} text */
export function quiet(text) {
  return element('p', { className: 'quiet' }, text);
}

/**
 * @template Item
 * @typedef {[heading: string, cell: (item: Item) => Content, className?: 'figure' | 'prose' | 'reference']} Column
 */

/**
 * @template Item
 * @param {Column<Item>[]} columns
 * @param {readonly Item[]} items
 * @param {(item: Item) => string} [pathOf] Makes each row open the details at this path.
 */
export function table(columns, items, pathOf) {
  const headings = columns.map(([heading, , className = '']) => element('th', { className, scope: 'col' }, heading));
  const rows = items.map((item) => {
    const cells = columns.map(([heading, cell, className = '']) => {
      const created = element('td', { className }, cell(item));
      created.dataset.heading = heading;
      return created;
    });
    const row = element('tr', {}, ...cells);
    if (pathOf) makeSelectable(row, `#${pathOf(item)}`);
    return row;
  });
  return element('table', {}, element('thead', {}, element('tr', {}, ...headings)), element('tbody', {}, ...rows));
}

/** @param {HTMLElement} row @param {string} hash */
function makeSelectable(row, hash) {
  row.tabIndex = 0;
  row.dataset.hash = hash;
  row.onclick = () => location.assign(hash);
  row.onkeydown = ({ key }) => key !== 'Enter' || location.assign(hash);
}

/** @param {Record<string, Content>} values Those that are undefined are left out. */
export function facts(values) {
  const given = Object.entries(values).filter(([, value]) => value !== undefined);
  const pairs = given.map(([name, value]) => element('div', {}, element('dt', {}, name), element('dd', {}, value)));
  return element('dl', {}, ...pairs);
}

/**
 * Groups thousands in the text itself, so that no amount passes through a float.
 * @param {string | number} figure
 */
export function grouped(figure) {
  return `${figure}`.replace(/^-?\d+/, (whole) => whole.replace(/\B(?=(?:\d{3})+$)/g, ','));
}

/** @param {string} instant @param {Intl.DateTimeFormatOptions} parts */
export function inNewZealand(instant, parts) {
  return new Date(instant).toLocaleString('en-NZ', { timeZone: 'Pacific/Auckland', hourCycle: 'h23', ...parts });
}
