# Fills in the man page's template.
# Usage: awk -v version=VERSION -f man-page.awk HELP TEMPLATE    HELP is what all-help prints.

function roff(text) {
    gsub(/\\/, "\\e", text)
    gsub(/-/, "\\-", text)
    gsub(/'/, "\\(aq", text)
    while (sub(/`/, "\\fB", text))
        sub(/`/, "\\fR", text)
    return "\\&" text
}

# "  fuzz [CAMPAIGN.yaml]  Generate ..." or "  --seed S  where ..."
function entry(line,    gap, head, word) {
    sub(/^ +/, "", line)
    gap = match(line, /  +/)
    head = substr(line, 1, gap - 1)
    line = substr(line, gap + RLENGTH)
    word = head
    sub(/ .*/, "", word)
    head = substr(head, length(word) + 2)
    return ".TP\n\\fB" roff(word) "\\fR" (head == "" ? "" : " \\fI" roff(head) "\\fR") "\n" roff(line) "\n"
}

FNR != NR {
    sub(/@VERSION@/, version)
    printf "%s", ($0 in part) ? part[$0] : $0 "\n"
    next
}

/^Usage: diffsem [a-z]/ {
    command = $3
    sub(/^Usage: /, "")
    part["@DETAILS@"] = part["@DETAILS@"] ".SS \"" roff($0) "\"\n"
    next
}

command == "" && /^  / { part["@COMMANDS@"] = part["@COMMANDS@"] entry($0) }
command == "" && sub(/^Exit status: /, "") { part["@STATUS@"] = roff($0) "\n" }
command == "" || /^(Options:)?$/ { next }

/^  --(help|quiet) / {
    if (!common[$1]++)
        part["@COMMON@"] = part["@COMMON@"] entry($0)
    next
}

{ part["@DETAILS@"] = part["@DETAILS@"] (/^  --/ ? entry($0) : roff($0) "\n") }
