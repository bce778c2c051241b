// A program, highlighted, with a line number on each line.

const TOKEN = /\/\/.*|\/\*[^]*?\*\/|(["'])(?:\\.|[^\\\n])*?\1|[\p{L}_][\p{L}\p{M}\p{N}_]*|\d\w*|[^\p{L}\d_/"']+|./gu;
const LITERALS = ["true", "false", "null", "it"];
const MOST_LINES = 2000;

/** @type {(token: string, keywords: string[]) => string} */
function tokenClass(token, keywords) {
  if (/^\/[/*]/.test(token)) return "comment";
  if (/^[\d"']/.test(token) || LITERALS.includes(token)) return "literal";
  if (keywords.includes(token)) return "keyword";
  return /^\p{Lu}/u.test(token) ? "type" : "";
}

/**
 * @param {string} source
 * @param {string[]} keywords
 * @param {number | undefined} lineAtFault
 * @returns {HTMLElement} with a child for each line
 */
function programView(source, keywords, lineAtFault) {
  const all = source.replace(/\n$/, "").split("\n");
  const lines = [html("span")];
  for (const token of all.slice(0, MOST_LINES).join("\n").match(TOKEN) || []) {
    const kind = tokenClass(token, keywords);
    token.split("\n").forEach((part, i) => {
      if (i > 0) lines.push(html("span"));
      lines[lines.length - 1].append(kind ? html("span", { class: kind }, part) : part);
    });
  }
  if (lineAtFault && lines[lineAtFault - 1]) lines[lineAtFault - 1].className = "at-fault";
  if (all.length > MOST_LINES) {
    lines.push(html("span", { class: "comment" }, `and ${counted(all.length - MOST_LINES, "more line")}`));
  }
  return html("pre", { class: "program", tabindex: 0, "aria-label": "The program" }, ...lines);
}

/** @type {(program: HTMLElement, line: number) => void} */
function markCurrentLine(program, line) {
  for (const marked of program.querySelectorAll(".current")) marked.classList.remove("current");
  const current = program.children[line - 1];
  if (!(current instanceof HTMLElement)) return;
  current.classList.add("current");
  scrollWithin(program, current);
}
