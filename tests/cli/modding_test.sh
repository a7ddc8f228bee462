#!/usr/bin/env bash
# Follows docs/modding.md with its own examples, and holds docs/formats.md to the real columns.
. tests/support/expect.sh

for name in $(sed -n 's/.*\(TOWER(\|ENEMY(\|POWER(\|TERRAIN(\|Kind, \|costs, \|FIELD_OF(Map, \)\([a-z_]*\), FIELD_.*/\2/p' \
    src/level/tables/catalog_columns.c src/level/tables/terrain_file.c src/level/tables/modifier_file.c src/level/map_outline.c | grep -v 'width\|height'); do
    grep -q "^| .*\`$name\`.* |" docs/formats.md || fail "docs/formats.md lacks '$name'"
done

guide=$PWD/docs/modding.md
# example N: the guide's Nth block of code.
example() {
    awk -v wanted="$1" '/^```/ { fences++; next } fences == 2 * wanted - 1' "$guide"
}

cd "$SCRATCH"
expect_exit 0 "$LONGWAY" new canyon
straight=$("$LONGWAY" route canyon.map --json | jq .cost)
sed "/^\[grid\]/ { n; s/.*/$(example 2)/; }" canyon.map >edited && mv edited canyon.map
expect_equal "$("$LONGWAY" route canyon.map --json | jq ".cost > $straight")" true
example 3 >>canyon.csv
example 4 >towers.csv
example 5 >enemies.csv
example 6 >>canyon.csv
expect_exit 0 "$LONGWAY" check canyon.map
expect_out "level of 7 waves"
expect_equal "$(cat err)" ""

printf '0 build coals 3 3\n0 build gun 3 5\n' >try.script
expect_exit 0 "$LONGWAY" sim canyon.map --script try.script --json
expect_equal "$(jq -c -s 'map(.gold)' out)" "[75,63,63]"

example 7 >powers.csv
example 8 >enemies.csv
example 9 >>canyon.csv
example 10 >modifiers.csv
{ example 11 && cat canyon.map; } >edited && mv edited canyon.map
expect_exit 0 "$LONGWAY" check canyon.map
expect_out "level of 8 waves"
expect_equal "$(cat err)" ""

printf '0 build coals 3 3\n0 cast hail 3 4\n0 cast meteor 3 4\n' >try.script
expect_exit 0 "$LONGWAY" sim canyon.map --script try.script --json
expect_equal "$(jq -c -s '[.[0].gold, .[1].ok, .[2].reason]' out)" '[80,true,"locked"]'

mkdir home-made && cp canyon.* towers.csv enemies.csv modifiers.csv powers.csv home-made
(
    cd home-made
    longway() { "$LONGWAY" "$@" >/dev/null; }
    eval "$(example 13)"
    example 14 >campaign.txt
    { example 15 && cat ford.map; } >edited && mv edited ford.map
    sed -i '1i order = 2' keep.map
    sed -i '1i order = 3' canyon.map
    eval "$(example 16)"
    expect_exit 0 "$LONGWAY" check ../saga.zip
    expect_out "a zip of 3 levels"
    expect_equal "$(cat "$SCRATCH/err")" ""
)

# Once he is hurt, the chief breaks the wall in place of walking round it, which leaves it empty.
printf 'gold = 900\n[grid]\n.....................\n.###################.\n.###################.\n.###################.\nS...................B\n' >pen.map
printf 'wave,enemy,count\n1,chief,1\n' >pen.csv
printf 'id,recharge,radius,reap,armour_pierce\ncrush,1,5,0.6,1\n' >powers.csv
wall_after() {
    printf '0 build wall 9 4\n0 wave\n%s\n900 sell 9 4\n' "$1" >pen.script
    "$LONGWAY" sim pen.map --script pen.script --json | jq -r 'select(.command == "sell 9 4") | .reason // "standing"'
}
expect_equal "$(wall_after '')" standing
expect_equal "$(wall_after '10 cast crush 0 4')" empty
