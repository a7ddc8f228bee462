#!/usr/bin/env bash
# The game's own translations: each is whole, says who made it, and is accepted by gettext and the game.
. tests/support/expect.sh

files=(data/languages/*.po)
expect_equal "${files[*]##*/}" 'es.po id.po ru.po zh_CN.po'
for file in "${files[@]}"; do
    msgfmt --check --output=/dev/null "$file" || fail "gettext refuses $file"
    msgcmp --no-fuzzy-matching "$file" "$LONGWAY_RESOURCES/longway.pot" ||
        fail "$file is not whole; run 'make translations' and fill it in"
    grep -q '^"Last-Translator: model-translated' "$file" || fail "$file does not say who made it"
    "$LONGWAY" check "$file" >/dev/null || fail "the game refuses $file"
done

# The command line stays in English, and checks the translations in a folder.
mkdir -p "$SCRATCH/mod/languages"
printf '[grid]\nS...B\n' >"$SCRATCH/mod/a.map"
printf 'msgid "Wave %%d"\nmsgstr "Ola %%s"\n' >"$SCRATCH/mod/languages/es.po"
if LANGUAGE=es "$LONGWAY" check "$SCRATCH/mod" >"$SCRATCH/said" 2>&1; then
    fail "a bad translation was accepted"
fi
grep -q 'es.po:2:1: %s stands where the English has %d' "$SCRATCH/said" || fail "$(cat "$SCRATCH/said")"
