#!/bin/bash
# A profile goes from one copy of the game to another, and nothing that was there is lost.
. tests/support/expect.sh
. tests/support/window.sh

there=$SCRATCH/there/longway
here=$XDG_DATA_HOME/longway
mkdir -p "$there"/{levels,saves,unpacked} "$here/levels"
cp tests/samples/progress-1.txt "$there/progress.txt"
cp tests/samples/mod-1.save "$there/saves/mod.save"
cp tests/cases/wall.map "$there/levels/mine.map"
touch "$there/unpacked/old.map"
cp tests/cases/mud.map "$here/levels/mine.map"

XDG_DATA_HOME=$SCRATCH/there expect_exit 0 "$LONGWAY" profile "$SCRATCH/all"
expect_out "Wrote $SCRATCH/all.longway"

window_start "$SCRATCH/all.longway"
click choice-2
window_stop
[ ! -e "$here/saves/mod.save" ] || fail "a profile that was turned down came in"

for _ in 1 2; do
    window_start "$SCRATCH/all.longway"
    click choice-1
    await '^toast The profile has been brought in'
    window_stop
done
cmp "$here/saves/mod.save" tests/samples/mod-1.save
cmp "$here/levels/mine.map" tests/cases/wall.map
cmp "$here/levels/mine.map.replaced-1" tests/cases/mud.map
[ ! -e "$here/levels/mine.map.replaced-2" ] || fail "the same file was replaced again"
[ ! -e "$here/unpacked/old.map" ] || fail "the cache came along"
expect_equal "$(grep -c '^met ' "$here/progress.txt")" "$(grep -c '^met ' "$there/progress.txt")"

cp -r tests/ui/play/lane "$SCRATCH/lane"
expect_exit 0 "$LONGWAY" pack "$SCRATCH/lane"
mv "$SCRATCH/lane.zip" "$SCRATCH/lane.longway"
expect_exit 1 "$LONGWAY" "$SCRATCH/lane.longway"
expect_err "not a Longway profile"
head -c 200 "$SCRATCH/all.longway" >"$SCRATCH/cut.longway"
expect_exit 1 "$LONGWAY" "$SCRATCH/cut.longway"
expect_err "cut.longway: "
