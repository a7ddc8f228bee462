#!/bin/bash
# The user's folder under the real program: where it is, who may read it, what is swept from it,
# and what is said when it cannot be written.
. tests/support/expect.sh
. tests/support/window.sh

map=$PWD/tests/ui/play/lane/lane.map
cd "$SCRATCH"
umask 022

build_a_tower() {
    window_start play "$map"
    click build-popgun
    click_cell 2 0
}

export HOME=$SCRATCH/player XDG_DATA_HOME=relative
mkdir "$HOME"
folder=$HOME/.local/share/longway
build_a_tower
window_stop
[ ! -e relative ] || fail "a relative XDG_DATA_HOME was used"
expect_exit 0 "$LONGWAY" check "$folder/saves/lane.save"
expect_equal "$(stat -c %a "$HOME/.local" "$folder" "$folder"/{saves,replays} | sort -u)" 700

# A young temporary file may be one that another copy is writing, and the last is not the game's.
touch -d '1 hour ago' "$folder"/{.,saves,replays}/.longway-1f.tmp "$folder/.longway-notes.tmp"
touch "$folder/.longway-2e.tmp"
window_start
window_stop
expect_equal "$(find "$folder" -name '*.tmp' -printf '%P\n' | sort | xargs)" \
    ".longway-2e.tmp .longway-notes.tmp"

# Any other folder is swept by the next write to it.
touch -d '1 hour ago' .longway-3d.tmp
expect_exit 0 "$LONGWAY" sim "$map" --save out.save
[ ! -e .longway-3d.tmp ] || fail "a write left an old temporary file beside it"

# A signal leaves no time for a dialog.
touch blocked
export XDG_DATA_HOME=$SCRATCH/blocked
build_a_tower
kill -TERM "$window_pid"
status=0
wait "$window_pid" || status=$?
window_pid=
expect_equal "$status" 1
grep -q 'the game could not be saved: .*lane.save' window.err || fail "$(cat window.err)"
