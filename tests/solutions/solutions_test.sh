#!/bin/bash
# Every level and challenge is won on normal by its script, and every level is lost by building
# nothing. After a change to the rules or the data, `make solutions` writes them again.
. tests/support/expect.sh

# expect_win PROGRAM MAP SCRIPT OPTION...
expect_win() {
    expect_exit 0 "$1" sim "$2" --script "$3" --json "${@:4}"
    expect_equal "$3 $(tail -n 1 "$SCRATCH/out" | jq -r .result)" "$3 won"
    expect_equal "$3 refused $(grep -c '"ok":false' "$SCRATCH/out" || true)" "$3 refused 0"
}

echo '0 wave' >"$SCRATCH/idle.script"
campaign=0
challenges=0
for map in data/levels/*.map; do
    name=$(basename "$map" .map)
    expect_win "$LONGWAY" "$map" "tests/solutions/$name.script"
    for challenge in $(sed -n 's/^challenges = //p' "$map"); do
        expect_win "$LONGWAY_FAST" "$map" "tests/solutions/challenges/$name.$challenge.script" \
            --modifiers "$challenge"
        challenges=$((challenges + 1))
    done

    expect_exit 0 "$LONGWAY" sim "$map" --script "$SCRATCH/idle.script" --json
    expect_equal "$name $(tail -n 1 "$SCRATCH/out" | jq -r .result)" "$name lost"
    if grep -q '^order' "$map"; then
        campaign=$((campaign + 1))
    fi
done
expect_equal "$(sed -n 's/^order = //p' data/levels/*.map | sort -n | xargs)" "$(seq -s ' ' "$campaign")"
expect_equal "$challenges" $((2 * campaign))
expect_equal "$(find tests/solutions/challenges -type f | wc -l)" "$challenges"
