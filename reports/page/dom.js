// Making elements. Text goes in only as text nodes, so nothing from a log can become markup.

/** @typedef {Node | string | null | false} Child */

/**
 * @param {Element} node
 * @param {Record<string, string | number>} attributes
 * @param {Child[]} children
 */
function furnish(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, String(value));
  for (const child of children) if (child) node.append(child);
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string | number>} attributes
 * @param {Child[]} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
function html(tag, attributes = {}, ...children) {
  const node = document.createElement(tag);
  furnish(node, attributes, children);
  return node;
}

/**
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 * @param {Child[]} children
 * @returns {SVGElement}
 */
function svg(tag, attributes = {}, ...children) {
  const node = document.createElementNS("http://www.w3.org/2000/svg", tag);
  furnish(node, attributes, children);
  return node;
}

/** @type {(id: string) => HTMLElement} */
const byId = id => /** @type {HTMLElement} */ (document.getElementById(id));

/** @type {(title: string, ...children: Child[]) => HTMLElement} */
const titled = (title, ...children) => html("div", {}, html("h3", {}, title), ...children);

/** @type {(text: string) => HTMLElement} */
const remark = text => html("p", { class: "quiet" }, text);

/** @type {(summary: string, ...children: Child[]) => HTMLElement} */
const folded = (summary, ...children) => html("details", {}, html("summary", {}, summary), ...children);

/**
 * A number is set to the right, and so is the heading over it.
 * @param {string[]} headings
 * @param {(Child | number)[][]} rows
 * @returns {HTMLElement}
 */
function table(headings, rows, kind = "") {
  /** @type {(cell: Child | number) => Record<string, string>} */
  const aligned = cell => ({ class: typeof cell === "number" ? "number" : "" });
  const head = headings.map((text, i) => html("th", aligned(rows.length ? rows[0][i] : ""), text));
  const body = rows.map(row => html("tr", {}, ...row.map(cell =>
    html("td", aligned(cell), typeof cell === "number" ? commas(cell) : cell))));
  return html("div", { class: "scrolls" },
    html("table", { class: kind }, html("thead", {}, html("tr", {}, ...head)), html("tbody", {}, ...body)));
}

/**
 * Without moving the page, as scrollIntoView would.
 * @param {HTMLElement} box
 * @param {HTMLElement} part
 */
function scrollWithin(box, part) {
  box.scrollTop = part.offsetTop - (box.clientHeight - part.offsetHeight) / 2;
}

/** @type {(n: number) => string} */
const commas = n => Math.round(n).toLocaleString("en-US");

/** @type {(n: number, noun: string) => string} */
const counted = (n, noun) => `${commas(n)} ${noun}${n === 1 ? "" : "s"}`;

/** @type {(text: string) => string} */
const capitalized = text => text.charAt(0).toUpperCase() + text.slice(1);

/** @type {(stamp: string) => string} */
const moment = stamp => `${stamp.slice(0, 10)} ${stamp.slice(11, 16)} UTC`;

/** @type {(seconds: number) => string} */
function duration(seconds) {
  if (seconds < 1) return `${Math.round(seconds * 1000)} ms`;
  if (seconds < 120) return `${seconds.toFixed(1)} s`;
  return seconds < 7200 ? `${Math.round(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`;
}
