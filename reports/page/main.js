// The first screen and the last, and putting the page together.

const CHANGES_LISTED = 6;

/** @param {SoundnessReport} report */
function showVerdict(report) {
  byId("verdict").className = report.verdict.status;
  const latest = report.runs.filter(run => run.latest).sort((a, b) => Number(!!a.variants) - Number(!!b.variants));
  /** @type {(tone: string, label: string, text: string, gaps: string[]) => HTMLElement} */
  const line = (tone, label, text, gaps) => html("li", {},
    html("b", { class: `${tone} toned` }, `${tone === "good" ? "✓" : tone === "bad" ? "✗" : "?"} ${label}`),
    `: ${text}`, gaps.length > 0 && html("span", { class: "warn toned" }, `; ${gaps.join("; ")}`));
  const lines = latest.slice(0, CHANGES_LISTED).map(run =>
    line(run.findings ? "bad" : run.programs ? "good" : "warn", run.label, run.result, run.gaps));
  if (latest.length > lines.length) lines.push(html("li", {}, `and ${counted(latest.length - lines.length, "more run")}`));
  const cases = report.cases.filter(entry => entry.kind === "case");
  const failing = cases.filter(entry => entry.failure).length;
  const notRun = report.not_run.length ? [`${counted(report.not_run.length, "case")} of the baseline not run`] : [];
  if (cases.length || notRun.length) {
    lines.push(line(failing ? "bad" : cases.length ? "good" : "warn", "cases",
      `${commas(cases.length - failing)} of ${commas(cases.length)} pass`, notRun));
  }
  byId("latest-runs").append(...lines);
  byId("provenance").textContent = `${report.log}${report.baseline ? `, against the baseline ${report.baseline}` : ""}. ` +
    `Written ${moment(report.generated)} by diffsem ${report.build}.`;
}

/** @type {(report: SoundnessReport, list: ReturnType<typeof listEntries>) => void} */
function showChanges(report, list) {
  for (const [state, count] of Object.entries(report.counts)) {
    const tile = html("button", { type: "button", class: count ? state : "none" }, html("b", {}, commas(count)), ` ${state}`);
    tile.addEventListener("click", () => {
      list.filterBy(state);
      byId("failures").scrollIntoView();
      byId("state").focus();
    });
    byId("counts").append(tile);
    if (!count || state === "open" || state === "passing") continue;
    const items = [...report.cases.keys()].filter(i => report.cases[i].state === state).slice(0, CHANGES_LISTED).map(i => {
      const link = html("a", { href: `#entry-${i}` }, entryTitle(report.cases[i]));
      link.addEventListener("click", event => {
        event.preventDefault();
        list.goTo(i);
      });
      return html("li", {}, link, html("span", { class: "quiet" }, ` ${report.cases[i].detail || ""}`));
    });
    byId("changes").append(titled(capitalized(state), html("ul", {}, ...items),
      count > items.length && remark(`and ${commas(count - items.length)} more`)));
  }
  if (report.not_run.length) {
    byId("more").after(folded("The baseline’s cases that were not run", html("p", {}, report.not_run.join(", "))));
  }
}

/** @type {(run: Run) => HTMLElement} */
function repeatView(run) {
  const settings = Object.entries(run.settings).map(([key, value]) =>
    [key, html("code", {}, typeof value === "string" ? value : JSON.stringify(value, null, 1))]);
  return titled(`${run.label}, ${moment(run.started)}`,
    remark(`Seed ${run.settings.seed}, diffsem ${run.build}. ${capitalized(run.result)}, in ${duration(run.seconds)}.`),
    commandView(run.command), folded("All settings", table(["Setting", "Value"], settings)));
}

/** @param {Run[]} runs */
function showRepeats(runs) {
  const earlier = runs.filter(run => !run.latest);
  furnish(byId("repeats"), {}, [
    ...runs.filter(run => run.latest).map(repeatView),
    earlier.length > 0 && folded(counted(earlier.length, "earlier run"), ...earlier.map(repeatView)),
    runs.length === 0 && remark("“diffsem regress” runs the cases again.")]);
}

function showPage() {
  /** @type {PageData} */
  const data = JSON.parse(byId("data").textContent || "");
  byId("report").hidden = byId("sections").hidden = false;
  showVerdict(data.report);
  showChanges(data.report, listEntries(data));
  showEvidence(data.report);
  showRepeats(data.report.runs);
}

showPage();
