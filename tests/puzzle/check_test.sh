#!/bin/bash
# `check` takes a map with `walls` for a puzzle.
. tests/support/expect.sh

expect_exit 0 "$LONGWAY" check data/puzzles/*.map
grep -q 'a 7x6 puzzle of 1 wall' "$SCRATCH/out" || fail "one-stone.map was not taken for a puzzle"

printf 'walls = 2\nbest = 1\n[grid]\nS.B\n' >"$SCRATCH/easy.map"
expect_exit 1 "$LONGWAY" check "$SCRATCH/easy.map"
expect_err "easy.map:2:8: with no walls the route is 2 steps already"
