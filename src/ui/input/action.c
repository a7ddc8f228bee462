#include "ui/input/action.h"

const ActionInfo action_table[ACTION_COUNT] = {
    [ACTION_UP] = {"up", TRANSLATABLE("Up"), CONTEXT_ALL, {"Up"}, PAD_UP, true},
    [ACTION_DOWN] = {"down", TRANSLATABLE("Down"), CONTEXT_ALL, {"Down"}, PAD_DOWN, true},
    [ACTION_LEFT] = {"left", TRANSLATABLE("Left"), CONTEXT_ALL, {"Left"}, PAD_LEFT, true},
    [ACTION_RIGHT] = {"right", TRANSLATABLE("Right"), CONTEXT_ALL, {"Right"}, PAD_RIGHT, true},
    [ACTION_CONFIRM] =
        {"confirm", TRANSLATABLE("Choose"), CONTEXT_ALL, {"Return", "Keypad Enter"}, PAD_A, false},
    [ACTION_BACK] =
        {"back", TRANSLATABLE("Cancel or go back"), CONTEXT_ALL, {"Escape"}, PAD_B, false},
    [ACTION_HELP] =
        {"help", TRANSLATABLE("Show the controls"), CONTEXT_ALL, {"F1"}, PAD_NONE, false},
    [ACTION_STATS] =
        {"stats", TRANSLATABLE("Frame and tick times"), CONTEXT_ALL, {"F3"}, PAD_NONE, false},
    [ACTION_FULLSCREEN] = {"fullscreen",
                           TRANSLATABLE("Fullscreen"),
                           CONTEXT_ALL,
                           {"F11", "Alt+Return"},
                           PAD_NONE,
                           false},
    [ACTION_PAGE_UP] =
        {"page_up", TRANSLATABLE("Scroll up"), CONTEXT_ALL, {"PageUp"}, PAD_NONE, true},
    [ACTION_PAGE_DOWN] =
        {"page_down", TRANSLATABLE("Scroll down"), CONTEXT_ALL, {"PageDown"}, PAD_NONE, true},
    [ACTION_PREVIOUS_TAB] = {"previous_tab",
                             TRANSLATABLE("Previous tab"),
                             CONTEXT_MENU | CONTEXT_EDITOR,
                             {"Q"},
                             PAD_LEFT_BUMPER,
                             false},
    [ACTION_NEXT_TAB] = {"next_tab",
                         TRANSLATABLE("Next tab"),
                         CONTEXT_MENU | CONTEXT_EDITOR,
                         {"E"},
                         PAD_RIGHT_BUMPER,
                         false},
    [ACTION_DIFFICULTY] =
        {"difficulty", TRANSLATABLE("Next difficulty"), CONTEXT_MENU, {"D"}, PAD_Y, false},

    [ACTION_MENU] = {"menu", TRANSLATABLE("Menu"), CONTEXT_BOARD, {"F10"}, PAD_START, false},
    [ACTION_PANEL] =
        {"panel", TRANSLATABLE("Board or buttons"), CONTEXT_BOARD, {"Tab"}, PAD_Y, false},
    [ACTION_ZOOM_IN] = {"zoom_in",
                        TRANSLATABLE("Zoom in"),
                        CONTEXT_BOARD,
                        {"=", "Keypad +"},
                        PAD_RIGHT_STICK,
                        false},
    [ACTION_ZOOM_OUT] =
        {"zoom_out", TRANSLATABLE("Zoom out"), CONTEXT_BOARD, {"-", "Keypad -"}, PAD_NONE, false},
    [ACTION_ZOOM_FIT] =
        {"zoom_fit", TRANSLATABLE("Whole map"), CONTEXT_BOARD, {"Home"}, PAD_NONE, false},
    [ACTION_UNDO] = {"undo",
                     TRANSLATABLE("Undo"),
                     CONTEXT_GAME | CONTEXT_EDITOR,
                     {"Ctrl+Z"},
                     PAD_LEFT_STICK,
                     true},
    [ACTION_REDO] = {"redo",
                     TRANSLATABLE("Redo"),
                     CONTEXT_GAME | CONTEXT_EDITOR,
                     {"Ctrl+Y", "Ctrl+Shift+Z"},
                     PAD_NONE,
                     true},

    [ACTION_PAUSE] = {"pause", TRANSLATABLE("Pause"), CONTEXT_WATCH, {"Space"}, PAD_BACK, false},
    [ACTION_STEP] =
        {"step", TRANSLATABLE("One step, while paused"), CONTEXT_WATCH, {"."}, PAD_NONE, true},
    [ACTION_FASTER] =
        {"faster", TRANSLATABLE("Faster"), CONTEXT_WATCH, {"F", "]"}, PAD_RIGHT_TRIGGER, false},
    [ACTION_SLOWER] =
        {"slower", TRANSLATABLE("Slower"), CONTEXT_WATCH, {"D", "["}, PAD_LEFT_TRIGGER, false},
    [ACTION_LENS] = {"lens", TRANSLATABLE("Search lens"), CONTEXT_WATCH, {"L"}, PAD_NONE, false},
    [ACTION_LENS_ALGORITHM] = {"lens_algorithm",
                               TRANSLATABLE("Lens: next algorithm"),
                               CONTEXT_WATCH,
                               {"K"},
                               PAD_NONE,
                               false},
    [ACTION_LENS_STEP] =
        {"lens_step", TRANSLATABLE("Lens: one step"), CONTEXT_WATCH, {"J"}, PAD_NONE, true},

    [ACTION_CALL_WAVE] =
        {"call_wave", TRANSLATABLE("Call the next wave"), CONTEXT_GAME, {"N"}, PAD_X, false},
    [ACTION_PREVIOUS_TOWER] = {"previous_tower",
                               TRANSLATABLE("Previous tower"),
                               CONTEXT_GAME,
                               {"Q"},
                               PAD_LEFT_BUMPER,
                               true},
    [ACTION_NEXT_TOWER] =
        {"next_tower", TRANSLATABLE("Next tower"), CONTEXT_GAME, {"E"}, PAD_RIGHT_BUMPER, true},
    [ACTION_TOWER_1] = {"tower_1", TRANSLATABLE("Tower 1"), CONTEXT_GAME, {"1"}, PAD_NONE, false},
    {"tower_2", TRANSLATABLE("Tower 2"), CONTEXT_GAME, {"2"}, PAD_NONE, false},
    {"tower_3", TRANSLATABLE("Tower 3"), CONTEXT_GAME, {"3"}, PAD_NONE, false},
    {"tower_4", TRANSLATABLE("Tower 4"), CONTEXT_GAME, {"4"}, PAD_NONE, false},
    {"tower_5", TRANSLATABLE("Tower 5"), CONTEXT_GAME, {"5"}, PAD_NONE, false},
    {"tower_6", TRANSLATABLE("Tower 6"), CONTEXT_GAME, {"6"}, PAD_NONE, false},
    {"tower_7", TRANSLATABLE("Tower 7"), CONTEXT_GAME, {"7"}, PAD_NONE, false},
    {"tower_8", TRANSLATABLE("Tower 8"), CONTEXT_GAME, {"8"}, PAD_NONE, false},
    {"tower_9", TRANSLATABLE("Tower 9"), CONTEXT_GAME, {"9"}, PAD_NONE, false},
    {"tower_10", TRANSLATABLE("Tower 10"), CONTEXT_GAME, {"0"}, PAD_NONE, false},
    {"tower_11", TRANSLATABLE("Tower 11"), CONTEXT_GAME, {"Z"}, PAD_NONE, false},
    {"tower_12", TRANSLATABLE("Tower 12"), CONTEXT_GAME, {"C"}, PAD_NONE, false},
    [ACTION_UPGRADE_1] =
        {"upgrade_1", TRANSLATABLE("First upgrade"), CONTEXT_GAME, {"U"}, PAD_NONE, false},
    {"upgrade_2", TRANSLATABLE("Second upgrade"), CONTEXT_GAME, {"I"}, PAD_NONE, false},
    {"upgrade_3", TRANSLATABLE("Third upgrade"), CONTEXT_GAME, {"O"}, PAD_NONE, false},
    {"upgrade_4", TRANSLATABLE("Fourth upgrade"), CONTEXT_GAME, {"P"}, PAD_NONE, false},
    [ACTION_POWER_1] =
        {"power_1", TRANSLATABLE("First power"), CONTEXT_GAME, {"A"}, PAD_NONE, false},
    {"power_2", TRANSLATABLE("Second power"), CONTEXT_GAME, {"S"}, PAD_NONE, false},
    {"power_3", TRANSLATABLE("Third power"), CONTEXT_GAME, {"V"}, PAD_NONE, false},
    {"power_4", TRANSLATABLE("Fourth power"), CONTEXT_GAME, {"B"}, PAD_NONE, false},
    [ACTION_SELL] = {"sell", TRANSLATABLE("Sell"), CONTEXT_GAME, {"X", "Delete"}, PAD_NONE, false},
    [ACTION_TARGET] =
        {"target", TRANSLATABLE("Change targeting"), CONTEXT_GAME, {"T"}, PAD_NONE, false},
    [ACTION_WARDEN] =
        {"warden", TRANSLATABLE("Send the warden"), CONTEXT_GAME, {"W"}, PAD_NONE, false},
    [ACTION_HINT] = {"hint", TRANSLATABLE("Hint"), CONTEXT_GAME, {"H"}, PAD_NONE, false},
    [ACTION_REWIND] = {"rewind", TRANSLATABLE("Rewind"), CONTEXT_GAME, {"R"}, PAD_NONE, false},
    [ACTION_GUIDE] = {"guide", TRANSLATABLE("Guide"), CONTEXT_GAME, {"G"}, PAD_NONE, false},
    [ACTION_BOONS] = {"boons", TRANSLATABLE("Boons"), CONTEXT_GAME, {"Y"}, PAD_NONE, false},

    [ACTION_PREVIOUS_WAVE] = {"previous_wave",
                              TRANSLATABLE("Previous wave"),
                              CONTEXT_REPLAY,
                              {"Q"},
                              PAD_LEFT_BUMPER,
                              true},
    [ACTION_NEXT_WAVE] =
        {"next_wave", TRANSLATABLE("Next wave"), CONTEXT_REPLAY, {"E"}, PAD_RIGHT_BUMPER, true},
    [ACTION_TAKE_OVER] =
        {"take_over", TRANSLATABLE("Take over from here"), CONTEXT_REPLAY, {"T"}, PAD_X, false},

    [ACTION_PLAYTEST] = {"trial",
                         TRANSLATABLE("Play the edited level, and back"),
                         CONTEXT_GAME | CONTEXT_EDITOR,
                         {"F5"},
                         PAD_NONE,
                         false},
    [ACTION_EARLIER] =
        {"earlier", TRANSLATABLE("Start a wave earlier"), CONTEXT_EDITOR, {"["}, PAD_NONE, true},
    [ACTION_LATER] =
        {"later", TRANSLATABLE("Start a wave later"), CONTEXT_EDITOR, {"]"}, PAD_NONE, true},
    [ACTION_SOLVE] =
        {"solve", TRANSLATABLE("Can it be won?"), CONTEXT_EDITOR, {"F6"}, PAD_NONE, false},
    [ACTION_NEW] = {"new", TRANSLATABLE("New level"), CONTEXT_EDITOR, {"Ctrl+N"}, PAD_NONE, false},
    [ACTION_OPEN] = {"open", TRANSLATABLE("Open"), CONTEXT_EDITOR, {"Ctrl+O"}, PAD_NONE, false},
    [ACTION_SAVE] = {"save", TRANSLATABLE("Save"), CONTEXT_EDITOR, {"Ctrl+S"}, PAD_NONE, false},
    [ACTION_SAVE_AS] =
        {"save_as", TRANSLATABLE("Save as"), CONTEXT_EDITOR, {"Ctrl+Shift+S"}, PAD_NONE, false},
    [ACTION_CAMPAIGN] =
        {"campaign", TRANSLATABLE("Campaign"), CONTEXT_EDITOR, {"Ctrl+K"}, PAD_NONE, false},
    [ACTION_ERASE] =
        {"erase", TRANSLATABLE("Erase"), CONTEXT_EDITOR, {"Delete", "X"}, PAD_BACK, false},
    [ACTION_BRUSH] = {"brush", TRANSLATABLE("Brush"), CONTEXT_EDITOR, {"B"}, PAD_NONE, false},
    [ACTION_LINE] = {"line", TRANSLATABLE("Line"), CONTEXT_EDITOR, {"L"}, PAD_NONE, false},
    [ACTION_RECTANGLE] =
        {"rectangle", TRANSLATABLE("Rectangle"), CONTEXT_EDITOR, {"R"}, PAD_NONE, false},
    [ACTION_FILL] = {"fill", TRANSLATABLE("Fill"), CONTEXT_EDITOR, {"F"}, PAD_NONE, false},
    [ACTION_SELECT] =
        {"select", TRANSLATABLE("Select a part"), CONTEXT_EDITOR, {"S"}, PAD_NONE, false},
    [ACTION_SELECT_ALL] =
        {"select_all", TRANSLATABLE("Select all"), CONTEXT_EDITOR, {"Ctrl+A"}, PAD_NONE, false},
    [ACTION_COPY] = {"copy", TRANSLATABLE("Copy"), CONTEXT_EDITOR, {"Ctrl+C"}, PAD_NONE, false},
    [ACTION_CUT] = {"cut", TRANSLATABLE("Cut"), CONTEXT_EDITOR, {"Ctrl+X"}, PAD_NONE, false},
    [ACTION_PASTE] = {"paste", TRANSLATABLE("Paste"), CONTEXT_EDITOR, {"Ctrl+V"}, PAD_NONE, false},
    [ACTION_MIRROR_SIDEWAYS] = {"mirror_sideways",
                                TRANSLATABLE("Mirror sideways"),
                                CONTEXT_EDITOR,
                                {"M"},
                                PAD_NONE,
                                false},
    [ACTION_MIRROR_UPSIDE_DOWN] = {"mirror_upside_down",
                                   TRANSLATABLE("Mirror upside down"),
                                   CONTEXT_EDITOR,
                                   {"U"},
                                   PAD_NONE,
                                   false},
    [ACTION_NEXT_TOOL] =
        {"next_tool", TRANSLATABLE("Next tool"), CONTEXT_EDITOR, {"T"}, PAD_X, false},
    [ACTION_PREVIOUS_INK] = {"previous_ink",
                             TRANSLATABLE("Previous ground or landmark"),
                             CONTEXT_EDITOR,
                             {"A"},
                             PAD_LEFT_TRIGGER,
                             false},
    [ACTION_NEXT_INK] = {"next_ink",
                         TRANSLATABLE("Next ground or landmark"),
                         CONTEXT_EDITOR,
                         {"D"},
                         PAD_RIGHT_TRIGGER,
                         false},
    [ACTION_INK_1] = {"ink_grass", TRANSLATABLE("Grass"), CONTEXT_EDITOR, {"1"}, PAD_NONE, false},
    {"ink_paving", TRANSLATABLE("Paving"), CONTEXT_EDITOR, {"2"}, PAD_NONE, false},
    {"ink_mud", TRANSLATABLE("Mud"), CONTEXT_EDITOR, {"3"}, PAD_NONE, false},
    {"ink_rock", TRANSLATABLE("Rock"), CONTEXT_EDITOR, {"4"}, PAD_NONE, false},
    {"ink_water", TRANSLATABLE("Water"), CONTEXT_EDITOR, {"5"}, PAD_NONE, false},
    {"ink_peak", TRANSLATABLE("Peak"), CONTEXT_EDITOR, {"6"}, PAD_NONE, false},
    {"ink_spawn", TRANSLATABLE("Spawn"), CONTEXT_EDITOR, {"7"}, PAD_NONE, false},
    {"ink_base", TRANSLATABLE("Base"), CONTEXT_EDITOR, {"8"}, PAD_NONE, false},
    {"ink_checkpoint", TRANSLATABLE("Checkpoint"), CONTEXT_EDITOR, {"9"}, PAD_NONE, false},
    {"ink_warden", TRANSLATABLE("Warden"), CONTEXT_EDITOR, {"0"}, PAD_NONE, false},
    {"ink_high", TRANSLATABLE("High ground"), CONTEXT_EDITOR, {"H"}, PAD_NONE, false},
    {"ink_trees", TRANSLATABLE("Trees"), CONTEXT_EDITOR, {"W"}, PAD_NONE, false},
};

static const char *const pad_names[PAD_COUNT] = {
    [PAD_NONE] = "",
    [PAD_A] = "A",
    [PAD_B] = "B",
    [PAD_X] = "X",
    [PAD_Y] = "Y",
    [PAD_BACK] = "Select",
    [PAD_START] = "Start",
    [PAD_LEFT_STICK] = "L3",
    [PAD_RIGHT_STICK] = "R3",
    [PAD_LEFT_BUMPER] = "LB",
    [PAD_RIGHT_BUMPER] = "RB",
    [PAD_LEFT_TRIGGER] = "LT",
    [PAD_RIGHT_TRIGGER] = "RT",
    [PAD_UP] = TRANSLATABLE("Pad up"),
    [PAD_DOWN] = TRANSLATABLE("Pad down"),
    [PAD_LEFT] = TRANSLATABLE("Pad left"),
    [PAD_RIGHT] = TRANSLATABLE("Pad right"),
};

const char *action_pad_name(Action action, const Language *language)
{
    // The other buttons go by what is printed on them.
    PadButton button = action_table[action].pad;
    bool is_direction = button >= PAD_UP && button <= PAD_RIGHT;
    return is_direction ? translate(language, pad_names[button]) : pad_names[button];
}
