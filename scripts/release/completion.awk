# Fills in the tables of the bash completion.
# Usage: awk -f completion.awk HELP completion.bash    HELP is what all-help prints.

FNR != NR {
    if (/@TABLES@/) {
        printf "    local commands='%s'\n", substr(commands, 2)
        printf "    local -A options=(%s\n    )\n", options
        printf "    local -A values=(%s\n    )\n", values
    } else {
        print
    }
    next
}

/^Usage: diffsem [a-z]/ {
    commands = commands " " $3
    options = options "\n        [" $3 "]=''"
}

/^  --/ { sub(/'$/, " " $1 "'", options) }

# An option's value is its placeholder, such as N; or its choices, if the help is a list of words.
/^  --[a-z-]+ [^ ]/ && !seen[$1]++ {
    help = $0
    sub(/^  [^ ]+ [^ ]+ +/, "", help)
    gsub(/ \([^)]*\)/, "", help)
    sub(/: [^;]*;/, "", help) # "this: why; or that"
    sub(/^[^:]*: /, "", help) # "what: this or that"
    is_list = help ~ /^([a-z]+, )*[a-z]+ or [a-z]+$/
    gsub(/,| or/, "", help)
    values = values "\n        [" $1 "]='" (is_list ? help : $2) "'"
}
