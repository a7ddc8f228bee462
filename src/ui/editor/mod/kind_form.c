// The chosen row as a form. It knows the columns only by their descriptions in catalog_columns.c.
#include <stdio.h>

#include "ui/editor/mod/mod_tab.h"
#include "ui/editor/model/kind_rows.h"
#include "ui/gfx/shape.h"

enum {
    NARROWEST_FIELD = 160,
    LABEL_HEIGHT = 18,
    BOX_HEIGHT = 30,
    FIELD_HEIGHT = LABEL_HEIGHT + BOX_HEIGHT,
    FIELD_GAP = 10,
    MARK_RADIUS = 3,
};

// The order of the columns within a group.
typedef enum {
    PLACE_WORDS,
    PLACE_VALUE,
    PLACE_SENTENCE, // as wide as the form
    PLACE_COUNT,
} FormPlace;

static const Field *field_at(const Editor *editor, int32_t column)
{
    return &kind_edit_tables[editor->bench.sort].shape->fields[column];
}

void kind_form_set(Editor *editor, int32_t column, const char *value)
{
    const Workbench *bench = &editor->bench;
    Report report = {0};
    kind_rows_set_cell(editor->document, bench->sort, bench->ids[bench->sort], column, value,
                       &report);
    editor_complain(editor, &report);
}

static bool is_wrong(const Editor *editor, int32_t column)
{
    const Workbench *bench = &editor->bench;
    for (int32_t i = 0; i < editor->analysis.findings.count; i++) {
        const Finding *finding = &editor->analysis.findings.items[i];
        if (finding->place == FINDING_IN_KIND && finding->sort == bench->sort &&
            finding->kind_column == column && text_same(finding->id, bench->ids[bench->sort])) {
            return true;
        }
    }
    return false;
}

// What the files call it, and its range.
static const char *tip_of(Ui *ui, const Field *field)
{
    if (field->type < FIELD_WHOLE) {
        return ui_format(ui, "The column '%s'", field->name);
    }
    Text low = {0};
    Text high = {0};
    text_add_milli(&low, field_in_file(field, field->low));
    text_add_milli(&high, field_in_file(field, field->high));
    const char *tip =
        field->type == FIELD_SHARE
            ? ui_format(ui, "The column '%s': a share from %s to %s. 0.25 is 25%%.", field->name,
                        low.chars, high.chars)
            : ui_format(ui, "The column '%s': from %s to %s", field->name, low.chars, high.chars);
    text_free(&high);
    text_free(&low);
    return tip;
}

static void offer_yes_no(Editor *editor, int32_t column, const char *name, bool is_yes, Rect rect)
{
    static const char *const labels[] = {TRANSLATABLE("No"), TRANSLATABLE("Yes")};
    const char *shown[COUNT_OF(labels)];
    int32_t index = is_wrong(editor, column) ? -1 : is_yes;
    if (widget_segments(
            editor->app->ui, name, rect,
            editor_translate_options(editor, (Options){labels, COUNT_OF(labels)}, shown), &index)) {
        kind_form_set(editor, column, index ? "yes" : "no");
    }
}

// A grey value is what the empty cell comes to.
static void offer_value(Editor *editor, int32_t column, const char *cell, Rect rect)
{
    const Field *field = field_at(editor, column);
    char name[NAME_SIZE];
    snprintf(name, sizeof name, "field-%s", field->name);
    Text present = {0};
    kind_edit_spell(&editor->analysis.catalog, editor->bench.sort, mod_tab_index(editor), column,
                    &present);
    if (field->type == FIELD_YES_NO) {
        offer_yes_no(editor, column, name, text_same(text_string(&present), "yes"), rect);
    } else if (field->type == FIELD_CHOICE || field->type == FIELD_OTHER) {
        kind_picker_offer(editor, column, name, cell[0] ? cell : text_string(&present), rect);
    } else {
        char text[ABOUT_SIZE];
        text_copy(text, sizeof text, cell);
        bool is_text = field->type == FIELD_TEXT;
        const char *usual = text_string(&present);
        Textbox textbox = {name,
                           is_text && column != COLUMN_PICTURE && usual[0]
                               ? ui_text(editor->app->ui, usual)
                               : usual,
                           .numeric = field_is_numeric(field)};
        if (editor_textbox(editor, rect, textbox, text,
                           is_text ? (size_t)min64(field->high, sizeof text) : ID_SIZE)) {
            kind_form_set(editor, column, text);
        }
    }
    text_free(&present);
}

static void offer_field(Editor *editor, int32_t column, Rect rect)
{
    Ui *ui = editor->app->ui;
    Gfx *gfx = editor->app->gfx;
    Workbench *bench = &editor->bench;
    Rect view = bench->form.view;
    if (bench->reveal == column) {
        bench->form.offset += rect.y - view.y - CAPTION_ROOM;
        bench->reveal = 0;
        ui_wake(ui, 0);
    }
    // A row or so beyond the view is there for the focus to move to.
    if (rect.y + 3 * rect.h < view.y || rect.y - 2 * rect.h > view.y + view.h) {
        return;
    }
    const Field *field = field_at(editor, column);
    const char *cell =
        kind_rows_cell(editor->document, bench->sort, bench->ids[bench->sort], column);
    Rect label = layout_top(&rect, LABEL_HEIGHT, 0);
    if (ui_touch(ui, field->name, label, TOUCH_NO_FOCUS).hovered) {
        ui_tip(ui, label, tip_of(ui, field));
    }
    LabelStyle style = widget_type(ui, TYPE_NOTE);
    if (cell[0]) {
        style.color = gfx_theme(gfx)->text;
        shape_disc(gfx, rect_centre(layout_left(&label, 2 * MARK_RADIUS, SMALL_GAP)), MARK_RADIUS,
                   COLOR_RIBBON);
    }
    label_fit(gfx, ui_text(ui, field->label), label, style);
    offer_value(editor, column, cell, rect);
    if (is_wrong(editor, column)) {
        shape_outline(gfx, rect, CARD_RADIUS, 3, gfx_theme(gfx)->bad);
    }
}

static FormPlace place_of(const Field *field)
{
    if (field->type != FIELD_TEXT) {
        return PLACE_VALUE;
    }
    return field->high > NAME_SIZE ? PLACE_SENTENCE : PLACE_WORDS;
}

static void offer_group(Editor *editor, const char *group, Rect *rest)
{
    int32_t count = kind_edit_tables[editor->bench.sort].shape->count;
    int32_t across = max32((int32_t)(rest->w / NARROWEST_FIELD), 1);
    int32_t placed = 0;
    Rect row = {0};
    for (int32_t i = 0; i < PLACE_COUNT * count; i++) {
        const Field *field = field_at(editor, i % count);
        if (field->group != group || place_of(field) != (FormPlace)(i / count)) {
            continue;
        }
        if (placed == 0) {
            editor_caption(editor, rest, ui_text(editor->app->ui, group));
        }
        bool is_wide = place_of(field) == PLACE_SENTENCE;
        row = is_wide || placed % across == 0 ? layout_top(rest, FIELD_HEIGHT, FIELD_GAP) : row;
        offer_field(editor, i % count,
                    is_wide ? row : layout_column(row, placed % across, across, FIELD_GAP));
        placed++;
    }
}

void kind_form_frame(Editor *editor, Rect area)
{
    Ui *ui = editor->app->ui;
    Workbench *bench = &editor->bench;
    Rect view = widget_parchment(ui, area);
    if (mod_tab_index(editor) == NO_KIND) {
        return;
    }
    Rect whole = scroll_begin(ui, &bench->form, view, bench->form_height);
    Rect rest = {whole.x, whole.y, whole.w, INFINITY};
    for (const char *const *group = catalog_columns_groups; *group; group++) {
        offer_group(editor, *group, &rest);
    }
    LabelStyle style = widget_type(ui, TYPE_NOTE);
    const char *note =
        ui_text(ui, "What you change here holds for every level in this one's folder.");
    float height = label_wrap_height(editor->app->gfx, note, rest.w, style) + 1;
    label_wrap(editor->app->gfx, note, layout_top(&rest, height, 0), style);
    scroll_end(ui, &bench->form);
    if (fabsf(rest.y - whole.y - bench->form_height) >= 1) {
        bench->form_height = rest.y - whole.y;
        ui_wake(ui, 0);
    }
}
