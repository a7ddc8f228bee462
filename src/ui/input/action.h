// What the player can ask for, whichever key or button asks. The table in action.c names each
// action and gives its default keys.
#pragma once

#include "base/translate.h"

// The kinds of screen. One key may mean different things in two of them.
typedef enum {
    CONTEXT_MENU = 1,
    CONTEXT_GAME = 2,
    CONTEXT_REPLAY = 4,
    CONTEXT_EDITOR = 8,
    CONTEXT_WATCH = CONTEXT_GAME | CONTEXT_REPLAY,
    CONTEXT_BOARD = CONTEXT_WATCH | CONTEXT_EDITOR,
    CONTEXT_ALL = CONTEXT_MENU | CONTEXT_BOARD,
} Context;

typedef enum {
    ACTION_NONE,

    ACTION_UP,
    ACTION_DOWN,
    ACTION_LEFT,
    ACTION_RIGHT,
    ACTION_CONFIRM,
    ACTION_BACK,
    ACTION_HELP,
    ACTION_STATS,
    ACTION_FULLSCREEN,
    ACTION_PAGE_UP,
    ACTION_PAGE_DOWN,
    ACTION_PREVIOUS_TAB,
    ACTION_NEXT_TAB,
    ACTION_DIFFICULTY,

    ACTION_MENU,
    ACTION_PANEL,
    ACTION_ZOOM_IN,
    ACTION_ZOOM_OUT,
    ACTION_ZOOM_FIT,
    ACTION_UNDO,
    ACTION_REDO,

    ACTION_PAUSE,
    ACTION_STEP,
    ACTION_FASTER,
    ACTION_SLOWER,
    ACTION_LENS,
    ACTION_LENS_ALGORITHM,
    ACTION_LENS_STEP,

    ACTION_CALL_WAVE,
    ACTION_PREVIOUS_TOWER,
    ACTION_NEXT_TOWER,
    ACTION_TOWER_1,
    ACTION_TOWER_12 = ACTION_TOWER_1 + 11,
    ACTION_UPGRADE_1,
    ACTION_UPGRADE_4 = ACTION_UPGRADE_1 + 3,
    ACTION_POWER_1,
    ACTION_POWER_4 = ACTION_POWER_1 + 3,
    ACTION_SELL,
    ACTION_TARGET,
    ACTION_WARDEN,
    ACTION_HINT,
    ACTION_REWIND,
    ACTION_GUIDE,
    ACTION_BOONS,

    ACTION_PREVIOUS_WAVE,
    ACTION_NEXT_WAVE,
    ACTION_TAKE_OVER,

    ACTION_PLAYTEST,
    ACTION_EARLIER,
    ACTION_LATER,
    ACTION_SOLVE,
    ACTION_NEW,
    ACTION_OPEN,
    ACTION_SAVE,
    ACTION_SAVE_AS,
    ACTION_CAMPAIGN,
    ACTION_ERASE,
    ACTION_BRUSH,
    ACTION_LINE,
    ACTION_RECTANGLE,
    ACTION_FILL,
    ACTION_SELECT,
    ACTION_SELECT_ALL,
    ACTION_COPY,
    ACTION_CUT,
    ACTION_PASTE,
    ACTION_MIRROR_SIDEWAYS,
    ACTION_MIRROR_UPSIDE_DOWN,
    ACTION_NEXT_TOOL,
    ACTION_PREVIOUS_INK,
    ACTION_NEXT_INK,
    ACTION_INK_1, // in the order of Terrain
    ACTION_INK_10 = ACTION_INK_1 + 9,
    ACTION_INK_HIGH,
    ACTION_INK_TREES,

    ACTION_COUNT,
} Action;

typedef enum {
    PAD_NONE,
    PAD_A,
    PAD_B,
    PAD_X,
    PAD_Y,
    PAD_BACK,
    PAD_START,
    PAD_LEFT_STICK,
    PAD_RIGHT_STICK,
    PAD_LEFT_BUMPER,
    PAD_RIGHT_BUMPER,
    PAD_LEFT_TRIGGER,
    PAD_RIGHT_TRIGGER,
    PAD_UP, // these four are the left stick as well
    PAD_DOWN,
    PAD_LEFT,
    PAD_RIGHT,
    PAD_COUNT,
} PadButton;

enum {
    KEYS_PER_ACTION = 2
};

typedef struct {
    const char *id;    // in the settings file
    const char *label; // in English
    Context contexts;
    const char *keys[KEYS_PER_ACTION]; // SDL's names, after any "Ctrl+", "Alt+" and "Shift+"
    PadButton pad;
    bool repeats; // while it is held
} ActionInfo;

extern const ActionInfo action_table[ACTION_COUNT];

// The controller's button for it; empty if it has none.
const char *action_pad_name(Action action, const Language *language);
