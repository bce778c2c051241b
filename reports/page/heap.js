// Final heaps as object graphs: main's variables, then a column for each distance from them.

const MOST_OBJECTS = 16;
const MOST_SLOTS = 10;
const MOST_CHARACTERS = 30;
const SLOT_HEIGHT = 18;
const CHARACTER_WIDTH = 7.3;
const COLUMN_GAP = 48;
const BOX_GAP = 14;

/**
 * @typedef {object} Box
 * @property {string[]} lines the title, then the slots
 * @property {(number | null)[]} targets for each line, the object that it points to
 * @property {boolean} differs
 * @property {number} column
 * @property {number} x
 * @property {number} y
 * @property {number} width
 */

/** @type {(title: string, slots: [string, Value][], differs: boolean) => Box} */
function boxOf(title, slots, differs) {
  const shown = slots.slice(0, MOST_SLOTS);
  const lines = [title, ...shown.map(([name, value]) => `${name}: ${valueText(value)}`)]
    .map(line => (line.length > MOST_CHARACTERS ? `${line.slice(0, MOST_CHARACTERS - 1)}…` : line));
  if (slots.length > shown.length) lines.push(`${slots.length - shown.length} more`);
  const width = 16 + CHARACTER_WIDTH * Math.max(...lines.map(line => line.length));
  const targets = [null, ...shown.map(([, value]) => referenceIn(value))];
  return { lines, targets, differs, column: 1, x: 0, y: 0, width };
}

/** @type {(box: Box) => number} */
const heightOf = box => SLOT_HEIGHT * box.lines.length + 6;

/**
 * The first box is main's. The heap is numbered breadth first, so one pass finds each distance.
 * @param {Box[]} boxes
 */
function arrange(boxes) {
  const placed = new Set([boxes[0]]);
  boxes[0].column = 0;
  for (const box of boxes) {
    for (const target of box.targets.map(t => (t === null ? undefined : boxes[t + 1]))) {
      if (target && !placed.has(target)) target.column = box.column + 1;
      if (target) placed.add(target);
    }
  }
  for (let column = 0, x = 2; column < boxes.length; column++) {
    const members = boxes.filter(box => box.column === column);
    const width = Math.max(0, ...members.map(box => box.width));
    let y = BOX_GAP;
    for (const box of members) {
      Object.assign(box, { x, y, width });
      y += heightOf(box) + BOX_GAP;
    }
    x += width + COLUMN_GAP;
  }
}

/**
 * Forward edges enter on the left. Others loop round to the right, passing between the boxes.
 * @type {(from: Box, line: number, to: Box) => string}
 */
function edgePath(from, line, to) {
  const x = from.x + from.width;
  const y = from.y + SLOT_HEIGHT * (line + 0.6);
  const entry = to.y + SLOT_HEIGHT * 0.6;
  const bend = COLUMN_GAP * 0.6;
  if (to.column > from.column) return `M${x},${y} C${x + bend},${y} ${to.x - bend},${entry} ${to.x},${entry}`;
  const end = to.x + to.width;
  if (to.column === from.column) return `M${x},${y} C${x + bend},${y} ${x + bend},${entry} ${end},${entry}`;
  const over = from.y - BOX_GAP / 2;
  return `M${x},${y} C${x + bend},${y} ${x + bend},${over} ${x},${over} H${end + COLUMN_GAP} ` +
    `C${end + bend / 2},${over} ${end + bend},${entry} ${end},${entry}`;
}

let graphsDrawn = 0;

/** @type {(boxes: Box[], description: string) => SVGElement} */
function graphOf(boxes, description) {
  arrange(boxes);
  const arrow = `arrow-${graphsDrawn++}`;
  const width = Math.max(...boxes.map(box => box.x + box.width)) + COLUMN_GAP / 2;
  const height = Math.max(...boxes.map(box => box.y + heightOf(box))) + 4;
  const edges = boxes.flatMap(box => box.targets.map((target, line) => target !== null && !!boxes[target + 1] &&
    svg("path", { class: "edge", d: edgePath(box, line, boxes[target + 1]), "marker-end": `url(#${arrow})` })));
  const shapes = boxes.map(box => svg("g", { class: box.differs ? "differs" : "" },
    svg("rect", { x: box.x, y: box.y, width: box.width, height: heightOf(box), rx: 4 }),
    ...box.lines.map((line, i) =>
      svg("text", { x: box.x + 8, y: box.y + SLOT_HEIGHT * (i + 0.9), class: i ? "" : "title" }, line))));
  return svg("svg", { class: "heap", width, height, viewBox: `0 0 ${width} ${height}`, role: "img", "aria-label": description },
    svg("marker", { id: arrow, markerWidth: 8, markerHeight: 8, refX: 8, refY: 4, orient: "auto" },
      svg("path", { d: "M0,0 L8,4 L0,8 z" })),
    ...shapes, ...edges);
}

/** @type {(outcome: Outcome) => [string, Value][]} */
function rootsOf(outcome) {
  const roots = Object.entries(outcome.store || {});
  return outcome.exc ? [["exc", outcome.exc], ...roots] : roots;
}

/** @type {(outcome: Outcome, others: Outcome[], caption: string) => HTMLElement} */
function heapFigure(outcome, others, caption) {
  const heap = outcome.heap || [];
  /** @type {(part: (o: Outcome) => unknown) => boolean} */
  const differs = part => others.some(other => JSON.stringify(part(other)) !== JSON.stringify(part(outcome)));
  const boxes = [boxOf("main", rootsOf(outcome), differs(rootsOf)),
    ...heap.slice(0, MOST_OBJECTS).map((object, i) =>
      boxOf(`#${i} ${object.class}`, Object.entries(object.fields), differs(o => (o.heap || [])[i])))];
  const rest = heap.length > MOST_OBJECTS ? `; ${MOST_OBJECTS} of ${counted(heap.length, "object")}` : "";
  return html("figure", { class: "scrolls" },
    html("figcaption", {}, caption + rest), graphOf(boxes, `The heap of: ${caption}`));
}

/**
 * One graph for each distinct final state.
 * @type {(columns: Column[]) => HTMLElement | null}
 */
function heapsView(columns) {
  /** @type {Map<string, Column[]>} */
  const groups = new Map();
  for (const column of columns.filter(c => !c.partial && c.outcome.heap)) {
    const key = JSON.stringify(column.outcome);
    groups.set(key, [...(groups.get(key) || []), column]);
  }
  const outcomes = [...groups.values()].map(group => group[0].outcome);
  if (!outcomes.some(outcome => (outcome.heap || []).length)) return null;
  return titled("Heaps", html("div", { class: "heaps" }, ...[...groups.values()].map(group =>
    heapFigure(group[0].outcome, outcomes, group.map(c => c.heading).join(", ")))));
}
