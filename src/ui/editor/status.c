// The strip under the tabs: what is wrong and the way to it, or else the routes; and the zoom.
#include <ctype.h>
#include <stdio.h>

#include "parse/paths.h"
#include "ui/app/dialog.h"
#include "ui/editor/chooser.h"
#include "ui/gfx/shape.h"
#include "ui/gfx/sprite.h"

#define ZOOM_STEP 1.5f

enum {
    ICON_SIZE = 18,
    PLACE_WIDTH = 132,
    LIST_WIDTH = 820,
    SNAG_HEIGHT = 52,
};

typedef struct {
    char text[ABOUT_SIZE];
} Sentence;

static Sentence sentence_of(const Snag *snag)
{
    Sentence sentence;
    text_copy(sentence.text, sizeof sentence.text, snag->message);
    sentence.text[0] = (char)toupper((unsigned char)sentence.text[0]);
    return sentence;
}

static void answer_mend(void *owner, App *app, int32_t choice)
{
    (void)app;
    Editor *editor = owner;
    const Snag *snag = &editor->analysis.snags.items[editor->snag];
    if (choice == 0 && snag->place == SNAG_IN_GRID) {
        document_mend_grid(editor->document);
    } else if (choice == 0) {
        document_comment_out(editor->document, snag->role, snag->line);
    }
}

// For what no control of the editor reaches.
static void offer_mending(Editor *editor, const Snag *snag)
{
    Dialog dialog = {.title = "A problem in the file", .owner = editor};
    const char *remedy = "";
    if (snag->place != SNAG_ELSEWHERE && !snag->problem->is_warning) {
        bool in_grid = snag->place == SNAG_IN_GRID;
        remedy = in_grid ? "\n\nThe editor can make every row as it shows it, with grass for what "
                           "is missing or unknown."
                         : "\n\nThe editor can turn this line into a comment.";
        dialog.choices[0] = in_grid ? "Mend the rows" : "Make it a comment";
        dialog.choices[1] = "Leave it";
        dialog.answer = answer_mend;
    }
    Span quote = span_of(snag->problem->excerpt);
    quote = span_trim(span_between(quote.start, span_find(quote, "\n")));
    char *text =
        text_printf("%s\n\n%.*s%s", snag->problem->headline, quote.length, quote.start, remedy);
    dialog.text = text;
    dialog_open(editor->app, dialog);
    free(text);
}

// TAB_COUNT if it shows on none.
static EditorTab tab_of(const Snag *snag)
{
    static const EditorTab tabs[] = {
        [SNAG_ON_MAP] = TAB_MAP,          [SNAG_AT_CELL] = TAB_MAP,     [SNAG_IN_GRID] = TAB_MAP,
        [SNAG_IN_SETTING] = TAB_SETTINGS, [SNAG_IN_TABLE] = TAB_WAVES,  [SNAG_IN_ROW] = TAB_WAVES,
        [SNAG_ON_LINE] = TAB_COUNT,       [SNAG_ELSEWHERE] = TAB_COUNT,
    };
    return tabs[snag->place];
}

static void go_to(Editor *editor, int32_t index)
{
    const Snag *snag = &editor->analysis.snags.items[index];
    editor->snag = index;
    editor->in_panel = false;
    ui_wake(editor->app->ui, 0);
    editor->tab = tab_of(snag) == TAB_COUNT ? editor->tab : tab_of(snag);
    if (snag->place == SNAG_ON_MAP) {
        editor->ink = editor->document->file.map.course.spawns.count == 0 ? 'S' : 'B';
    } else if (snag->place == SNAG_AT_CELL) {
        editor->cursor = snag->cell;
        camera_reveal(&editor->camera, snag->cell);
    } else if (snag->place == SNAG_IN_ROW) {
        waves_tab_show_row(editor, snag->row);
    } else if (snag->place != SNAG_IN_SETTING && snag->place != SNAG_IN_TABLE) {
        offer_mending(editor, snag);
    }
}

static void list_snags(Editor *editor)
{
    Chooser chooser = {"Problems",   LIST_WIDTH,    SNAG_HEIGHT,
                       .columns = 1, .present = -1, .choose = go_to};
    for (int32_t i = 0; i < editor->analysis.snags.count; i++) {
        const Snag *snag = &editor->analysis.snags.items[i];
        char name[ID_SIZE];
        char place[ABOUT_SIZE] = "";
        snprintf(name, sizeof name, "problem-%d", i + 1);
        if (snag->line > 0) {
            snprintf(place, sizeof place, "%s, line %d",
                     paths_name(editor->document->editable.sources.of[snag->role].path),
                     snag->line);
        }
        chooser_add(&chooser, name, sentence_of(snag).text, place)->icon = "warning";
    }
    chooser_open(editor, chooser);
}

// Takes its room off the left of `rest`.
static void draw_note(Gfx *gfx, Rect *rest, const char *text, LabelStyle style)
{
    if (label_width(gfx, text, style) <= rest->w) {
        layout_left(rest, label_fit(gfx, text, *rest, style), PADDING);
    }
}

// The first that can be mended on this tab, or else the first of all.
static const Snag *foremost(const Editor *editor)
{
    const LevelAnalysis *analysis = &editor->analysis;
    for (int32_t i = 0; i < analysis->snags.count; i++) {
        if (tab_of(&analysis->snags.items[i]) == editor->tab) {
            return &analysis->snags.items[i];
        }
    }
    return &analysis->snags.items[0];
}

static void offer_snags(Editor *editor, Rect rect)
{
    Ui *ui = editor->app->ui;
    Gfx *gfx = editor->app->gfx;
    const LevelAnalysis *analysis = &editor->analysis;
    Color color = analysis->report.errors > 0 ? gfx_theme(gfx)->bad : gfx_theme(gfx)->gold;
    Touch touch = widget_card(ui, "problems", rect, false, TOUCH_PLAIN);
    shape_outline(gfx, rect, CARD_RADIUS, 2, color);
    Rect rest = rect_inset(rect, GAP + 2);
    sprite_icon(gfx, "warning", layout_left(&rest, ICON_SIZE, GAP), color);
    if (analysis->snags.count > 1) {
        char more[ID_SIZE];
        snprintf(more, sizeof more, "+%d more", analysis->snags.count - 1);
        LabelStyle style = widget_type(ui, TYPE_STRONG);
        style.color = color;
        label_fit(gfx, more, layout_right(&rest, label_width(gfx, more, style) + 1, GAP), style);
    }
    Sentence first = sentence_of(foremost(editor));
    label_fit(gfx, first.text, rest, widget_type(ui, TYPE_BODY));
    if (touch.hovered || touch.focused) {
        ui_tip(ui, rect, first.text);
    }
    if (touch.clicked && analysis->snags.count > 1) {
        list_snags(editor);
    } else if (touch.clicked) {
        go_to(editor, 0);
    }
}

static void draw_routes(const Editor *editor, Rect rect)
{
    Ui *ui = editor->app->ui;
    Gfx *gfx = editor->app->gfx;
    const Theme *theme = gfx_theme(gfx);
    shape_round(gfx, rect, CARD_RADIUS, theme->panel);
    Rect rest = rect_inset(rect, GAP + 2);
    sprite_icon(gfx, "check", layout_left(&rest, ICON_SIZE, GAP), theme->good);
    draw_note(gfx, &rest, "Ready to play", widget_type(ui, TYPE_STRONG));
    char text[NAME_SIZE];
    LabelStyle style = widget_type(ui, TYPE_NOTE);
    snprintf(text, sizeof text, "Walk %d steps", editor->analysis.steps);
    draw_note(gfx, &rest, text, style);
    style.color = theme->air;
    snprintf(text, sizeof text, "Flight %.1f (dashed)", (double)editor->analysis.flight / MILLI);
    draw_note(gfx, &rest, text, style);
}

static void offer_zoom(Editor *editor, Rect *rest)
{
    Ui *ui = editor->app->ui;
    Camera *camera = &editor->camera;
    Vec about = editor->has_cursor ? camera_place(camera, place_of_cell(editor->cursor))
                                   : rect_centre(camera->view);
    Button in = {"zoom-in", .icon = "plus", .tip = "Zoom in", .action = ACTION_ZOOM_IN};
    Button out = {"zoom-out", .icon = "minus", .tip = "Zoom out", .action = ACTION_ZOOM_OUT};
    float before = camera->zoom;
    bool fits = input_take(ui_input(ui), ACTION_ZOOM_FIT);
    if (widget_button(ui, layout_right(rest, BAR_HEIGHT, SMALL_GAP), in)) {
        camera_zoom(camera, ZOOM_STEP, about);
        // A controller has the one button, so it goes round.
        fits = camera->zoom == before && ui_input(ui)->device == DEVICE_PAD;
    }
    if (widget_button(ui, layout_right(rest, BAR_HEIGHT, GAP), out)) {
        camera_zoom(camera, 1 / ZOOM_STEP, about);
    }
    if (fits) {
        camera_fit(camera);
    }
    if (camera->zoom != before) {
        ui_wake(ui, 0);
    }
}

static void draw_place(const Editor *editor, Rect rect)
{
    const Map *map = &editor->document->file.map;
    const Gesture *gesture = &editor->gesture;
    char text[NAME_SIZE];
    if (gesture->is_active && gesture->tool == TOOL_RECTANGLE) {
        snprintf(text, sizeof text, "%d × %d cells", abs(gesture->end.x - gesture->start.x) + 1,
                 abs(gesture->end.y - gesture->start.y) + 1);
    } else if (editor->has_cursor && map_contains(map, editor->cursor)) {
        snprintf(text, sizeof text, "%d, %d · %s", editor->cursor.x, editor->cursor.y,
                 ui_text(editor->app->ui, map_terrain(map, editor->cursor)->name));
    } else {
        snprintf(text, sizeof text, "Map %d × %d", map->width, map->height);
    }
    shape_round(editor->app->gfx, rect, CARD_RADIUS, gfx_theme(editor->app->gfx)->panel);
    LabelStyle style = widget_type(editor->app->ui, TYPE_NOTE);
    style.align = ALIGN_CENTRE;
    label_fit(editor->app->gfx, text, rect_inset(rect, SMALL_GAP), style);
}

void status_frame(Editor *editor, Rect area)
{
    if (editor->tab == TAB_MAP) {
        offer_zoom(editor, &area);
        draw_place(editor, layout_right(&area, PLACE_WIDTH, GAP));
    }
    if (editor->analysis.snags.count > 0) {
        offer_snags(editor, area);
    } else {
        draw_routes(editor, area);
    }
}
