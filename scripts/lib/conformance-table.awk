# Makes the table of rules by targets from the "tally:" lines in TARGET.log for each of `targets`.
# Exits with 1 on a failed run, and on a rule that no scenario passed.

BEGIN {
    for (n = 1; n <= 18; ++n) add_row("W" n)
    for (n = 1; n <= 10; ++n) add_row("G" n)
    column_count = split(targets, columns, " ")
}

function add_row(name) {
    if (!(name in known)) rows[known[name] = ++row_count] = name
}

# CTest starts each line with the test's number.
{
    sub(/^[0-9]+: /, "")
    sub(/\r$/, "")
    target = FILENAME
    gsub(/^.*\/|\.log$/, "", target)
}
$1 == "tally:" {
    add_row($2)
    passed[$2, target] += $3
    failed[$2, target] += $5
    lacking[$2, target] += $7
}
$1 == "note:" { notes = notes $0 "\n" }

function cell(row, column) {
    if (failed[row, column]) {
        status = 1
        return "FAILED " failed[row, column]
    }
    if (passed[row, column]) return "ok " passed[row, column]
    # G4 is about windows alone.
    if (lacking[row, column] && row == "G4" && column == "egl-headless") return "n/a"
    status = 1
    return "NOT RUN"
}

END {
    line = sprintf("%-10s", "rule")
    for (c = 1; c <= column_count; ++c) line = line sprintf("%14s", columns[c])
    print line
    for (r = 1; r <= row_count; ++r) {
        line = sprintf("%-10s", rows[r])
        for (c = 1; c <= column_count; ++c) line = line sprintf("%14s", cell(rows[r], columns[c]))
        print line
    }
    printf "\nEach number counts runs: one scenario on one kind of surface.\n%s", notes
    exit status
}
