#!/usr/bin/env bash
# longway check: every error in one run, every kind of file, and levels that cannot be trusted.
. tests/support/expect.sh

expect_exit 0 "$LONGWAY" check data/*.map data/*.csv data/levels/*.map data/levels/*.csv data/mods/*/*.map data/mods/*/*.csv
expect_equal "$(cat "$SCRATCH/err")" ""
cd "$SCRATCH"

mkdir bad
printf 'glod = 5\n[grid]\nS.#.B\n..#x.\n..#.\n' >bad/a.map
printf 'wave,enemy,count,spawn\n1,gurnt,5,\n2,grunt,0,3\n' >bad/a.csv
printf 'id,upgrades\nfrost,cannon\ncannon,frost\n' >bad/towers.csv
expect_exit 1 "$LONGWAY" check bad/a.map
expect_equal "$(grep -o '^bad/[a-z.]*:[0-9]*:[0-9]*: [a-z]* [a-z0-9]*' err)" \
    "bad/a.map:1:1: unknown setting
bad/a.map:4:4: unknown cell
bad/a.map:5:5: ragged row
bad/a.map:3:1: spawn 1
bad/towers.csv:3:1: upgrade cycle
bad/a.csv:2:3: unknown enemy
bad/a.csv:3:9: count is
bad/a.csv:3:11: no such"
expect_equal "$(grep -A 1 ,gurnt, err)" "    1,gurnt,5,
      ^"
expect_out "bad/a.map: 8 errors"

echo SB >'ok "é".map'
expect_exit 1 "$LONGWAY" check --json bad/a.map 'ok "é".map' missing.map bad
expect_equal "$(cat out)" '{"file":"bad/a.map","ok":false}
{"file":"ok \"é\".map","ok":true}
{"file":"missing.map","ok":false}
{"file":"bad","ok":false}'
expect_exit 2 "$LONGWAY" check

# A wave table alone is held to the spawns of the map that uses it.
echo SB >own.map
printf 'wave,enemy,count,spawn\n1,grunt,1,2\n' | tee other.csv >own.csv
expect_exit 0 "$LONGWAY" check other.csv
expect_exit 1 "$LONGWAY" check own.csv
expect_err "no such spawn"

# What a file is shows in its text, whatever it is called.
printf '# mine\nS.B\n' >1.txt
printf 'wave\tenemy\tcount\n1\tgrunt\t1\n' >2.txt
printf 'id,cost\nmine,1\n' >3.txt
printf 'id,health,armour\ngrunt,1,1\n' >4.txt
printf '# mine\n0 wave\n' >5.txt
printf 'type octile\nheight 1\nwidth 2\nmap\n.@\n' >6.txt
"$LONGWAY" sim 1.txt --save 7.txt --record 8.txt >out
expect_exit 0 "$LONGWAY" check ?.txt
expect_equal "$(sed 's/.*ok, //; s/,.*//' out)" "a 3x1 level of 10 waves
a table of 1 wave
a table of towers
a table of enemies
a script of 1 command
a 2x1 Moving AI map
a save
a replay"
expect_err "3.txt: warning: 'mine' will be drawn as a placeholder"

expect_exit 0 "$LONGWAY" check <(cat 1.txt) <(cat 7.txt)
cp 1.txt $'red\e[31m.map'
expect_exit 0 "$LONGWAY" check red*.map
expect_out "red?[31m.map: ok"

# Links out of the folder, and pipes, which would hang a reader.
expect_kept_in() {
    expect_exit 1 timeout 20 "$LONGWAY" check in/a.map
    expect_err "is not an ordinary file inside the map's folder"
    rm "$1"
}
mkdir in in-too
printf 'wave,enemy,count\n1,grunt,1\n' | tee in-too/w.csv >in/real.csv
echo SB >in/a.map
ln -s ../in-too/w.csv in/a.csv
expect_kept_in in/a.csv
ln -s ../3.txt in/towers.csv
expect_kept_in in/towers.csv
mkfifo in/enemies.csv
expect_kept_in in/enemies.csv
printf 'waves = sub/w.csv\nSB\n' >in/a.map
ln -s ../in-too in/sub
expect_kept_in in/sub
mkdir in/sub
ln -s ../real.csv in/sub/w.csv
echo '<svg/>' >out.svg
ln -s ../out.svg in/mine.svg
cp 3.txt in/towers.csv
expect_exit 0 "$LONGWAY" check in/a.map
expect_err "'mine' will be drawn as a placeholder"

# Past the limits, with only 128 MiB to allocate.
expect_refused() {
    expect_exit 1 bash -c 'ulimit -d 131072 && exec "$0" check "$1"' "$LONGWAY_FAST" "$1"
    expect_err "$2"
}
truncate -s 1G huge.map
expect_refused huge.map "limit of 16 MiB"
fill() {
    awk -v piece="$1" -v times="$2" 'BEGIN { while (times-- > 0) printf "%s", piece }'
}
fill ................ 1000000 >wide.map
expect_refused wide.map "1024x1024"
fill '.\n.\n.\n.\n.\n.\n.\n.\n' 1000000 >tall.map
expect_refused tall.map "1024x1024"
{ echo wave,enemy,count && fill 1,1,1,1,1,1,1,1, 1000000; } >wide.csv
expect_refused wide.csv "limit of 65536 bytes"
{ echo wave,enemy,count && fill '1,grunt,1\n' 1600000; } >long.csv
expect_refused long.csv "limit of 100000 enemies"
