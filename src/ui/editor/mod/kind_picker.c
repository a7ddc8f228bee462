// The form's cells that are picked from a list: a column's choices, or other rows of the table.
#include <stdio.h>

#include "ui/editor/mod/mod_tab.h"

enum {
    WIDTH = 860,
    COLUMNS = 4,
    CHOICE_HEIGHT = 52,
    // The values of the two choices that are no row.
    PICK_EMPTY = -2,
    PICK_NONE = -3,
};

static const Field *picked_field(const Editor *editor)
{
    return &kind_edit_tables[editor->bench.sort].shape->fields[editor->bench.column];
}

static void choose_word(Editor *editor, int32_t index)
{
    kind_form_set(editor, editor->bench.column,
                  index == PICK_EMPTY ? "" : picked_field(editor)->choices[index]);
}

// The column's ids without that one. True if it was among them.
static bool list_others(const Editor *editor, const char *id, Text *ids)
{
    Text present = {0};
    kind_edit_spell(&editor->analysis.catalog, editor->bench.sort, mod_tab_index(editor),
                    editor->bench.column, &present);
    bool is_listed = false;
    for (Span rest = span_of(text_string(&present)); rest.length > 0;) {
        Span item = span_take_item(&rest);
        is_listed = is_listed || span_is(item, id);
        if (!span_is(item, id)) {
            text_format(ids, "%.*s ", item.length, item.start);
        }
    }
    text_free(&present);
    return is_listed;
}

// In a list, a row that is picked again is taken out.
static void choose_row(Editor *editor, int32_t index)
{
    Text ids = {0};
    if (index >= 0) {
        const char *id = kind_edit_row(&editor->analysis.catalog, editor->bench.sort, index);
        if (picked_field(editor)->high <= 1 || !list_others(editor, id, &ids)) {
            text_add(&ids, id);
        }
    }
    kind_form_set(editor, editor->bench.column,
                  ids.length > 0 || index == PICK_EMPTY ? text_string(&ids) : "none");
    text_free(&ids);
}

static void add_rows(const Editor *editor, Chooser *chooser, const char *value)
{
    Ui *ui = editor->app->ui;
    bool is_base = editor->bench.column == kind_edit_column(editor->bench.sort, "based_on");
    if (!is_base) {
        chooser_add(chooser, "pick-none", ui_text(ui, "None"), "")->value = PICK_NONE;
    }
    for (int32_t i = 0; i < kind_edit_count(&editor->analysis.catalog, editor->bench.sort); i++) {
        Choice choice = mod_tab_describe(editor, "pick", i);
        chooser->present = text_same(choice.note, value) ? i : chooser->present;
        Text others = {0};
        bool is_listed =
            picked_field(editor)->high > 1 && list_others(editor, choice.note, &others);
        text_copy(choice.note, sizeof choice.note,
                  is_listed ? ui_text(ui, "Take it out") : mod_tab_phase_note(ui, &choice));
        text_free(&others);
        if (i != mod_tab_index(editor) && !(is_base && mod_tab_phase_note(ui, &choice)[0])) {
            LIST_PUSH(&chooser->choices, choice);
        }
    }
}

static void add_words(const Ui *ui, const Field *field, Chooser *chooser, const char *value)
{
    for (int32_t i = 0; i <= field->high - field->low; i++) {
        char name[NAME_SIZE];
        snprintf(name, sizeof name, "pick-%s", field->choices[i]);
        chooser_add(chooser, name, ui_text(ui, field->choices[i]), "")->value = i;
        chooser->present = text_same(field->choices[i], value) ? i : chooser->present;
    }
}

static void pick(Editor *editor, const char *value)
{
    Ui *ui = editor->app->ui;
    const Field *field = picked_field(editor);
    Chooser chooser = {ui_text(ui, field->label),
                       WIDTH,
                       CHOICE_HEIGHT,
                       COLUMNS,
                       .present = -1,
                       .choose = field->type == FIELD_CHOICE ? choose_word : choose_row};
    chooser_add(&chooser, "pick-empty", ui_text(ui, "Leave it empty"), "")->value = PICK_EMPTY;
    if (field->type == FIELD_CHOICE) {
        add_words(ui, field, &chooser, value);
    } else {
        add_rows(editor, &chooser, value);
    }
    chooser_open(editor, chooser);
}

void kind_picker_offer(Editor *editor, int32_t column, const char *name, const char *value,
                       Rect rect)
{
    Ui *ui = editor->app->ui;
    KindSort sort = editor->bench.sort;
    Touch touch = widget_card(ui, name, rect, false, TOUCH_PLAIN);
    Rect rest = rect_inset(rect, 2);
    layout_left(&rest, SMALL_GAP, 0);
    Text label = {0};
    bool names_rows = kind_edit_tables[sort].shape->fields[column].type == FIELD_OTHER;
    for (Span items = span_of(value); items.length > 0;) {
        char word[ID_SIZE];
        span_copy(span_take_item(&items), word, sizeof word);
        int32_t index =
            names_rows ? kind_edit_index(&editor->analysis.catalog, sort, word) : NO_KIND;
        text_format(&label, "%s%s", label.length > 0 ? ", " : "",
                    index == NO_KIND ? (names_rows ? word : ui_text(ui, word))
                                     : mod_tab_describe(editor, "", index).label);
    }
    label_fit(editor->app->gfx, label.length > 0 ? label.chars : "–", rest,
              widget_type(ui, TYPE_BODY));
    if ((touch.hovered || touch.focused) && label.length > 0) {
        ui_tip(ui, rect, label.chars);
    }
    text_free(&label);
    if (touch.clicked) {
        editor->bench.column = column;
        pick(editor, value);
    }
}
