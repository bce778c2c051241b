# Sums gcovr's CSV (file, lines, lines run, ...) by folder, and ranks the files by lines not run.
function row(name, lines, run) {
    return sprintf("%6.1f%% %7d %7d  %s", 100 * run / lines, lines, lines - run, name)
}

function heading(what) {
    printf "%7s %7s %7s  %s\n", "Run", "Lines", "Missed", what
    fflush()
}

NR > 1 && $2 > 0 {
    split($1, parts, "/")
    folder = parts[1] == "semantics" ? parts[1] "/" parts[2] : parts[1]
    lines[folder] += $2
    run[folder] += $3
    all_lines += $2
    all_run += $3
    files[$1] = row($1, $2, $3)
}

END {
    heading("Folder")
    by_name = "sort -k 4"
    for (folder in lines)
        print row(folder, lines[folder], run[folder]) | by_name
    close(by_name)
    print row("all", all_lines, all_run) "\n"

    heading("Least covered file")
    least = "LC_ALL=C sort -n | sed -n 1,20p"
    for (file in files)
        print files[file] | least
    close(least)
}
