// The map's settings as a form, and its size in the side panel.
#include <stdio.h>

#include "ui/board/land/draw_terrain.h"
#include "ui/describe/names.h"
#include "ui/editor/settings/settings_tab.h"
#include "ui/widgets/textbox.h"

enum {
    WIDEST_FORM = 900,
    FIELD_HEIGHT = CAPTION_ROOM + BAR_HEIGHT,
    FIELD_GAP = 12,
    ANCHOR_HEIGHT = 24,
    MOST_PICTURE_HEIGHT = 170,
};

static void set(Editor *editor, MapSetting setting, const char *value)
{
    Report report = {0};
    document_set(editor->document, setting, value, &report);
    editor_complain(editor, &report);
}

static bool is_wrong(const LevelAnalysis *analysis, MapSetting setting)
{
    for (int32_t i = 0; i < analysis->findings.count; i++) {
        const Finding *finding = &analysis->findings.items[i];
        if (finding->place == FINDING_IN_SETTING && finding->setting == setting) {
            return true;
        }
    }
    return false;
}

// `usual` is shown where the file says nothing.
static void offer_text(Editor *editor, Rect rect, MapSetting setting, const char *caption,
                       const char *usual)
{
    const Field *field = &map_file_settings[setting];
    char text[STORY_SIZE];
    span_copy(editor->document->file.settings[setting].text, text, sizeof text);
    editor_caption(editor, &rect, caption);
    bool is_text = field->type == FIELD_TEXT;
    Textbox textbox = {field->name, usual, .numeric = !is_text,
                       .invalid = is_wrong(&editor->analysis, setting)};
    if (editor_textbox(editor, rect, textbox, text, is_text ? (size_t)field->high : ID_SIZE)) {
        set(editor, setting, text);
    }
}

static void offer_number(Editor *editor, Rect rect, MapSetting setting, const char *caption,
                         int32_t value)
{
    char usual[ID_SIZE];
    snprintf(usual, sizeof usual, "%d", value);
    offer_text(editor, rect, setting, caption, usual);
}

// There is a label for each of the setting's choices. None is lit while the file's is wrong.
static void offer_choices(Editor *editor, Rect rect, MapSetting setting, const char *caption,
                          Options labels, int32_t present)
{
    static const char *const answers[] = {"no", "yes"};
    const Field *field = &map_file_settings[setting];
    const char *const *choices = field->choices ? field->choices : answers;
    int64_t count = field->choices ? field->high - field->low + 1 : COUNT_OF(answers);
    editor_caption(editor, &rect, caption);
    int32_t index = is_wrong(&editor->analysis, setting) ? -1 : present;
    if (!widget_segments(editor->app->ui, field->name, rect, labels, &index)) {
        return;
    }
    for (int64_t i = 0; i < count; i++) {
        if (choices[i] && index-- == 0) {
            set(editor, setting, choices[i]);
        }
    }
}

static void offer_fields(Editor *editor, Rect *rest)
{
    static const char *const moves[] = {TRANSLATABLE("Straight"), TRANSLATABLE("Diagonal")};
    static const char *const visits[] = {TRANSLATABLE("In order"), TRANSLATABLE("Any order")};
    static const char *const answers[] = {TRANSLATABLE("No"), TRANSLATABLE("Yes")};
    Ui *ui = editor->app->ui;
    const char *shown[2];
    const char *landscapes[LANDSCAPE_COUNT];
    for (Landscape landscape = 0; landscape < LANDSCAPE_COUNT; landscape++) {
        landscapes[landscape] = name_of_landscape(ui_language(ui), landscape);
    }
    const Map *map = &editor->document->file.map;
    Rect row = layout_top(rest, FIELD_HEIGHT, FIELD_GAP);
    offer_text(editor, layout_left(&row, (row.w - 2 * PADDING) / 3, PADDING), MAP_NAME,
               ui_text(ui, "Name"), map->name);
    offer_text(editor, row, MAP_ABOUT, ui_text(ui, "About"),
               ui_text(ui, "One sentence for the menu"));
    row = layout_top(rest, FIELD_HEIGHT, FIELD_GAP);
    offer_number(editor, layout_column(row, 0, 3, PADDING), MAP_GOLD,
                 ui_text(ui, "Gold at the start"), map->gold);
    offer_number(editor, layout_column(row, 1, 3, PADDING), MAP_LIVES, ui_text(ui, "Lives"),
                 map->lives);
    offer_number(editor, layout_column(row, 2, 3, PADDING), MAP_COUNTDOWN,
                 ui_text(ui, "Seconds between waves"), map->countdown / TICKS_PER_SECOND);
    offer_choices(editor, layout_top(rest, FIELD_HEIGHT, FIELD_GAP), MAP_LANDSCAPE,
                  ui_text(ui, "Landscape"), (Options){landscapes, LANDSCAPE_COUNT},
                  (int32_t)map->landscape);
    row = layout_top(rest, FIELD_HEIGHT, FIELD_GAP);
    offer_choices(editor, layout_column(row, 0, 3, PADDING), MAP_MOVES, ui_text(ui, "Walkers step"),
                  editor_translate_options(editor, (Options){moves, COUNT_OF(moves)}, shown),
                  map->moves == MOVES_8);
    offer_choices(editor, layout_column(row, 1, 3, PADDING), MAP_VISIT,
                  ui_text(ui, "Checkpoints are visited"),
                  editor_translate_options(editor, (Options){visits, COUNT_OF(visits)}, shown),
                  map->course.visit == VISIT_ANY);
    offer_choices(
        editor, layout_column(row, 2, 3, PADDING), MAP_RAID, ui_text(ui, "Walkers raid and return"),
        editor_translate_options(editor, (Options){answers, COUNT_OF(answers)}, shown), map->raid);
    row = layout_top(rest, FIELD_HEIGHT, 0);
    offer_text(editor, layout_column(row, 0, 3, PADDING), MAP_AUTHOR, ui_text(ui, "Author"), NULL);
    offer_text(editor, layout_column(row, 1, 3, PADDING), MAP_ORDER,
               ui_text(ui, "Place in the menu"), ui_text(ui, "Last"));
    offer_choices(editor, layout_column(row, 2, 3, PADDING), MAP_TUTORIAL,
                  ui_text(ui, "Teaches the game"),
                  editor_translate_options(editor, (Options){answers, COUNT_OF(answers)}, shown),
                  map->tutorial);
}

// A box holds one line, so a long text is shown whole beneath it.
static void offer_story(Editor *editor, Rect *rest, MapSetting setting, const char *caption,
                        const char *story)
{
    Gfx *gfx = editor->app->gfx;
    layout_top(rest, FIELD_GAP, 0);
    offer_text(editor, layout_top(rest, FIELD_HEIGHT, 0), setting, caption, NULL);
    LabelStyle style = widget_type(editor->app->ui, TYPE_NOTE);
    if (label_width(gfx, story, widget_type(editor->app->ui, TYPE_BODY)) > rest->w - 2 * PADDING) {
        layout_top(rest, SMALL_GAP, 0);
        float height = label_wrap_height(gfx, story, rest->w, style) + 1;
        label_wrap(gfx, story, layout_top(rest, height, 0), style);
    }
}

void settings_tab_frame(Editor *editor, Rect area)
{
    Ui *ui = editor->app->ui;
    Rect view = widget_window(ui, area, NULL);
    view = layout_centre(view, WIDEST_FORM, view.h);
    Rect whole = scroll_begin(ui, &editor->form, view, editor->form_height);
    Rect rest = {whole.x, whole.y, whole.w, INFINITY};
    offer_fields(editor, &rest);
    const Map *map = &editor->document->file.map;
    offer_story(editor, &rest, MAP_INTRO, ui_text(ui, "Story before it"), map->intro);
    offer_story(editor, &rest, MAP_OUTRO, ui_text(ui, "Story after a win"), map->outro);
    layout_top(&rest, FIELD_GAP, 0);
    offers_frame(editor, &rest);
    scroll_end(ui, &editor->form);
    if (fabsf(rest.y - whole.y - editor->form_height) >= 1) {
        editor->form_height = rest.y - whole.y;
        ui_wake(ui, 0);
    }
}

// Returns the side's new length.
static int32_t offer_side(Editor *editor, Rect row, const char *name, const char *label,
                          int32_t length)
{
    Ui *ui = editor->app->ui;
    char text[ID_SIZE];
    label_fit(editor->app->gfx, label, layout_left(&row, row.w / 4, GAP),
              widget_type(ui, TYPE_BODY));
    snprintf(text, sizeof text, "%s-less", name);
    Button less = {text, .icon = "minus", .disabled = length == 1};
    length -= widget_button(ui, layout_left(&row, BAR_HEIGHT, SMALL_GAP), less);
    snprintf(text, sizeof text, "%s-more", name);
    Button more = {text, .icon = "plus", .disabled = length == MAX_MAP_SIDE};
    length += widget_button(ui, layout_right(&row, BAR_HEIGHT, SMALL_GAP), more);
    snprintf(text, sizeof text, "%d", length);
    if (textbox_edit(ui, row, (Textbox){name, .numeric = true}, text, sizeof text)) {
        Field field = {name, FIELD_WHOLE, .low = 1, .high = MAX_MAP_SIDE};
        Report report = {0};
        document_read_typed(&field, text, &length, &report);
        editor_complain(editor, &report);
    }
    return length;
}

static void offer_anchor(Editor *editor, Rect rest)
{
    Ui *ui = editor->app->ui;
    Rect grid = layout_right(&rest, 3 * BAR_HEIGHT, GAP);
    label_wrap(editor->app->gfx, ui_text(ui, "The part that stays put as it grows or shrinks"),
               rest, widget_type(ui, TYPE_NOTE));
    for (int32_t i = 0; i < 3 * 3; i++) {
        char name[ID_SIZE];
        snprintf(name, sizeof name, "anchor-%d", i + 1);
        Cell anchor = {i % 3, i / 3};
        bool is_chosen = cell_equal(anchor, editor->anchor);
        Button button = {name, .icon = is_chosen ? "check" : NULL, .on = is_chosen};
        if (widget_button(ui, layout_grid(grid, i, 3, ANCHOR_HEIGHT, SMALL_GAP), button)) {
            editor->anchor = anchor;
        }
    }
}

void size_panel_frame(Editor *editor, Rect area)
{
    const Map *map = &editor->document->file.map;
    float anchors = 3 * ANCHOR_HEIGHT + 2 * SMALL_GAP;
    float controls = CAPTION_ROOM + 2 * (BAR_HEIGHT + GAP) + anchors + PADDING;
    draw_terrain_thumbnail(
        editor->app->gfx, map,
        layout_top(&area, fminf(area.h - controls, MOST_PICTURE_HEIGHT), FIELD_GAP));
    editor_caption(editor, &area, ui_text(editor->app->ui, "Size"));
    int32_t width = offer_side(editor, layout_top(&area, BAR_HEIGHT, GAP), "width",
                               ui_text(editor->app->ui, "Width"), map->width);
    int32_t height = offer_side(editor, layout_top(&area, BAR_HEIGHT, GAP), "height",
                                ui_text(editor->app->ui, "Height"), map->height);
    offer_anchor(editor, layout_top(&area, anchors, 0));
    if (width != map->width || height != map->height) {
        document_resize(editor->document, width, height, editor->anchor);
    }
}
