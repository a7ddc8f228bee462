#!/bin/bash
# The samples survive the next version of the rules. A copy of the source gets a field in the middle
# of two records, a list and a higher version, and must then pass the samples' own test.
. tests/support/expect.sh

copy=$SCRATCH/src
cp -R src "$copy"
change() {
    sed "$2" "$copy/$1" >"$SCRATCH/changed"
    cmp -s "$copy/$1" "$SCRATCH/changed" && fail "the change to $1 no longer applies"
    mv "$SCRATCH/changed" "$copy/$1"
}
version=$(sed -n 's/^ *RULES_VERSION = \([0-9]*\).*/\1/p' src/sim/level/rules.h)
later=$((version + 1))
change sim/level/rules.h "s/RULES_VERSION = $version/RULES_VERSION = $later/"
change sim/state/state.h 's/int32_t next_id;/& int32_t mana; Tally spells;/'
change sim/state/state.h 's/BigMilli armour;/& int32_t mood;/'
change sim/state/schema.c "s/FIELD(State, lives,/FIELD(State, mana, 0, 9, .since = $later), &/"
change sim/state/schema.c \
    "s/FIELD(Enemy, armour,/FIELD(Enemy, mood, 0, 9, .since = $later, .fallback = 5), &/"
change sim/state/schema.c \
    "s/{LIST_OF(shots,/{LIST_OF(spells, Count, count_fields), .since = $later}, &/"

# `sim`, and as much of `check` as the samples need, which spares compiling the window.
cat >"$copy/main.c" <<'END'
#include <string.h>
#include "cli/sim_command.h"
#include "session/replay.h"
#include "session/save.h"
int main(int count, char **words)
{
    const Subcommand *const subcommands[] = {&sim_subcommand, NULL};
    if (strcmp(words[1], "check") != 0) return (int)cli_main(subcommands, count, words);
    Report report = {0};
    for (int i = 2; i < count; i++) {
        Replay *replay = strstr(words[i], ".replay") ? replay_read(words[i], &report) : NULL;
        if (replay) replay_verify(replay, words[i], &report);
        else save_read(words[i], &report);
    }
    return (int)cli_flush_report(&report);
}
END
cd "$copy"
# shellcheck disable=SC2046
${CC:-cc} -std=c11 -I. -DLONGWAY_VERSION='"later"' -o "$SCRATCH/later" main.c \
    $(find base platform path sim parse level session -name '*.c' ! -name '*windows.c' ! -name '*_page.c') \
    cli/cli.c cli/options.c cli/game_flags.c cli/sim*.c -lcsv -lexpat -lzip -lutf8proc -lm
cd "$OLDPWD"

LONGWAY=$SCRATCH/later tests/samples/samples_test.sh

# A new game has the new fields, and this release says why it cannot open it.
expect_exit 0 "$SCRATCH/later" sim data/levels/first-steps.map --ticks 200 \
    --script tests/solutions/first-steps.script --save "$SCRATCH/later.save"
expect_equal "$(grep -c '^#.* \(mana\|mood\|spells\)' "$SCRATCH/later.save")" 3
expect_exit 0 "$SCRATCH/later" sim --load "$SCRATCH/later.save"
expect_exit 1 "$LONGWAY" sim --load "$SCRATCH/later.save"
expect_err "played under newer rules"
