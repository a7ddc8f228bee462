#!/usr/bin/env bash
# Installs and packs a fresh clone of the last commit, deletes the clone, and plays each copy from
# another folder as an ordinary user.
. tests/support/expect.sh
. tests/support/window.sh

level=millpond
clone=$SCRATCH/clone
world=$SCRATCH/world # all that the player could write to
home=$world/home
unset LONGWAY_RESOURCES XDG_DATA_HOME XDG_CACHE_HOME XDG_CONFIG_HOME MAKEFLAGS DESTDIR BUILD
mkdir -p "$world/"{elsewhere,tmp,unpacked}
cp "tests/solutions/$level.script" "$world/elsewhere"

git clone --quiet . "$clone"
make -C "$clone" -j"$CORES" install PREFIX="$world/installed"
make -C "$clone" dist MAINTAINER="$(git log -1 --format='%an <%ae>')"
tar -C "$world/unpacked" -xzf "$clone"/build/dist/*.tar.gz
mv "$world"/unpacked/longway-* "$world/moved é"
copies=("$world/installed" "$world/moved é")
if [ -f /etc/debian_version ]; then
    depends=$(dpkg-deb --field "$clone"/build/dist/*.deb Depends)
    for library in libc6 libcsv3 libvorbisfile3 libharfbuzz0b libsdl2-{,image-,mixer-}2.0-0; do
        [[ $depends == *"$library"* ]] || fail "the .deb needs only $depends"
    done
    lintian --fail-on error "$clone"/build/dist/*.deb || fail "lintian found errors"
    dpkg-deb --extract "$clone"/build/dist/*.deb "$world/deb"
    copies+=("$world/deb/usr")
fi
rm -rf "$clone"

# The player owns the whole world, so a write in the wrong place would succeed and be seen.
become=
touch "$TRACE"
if [ "$(id -u)" = 0 ]; then
    become="setpriv --reuid=nobody --regid=$(id -g nobody) --clear-groups"
    chmod a+x "$SCRATCH"
fi
cat >"$SCRATCH/as-player" <<END
#!/bin/sh
cd '$world/elsewhere'
HOME='$home' TMPDIR='$world/tmp' exec $become "\$@"
END
chmod +x "$SCRATCH/as-player"

# Graphics and sound drivers keep files of their own in .cache and .config.
survey_world() {
    find "$world" \( -path "$home/.local/share/longway" -o -path "$home/.cache" \
        -o -path "$home/.config/pulse" \) -prune -o ! -type d -printf '%p %s %T@\n' | sort
}

play() {
    local program=$1/bin/longway map=$1/share/longway/data/levels/$level.map
    expect_exit 0 "$SCRATCH/as-player" "$program" sim "$map" --script "$level.script" --json
    expect_equal "$(tail -n 1 "$SCRATCH/out" | jq -r .result)" won

    WINDOW_PROGRAM=$SCRATCH/as-player window_start "$program" "$map"
    press n
    await '^wave 1$'
    window_stop
    # A picture, font or sound that is missing would have been warned of.
    expect_equal "$(grep -F "$1" "$SCRATCH/window.err" || true)" ""
    expect_exit 0 "$SCRATCH/as-player" "$program" check "$home/.local/share/longway/saves/$level.save"
}

for copy in "${copies[@]}"; do
    echo "Playing $copy"
    grep -qi 'font' "$copy/share/longway/fonts/licence.txt" || fail "the font has no licence"
    grep -qi 'font' "$copy/share/longway/fonts/heading-licence.txt" || fail "the headings' font has no licence"
    rm -rf "$home"
    mkdir "$home"
    [ -z "$become" ] || chown -R nobody "$world" "$TRACE"
    before=$(survey_world)
    play "$copy"
    diff <(echo "$before") <(survey_world) || fail "it wrote outside the player's folder"
done
