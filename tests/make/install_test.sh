#!/usr/bin/env bash
# What install lays down and uninstall takes away. `make test-install` plays the result.
. tests/support/expect.sh

export BUILD=$LONGWAY_RESOURCES

export DESTDIR="$SCRATCH/a stage" PREFIX="/opt/my games"
root=$DESTDIR$PREFIX
(umask 077 && expect_exit 0 .make/install)
for file in bin/longway share/applications/longway.desktop share/man/man6/longway.6 \
    share/icons/hicolor/scalable/apps/longway.svg \
    share/longway/{data/towers.csv,assets/sprites/placeholder.svg,fonts/bold.ttf,sounds/{gun.wav,music_ash.ogg}}; do
    [ -s "$root/$file" ] || fail "$file was not installed"
done
expect_equal "$(grep ^Exec "$root/share/applications/longway.desktop")" \
    'Exec="/opt/my games/bin/longway"'
expect_equal "$(find "$root" -type l -o ! -perm -o=r -o -perm -o=w -o -name '*.c')" ""

# The man page has a section for each command and an entry for each of its options.
for command in $("$LONGWAY" --help | sed -n '/^Commands:/,/^$/s/^  \([a-z]*\).*/\1/p'); do
    echo "$command"
    "$LONGWAY" "$command" --help | sed -n '/^  --help/d; s/^  \(--[a-z][-a-z]*\).*/\1/p'
done >"$SCRATCH/help"
expect_equal "$(sed -n 's/\\-/-/g; s/^.SS "longway \([a-z]*\).*/\1/p; s/^.BI* \(--[a-z][-a-z]*\).*/\1/p' \
    "$root/share/man/man6/longway.6")" "$(cat "$SCRATCH/help")"

expect_exit 0 .make/install --remove
expect_equal "$(find "$DESTDIR" ! -type d -o -name longway)" ""

# Under ~/.local the game's folder is also the player's.
export HOME=$SCRATCH/player DESTDIR='' PREFIX='~/.local'
share=$HOME/.local/share/longway
mkdir -p "$share/levels" "$share/data/levels"
touch "$share/continue.save" "$share/levels/mine.map" "$share/data/levels/dropped.map"
expect_exit 0 .make/install
[ -x "$HOME/.local/bin/longway" ] || fail "the tilde was not expanded"
[ ! -e "$share/data/levels/dropped.map" ] || fail "an older version's level was left"
expect_exit 0 .make/install --remove
expect_equal "$(find "$HOME" -type f | sort | paste -sd ' ')" \
    "$share/continue.save $share/levels/mine.map"
