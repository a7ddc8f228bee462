#!/bin/bash
# A game bears a level's id, and is ranked, only if it was played on that level's own files.
. tests/support/expect.sh

levels=$XDG_DATA_HOME/longway/levels
mkdir -p "$levels" "$SCRATCH/elsewhere"
cd "$SCRATCH"
printf '[grid]\nS...B\n' >"$levels/a.map"
printf 'wave,enemy,count\n1,grunt,1\n' >other.csv

# standing ARGUMENT...: the id and the flag, which a save and its replay must agree on.
standing() {
    expect_exit 0 "$LONGWAY" sim "$@" --save out.save --record out.replay
    grep -hE '^(level|unranked) ' out.save out.replay | awk '!seen[$0]++' | xargs
}

expect_equal "$(standing "$levels/a.map")" "level user/a unranked 0"
expect_equal "$(standing "$levels/a.map" --waves other.csv)" "level user/a unranked 1"
expect_equal "$(standing --load out.save)" "level user/a unranked 1"

# A link to the map is played with the tables beside the link, and a backup is another map.
ln -s "$levels/a.map" elsewhere/a.map
cp other.csv elsewhere/a.csv
expect_equal "$(standing elsewhere/a.map)" "level unranked 0"
cp "$levels/a.map" "$levels/a.bak"
expect_equal "$(standing "$levels/a.bak")" "level unranked 0"

# A link to its folder changes nothing.
ln -s "$levels" linked
expect_equal "$(standing linked/a.map)" "level user/a unranked 0"
