#!/usr/bin/env bash
# The zip for Windows, $ZIP, under wine. Its folder and the player's are named outside ASCII.
. tests/support/expect.sh
. tests/support/window.sh
. tests/ports/same_hashes.sh

export LC_ALL=C.UTF-8 USER=Zoë王 WINEPREFIX=$SCRATCH/wine WINEDEBUG=-all
export WINEDLLOVERRIDES='mscoree=;mshtml=;winemenubuilder.exe='
export SDL_RENDER_DRIVER=software SDL_FRAMEBUFFER_ACCELERATION=0
trap 'wineserver --kill || true; window_cleanup' EXIT

unzip -q "$ZIP" -d "$SCRATCH/Игры é"
game=$(echo "$SCRATCH/Игры é"/*)
home=$WINEPREFIX/drive_c/users/$USER/AppData/Roaming/Longway
for file in libcsv.dll fribidi.dll licences/{LGPL-2.1,libcsv,libsdl2}.txt licences/source/libcsv_*.orig.*; do
    compgen -G "$game/$file" >/dev/null || fail "the zip lacks $file"
done

start_server 1280x800
mkdir "$WINEPREFIX"
wineserver --persistent
wineboot --init 2>/dev/null

windows_path() {
    echo "Z:${1//\//\\}"
}

port() {
    env -u LONGWAY_RESOURCES wine "$game/longway-cli.exe" "$@"
}

# As window_start. The window is in the middle of the screen until it is moved.
port_start() {
    : >"$TRACE"
    trace_mark=0
    LONGWAY_TRACE=$(windows_path "$TRACE") LONGWAY_SIZE=1280x720 \
        env -u LONGWAY_RESOURCES wine "$game/longway.exe" "$@" 2>"$SCRATCH/window.err" &
    window_pid=$!
    wait_until "the first frame" traced '^layout'
    xdotool search --onlyvisible --name '^Longway$' windowmove --sync 0 0 windowfocus
}

port_quit() {
    mark_trace
    xdotool key alt+F4
    window_await_exit
}

state_at() {
    last_traced "^$1: " | cut -d' ' -f2-
}

expect_native_hashes port

# Backslashes, a file written over, and a zip.
mkdir "$SCRATCH/уровни"
cp -r tests/ui/play/lane "$SCRATCH/уровни/дорога"
map=$SCRATCH/уровни/дорога/lane.map
for _ in 1 2; do
    expect_exit 0 port pack "$(windows_path "$SCRATCH/уровни/дорога")"
    expect_out 'уровни\дорога.zip, with 1 level'
done
expect_exit 0 port check "$(windows_path "$SCRATCH/уровни/дорога.zip")"
expect_exit 0 "$LONGWAY_FAST" check "$SCRATCH/уровни/дорога.zip"
expect_exit 1 port check 'C:\нет.map'
expect_err 'C:\нет.map'

# Play, reload live, quit and continue.
port_start "$(windows_path "$map")"
click build-popgun
click_cell 2 0
await '^command build popgun 2 0: ok'
mark_trace
sed -i 's/gold = 40/gold = 50/' "$map"
await '^begin: .* gold 40 towers 1 '
click build-popgun
click_cell 5 2
await '^command build popgun 5 2: ok'
port_quit
left=$(state_at leave)
compgen -G "$home/saves/*.save" >/dev/null || fail "there is no save in $home"

port_start
click continue
await '^begin: .* towers 2 '
expect_equal "$(state_at begin)" "$left"
port_quit
[ ! -s "$home/errors.log" ] || fail "$(cat "$home/errors.log")"
[ -z "$(find "$home" -name '*.tmp')" ] || fail "a temporary file was left"
