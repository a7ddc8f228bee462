// What the editor's screen remembers, and the small things that all of its tabs do.
#pragma once

#include "level/level_list.h"
#include "level/watch.h"
#include "ui/app/app.h"
#include "ui/board/board_view.h"
#include "ui/editor/model/level_analysis.h"
#include "ui/editor/model/trial.h"
#include "ui/editor/model/win_check.h"
#include "ui/widgets/layout.h"
#include "ui/widgets/scroll.h"
#include "ui/widgets/textbox.h"
#include "ui/widgets/widget.h"

enum {
    SMALL_GAP = 4,
    BAR_HEIGHT = 36,
    CAPTION_ROOM = 22,
};

typedef enum {
    TAB_MAP,
    TAB_WAVES,
    TAB_SETTINGS,
    TAB_MOD,
    TAB_COUNT,
} EditorTab;

typedef enum {
    TOOL_BRUSH,
    TOOL_LINE,
    TOOL_RECTANGLE,
    TOOL_FILL,
    TOOL_SELECT,
    TOOL_COUNT,
} Tool;

// A stroke is painted for real as it grows, so that routes and problems follow it. A shape takes
// back what it painted before it paints again.
typedef struct {
    bool is_active;
    bool by_pointer;
    Device device; // that had the cursor when it began
    bool has_painted;
    uint32_t version; // of the document; any other edit ends the stroke
    Tool tool;
    char symbol;
    Cell start;
    Cell end;
    Camera camera; // as the last frame left it
} Gesture;

typedef enum {
    CARRY_NOTHING,
    CARRY_MOVE,
    CARRY_PASTE,
} Carry;

// A part of the map. While it is carried it is put down for real at each step, as a stroke is.
typedef struct {
    bool exists;
    Box box;
    Carry carry;
    SymbolGrid carried;
    Box origin; // that a move leaves
    Cell grip;  // from its top left cell to the cursor
    SymbolGrid clipboard;
} Selection;

// The tower, enemy or power that the mod's tab shows.
typedef struct {
    KindSort sort;
    char ids[SORT_COUNT][ID_SIZE];
    bool is_fresh;  // the list has yet to scroll to it
    int32_t column; // that is being picked
    int32_t reveal; // a column for the form to scroll to; 0 for none
    Scroll list;
    Scroll form;
    float form_height;

    Trial *trial;           // or NULL
    uint32_t trial_version; // of the document; 0 asks for a new trial
    BoardView *view;
    float between; // the part of a tick that is owed
} Workbench;

// What to do once unsaved work has been saved or given up.
typedef enum {
    INTENT_STAY,
    INTENT_NEW,
    INTENT_OPEN,
    INTENT_CAMPAIGN,
    INTENT_LEAVE,
    INTENT_QUIT,
} Intent;

typedef struct {
    Intent intent;
    bool is_asking;
    bool may_drop;  // the author has said so
    char *target;   // the path that is being saved to
    int32_t chosen; // in level_list
    LevelList level_list;
} FileMenu;

typedef struct {
    App *app;
    Document *document;
    LevelAnalysis analysis;
    WinCheck *win_check; // or NULL
    FileMenu file_menu;
    EditorTab tab;

    Watch watch;
    float watch_wait;      // seconds to the next look at the disk
    int32_t picture_edits; // sprite_edits, when the pictures were last checked

    Camera camera;
    Tool tool;
    char ink;           // the symbol of the terrain that is painted
    bool ink_is_fresh;  // the palette has yet to scroll to it
    int32_t checkpoint; // the one to place, from 0
    Cell cursor;
    bool has_cursor;
    bool in_panel; // the arrows move the focus, and not the cursor
    Gesture gesture;
    Selection selection;
    Workbench bench;

    int32_t wave; // chosen, from 1; a playtest starts with it
    int32_t row;  // and the column, of the cell that is being picked
    WaveColumn column;
    int32_t finding; // that is being asked about
    Scroll palette;
    Scroll table;
    Scroll form;
    float form_height;
    bool is_at_text; // the focus is on a box for words, so letters are not shortcuts
    Cell anchor;     // for resizing
} Editor;

// Shows the first error, or else warning, as a toast, and empties the report.
void editor_complain(Editor *editor, Report *report);
// Takes a small heading off the top of `rest`.
void editor_caption(const Editor *editor, Rect *rest, const char *caption);

// textbox_edit, for a tab: while a box for words has the focus, letters are not shortcuts.
bool editor_textbox(Editor *editor, Rect rect, Textbox textbox, char *text, size_t size);

// The options, with their labels translated into `shown`.
Options editor_translate_options(const Editor *editor, Options english, const char **shown);
// Readers' messages follow a place, so they start in lower case; this makes one stand alone.
void editor_capitalise(Text *text);
