#!/bin/bash
# Saves and replays of each format version still open, and end as they did when written. Between
# them they hold every kind of record and every mechanic. Never edit a sample: add one for a new
# version, with its line in endings.txt.
. tests/support/expect.sh

# A replay is played through by `check`, and fails at the first hash that differs.
expect_exit 0 "$LONGWAY" check tests/samples/*.save tests/samples/*.replay

while read -r file ending; do
    case $file in
    *.save)
        expect_exit 0 "$LONGWAY" sim --load "tests/samples/$file" --json
        found=$(jq -r '[.result, .tick, .wave, .lives, .gold, .hash] | join(" ")' "$SCRATCH/out")
        expect_equal "$file $found" "$file $ending"
        ;;
    *.replay)
        read -r _ tick _ _ _ hash <<<"$ending"
        expect_equal "$file $(grep '^end ' "tests/samples/$file")" "$file end tick $tick hash $hash"
        ;;
    esac
done <tests/samples/endings.txt

# An old game that is saved again still goes on under its own rules, to the same end.
expect_exit 0 "$LONGWAY" sim --load tests/samples/save-1.save --ticks 815 --json \
    --save "$SCRATCH/again.save"
expect_equal "$(jq -r .hash "$SCRATCH/out")" a70815a14956b1a7
expect_equal "$(grep '^rules' "$SCRATCH/again.save")" "rules 1"
expect_exit 0 "$LONGWAY" sim --load "$SCRATCH/again.save" --json
expect_equal "$(jq -r .hash "$SCRATCH/out")" 6ffae1987de66f28

sed '1s/1$/999/' tests/samples/save-1.save >"$SCRATCH/newer.save"
expect_exit 1 "$LONGWAY" sim --load "$SCRATCH/newer.save"
expect_err "newer.save:1:1: a newer Longway wrote this save file"
