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
