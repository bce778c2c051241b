// The small steps of a run, one at a time.

/** @type {(control: string) => string} */
const unquoted = control => control.replace(/^`(.*)`$/, "$1");

/**
 * @param {Entry} entry
 * @param {Step} step
 * @param {boolean} atFault
 * @param {Rule[]} rules
 * @returns {HTMLElement[]}
 */
function stepFacts(entry, step, atFault, rules) {
  /** @type {(name: string) => string} */
  const explained = name => [name, ...rules.filter(r => r.name === name).map(r => r.description)].join(": ");
  const facts = [
    ["Rule", explained(step.rule), ""],
    ["Control", unquoted(step.control), "code"],
    ["Effects", step.effects.join("\n"), "code"],
    ["Variables", step.variables.join(", "), "code"],
    ["Within", step.continuation.join("\n"), "code"],
    ["Fault", atFault ? entry.detail || "" : "", "bad toned"],
    ["At fault", atFault && entry.rule_at_fault ? explained(entry.rule_at_fault) : "", "bad toned"],
  ];
  return facts.filter(([, text]) => text)
    .flatMap(([term, text, kind]) => [html("dt", {}, term), html("dd", { class: kind }, text)]);
}

/**
 * Starts at the last step, which is the one at fault if any is.
 * @param {Entry} entry
 * @param {Step[]} steps
 * @param {Rule[]} rules
 * @param {HTMLElement} program whose current line it marks
 * @returns {{view: HTMLElement, reveal: () => void}} `reveal` is for once it is on the page
 */
function stepperView(entry, steps, rules, program) {
  const last = steps.length - 1;
  const fault = entry.steps_end_at_fault ? last : -1;
  let current = last;
  const rows = steps.map((step, i) => html("tr", { class: i === fault ? "at-fault" : "" },
    html("td", { class: "number" }, `${i === fault ? "✗ " : ""}${step.number}`),
    html("td", {}, step.rule), html("td", {}, unquoted(step.control))));
  const list = html("div", { class: "steps code", tabindex: 0, role: "group", "aria-label": "Small steps; use the arrow keys" },
    html("table", {}, html("tbody", {}, ...rows)));
  const facts = html("dl", { class: "step-state" });
  const position = html("output", { class: "quiet" });

  /** @param {number} index */
  function show(index) {
    rows[current].removeAttribute("aria-current");
    current = Math.max(0, Math.min(last, index));
    rows[current].setAttribute("aria-current", "step");
    position.textContent = `Step ${commas(steps[current].number)} of ${commas(steps[last].number)}`;
    facts.replaceChildren(...stepFacts(entry, steps[current], current === fault, rules));
    markCurrentLine(program, steps[current].line);
    scrollWithin(list, rows[current]);
  }

  /** @type {[string, string[], () => number][]} */
  const moves = [
    ["First", ["Home"], () => 0],
    ["Back", ["ArrowLeft", "ArrowUp"], () => current - 1],
    ["Next", ["ArrowRight", "ArrowDown"], () => current + 1],
    [fault < 0 ? "Last" : "To the fault", ["End"], () => last],
  ];
  const buttons = moves.map(([label, , to]) => {
    const button = html("button", { type: "button" }, label);
    button.addEventListener("click", () => show(to()));
    return button;
  });
  rows.forEach((row, i) => row.addEventListener("click", () => show(i)));
  const view = titled(fault < 0 ? "Small steps" : "Small steps up to the fault",
    html("div", { class: "controls" }, ...buttons, position), html("div", { class: "pair" }, list, facts));
  view.className = "stepper";
  view.addEventListener("keydown", event => {
    const move = moves.find(([, keys]) => keys.includes(event.key));
    if (!move || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    show(move[2]());
  });
  return { view, reveal: () => show(current) };
}
