// How a row of the wave table repeats: its last wave, its growth, and what those come to.
#include <stdio.h>

#include "ui/describe/figure.h"
#include "ui/editor/common/chooser.h"
#include "ui/editor/waves/waves_tab.h"
#include "ui/gfx/shape.h"

enum {
    WIDTH = 620,
    LINE_HEIGHT = 24,
    SHOWN_WAVES = 4, // the first few, and the last
    COLUMNS = 3,
};

static const struct {
    WaveColumn column;
    const char *caption;
    const char *usual;
} boxes[COLUMNS] = {
    {WAVE_UNTIL, TRANSLATABLE("Until wave"), NULL},
    {WAVE_COUNT_GROWTH, TRANSLATABLE("More each wave"), "0"},
    {WAVE_HEALTH_GROWTH, TRANSLATABLE("Tougher each wave by"), "0%"},
};

static void offer_box(Editor *editor, int32_t index, Rect rect)
{
    WaveColumn column = boxes[index].column;
    const WaveLine *line = &editor->document->lines.items[editor->row];
    WaveSpan span = wave_edit_span(line);
    char text[ID_SIZE];
    text_copy(text, sizeof text, line->cells[column]);
    if (column == WAVE_UNTIL && span.last > span.first) {
        snprintf(text, sizeof text, "%d", span.last);
    }
    editor_caption(editor, &rect, ui_text(editor->app->ui, boxes[index].caption));
    Textbox textbox = {wave_file_shape.fields[column].name,
                       column == WAVE_UNTIL ? line->cells[WAVE_NUMBER] : boxes[index].usual,
                       .numeric = true, .invalid = waves_tab_is_wrong(editor, editor->row, column)};
    if (textbox_edit(editor->app->ui, rect, textbox, text, sizeof text)) {
        waves_tab_set_cell(editor, editor->row, column, text);
        ui_wake(editor->app->ui, 0);
    }
}

static void draw_waves(const Editor *editor, Rect rest)
{
    Ui *ui = editor->app->ui;
    const WaveLine *line = &editor->document->lines.items[editor->row];
    WaveSpan span = wave_edit_span(line);
    if (span.last == span.first) {
        label_wrap(editor->app->gfx,
                   ui_text(ui, "Give a last wave, and this group comes in every wave up to it."),
                   rest, widget_type(ui, TYPE_NOTE));
        return;
    }
    for (int32_t i = 0; i < min32(SHOWN_WAVES, span.last - span.first + 1); i++) {
        int32_t wave = i == SHOWN_WAVES - 1 ? span.last : span.first + i;
        // TRANSLATORS: a wave's number, how many enemies it has, and their health
        const char *text = ui_format(ui, "Wave %d: %s at %s%% health", wave,
                                     figure_whole(wave_edit_count(line, wave) * MILLI).text,
                                     figure_percent(wave_edit_health(line, wave)).text);
        label_fit(editor->app->gfx, text, layout_top(&rest, LINE_HEIGHT, 0),
                  widget_type(ui, TYPE_BODY));
    }
}

static void frame(void *self, App *app)
{
    Editor *editor = self;
    bool closed = false;
    Rect rest =
        chooser_panel(app, ui_text(app->ui, "Repeat this group"), WIDTH,
                      CAPTION_ROOM + BAR_HEIGHT + PADDING + SHOWN_WAVES * LINE_HEIGHT, &closed);
    Rect row = layout_top(&rest, CAPTION_ROOM + BAR_HEIGHT, PADDING);
    for (int32_t i = 0; i < COLUMNS; i++) {
        offer_box(editor, i, layout_column(row, i, COLUMNS, PADDING));
    }
    draw_waves(editor, rest);
    if (closed) {
        app_pop(app);
    }
}

void repeat_sheet_offer(Editor *editor, int32_t row, const char *name, Rect rect)
{
    static const ScreenType type = {
        .name = "repeat", .context = CONTEXT_MENU, .overlay = true, .frame = frame};
    Ui *ui = editor->app->ui;
    WaveSpan span = wave_edit_span(&editor->document->lines.items[row]);
    Button button = {name, .icon = "retry", .tip = ui_text(ui, "Repeat this group"),
                     .on = span.last > span.first};
    if (widget_button(ui, rect, button)) {
        editor->row = row;
        app_push(editor->app, &type, editor);
        ui_focus(ui, "until");
    }
    for (int32_t i = 0; i < COLUMNS; i++) {
        if (waves_tab_is_wrong(editor, row, boxes[i].column)) {
            shape_outline(editor->app->gfx, rect, CARD_RADIUS, 3, gfx_theme(editor->app->gfx)->bad);
        }
    }
}
