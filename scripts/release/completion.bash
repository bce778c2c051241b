# Bash completion for diffsem. Its tables are made from `diffsem --help`.
# shellcheck shell=bash disable=SC2154

_diffsem_offer() {
    mapfile -t -O "${#COMPREPLY[@]}" COMPREPLY < <(compgen "$@" -- "$word")
}

_diffsem_campaigns() {
    local file
    for file in "$(dirname "$(realpath -q "$(type -P "$1")")")"/../{share/diffsem,corpus}/campaigns/*.yaml; do
        [[ ! -f $file ]] || basename "$file" .yaml
    done
}

_diffsem() {
    # @TABLES@
    local program=${1/#\~/$HOME} word=$2 before=$3 command=${COMP_WORDS[1]}
    COMPREPLY=()
    # Bash splits --level=java into three words.
    [[ $before != = ]] || before=${COMP_WORDS[COMP_CWORD - 2]}
    if ((COMP_CWORD == 1)); then
        _diffsem_offer -W "$commands help --help --version"
    elif [[ $command == help ]]; then
        _diffsem_offer -W "$commands"
    elif [[ $before == --variant && $word != [./~]* ]]; then
        _diffsem_offer -W "as-printed $("$program" variants 2>/dev/null |
            sed -n 's/^\([a-z][a-z0-9-]*\)  .*/\1/p')"
    elif [[ $before == --* && -n ${values[$before]:-} ]]; then
        case $before:${values[$before]} in
        *' '*) _diffsem_offer -W "${values[$before]}" ;;
        *:FILE | *:PATH | *.db | *:COMMAND | --variant:*) _diffsem_offer -f ;;
        esac
    elif [[ $word == -* ]]; then
        _diffsem_offer -W "${options[${command:-none}]:-}"
    else
        [[ $command != fuzz ]] || _diffsem_offer -W "$(_diffsem_campaigns "$program")"
        _diffsem_offer -f
    fi
}

complete -o filenames -F _diffsem diffsem
