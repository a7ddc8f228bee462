#!/usr/bin/env bash
# longway new: a level that plays, and never a file written over.
. tests/support/expect.sh
cd "$SCRATCH"

expect_exit 0 "$LONGWAY" new "côte est"
expect_out "To see it in the menu"
expect_exit 0 "$LONGWAY" check "côte est.map"
expect_out "level of 5 waves"
expect_equal "$(cat err)" ""

# Every setting that the comments offer is valid, and so is every enemy that they list.
sed 's/^# \([a-z]* = \)/\1/' "côte est.map" >all.map
grep -q '^moves = 8' all.map
echo wave,enemy,count >all.csv
for enemy in $(sed -n '/^# Walkers/,/^# Bosses/{s/[A-Za-z]*://g; s/[.#]//g; p}' "côte est.csv"); do
    echo "1,$enemy,1"
done >>all.csv
expect_exit 0 "$LONGWAY" check all.map

echo mine >"côte est.map"
expect_exit 1 "$LONGWAY" new "côte est.map"
expect_err "already exists"
expect_equal "$(cat "côte est.map")" mine
echo mine >half.csv
expect_exit 1 "$LONGWAY" new half
expect_equal "$(cat half.*)" mine

expect_exit 0 "$LONGWAY" new --user pack/one
expect_exit 0 "$LONGWAY" check "$XDG_DATA_HOME/longway/levels/pack/one.map"
expect_exit 2 "$LONGWAY" new --user ../one
expect_exit 2 "$LONGWAY" new folder/
expect_exit 1 "$LONGWAY" new towers
