// The wave table, a row to a group of enemies.
#include <stdio.h>

#include "ui/editor/model/wave_rows.h"
#include "ui/editor/waves/waves_tab.h"
#include "ui/gfx/shape.h"
#include "ui/widgets/textbox.h"

#define CHART_SHARE 0.34f

enum {
    ROW_HEIGHT = 32,
    LINE_PITCH = ROW_HEIGHT + 2,
    ROW_GAP = 4,
    HEADING_PITCH = 18,
    NARROWEST_LINE = 790, // for all the columns; in less, a row takes two lines
    ROW_BUTTON = 28,
    BUTTONS_WIDTH = 3 * ROW_BUTTON + 2 * SMALL_GAP,
    WIDEST_TABLE = 1100,
};

typedef struct {
    const char *widget;
    const char *heading;
    float share; // of the table's width
    const char *fallback;
    const char *tip;
} Column;

static const Column columns[] = {
    {"WAVE", TRANSLATABLE("Wave"), 0.09f, NULL,
     TRANSLATABLE("Rows of the same number come together. 1-5 repeats a row in those waves")},
    {"ENEMY", TRANSLATABLE("Enemy"), 0.16f, NULL, TRANSLATABLE("The kind of enemy")},
    {"COUNT", TRANSLATABLE("Count"), 0.085f, NULL, TRANSLATABLE("How many of them")},
    {"INTERVAL", TRANSLATABLE("Interval"), 0.095f, "1",
     TRANSLATABLE("Seconds between two of them")},
    {"DELAY", TRANSLATABLE("Delay"), 0.08f, "0",
     TRANSLATABLE("Seconds from the start of the wave to the first")},
    {"SPAWN", TRANSLATABLE("Spawn"), 0.09f, TRANSLATABLE("each"),
     TRANSLATABLE("The spawn's number, or empty for each in turn")},
    {"HEALTH", TRANSLATABLE("Health"), 0.09f, "1", TRANSLATABLE("2 makes them twice as tough")},
    {"BOUNTY", TRANSLATABLE("Bounty"), 0.09f, "1", TRANSLATABLE("2 makes them pay twice as much")},
    {"RANK", TRANSLATABLE("Rank"), 0.11f, NULL,
     TRANSLATABLE("Makes them tougher, in a way that the player sees")},
    {"TRAIT", TRANSLATABLE("Trait"), 0.11f, NULL,
     TRANSLATABLE("Gives them one more trick, and a badge for it")},
};

_Static_assert(COUNT_OF(columns) == WAVE_UNTIL, "the tab shows every column but those of repeats");

// Where each column goes when a row takes two lines, of five places each.
static const Cell folded_places[WAVE_COLUMN_COUNT] = {
    [WAVE_NUMBER] = {0, 0}, [WAVE_ENEMY] = {1, 0},  [WAVE_COUNT] = {2, 0},    [WAVE_RANK] = {3, 0},
    [WAVE_TRAIT] = {4, 0},  [WAVE_SPAWN] = {0, 1},  [WAVE_INTERVAL] = {1, 1}, [WAVE_DELAY] = {2, 1},
    [WAVE_HEALTH] = {3, 1}, [WAVE_BOUNTY] = {4, 1},
};
static const float folded_edges[] = {0, 0.15f, 0.44f, 0.6f, 0.8f, 1};

static int32_t lines_in_row(const Editor *editor)
{
    float width = editor->table.view.w; // 0 until the tab has been shown
    return width > 0 && width < NARROWEST_LINE ? 2 : 1;
}

static float row_pitch(const Editor *editor)
{
    return (float)(lines_in_row(editor) * (LINE_PITCH + ROW_GAP));
}

// Its first wave, unless one of its others is chosen.
static void choose_row(Editor *editor, int32_t row)
{
    WaveSpan span = wave_edit_span(&editor->document->lines.items[row]);
    if (span.first > 0 && !wave_span_has(span, editor->wave)) {
        editor->wave = span.first;
    }
}

void waves_tab_show_row(Editor *editor, int32_t row)
{
    Scroll *table = &editor->table;
    float pitch = row_pitch(editor);
    float top = (float)row * pitch;
    if (top < table->offset || top + 2 * pitch > table->offset + table->view.h) {
        table->offset = fmaxf(0, top - pitch);
    }
    choose_row(editor, row);
    ui_wake(editor->app->ui, 0);
}

void waves_tab_show_wave(Editor *editor, int32_t wave)
{
    const WaveLines *lines = &editor->document->lines;
    for (int32_t row = lines->count - 1; row >= 0; row--) {
        if (wave_span_has(wave_edit_span(&lines->items[row]), wave)) {
            waves_tab_show_row(editor, row);
        }
    }
    editor->wave = wave;
}

static Rect column_rect(const Editor *editor, Rect row, WaveColumn column, float line_pitch)
{
    float width = row.w - (BUTTONS_WIDTH);
    if (lines_in_row(editor) == 2) {
        Cell place = folded_places[column];
        const float *edges = &folded_edges[place.x];
        return (Rect){row.x + edges[0] * width, row.y + (float)place.y * line_pitch,
                      (edges[1] - edges[0]) * width - SMALL_GAP, row.h};
    }
    for (WaveColumn i = 0; i < column; i++) {
        layout_left(&row, columns[i].share * width, 0);
    }
    row.w = columns[column].share * width - SMALL_GAP;
    return row;
}

bool waves_tab_is_wrong(const Editor *editor, int32_t row, WaveColumn column)
{
    const LevelAnalysis *analysis = &editor->analysis;
    for (int32_t i = 0; i < analysis->findings.count; i++) {
        const Finding *finding = &analysis->findings.items[i];
        if (finding->place == FINDING_IN_ROW && finding->row == row && finding->column == column) {
            return true;
        }
    }
    return false;
}

void waves_tab_set_cell(Editor *editor, int32_t row, WaveColumn column, const char *value)
{
    Report report = {0};
    wave_rows_set_cell(editor->document, row, column, value, &report);
    editor_complain(editor, &report);
}

static void offer_cells(Editor *editor, int32_t row, Rect rect)
{
    for (WaveColumn column = 0; column < WAVE_UNTIL; column++) {
        char name[ID_SIZE];
        snprintf(name, sizeof name, "%s-%d", wave_file_shape.fields[column].name, row + 1);
        Rect box = column_rect(editor, rect, column, LINE_PITCH);
        if (column == WAVE_ENEMY) {
            wave_pickers_offer_enemy(editor, row, name, box);
            continue;
        }
        if (column == WAVE_RANK || column == WAVE_TRAIT) {
            wave_pickers_offer_modifier(editor, row, column, name, box);
            continue;
        }
        char text[ID_SIZE];
        const WaveLine *line = &editor->document->lines.items[row];
        text_copy(text, sizeof text, line->cells[column]);
        WaveSpan span = wave_edit_span(line);
        if (column == WAVE_NUMBER && span.last > span.first) {
            snprintf(text, sizeof text, "%d-%d", span.first, span.last);
        }
        const char *fallback = columns[column].fallback;
        Textbox textbox = {name, fallback ? ui_text(editor->app->ui, fallback) : NULL,
                           .numeric = true, .invalid = waves_tab_is_wrong(editor, row, column)};
        if (textbox_edit(editor->app->ui, box, textbox, text, sizeof text)) {
            waves_tab_set_cell(editor, row, column, text);
            choose_row(editor, row);
        }
    }
}

static void offer_row(Editor *editor, int32_t row, Rect rect)
{
    Ui *ui = editor->app->ui;
    const Input *input = ui_input(ui);
    WaveSpan span = wave_edit_span(&editor->document->lines.items[row]);
    Rect whole = rect;
    whole.h += (float)((lines_in_row(editor) - 1) * LINE_PITCH);
    if (input->mouse[MOUSE_LEFT].pressed && rect_contains(whole, input->pointer) &&
        rect_contains(editor->table.view, input->pointer)) {
        choose_row(editor, row);
    }
    if (wave_span_has(span, editor->wave)) {
        shape_round(editor->app->gfx, rect_inset(whole, -3), CARD_RADIUS + 3,
                    color_fade(COLOR_BRASS, 0.55f));
    }
    offer_cells(editor, row, rect);
    char name[ID_SIZE];
    Rect buttons = layout_right(&rect, BUTTONS_WIDTH, 0);
    snprintf(name, sizeof name, "repeat-%d", row + 1);
    repeat_sheet_offer(editor, row, name, layout_left(&buttons, ROW_BUTTON, SMALL_GAP));
    snprintf(name, sizeof name, "copy-%d", row + 1);
    Button copy = {name, .icon = "plus", .tip = ui_text(ui, "Add a group to this wave")};
    if (widget_button(ui, layout_left(&buttons, ROW_BUTTON, SMALL_GAP), copy)) {
        wave_rows_add_group(editor->document, row);
    }
    snprintf(name, sizeof name, "remove-%d", row + 1);
    if (widget_button(ui, buttons,
                      (Button){name, .icon = "cross", .tip = ui_text(ui, "Remove this group")})) {
        wave_rows_remove_group(editor->document, row);
    }
}

static void draw_headings(const Editor *editor, Rect row)
{
    Ui *ui = editor->app->ui;
    for (WaveColumn i = 0; i < WAVE_UNTIL; i++) {
        Rect rect = column_rect(editor, row, i, HEADING_PITCH);
        if (ui_touch(ui, columns[i].widget, rect, TOUCH_NO_FOCUS).hovered) {
            ui_tip(ui, rect, ui_text(ui, columns[i].tip));
        }
        layout_left(&rect, rect.w > 2 * BAR_HEIGHT ? SMALL_GAP : 0, 0);
        label_fit(editor->app->gfx, ui_text(ui, columns[i].heading), rect,
                  widget_type(ui, TYPE_CAPTION));
    }
}

void waves_tab_frame(Editor *editor, Rect area)
{
    Ui *ui = editor->app->ui;
    const WaveLines *lines = &editor->document->lines;
    wave_chart_frame(editor, layout_top(&area, roundf(area.h * CHART_SHARE), GAP));
    widget_panel(ui, area);
    Rect rest = rect_inset(area, PADDING);
    rest = layout_centre(rest, WIDEST_TABLE, rest.h);
    // A row that was scrolled to at another width stays in view.
    float top_row = editor->table.offset / row_pitch(editor);
    bool was_folded = lines_in_row(editor) == 2;
    editor->table.view = rest;
    float pitch = row_pitch(editor);
    if (was_folded != (lines_in_row(editor) == 2)) {
        editor->table.offset = top_row * pitch;
    }
    Rect headings =
        layout_top(&rest, HEADING_PITCH, (float)((lines_in_row(editor) - 1) * HEADING_PITCH + GAP));
    Rect all = scroll_begin(ui, &editor->table, rest, (float)lines->count * pitch);
    RowRange range = scroll_rows(&editor->table, pitch, lines->count);
    for (int32_t row = range.first; row < min32(range.end, lines->count); row++) {
        offer_row(editor, row, (Rect){all.x, all.y + (float)row * pitch, all.w, ROW_HEIGHT});
    }
    scroll_end(ui, &editor->table);
    headings.w = all.w;
    draw_headings(editor, headings);
}
