#!/bin/bash
# The real program under a window manager, drawn by OpenGL, with the keyboards of other countries.
. tests/support/expect.sh
. tests/support/window.sh

# Mesa keeps memory until the end, in a library that is unloaded by then.
export ASAN_OPTIONS=detect_leaks=0
export SDL_RENDER_DRIVER=opengl SDL_FRAMEBUFFER_ACCELERATION=1 XDG_CACHE_HOME=$SCRATCH/cache
export WINDOW_SIZE=900x600
start_desktop 1024x768

find_window() {
    window=$(xdotool search --sync --onlyvisible --name '^Longway$')
    xdotool windowactivate --sync "$window"
}

size_is() {
    xdotool getwindowgeometry "$window" | grep -q "Geometry: $1$"
}

# The game has seen the size too, once Play is in its middle. A slow frame can hide a size from it.
drawn_at() {
    local x
    read -r x _ < <(widget_place play)
    size_is "$1" && [ $((${x:-0} - ${1%x*} / 2)) -le 1 ] && [ $((${x:-0} - ${1%x*} / 2)) -ge -1 ]
}

# point_at X Y, in the window
point_at() {
    xdotool mousemove --window "$window" "$1" "$2"
}

# board FIELD: 2 is its left edge and 4 the side of a cell.
board() {
    last_traced '^board ' | cut -d' ' -f"$1"
}

less() {
    awk -v a="$1" -v b="$2" 'BEGIN { exit !(a < b) }'
}

# zooms LAYOUT IN OUT: the keys are X's key codes, so that they mean places.
zooms() {
    setxkbmap "$1"
    press Home
    local whole
    whole=$(board 4)
    press "$2"
    less "$whole" "$(board 4)" || window_fail "key $2 did not zoom in on '$1'"
    press "$3"
    expect_equal "$(board 4)" "$whole"
}

slides() {
    press Home KP_Add KP_Add
    local before
    before=$(board 2)
    point_at 400 300
    mark_trace
    xdotool click 7
    await '^board '
    less "$(board 2)" "$before" || window_fail "scrolling right did not pan right"
}

SDL_MOUSE_DOUBLE_CLICK_TIME=60000 window_start
find_window
grep -q 'libGL' "/proc/$window_pid/maps" || fail "OpenGL is not in use"
xprop -id "$window" WM_NORMAL_HINTS | grep -q 'minimum size: 800 by 600' || fail "no minimum size"

# The window manager's fullscreen is followed, so one press of the key undoes it.
mark_trace
wmctrl -ir "$window" -b add,fullscreen
await '^fullscreen on'
press F11
wait_until "a window" drawn_at 900x600
press F11
wait_until "fullscreen" drawn_at 1024x768
mark_trace
wmctrl -ir "$window" -b remove,fullscreen
await '^fullscreen off'
press F11
wait_until "fullscreen again" drawn_at 1024x768
press F11
wait_until "a window again" drawn_at 900x600

# The wave button comes where Play was.
press Return
await '^screen levels'
await_widget start
point_at $(widget_place start)
mark_trace
xdotool click --repeat 2 --delay 50 1
wait_until "a double click" handled release 2
await '^screen game'
! traced '^command' || window_fail "a double click on Play gave a command"

press Return
zooms de 35 61
zooms fr 21 20
zooms ru 21 20
setxkbmap us
slides
window_stop

# A sound device that never answers does not keep the game from quitting.
mkfifo "$SCRATCH/speakers"
SDL_AUDIODRIVER=disk SDL_DISKAUDIOFILE=$SCRATCH/speakers window_start edit data/levels/millpond.map
find_window
slides
zooms de 35 61
window_stop
