#!/bin/bash
# The real program: starting without a display, and its menus in a window.
. tests/support/expect.sh
. tests/support/window.sh

expect_exit 1 "$LONGWAY"
expect_err "no display"
expect_exit 1 "$LONGWAY" play tests/cases/wall.map
expect_err "no display"
printf 'S.?.B\n' >"$SCRATCH/bad.map"
expect_exit 1 "$LONGWAY" play "$SCRATCH/bad.map"
expect_err "bad.map:1:3: "
expect_exit 1 "$LONGWAY" replay tests/cases/wall.map
expect_err "not a Longway replay"

window_start
hover guide
hover guide
click guide
await '^screen guide'
press Escape Up Return
await '^screen levels'

# After a resize, clicks still land on what is drawn.
before=$(widget_place start)
mark_trace
xdotool search --name '^Longway$' windowsize 800 600
await '^layout'
moved() { [ "$(widget_place start)" != "$before" ]; }
wait_until "the new layout" moved
click tab-3
await '^screen endless'
click seed
type_text 77
press Return
click start
await '^screen game'
press F3
await '^stats '
press n
await '^command wave: ok'

# A signal saves the game, and the next start goes on with it.
window_stop
grep -q '^level endless/77$' "$XDG_DATA_HOME/longway/saves/endless-77.save" || fail "the game was not saved"
window_start
click continue
await '^screen game'
window_stop

replays=("$XDG_DATA_HOME"/longway/replays/*.replay)
window_start replay "${replays[0]}"
await '^screen replay'
window_stop

# With reduced motion the title comes to rest: only the figures themselves are drawn again.
window_start
click settings
click reduced_motion
press Escape F3
await '^stats [12] frames a second'
click quit
window_await_exit
