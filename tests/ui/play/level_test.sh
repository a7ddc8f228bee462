#!/bin/bash
# A level in the real window, by mouse: building, a refusal, selling, losing and winning.
. tests/support/expect.sh
. tests/support/window.sh

window_start play tests/ui/play/lane/lane.map

click build-wall
click_cell 3 1
await '^command build wall 3 1: ok'
click_cell 3 0
await '^command build wall 3 0: blocks'
click_cell 3 2
await '^command build wall 3 2: terrain'
drag_cells 0 2 2 2
await '^command build wall 1 2: ok'

# A right click empties the hand, so the next click selects.
click_at $(cell_place 5 0) 3
click_cell 1 2
click sell
await '^command sell 1 2: ok'

click speed-16
click wave
await '^result lost: .* lives 0 gold 34 towers 3 '

click retry
await '^begin: tick 0 wave 0 lives 3 gold 40 towers 0 '
click build-wall
click_cell 3 1
click build-popgun
click_cell 3 1
await '^command upgrade 3 1 popgun: ok'
click speed-16
click wave
await '^result won: .* wave 2 lives 3 gold 34 towers 1 '
await_widget leave
window_stop

# Both games were recorded, and play back as they were played.
replays=("$XDG_DATA_HOME"/longway/replays/*.replay)
expect_equal "${#replays[@]}" 2
expect_exit 0 "$LONGWAY" check "${replays[@]}"
[ -z "$(find "$XDG_DATA_HOME" -name '*.save*')" ] || fail "a game that was won is still saved"
