#!/bin/bash
# `check` gives one warning for each picture that will not be drawn as it was meant.
. tests/support/expect.sh

cp assets/sprites/placeholder.svg "$SCRATCH/good.svg"
cd "$SCRATCH" || exit
printf '[grid]\nS..B\n' >m.map
printf 'id,cost\n' >towers.csv
printf '%s,1\n' good empty photo letter clear cut wide long vast twin absent >>towers.csv
printf 'id,health,speed\nogre,1,1\n' >enemies.csv

: >empty.png
printf '\xff\xd8\xff\xe0' >photo.png
echo '<svg width="64" height="64"><text>A</text></svg>' >letter.svg
echo '<svg width="64" height="64"><circle cx="500" r="9"/></svg>' >clear.svg
printf '\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\1\0\0\0\1' >cut.png
printf '\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\x10\0\0\0\0\1' >wide.png
printf '<svg>%300000s</svg>' '' >long.svg
truncate -s 17M vast.png
cp good.svg twin.svg
: >twin.png
cp good.svg ogre.svg
echo words >ogre_b.svg

expect_exit 0 "$LONGWAY" check m.map
expect_err 'empty.png: warning: this file is empty'
expect_err 'photo.png: warning: this is a JPEG'
expect_err 'letter.svg:1:29: warning: text is not drawn'
expect_err 'clear.svg: warning: nothing shows'
expect_err 'cut.png: warning: this picture is damaged'
expect_err 'wide.png: warning: this is drawn as a placeholder: a PNG may be 2048'
expect_err 'long.svg: warning: this is drawn as a placeholder: an SVG may be 256'
expect_err 'vast.png: warning: this is drawn as a placeholder: a file may be 16'
expect_err "twin.png: warning: this is not drawn, since 'twin.svg'"
expect_err "'absent' will be drawn as a placeholder"
expect_err 'ogre_b.svg: warning: this is neither'
expect_equal "$("$LONGWAY" check m.map 2>&1 | grep -c ': warning: ')" 11
