#!/usr/bin/env bash
# longway sim: what it prints, when it stops, and that a save or a replay continues the same game.
. tests/support/expect.sh

cp tests/cases/doors.map "$SCRATCH"
cd "$SCRATCH"
# The numbers that the answers below depend on.
printf 'id,cost,damage,rate,range\nwall,2,,,\ngun,10,5,2,3\n' >towers.csv
printf 'id,health,speed,bounty\ngrunt,30,1.5,2\n' >enemies.csv
printf 'wave,enemy,count\n1,grunt,3\n2,grunt,2\n' >doors.csv

sim() {
    expect_exit 0 "$LONGWAY" sim --json "$@"
}

# The doors: a longer way, a refusal that changes nothing, and a sale. No wave is called.
printf '0 build wall 4 1\n0 BUILD wall 4 3\n7 sell 4 1\n' >doors.script
sim doors.map --script doors.script
expect_equal "$(head -n 3 out)" \
    '{"tick":0,"command":"build wall 4 1","ok":true,"gold":498,"route_costs":[120]}
{"tick":0,"command":"build wall 4 3","ok":false,"reason":"blocks","gold":498,"route_costs":[120]}
{"tick":7,"command":"sell 4 1","ok":true,"gold":500,"route_costs":[80]}'
expect_equal "$(tail -n 1 out | sed 's/"[0-9a-f]\{16\}"/HASH/')" \
    '{"result":"running","tick":7,"wave":0,"lives":20,"gold":500,"hash":HASH,"score":0,"cleared":0}'
expect_exit 0 "$LONGWAY" sim doors.map --script doors.script
expect_out "refused (blocks)"
expect_out "Still running at tick 7"

# --ticks stops before that tick's commands, and runs on even with nothing to do.
sim doors.map --script doors.script --ticks 7
expect_equal "$(jq -c -s 'map(.tick)' out)" "[0,0,7]"
sim doors.map --script doors.script --ticks 0
expect_equal "$(jq -c '[.result, .tick]' out)" '["running",0]'
sim doors.map --ticks 30
expect_equal "$(jq .tick out)" 30

printf 'S.B.S..\n' >two.map
echo '0 build wall -1 0' >outside.script
sim two.map --script outside.script
expect_equal "$(head -n 1 out | jq -c '[.reason, .route_costs]')" '["outside",[20,20]]'
far='2147483647 -2147483648'
printf '0 %s\n' "build gun $far" "sell $far" "upgrade $far gun" "target $far last" "move $far" >far.script
echo 'SHB' >warden.map
sim warden.map --script far.script
expect_equal "$(jq -r '.reason // empty' out | uniq -c | tr -d ' ')" 5outside

# A tick's trace comes before its commands, which act on what it shows.
printf '0 wave\n41 build wall 1 1\n' >trace.script
sim doors.map --script trace.script --trace --ticks 42
expect_equal "$(jq -s 'map(select(.enemies).tick) == [range(1; 43)]' out)" true
expect_equal "$(jq -c 'select(.tick == 41) | .reason // (.enemies[0] | [.id, .kind, .y, .health])' out)" \
    '[1,"grunt",1,30]
"occupied"'
expect_equal "$(jq -s 'map(.enemies[0].x // empty) | .[41] - .[1] | . * 1000 | round' out)" 1000

# Losing is not a failure, and the run ends with the game.
printf 'wave,enemy,count\n1,grunt,25\n' >many.csv
printf '0 wave\n999999 wave\n' >late.script
sim doors.map --script late.script --waves many.csv
expect_equal "$(jq -c -s '[length, .[1].result, .[1].lives]' out)" '[2,"lost",0]'

health_on() {
    sim doors.map --script trace.script --trace --ticks 1 --difficulty "$1"
    jq '.enemies[0].health // empty' out
}
expect_equal "$(jq -n "$(health_on easy) < 30 and $(health_on hard) > 30")" true

printf '0 build gun 3 2\n0 wave\n100 build gun 5 2\n100 build gun 6 2\n300 sell 3 2\n' >win.script
sim doors.map --script win.script --record whole.replay
whole=$(tail -n 1 out)
expect_equal "$(jq -c '[.result, .wave]' <<<"$whole")" '["won",2]'
for tick in 0 1 100 101 300 900; do
    sim doors.map --script win.script --ticks $tick --save part.save
    sim --load part.save --script win.script
    expect_equal "$(tail -n 1 out)" "$whole"
done
expect_exit 0 "$LONGWAY" check part.save whole.replay
expect_out "part.save: ok, a save, running at tick 900"
expect_out "whole.replay: ok, a replay, won"

# Pipes and open files serve for what is read and for what is written.
sim doors.map --script <(cat win.script) --waves /dev/stdin <doors.csv
expect_equal "$(tail -n 1 out)" "$whole"
"$LONGWAY" sim doors.map --script win.script --ticks 300 --save /dev/fd/3 3>&1 >part.out |
    sim --load /dev/stdin --script win.script
expect_equal "$(tail -n 1 out)" "$whole"
"$LONGWAY" sim doors.map --script win.script --json --record /dev/fd/1 >both
expect_equal "$(sed -n '/"result"/,$p' both)" "$whole"$'\n'"$(cat whole.replay)"

# An archive from another system can leave a name that is not UTF-8.
cp doors.map $'caf\xe9\r.map'
sim caf*.map --save odd.save --record odd.replay
expect_exit 0 "$LONGWAY" check odd.save odd.replay

head -c 300 part.save >cut.save
expect_exit 1 "$LONGWAY" sim --load cut.save
expect_err "cut short"
expect_exit 1 "$LONGWAY" sim doors.map --save no/such/folder.save
echo '0 biuld gun 1 1' >bad.script
expect_exit 1 "$LONGWAY" sim missing.map --script bad.script
expect_err "missing.map: cannot be read"
expect_err "bad.script:1:3: unknown command"
expect_equal "$(cat out)" ""
expect_exit 2 "$LONGWAY" sim
expect_exit 2 "$LONGWAY" sim doors.map --load part.save
expect_exit 2 "$LONGWAY" sim --load part.save --difficulty hard
