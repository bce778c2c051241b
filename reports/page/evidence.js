// How hard the runs looked.

/** @type {(name: string, asks: string, counts: number[], programs: number) => (Child | number)[]} */
function propertyRow(name, asks, [passed, failed, undecided], programs) {
  const untried = Math.max(0, programs - passed - failed - undecided);
  const label = html("div", {}, html("b", {}, name), html("div", { class: "quiet" }, asks));
  return [label, passed, failed, undecided, untried, stackedBar([
    { label: "passed", count: passed, tone: "good" },
    { label: "failed", count: failed, tone: "bad" },
    { label: "undecided", count: undecided, tone: "faint" }], passed + failed + undecided + untried)];
}

/** @type {(run: Run, report: SoundnessReport) => HTMLElement} */
function propertiesView(run, report) {
  const near = run.near_misses;
  const own = Object.entries(run.checks).filter(([name, c]) => name !== "soundness" || c.passed || c.failed).map(([name, c]) =>
    propertyRow(name, report.properties[name], [c.passed, c.failed, c.undecided],
      name === "soundness" ? 0 : run.programs));
  const outside = Object.entries(run.outside).map(([name, c]) =>
    propertyRow(name, `gives the same outcome${c.unsupported_reason ? `; unsupported: ${c.unsupported_reason}` : ""}`,
      [c.agreed, c.failed, c.unsupported], run.programs));
  return titled("Properties",
    table(["Property", "Passed", "Failed", "Undecided", "Not tried", ""], own.concat(outside), "properties"),
    remark("Undecided: the check had nothing to say, as when static dispatch picks another body. " +
      "Not tried: the check is sampled or off, or an earlier one failed."),
    remark(`Near misses, each broken in one place: ${commas(near.tried)} tried, ${commas(near.rejected)} rejected, ` +
      `${commas(near.well_typed)} still well typed, ${commas(near.relaxed)} safely accepted only by a changed checker, ` +
      `${commas(near.failed)} failed.`),
    !!run.contracts && remark(`Of ${commas(run.contracts.without_subtyping)} programs built without behavioural ` +
      `subtyping, main was surprised in ${commas(run.contracts.surprised)}.`));
}

/** @type {(run: Run) => HTMLElement} */
function mixView(run) {
  const s = run.statuses;
  return titled("Outcomes", barWithLegend([
    { label: "normal", count: s.normal, tone: "good" },
    { label: "exception", count: s.exception, tone: "info" },
    { label: "cut off", count: s.depth + s.fuel + s.overflow + s.size + s.limit, tone: "warn" },
    { label: "stuck", count: s.stuck, tone: "bad" },
    { label: "rejected or crashed", count: s.not_run, tone: "faint" }], run.programs));
}

/** @type {(run: Run) => HTMLElement} */
function sizesView(run) {
  const bars = run.sizes.map((count, i) => ({ label: rangeText(2, i), count, tone: "info" }));
  const used = [...bars.keys()].filter(i => bars[i].count);
  return titled("Programs by their number of nodes",
    columnChart(bars.slice(used[0], used[used.length - 1] + 1), "program"),
    remark(`On average ${commas(run.mean_nodes)} nodes and ${commas(run.mean_steps)} small steps.`));
}

/** @type {(run: Run) => HTMLElement} */
function discoveriesView(run) {
  const times = run.discoveries.map(found => Math.min(found.seconds, run.seconds)).sort((a, b) => a - b);
  return titled("Findings over time", cumulativeChart(times, run.seconds),
    remark(times.length ? `The last came after ${duration(times[times.length - 1])}.` : `None in ${duration(run.seconds)}.`));
}

/** @type {(run: Run, rules: Rule[]) => HTMLElement} */
function coverageView(run, rules) {
  /** @type {(members: number[]) => HTMLElement} */
  const chips = members => html("div", { class: "rules" }, ...members.map(i => html("span",
    { class: run.fired[i] ? "good" : "bad", title: rules[i].description },
    run.fired[i] ? `${rules[i].name} ${brief(run.fired[i])}` : rules[i].name)));
  const ofLevel = [...rules.keys()].filter(i => rules[i].levels.includes(run.settings.level));
  const rows = [...new Set(ofLevel.map(i => rules[i].family))].map(family => {
    const members = ofLevel.filter(i => rules[i].family === family);
    const unfired = members.filter(i => !run.fired[i]);
    const fired = members.length - unfired.length;
    return html("div", {},
      folded(`${capitalized(family)}: ${fired} of ${members.length} fired`, chips(members.filter(i => run.fired[i]))),
      stackedBar([{ label: "fired", count: fired, tone: "good" },
        { label: "never fired", count: unfired.length, tone: "bad" }], members.length),
      unfired.length > 0 && remark("Never fired:"), chips(unfired));
  });
  return titled("Rule coverage", html("div", { class: "pair" }, ...rows));
}

/** @type {(run: Run, report: SoundnessReport) => HTMLElement[]} */
function runEvidence(run, report) {
  const heading = html("p", {}, html("b", {}, run.label), `, begun ${moment(run.started)}: ${run.result}.`);
  if (!run.programs) return [heading];
  return [heading, propertiesView(run, report), mixView(run),
    html("div", { class: "pair" }, sizesView(run), discoveriesView(run)), coverageView(run, report.rules)];
}

/** @type {(runs: Run[]) => HTMLElement} */
function exhaustiveView(runs) {
  const searches = runs.filter(run => run.latest && run.exhausted_size !== undefined);
  return titled("Exhaustive search",
    ...searches.map(run => html("p", {}, `${run.label}: ${run.result}.`,
      run.findings > 0 && ` It tried every program up to size ${run.exhausted_size}.`)),
    remark(searches.length ? "It covers the well-typed core programs over a family of four small class tables."
      : "None in this log. “diffsem fuzz --exhaustive 7” makes one."));
}

/** @type {(runs: Run[]) => HTMLElement | null} */
function trendView(runs) {
  if (runs.every(run => run.latest)) return null;
  return titled("Findings in each run", columnChart(
    [...runs].reverse().map(run => ({ label: run.started.slice(5, 10), count: run.findings, tone: "bad" })), "finding"));
}

/** @type {(hunt: Hunt | null) => HTMLElement} */
function huntView(hunt) {
  const title = "Would a fault have been found?";
  if (!hunt) return titled(title, remark("No hunt in this log. “diffsem hunt” plants known faults and looks for them."));
  const results = [...hunt.results].sort((a, b) => Number(a.found) - Number(b.found) || b.programs - a.programs);
  const found = results.filter(result => result.found);
  const escaped = results.filter(result => !result.found);
  /** @type {(programs: number) => number} */
  const order = programs => Math.max(1, Math.ceil(Math.log10(programs)));
  const bars = Array.from({ length: found.length ? order(found[0].programs) : 0 }, (_, i) =>
    ({ label: i ? rangeText(10, i + 1) : "1–10", count: found.filter(r => order(r.programs) === i + 1).length, tone: "info" }));
  return titled(title,
    html("p", {}, `${commas(found.length)} of ${counted(results.length, "hunt")} for a planted fault found it.`,
      found.length > 0 && ` The median took ${counted(found[found.length >> 1].programs, "program")}, ` +
      `and the hardest ${commas(found[0].programs)}.`),
    escaped.length > 0 && html("p", { class: "bad toned" }, `Escaped: ${escaped.map(r => r.variant).join(", ")}.`),
    columnChart([...bars, { label: "escaped", count: escaped.length, tone: "bad" }], "fault"),
    remark(`Faults by the number of programs needed. Hunted ${moment(hunt.at)} with diffsem ${hunt.build}.`),
    folded("Each fault", table(["Variant", "Seed", "Found", "Programs", "Time", "Nodes"], results.map(r =>
      [r.variant, r.seed, r.found ? "yes" : "no", r.programs, duration(r.seconds), r.nodes === null ? "" : r.nodes]))));
}

/** @param {SoundnessReport} report */
function showEvidence(report) {
  const { runs } = report;
  const choice = /** @type {HTMLSelectElement} */ (byId("run"));
  const show = () => byId("run-evidence").replaceChildren(
    ...(runs.length ? runEvidence(runs[choice.selectedIndex], report) : [remark("The log has no campaign.")]));
  choice.append(...runs.map(run => html("option", {}, `${run.label}, ${moment(run.started)}`)));
  choice.selectedIndex = Math.max(0, runs.findIndex(run => !run.variants && run.exhausted_size === undefined));
  choice.addEventListener("change", show);
  byId("run-choice").hidden = runs.length < 2;
  show();
  furnish(byId("log-evidence"), {}, [trendView(runs), exhaustiveView(runs), huntView(report.hunt)]);
  window.addEventListener("beforeprint", () => {
    for (const fold of byId("log-evidence").querySelectorAll("details")) fold.open = true;
  });
}
