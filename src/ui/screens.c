#include "ui/screens.h"

#include "ui/editor/editor.h"
#include "ui/menus/menus.h"
#include "ui/play/play.h"
#include "ui/puzzle/puzzle_menu.h"
#include "ui/world/world_screen.h"

const ScreenTable screens_table = {
    .level = play_open_level,
    .sources = play_open_sources,
    .session = play_open_session,
    .replay = play_open_replay,
    .playtest = play_open_playtest,
    .campaign = world_screen_open,
    .editor = editor_open_listed,
    .help = help_open,
    .guide = guide_open,
    .settings = settings_screen_open,
    .endless = endless_screen_open,
    .puzzles = puzzle_menu_open,
};
