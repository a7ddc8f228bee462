// The editor's screen and its parts. Private to src/ui/editor.
#pragma once

#include "level/level_list.h"
#include "level/watch.h"
#include "ui/app/app.h"
#include "ui/board/land/camera.h"
#include "ui/editor/model/level_analysis.h"
#include "ui/editor/model/win_check.h"
#include "ui/widgets/layout.h"
#include "ui/widgets/scroll.h"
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
    TAB_COUNT,
} EditorTab;

typedef enum {
    TOOL_BRUSH,
    TOOL_LINE,
    TOOL_RECTANGLE,
    TOOL_FILL,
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

// What to do once unsaved work has been saved or given up.
typedef enum {
    INTENT_STAY,
    INTENT_NEW,
    INTENT_OPEN,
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
    char name[NAME_SIZE];
    bool name_is_fresh; // its box has not been shown yet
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

// editor.c
// Takes over the document.
void editor_load(Editor *editor, Document *document);
// Shows the first error, or else warning, as a toast, and empties the report.
void editor_complain(Editor *editor, Report *report);
// Takes a small heading off the top of `rest`.
void editor_caption(const Editor *editor, Rect *rest, const char *caption);

// The options, with their labels translated into `shown`.
Options editor_translate_options(const Editor *editor, Options english, const char **shown);
// Readers' messages follow a place, so they start in lower case; this makes one stand alone.
void editor_capitalise(Text *text);

// The tabs: each has a main area and the upper part of the side panel.
void map_tab_frame(Editor *editor, Rect area);
void palette_frame(Editor *editor, Rect area);
void waves_tab_frame(Editor *editor, Rect area);
void wave_panel_frame(Editor *editor, Rect area);
void settings_tab_frame(Editor *editor, Rect area);
void size_panel_frame(Editor *editor, Rect area);

// Answers the pointer, the keys and the controller on the map.
void gesture_update(Editor *editor);
const TerrainKind *palette_ink(const Editor *editor);
// A landmark's sprite.
const char *palette_picture(const TerrainKind *terrain);
// The towers, powers and modifiers of the settings tab, off the top of `rest`.
void offers_frame(Editor *editor, Rect *rest);
void wave_pickers_offer_enemy(Editor *editor, int32_t row, const char *name, Rect rect);
void wave_pickers_offer_modifier(Editor *editor, int32_t row, WaveColumn column, const char *name,
                                 Rect rect);
// A value that is refused is shown as a toast instead.
void waves_tab_set_cell(Editor *editor, int32_t row, WaveColumn column, const char *value);
void wave_chart_frame(Editor *editor, Rect area);
// Scrolls the table to a row, and chooses its wave.
void waves_tab_show_row(Editor *editor, int32_t row);
// The same, for the wave's first row.
void waves_tab_show_wave(Editor *editor, int32_t wave);

// The first problem, or else the routes' lengths.
void status_frame(Editor *editor, Rect area);
// Takes its room off the bottom of the side panel.
void playtest_panel_frame(Editor *editor, Rect *rest);

// disk_watch.c
// Reads what lies beside the map, and watches it from now on.
void disk_watch_start(Editor *editor);
// Call with the time that has passed. It may change the document, or load another.
void disk_watch_poll(Editor *editor, float seconds);

// file_menu.c
void file_menu_open(Editor *editor);
void file_menu_take_shortcuts(Editor *editor);
void file_menu_save(Editor *editor);
bool file_menu_may_quit(Editor *editor);
// Keeps a copy of unsaved work, unless the author gave it up, and frees the menu.
void file_menu_close(Editor *editor);
