# Drives the real window, on an X server of its own, and reads what happened from the game's trace
# (docs/testing.md). Every step waits until the game has dealt with it. Source expect.sh first.

TRACE=$SCRATCH/trace
WINDOW_PATIENCE=${WINDOW_PATIENCE:-60} # seconds
window_pid=
server_pid=
server_size=
manager_pid=
trace_mark=0

# SDL leaves D-Bus running when it quits, on purpose.
echo 'leak:libdbus-1' >"$SCRATCH/leaks"
export LSAN_OPTIONS=suppressions=$SCRATCH/leaks:print_suppressions=0

# The checks and the manual's pictures are in English, whatever the desktop's language is.
export LANGUAGE=en

# A script clicks faster than any player, so its clicks are not double unless it says so.
export SDL_MOUSE_DOUBLE_CLICK_TIME=0

window_cleanup() {
    [ -z "$window_pid" ] || kill -KILL "$window_pid" 2>/dev/null || true
    [ -z "$manager_pid" ] || kill -KILL "$manager_pid" 2>/dev/null || true
    [ -z "$server_pid" ] || kill "$server_pid" 2>/dev/null || true
    [ -z "$window_pid$server_pid" ] || wait $window_pid $manager_pid $server_pid 2>/dev/null || true
    window_pid= manager_pid= server_pid= server_size=
}
trap window_cleanup EXIT

window_fail() {
    fail "$1"$'\n'"$(grep -v '^\(widget\|layout\|handled\)' "$TRACE" | tail -n 20; cat "$SCRATCH/window.err")"
}

# wait_until WHAT COMMAND...
wait_until() {
    local what=$1 deadline=$((SECONDS + WINDOW_PATIENCE))
    shift
    until "$@"; do
        if [ -n "$window_pid" ] && ! kill -0 "$window_pid" 2>/dev/null; then
            "$@" || window_fail "the game ended before $what"
        fi
        [ "$SECONDS" -lt "$deadline" ] || window_fail "gave up waiting for $what"
        sleep 0.02
    done
}

start_server() {
    [ "$server_size" != "$1" ] || return 0
    window_cleanup
    : >"$SCRATCH/display"
    Xvfb -displayfd 3 -screen 0 "$1x24" -nolisten tcp -noreset ${SERVER_OPTIONS:-} \
        3>"$SCRATCH/display" 2>/dev/null &
    server_pid=$!
    server_size=$1
    wait_until "the X server" test -s "$SCRATCH/display"
    export DISPLAY=":$(cat "$SCRATCH/display")"
}

# start_desktop WxH: a screen of that size with a window manager, for the windows that follow.
start_desktop() {
    SCREEN_SIZE=$1
    start_server "$1"
    HOME=$SCRATCH openbox --sm-disable --startup "touch '$SCRATCH/managed'" >/dev/null 2>&1 &
    manager_pid=$!
    wait_until "the window manager" test -e "$SCRATCH/managed"
}

# window_start ARGUMENT...: WINDOW_SIZE=WxH and WINDOW_PROGRAM change the defaults.
window_start() {
    local size=${WINDOW_SIZE:-1280x720}
    start_server "${SCREEN_SIZE:-$size}"
    : >"$TRACE"
    trace_mark=0
    LONGWAY_TRACE=$TRACE LONGWAY_SIZE=$size SDL_VIDEODRIVER=x11 \
        "${WINDOW_PROGRAM:-$LONGWAY}" "$@" 2>"$SCRATCH/window.err" &
    window_pid=$!
    wait_until "the first frame" traced '^layout'
}

# Waits for the game to end by itself, cleanly.
window_await_exit() {
    local status=0
    wait_until "the game to quit" traced '^quit$'
    wait "$window_pid" || status=$?
    window_pid=
    [ "$status" = 0 ] || window_fail "the game's exit status was $status"
}

# Ends the game as a shutdown would.
window_stop() {
    kill -TERM "$window_pid"
    window_await_exit
}

# traced REGEX: whether a line since the last click or key matches.
traced() {
    REGEX=$1 awk -v mark="$trace_mark" \
        'NR > mark && $0 ~ ENVIRON["REGEX"] { found = 1; exit } END { exit !found }' "$TRACE"
}

await() {
    wait_until "'$1'" traced "$1"
}

# last_traced REGEX: prints the latest line that matches, however old.
last_traced() {
    grep -aE -- "$1" "$TRACE" | tail -n 1
}

mark_trace() {
    trace_mark=$(wc -l <"$TRACE")
}

# handled KIND COUNT
handled() {
    traced '^quit$' || [ "$(tail -n "+$((trace_mark + 1))" "$TRACE" | grep -ac "^handled $1\$")" -ge "$2" ]
}

# Prints "X Y" if the widget is on the screen.
widget_place() {
    NAME=$1 awk '
        /^(layout|screen )/ { place = "" }
        /^widget / && substr($0, length($1 $2 $3) + 4) == ENVIRON["NAME"] { place = $2 " " $3 }
        END { if (place == "") exit 1; print place }' "$TRACE"
}

has_widget() {
    widget_place "$1" >/dev/null
}

await_widget() {
    wait_until "the widget '$1'" has_widget "$1"
}

# cell_place X Y: prints "X Y" for the middle of a cell of the board.
cell_place() {
    wait_until "a board" grep -aq '^board ' "$TRACE"
    last_traced '^board ' |
        awk -v x="$1" -v y="$2" '{ printf "%d %d\n", $2 + (x + 0.5) * $4, $3 + (y + 0.5) * $4 }'
}

# hover_at X Y
hover_at() {
    mark_trace
    xdotool mousemove "$(($1 + 1))" "$2" mousemove "$1" "$2"
    wait_until "the pointer" handled move 1
}

# click_at X Y [BUTTON]
click_at() {
    mark_trace
    xdotool mousemove "$1" "$2" click "${3:-1}"
    wait_until "a click" handled release 1
}

hover() {
    await_widget "$1"
    hover_at $(widget_place "$1")
}

click() {
    await_widget "$1"
    click_at $(widget_place "$1")
}

hover_cell() {
    hover_at $(cell_place "$1" "$2")
}

# click_cell X Y [BUTTON]: a card that lies over the cell takes a click to close.
click_cell() {
    click_at $(cell_place "$1" "$2") "${3:-1}"
    if traced '^closed card'; then click_cell "$@"; fi
}

row_is_built() {
    ! has_widget stop-row
}

# drag_cells X Y X Y
drag_cells() {
    mark_trace
    xdotool mousemove $(cell_place "$1" "$2") mousedown 1 mousemove $(cell_place "$3" "$4") mouseup 1
    wait_until "a drag" handled release 1
    wait_until "the row" row_is_built
}

# press KEY...: xdotool's names, such as Return and ctrl+z.
press() {
    mark_trace
    xdotool key "$@"
    wait_until "the keys $*" handled key $#
}

type_text() {
    mark_trace
    xdotool type -- "$1"
    wait_until "the text $1" handled key "${#1}"
}

# shot FILE: needs ImageMagick.
shot() {
    import -window root "$1"
}
