// Outcomes side by side.

const MOST_ROWS = 24;

/** @type {(value: Value | undefined) => number | null} */
const referenceIn = value => (value && typeof value === "object" ? value.ref : null);

/** @type {(value: Value) => string} */
const valueText = value => (referenceIn(value) === null ? String(value) : `#${referenceIn(value)}`);

/** @type {(object: HeapObject) => string} */
function objectText(object) {
  const fields = Object.entries(object.fields).map(([name, value]) => `${name}: ${valueText(value)}`);
  return fields.length ? `${object.class} {${fields.sort().join(", ")}}` : object.class;
}

// Quoted, so that spaces and line ends show.
/** @type {(line: string | undefined) => string} */
const lineText = line => (line === undefined ? "–" : JSON.stringify(line));

/** @type {(entry: Entry) => Column[]} */
function columnsOf(entry) {
  /** @type {Column[]} */
  const columns = [];
  if (entry.expected && Object.keys(entry.expected).length) {
    columns.push({ heading: "expected", outcome: entry.expected, partial: true });
  }
  if (entry.expected_static) {
    columns.push({ heading: "expected static", outcome: entry.expected_static, partial: true });
  }
  const ran = [...Object.entries(entry.outcomes || {}), ...Object.entries(entry.outside_outcomes || {})];
  return ran.length ? columns.concat(ran.map(([heading, outcome]) => ({ heading, outcome }))) : [];
}

/**
 * A cell is null where a case's expectation does not say.
 * @param {Column[]} columns
 * @returns {{label: string, cells: (string | null)[]}[]}
 */
function outcomeRows(columns) {
  /** @type {(label: string, key: keyof Outcome, text: (o: Outcome) => string) => {label: string, cells: (string | null)[]}} */
  const row = (label, key, text) => ({
    label,
    cells: columns.map(c => (key in c.outcome ? text(c.outcome) : c.partial ? null : "–")),
  });
  const stores = new Map(columns.map(c => [c.outcome, new Map(Object.entries(c.outcome.store || {}))]));
  const rows = [row("status", "status", o => String(o.status))];
  for (const name of new Set([...stores.values()].flatMap(store => [...store.keys()]))) {
    rows.push(row(name, "store", o => {
      const value = (stores.get(o) || new Map()).get(name);
      return value === undefined ? "–" : valueText(value);
    }));
  }
  if (columns.some(c => c.outcome.exc_class)) rows.push(row("exc", "exc_class", o => o.exc_class || "–"));
  const printed = new Map(columns.map(c => [c.outcome, (c.outcome.output || "").match(/[^\n]*\n|[^\n]+/g) || []]));
  const lines = Math.max(...[...printed.values()].map(text => text.length));
  for (let i = 0; i < lines; i++) {
    rows.push(row(lines > 1 ? `line ${i + 1}` : "output", "output", o => lineText((printed.get(o) || [])[i])));
  }
  if (columns.some(c => c.outcome.exc)) rows.push(row("exc", "exc", o => valueText(o.exc || null)));
  const objects = Math.max(...columns.map(c => (c.outcome.heap || []).length));
  for (let i = 0; i < objects; i++) {
    rows.push(row(`#${i}`, "heap", o => (o.heap && o.heap[i] ? objectText(o.heap[i]) : "–")));
  }
  return rows;
}

/**
 * A cell is held against the case's expectation, or else the majority. Without an outside opinion
 * there is none, as the two dispatches share their rules.
 * @param {Column[]} columns
 * @param {(string | null)[]} cells
 * @param {number} index
 * @returns {boolean}
 */
function standsOut(columns, cells, index) {
  /** @type {(heading: string) => string | null} */
  const under = heading => {
    const at = columns.findIndex(c => c.heading === heading);
    return at < 0 ? null : cells[at];
  };
  const { heading, partial } = columns[index];
  if (partial) return false;
  const expected = under(heading === "static" ? "expected static" : "expected");
  if (expected !== null) return cells[index] !== expected;
  const ran = cells.filter((cell, i) => !columns[i].partial);
  const disputed = under("dynamic") !== under("step") && ran.length <= 3;
  return disputed || ran.filter(cell => cell === cells[index]).length * 2 <= ran.length;
}

/** @type {(columns: Column[]) => HTMLElement} */
function outcomesView(columns) {
  const all = outcomeRows(columns).map(({ label, cells }) =>
    ({ label, cells, marks: cells.map((cell, i) => standsOut(columns, cells, i)) }));
  const rows = (all.length > MOST_ROWS ? all.filter((row, i) => i === 0 || row.marks.includes(true)) : all)
    .slice(0, MOST_ROWS);
  const body = rows.map(({ label, cells, marks }) => html("tr", {},
    html("th", { scope: "row" }, `${marks.includes(true) ? "≠ " : ""}${label}`),
    ...cells.map((cell, i) => html("td", { class: marks[i] ? "differs" : "" }, cell))));
  const head = html("tr", {}, html("td"), ...columns.map(c => html("th", {}, c.heading)));
  const reasons = new Map();
  for (const { heading, outcome } of columns.filter(c => c.outcome.reason)) {
    reasons.set(outcome.reason, [...(reasons.get(outcome.reason) || []), heading]);
  }
  return titled("Outcomes",
    html("div", { class: "scrolls" },
      html("table", { class: "code outcomes" }, html("thead", {}, head), html("tbody", {}, ...body))),
    rows.length < all.length && remark(`${counted(all.length - rows.length, "row")} not shown.`),
    ...[...reasons].map(([reason, who]) => remark(`${who.join(", ")}: ${reason}`)));
}
