#!/bin/bash
# The list of texts for translators has each kind of text.
. tests/support/expect.sh

pot=$SCRATCH/longway.pot
expect_exit 0 make -j1 BUILD="$SCRATCH" "$pot"

expect_exit 0 cat "$pot"
expect_out 'msgid "Lost in wave %d of %s"'
expect_out 'msgid_plural "%d lives"'
expect_out '#. TRANSLATORS: %s is the name of a level'
expect_out 'msgid "Call the next wave"'
expect_out 'msgid "it ends too soon"'
expect_out 'msgid "this is a zip file, such as'
expect_out 'msgid "this is not text, as it has zero bytes'
expect_out 'msgid "Cannon"'
expect_out 'msgid "Barricade"'
expect_out 'msgid "High ground"'
expect_out 'msgid "Veteran Grunt"'
expect_out 'msgid "She will take to the air."'
expect_out 'msgid "Stuns for %s s"'
expect_out 'msgid "Millpond Crossing"'
expect_out 'msgid "The waves only grow.'

printf '# A note\nid,about,cost,name\na,"Say ""hi"", \\ 5%% d",1, Ant\nb,,2,\n' >"$SCRATCH/a.csv"
expect_equal "$(.make/data-texts "$SCRATCH/a.csv" | grep '^msgid ".\+"')" \
    'msgid "Say \"hi\", \\ 5% d"
msgid "Ant"'
