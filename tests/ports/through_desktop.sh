#!/usr/bin/env bash
# through_desktop.sh PROFILE: the desktop game takes it in and adds a tower to its saved game. The
# profile that results is $SCRATCH/back.longway.
. tests/support/expect.sh
. tests/support/window.sh

WINDOW_PROGRAM=$LONGWAY_FAST window_start "$1"
click choice-1
click continue
await '^begin: .* towers 1 '
click build-popgun
click_cell 5 2
await '^command build popgun 5 2: ok'
window_stop
"$LONGWAY_FAST" profile "$SCRATCH/back"
