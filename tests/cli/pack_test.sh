#!/usr/bin/env bash
# `pack`, and `check` on folders and zips.
. tests/support/expect.sh

expect_exit 0 "$LONGWAY" check data/levels
expect_equal "$(cat "$SCRATCH/err")" ""

sound=$LONGWAY_RESOURCES/sounds/coin.wav
cd "$SCRATCH"
export TMPDIR=$SCRATCH/tmp
mkdir -p saga/art tmp
printf 'name = Saga\n' >saga/campaign.txt
printf 'order = 1\n[grid]\nS...B\n' >saga/étang.map
printf 'order = 2\n[grid]\nS....B\n' >saga/two.map
printf 'id,sound\ngun,ping\n' >saga/towers.csv
touch saga/two.map~ saga/.hidden saga/art/notes.txt

expect_exit 0 "$LONGWAY" check saga
expect_equal "$(grep -c "its sound 'ping' is not built in" err)" 1
cp "$sound" saga/ping.wav
expect_exit 0 "$LONGWAY" pack saga/
expect_out "Wrote saga.zip, with 2 levels"
expect_equal "$(cat err)" ""
expect_equal "$(LC_ALL=C.UTF-8 unzip -Z1 saga.zip | sort | xargs)" \
    "$(printf 'saga/%s\n' art/notes.txt campaign.txt étang.map ping.wav towers.csv two.map | sort | xargs)"
cp saga.zip first.zip
touch -d 2001-01-01 saga/two.map
(cd saga && "$LONGWAY" pack . >/dev/null)
cmp saga.zip first.zip
expect_exit 0 "$LONGWAY" check saga.zip
expect_out "saga.zip: ok, a zip of 2 levels"

# A mistake that both levels share is told once, and no zip is written over.
printf 'id,cost\ngun,lots\n' >saga/towers.csv
printf 'order = 1\n[grid]\nS.?..B\n' >saga/two.map
expect_exit 1 "$LONGWAY" pack saga
expect_equal "$(grep -c '^saga/towers.csv:2:5: ' err)" 1
expect_err "has this order too"
cmp saga.zip first.zip

zip -qr other.zip saga
expect_exit 1 "$LONGWAY" check other.zip
expect_err "other.zip/towers.csv:2:5: "
expect_err "other.zip/two.map:3:3: unknown cell '?'"
expect_equal "$(ls tmp)" ""

zip -q -P secret locked.zip saga/étang.map
expect_exit 1 "$LONGWAY" check locked.zip
expect_err "cannot be unpacked"
head -c 20000000 /dev/zero >big.map
zip -q bomb.zip big.map
expect_exit 1 "$LONGWAY" check bomb.zip
expect_err "limit of 16 MiB"

mkdir empty leaky
expect_exit 1 "$LONGWAY" pack empty
expect_err "there is no .map file in it"
expect_exit 1 "$LONGWAY" pack nowhere
cp saga/étang.map leaky
ln -s ../first.zip leaky/private.txt
echo 'not a sound' >leaky/gun.wav
expect_exit 1 "$LONGWAY" pack leaky
expect_err "leaky/private.txt: this is not an ordinary file inside the folder"
expect_err "gun.wav: warning: this sound is not played"
[ ! -e leaky.zip ] && [ ! -e empty.zip ] || fail "a zip of a bad folder"
