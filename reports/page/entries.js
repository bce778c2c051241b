// The list of findings and cases, and its filters. An entry is drawn when it is first opened.

const MOST_PRINTED = 50;
const FIRST_LISTED = 50;

/** @type {(entry: Entry) => string} */
function entryTitle(entry) {
  if (entry.kind === "case") return entry.name;
  return `${entry.id ? `Finding ${entry.id}` : "Baseline’s finding"}: ${entry.name}`;
}

/** @type {(rules: string) => string} */
const rulesText = rules => rules || "reference rules";

/** @type {(entry: Entry, report: SoundnessReport) => Child[]} */
function explanationOf(entry, report) {
  const check = Object.entries(report.properties).find(([name]) => String(entry.failure).startsWith(`${name}:`));
  const passes = entry.previous_failure ? `It now passes. It failed as ${entry.previous_failure}.` : "It passes.";
  return [
    html("p", { class: "detail" }, entry.failure ? entry.detail || entry.failure : passes),
    !entry.failure && !!entry.detail && remark(`When it was logged, with the outcomes below: ${entry.detail}`),
    entry.state === "changed" && html("p", {}, `It failed as ${entry.previous_failure}, and now as ${entry.failure}.`),
    ...report.rules.filter(rule => rule.name === entry.rule_at_fault).map(rule =>
      html("p", {}, "The rule at fault is ", html("b", {}, rule.name), `: ${rule.description}.`)),
    !!entry.why && html("p", {}, entry.why),
    !!check && remark(`The ${check[0]} check asks that ${check[1]}.`),
    !!entry.seen && remark(`${entry.seen}. The program has ${entry.size}.`),
    !!entry.file && remark(`From ${entry.file}.`),
    !!entry.remark && html("p", { class: "warn toned" }, entry.remark),
  ];
}

/** @type {(entry: Entry) => HTMLElement} */
const historyView = entry => titled("History", table(["When", "By", "Verdict", "Rules", "Build"],
  entry.history.map(v => [moment(v.at), v.command, v.failure || "passes", rulesText(v.rules), v.build]), "quiet history"));

/** @type {(node: HTMLElement, entry: Entry, data: PageData) => void} */
function drawEntry(node, entry, { report, keywords }) {
  if (node.children.length > 1) return;
  const words = keywords[entry.language || "cjml"];
  const program = entry.source ? programView(entry.source, words, entry.failure ? entry.line : 0) : null;
  const columns = columnsOf(entry);
  const stepper = program && entry.steps && entry.steps.length ? stepperView(entry, entry.steps, report.rules, program) : null;
  node.append(html("div", {}, ...explanationOf(entry, report),
    html("div", { class: "pair" }, program && titled("Program", program), columns.length > 0 && outcomesView(columns)),
    !!entry.desugared && titled("Desugared", programView(entry.desugared, keywords.cjml, 0)),
    stepper && stepper.view,
    heapsView(columns),
    !!entry.stderr && titled("The end of its standard error", html("pre", { class: "wrapped" }, entry.stderr)),
    !!entry.command && titled("To reproduce", commandView(entry.command)),
    historyView(entry)));
  if (stepper) stepper.reveal();
}

/** @type {(command: string) => HTMLElement} */
function commandView(command) {
  const text = html("pre", { class: "program command", tabindex: 0 }, command);
  const button = html("button", { type: "button" }, "Copy");
  button.addEventListener("click", () => {
    const selection = window.getSelection();
    if (selection) selection.selectAllChildren(text);
    if (!navigator.clipboard) return;
    navigator.clipboard.writeText(command).then(
      () => { button.textContent = "Copied"; }, () => { button.textContent = "Selected"; });
  });
  return html("div", { class: "copyable" }, text, button);
}

/**
 * @param {PageData} data
 * @returns {{filterBy: (state: string) => void, goTo: (index: number) => void}}
 */
function listEntries(data) {
  const { cases, counts } = data.report;
  const search = /** @type {HTMLInputElement} */ (byId("search"));
  const state = /** @type {HTMLSelectElement} */ (byId("state"));
  const nodes = cases.map((entry, i) => html("details", { class: "entry", id: `entry-${i}` }, html("summary", {},
    html("span", { class: `badge ${entry.state}` }, entry.state),
    html("span", {}, entryTitle(entry)), html("span", { class: "quiet" }, rulesText(entry.rules)))));
  const haystacks = cases.map(e => [entryTitle(e), e.rules, e.failure, e.detail, e.source].join("\n").toLowerCase());

  /** @param {number} index */
  function open(index) {
    nodes[index].open = true;
    drawEntry(nodes[index], cases[index], data);
  }

  /** @param {number} most */
  function list(most) {
    const words = search.value.toLowerCase().split(/\s+/);
    let matches = 0;
    cases.forEach((entry, i) => {
      const inState = state.value === "all" || (state.value ? entry.state === state.value : entry.state !== "passing");
      nodes[i].hidden = !inState || !words.every(word => haystacks[i].includes(word)) || ++matches > most;
    });
    byId("shown").textContent = `${commas(matches)} of ${commas(cases.length)} match`;
    byId("more").textContent = `Show the other ${commas(matches - most)}`;
    byId("more").hidden = matches <= most;
  }

  const filter = () => list(FIRST_LISTED);

  /** @param {string} wanted */
  function filterBy(wanted) {
    search.value = "";
    state.value = wanted;
    filter();
  }

  state.append(html("option", { value: "" }, "all but passing"), html("option", { value: "all" }, "all"),
    ...Object.entries(counts).map(([name, count]) => html("option", { value: name }, `${name} (${commas(count)})`)));
  nodes.forEach((node, i) => {
    byId("entries").append(node);
    node.addEventListener("toggle", () => drawEntry(node, cases[i], data));
  });
  search.addEventListener("input", filter);
  state.addEventListener("change", filter);
  byId("more").addEventListener("click", () => list(Infinity));
  byId("filters").addEventListener("submit", event => event.preventDefault());
  byId("filters").hidden = cases.length === 0;
  if (!cases.some(entry => entry.failure)) byId("entries").before(remark("No finding is open, and no case fails."));
  filter();
  const traced = cases.slice(0, 3).findIndex(entry => entry.steps_end_at_fault && entry.state === cases[0].state);
  if (cases.length && cases[0].failure) open(Math.max(0, traced));
  window.addEventListener("beforeprint", () =>
    [...cases.keys()].filter(i => cases[i].failure && !nodes[i].hidden).slice(0, MOST_PRINTED).forEach(open));
  return {
    filterBy,
    goTo(index) {
      if (nodes[index].hidden) filterBy(cases[index].state);
      open(index);
      nodes[index].scrollIntoView();
      /** @type {HTMLElement} */ (nodes[index].firstChild).focus();
    },
  };
}
