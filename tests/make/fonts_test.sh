#!/usr/bin/env bash
# .make/fonts where Inter is one collection, as on Arch.
. tests/support/expect.sh

export FONT_FOLDER=$SCRATCH/fonts PATH=$SCRATCH/bin:$PATH
mkdir "$FONT_FOLDER" "$SCRATCH/bin"
printf 'ttcfvers#num%s' reg.med.bold-tables >"$FONT_FOLDER/Inter.ttc"
echo other >"$FONT_FOLDER/DejaVuSans.ttf"
echo terms >"$FONT_FOLDER/LICENSE.txt"
cat >"$SCRATCH/bin/fc-query" <<'END'
#!/bin/sh
printf '%s\n' '0 Inter-Regular' '1 Inter-Medium' '2 Inter-Bold'
END
chmod +x "$SCRATCH/bin/fc-query"

expect_equal "$(.make/fonts --find Inter-Regular)" "$FONT_FOLDER/Inter.ttc#0"
expect_exit 0 .make/fonts "$SCRATCH/copied"
expect_equal "$(cat "$SCRATCH/copied/regular.ttf")" 'ttcfvers#nummed.med.bold-tables'
expect_equal "$(cat "$SCRATCH/copied/bold.ttf")" 'ttcfvers#numboldmed.bold-tables'
expect_equal "$(cat "$SCRATCH/copied/licence.txt")" terms

rm "$FONT_FOLDER/Inter.ttc"
expect_exit 0 .make/fonts "$SCRATCH/copied"
expect_equal "$(cat "$SCRATCH/copied/bold.ttf")" other

# Headings make do with the bold sans until there is a Vollkorn, which brings its own licence.
expect_equal "$(cat "$SCRATCH/copied/heading.ttf")" other
mkdir "$FONT_FOLDER/vollkorn"
echo serif >"$FONT_FOLDER/vollkorn/Vollkorn-Bold.ttf"
echo 'open terms' >"$FONT_FOLDER/vollkorn/OFL.txt"
expect_exit 0 .make/fonts "$SCRATCH/copied"
expect_equal "$(cat "$SCRATCH/copied/heading.ttf")" serif
expect_equal "$(cat "$SCRATCH/copied/heading-licence.txt")" 'open terms'
expect_equal "$(cat "$SCRATCH/copied/licence.txt")" terms
