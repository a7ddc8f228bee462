#include "ui/editor/editor.h"

#include <string.h>

#include "parse/paths.h"

#include "ui/app/dialog.h"
#include "ui/audio/audio.h"
#include "ui/editor/editor_parts.h"
#include "ui/editor/map/map_tab.h"
#include "ui/editor/mod/mod_tab.h"
#include "ui/editor/settings/settings_tab.h"
#include "ui/editor/waves/waves_tab.h"

// In seconds.
#define BUSY_SLICE 0.004 // for the auto-player, in a frame in which the author does something
#define IDLE_SLICE 0.04

#define PANEL_SHARE 0.22f

enum {
    MARGIN = 16,
    NARROWEST_PANEL = 252,
    WIDEST_PANEL = 320,
    TABS_WIDTH = 340,
    ICON_BUTTON = 38,
    SAVE_WIDTH = 92,
    NARROW_BAR = 700, // in less, Save is its icon alone
    // A level with more text than this is slow to analyse, so that waits for a stroke to end.
    MOST_LIVE_BYTES = 64 * 1024,
    MOST_LIVE_WAVES = 1000, // which a few rows that repeat can make
};

static void resume(void *self, App *app)
{
    const Editor *editor = self;
    char *folder = paths_beside(editor->document->editable.sources.of[SOURCE_MAP].path, ".");
    app_use_folder(app, folder);
    free(folder);
}

static void unload(Editor *editor)
{
    win_check_free(editor->win_check);
    watch_free(&editor->watch);
    mod_tab_close(editor);
    free(editor->selection.carried.symbols);
    level_analysis_free(&editor->analysis);
    if (editor->document) {
        document_free(editor->document);
    }
}

void editor_load(Editor *editor, Document *document)
{
    unload(editor);
    const Map *map = &document->file.map;
    *editor = (Editor){
        .app = editor->app,
        .document = document,
        .file_menu = editor->file_menu,
        .ink = '#',
        .cursor = {map->width / 2, map->height / 2},
        .selection.clipboard = editor->selection.clipboard,
        .wave = 1,
    };
    resume(editor, editor->app);
    disk_watch_start(editor);
    level_analysis_update(&editor->analysis, document);
    ui_trace(editor->app->ui, "editing %s", document->editable.sources.of[SOURCE_MAP].path);
}

static bool is_large(const Document *document)
{
    const Source *sources = document->editable.sources.of;
    return strlen(sources[SOURCE_MAP].text) + strlen(sources[SOURCE_WAVES].text) >
               MOST_LIVE_BYTES ||
           document->last_wave > MOST_LIVE_WAVES;
}

static void trace_analysis(Ui *ui, const LevelAnalysis *analysis)
{
    Text first = {0};
    if (analysis->findings.count > 0) {
        finding_describe(&analysis->findings.items[0], NULL, &first);
    }
    ui_trace(ui, "review %d steps: %s", analysis->steps, first.length > 0 ? first.chars : "ok");
    text_free(&first);
}

static void refresh(Editor *editor)
{
    editor->wave = clamp32(editor->wave, 1, editor->document->last_wave);
    bool must_wait = editor->gesture.is_active && is_large(editor->document);
    if (editor->analysis.version == editor->document->version || must_wait) {
        return;
    }
    level_analysis_update(&editor->analysis, editor->document);
    trace_analysis(editor->app->ui, &editor->analysis);
    ui_wake(editor->app->ui, 0);
}

static void update(void *self, App *app)
{
    Editor *editor = self;
    disk_watch_poll(editor, ui_input(app->ui)->seconds);
    refresh(editor);
    if (!editor->win_check || editor->win_check->stage == WIN_CHECK_READY) {
        return;
    }
    const Input *input = ui_input(app->ui);
    bool is_busy = editor->gesture.is_active || input->action != ACTION_NONE || input->wheel != 0 ||
                   vec_length(input->moved) > 0 || vec_length(input->stick) > 0;
    win_check_work(editor->win_check, is_busy ? BUSY_SLICE : IDLE_SLICE);
    ui_wake(app->ui, 0);
    if (editor->win_check->stage == WIN_CHECK_READY) {
        bool won = editor->win_check->session->game->state.result == RESULT_WON;
        ui_trace(app->ui, "verdict %s", won ? "won" : "no win");
        audio_play(app->audio, won ? SOUND_COIN : SOUND_REFUSE);
    }
}

// The tab changes if need be, so that what was undone is seen.
static void show_change(Editor *editor, SourceRole role, bool was_redone)
{
    editor->selection.exists = false;
    if (role == SOURCE_WAVES) {
        editor->tab = TAB_WAVES;
    } else if (role == SOURCE_MAP) {
        editor->tab = editor->tab == TAB_SETTINGS ? TAB_SETTINGS : TAB_MAP;
    } else if (role != SOURCE_COUNT) {
        const UndoLog *log = &editor->document->log;
        const TextChange *change = &log->changes.items[log->done - was_redone];
        mod_tab_show_change(editor, role, change->offset);
        editor->tab = TAB_MOD;
    }
}

static void offer_undo(Editor *editor, Rect *rest)
{
    Ui *ui = editor->app->ui;
    const UndoLog *log = &editor->document->log;
    Button redo = {.name = "redo",
                   .icon = "redo",
                   .tip = ui_text(ui, "Redo"),
                   .action = ACTION_REDO,
                   .disabled = log->done == log->changes.count};
    if (widget_button(ui, layout_right(rest, ICON_BUTTON, SMALL_GAP), redo)) {
        show_change(editor, document_redo(editor->document), true);
    }
    Button undo = {.name = "undo",
                   .icon = "undo",
                   .tip = ui_text(ui, "Undo"),
                   .action = ACTION_UNDO,
                   .disabled = log->done == 0};
    if (widget_button(ui, layout_right(rest, ICON_BUTTON, PADDING), undo)) {
        show_change(editor, document_undo(editor->document), false);
    }
}

static void draw_title(const Editor *editor, Rect rest)
{
    Ui *ui = editor->app->ui;
    const EditableLevel *editable = &editor->document->editable;
    const char *state = ui_text(ui, "Saved");
    LabelStyle note = widget_type(ui, TYPE_NOTE);
    if (editable_level_is_changed(editable)) {
        state = ui_text(ui, "Not saved");
        note.color = gfx_theme(editor->app->gfx)->gold;
    } else if (editable->needs_name && editable->loaded[SOURCE_MAP].text) {
        state = ui_text(ui, "Saves as a copy");
    } else if (!editable->loaded[SOURCE_MAP].text) {
        state = ui_text(ui, "No file yet");
    }
    if (ui_touch(ui, "title", rest, TOUCH_NO_FOCUS).hovered && !editable->needs_name) {
        ui_tip(ui, rest, editable->sources.of[SOURCE_MAP].path);
    }
    label_fit(editor->app->gfx, state, layout_bottom(&rest, note.size, 0), note);
    LabelStyle name = widget_type(ui, TYPE_HEADING);
    name.size -= 2;
    label_fit(editor->app->gfx, editor->document->file.map.name, rest, name);
}

static void top_bar(Editor *editor, Rect rest)
{
    static const char *const labels[TAB_COUNT] = {
        TRANSLATABLE("Map"), TRANSLATABLE("Waves"), TRANSLATABLE("Settings"),
        // TRANSLATORS: a tab of the editor, for changing towers, enemies and powers
        TRANSLATABLE("Mod")};
    Ui *ui = editor->app->ui;
    Button menu = {.name = "menu",
                   .icon = "menu",
                   .tip = ui_text(ui, "New, open, save as, leave"),
                   .action = ACTION_MENU};
    if (widget_button(ui, layout_left(&rest, ICON_BUTTON, GAP + SMALL_GAP), menu)) {
        file_menu_open(editor);
    }
    bool is_narrow = rest.w < NARROW_BAR;
    Button save = {.name = "save",
                   .label = is_narrow ? NULL : ui_text(ui, "Save"),
                   .icon = "save",
                   .tip = ui_text(ui, "Save the map and its tables"),
                   .action = ACTION_SAVE};
    if (widget_button(ui, layout_right(&rest, is_narrow ? ICON_BUTTON : SAVE_WIDTH, SMALL_GAP),
                      save)) {
        file_menu_save(editor);
    }
    offer_undo(editor, &rest);
    int32_t tab = (int32_t)editor->tab;
    Rect tabs = layout_right(&rest, fminf(TABS_WIDTH, rest.w * 0.72f), GAP);
    const char *shown[TAB_COUNT];
    Options options = editor_translate_options(editor, (Options){labels, TAB_COUNT}, shown);
    if (widget_tabs(ui, "tab", tabs, options, &tab)) {
        editor->tab = (EditorTab)tab;
        editor->in_panel = false;
        ui_wake(ui, 0);
    }
    draw_title(editor, rest);
}

static void take_keys(Editor *editor)
{
    Ui *ui = editor->app->ui;
    Input *input = ui_input(ui);
    if (input_take(input, ACTION_PANEL)) {
        editor->in_panel = !editor->in_panel;
        const char *first = editor->tab == TAB_MAP ? "tool-brush" : "try";
        ui_focus(ui, editor->in_panel ? first : "menu");
    } else if (input_take(input, ACTION_BACK)) {
        if (editor->tab == TAB_MAP && !editor->in_panel && editor->selection.exists) {
            editor->selection.exists = false;
        } else if (!editor->in_panel || editor->tab != TAB_MAP) {
            file_menu_open(editor);
        }
        editor->in_panel = false;
        ui_wake(ui, 0);
    }
    file_menu_take_shortcuts(editor);
}

static void frame(void *self, App *app)
{
    static const struct {
        void (*main)(Editor *editor, Rect area);
        void (*side)(Editor *editor, Rect area);
    } tabs[TAB_COUNT] = {
        [TAB_MAP] = {map_tab_frame, palette_frame},
        [TAB_WAVES] = {waves_tab_frame, wave_panel_frame},
        [TAB_SETTINGS] = {settings_tab_frame, size_panel_frame},
        [TAB_MOD] = {mod_tab_frame, kind_list_frame},
    };
    Editor *editor = self;
    if (editor->tab == TAB_MAP && !editor->in_panel) {
        ui_suspend_focus(app->ui);
    }
    Input *input = ui_input(app->ui);
    if (editor->is_at_text && input->chord.key != 0) {
        input_take(input, ACTION_NEXT_TAB);
        input_take(input, ACTION_PREVIOUS_TAB);
    }
    editor->is_at_text = false;
    widget_backdrop(app->ui);
    Rect rest = rect_inset(gfx_bounds(app->gfx), MARGIN);
    float width = float_clamp(roundf(rest.w * PANEL_SHARE), NARROWEST_PANEL, WIDEST_PANEL);
    Rect panel = layout_right(&rest, width, MARGIN);
    top_bar(editor, layout_top(&rest, BAR_HEIGHT, GAP));
    Rect status = layout_bottom(&rest, BAR_HEIGHT, GAP);
    if (editor->tab == TAB_MAP) {
        camera_frame(&editor->camera, &editor->document->file.map, rest, gfx_scale(app->gfx));
        gesture_update(editor);
    } else {
        editor->gesture.is_active = false;
    }
    refresh(editor);

    tabs[editor->tab].main(editor, rest);
    widget_panel(app->ui, panel);
    panel = rect_inset(panel, PADDING);
    playtest_panel_frame(editor, &panel);
    tabs[editor->tab].side(editor, panel);
    refresh(editor);
    status_frame(editor, status);
    take_keys(editor);
}

static bool may_close(void *self, App *app)
{
    (void)app;
    return file_menu_may_quit(self);
}

static void close_editor(void *self, App *app)
{
    (void)app;
    file_menu_close(self);
    unload(self);
    free(((Editor *)self)->selection.clipboard.symbols);
    free(self);
}

void editor_open(App *app, Document *document)
{
    static const ScreenType type = {.name = "editor",
                                    .needs_room = true,
                                    .context = CONTEXT_EDITOR,
                                    .update = update,
                                    .frame = frame,
                                    .resume = resume,
                                    .may_close = may_close,
                                    .close = close_editor};
    Editor *editor = mem_alloc(1, sizeof *editor);
    editor->app = app;
    editor_load(editor, document);
    app_push(app, &type, editor);
}

void editor_open_listed(App *app, const ListedLevel *listed)
{
    Report report = {0};
    Document *document =
        listed ? document_open_listed(listed, &report) : document_open(NULL, &report);
    if (document) {
        editor_open(app, document);
    } else {
        dialog_report(app,
                      listed ? ui_text(app->ui, "The editor cannot open this level")
                             : ui_text(app->ui, "The editor cannot start"),
                      &report);
    }
    report_free(&report);
}
