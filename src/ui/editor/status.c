// The strip under the tabs: what is wrong and the way to it, or else the routes; and the zoom.

#include <stdio.h>

#include "parse/paths.h"
#include "ui/app/dialog.h"
#include "ui/describe/figure.h"
#include "ui/editor/common/chooser.h"
#include "ui/editor/editor_parts.h"
#include "ui/editor/mod/mod_tab.h"
#include "ui/editor/model/paint.h"
#include "ui/editor/waves/waves_tab.h"
#include "ui/gfx/shape.h"
#include "ui/gfx/sprite.h"

#define ZOOM_STEP 1.5f

enum {
    ICON_SIZE = 18,
    SHORTCUT_WIDTH = 50,
    PLACE_WIDTH = 132,
    LIST_WIDTH = 820,
    ROW_HEIGHT = 52,
};

typedef struct {
    char text[2 * ABOUT_SIZE];
} Sentence;

static Sentence sentence_of(const Ui *ui, const Finding *finding)
{
    Text text = {0};
    finding_describe(finding, ui_language(ui), &text);
    editor_capitalise(&text);
    Sentence sentence;
    text_copy(sentence.text, sizeof sentence.text, text_string(&text));
    text_free(&text);
    return sentence;
}

static void answer_mend(void *owner, App *app, int32_t choice)
{
    (void)app;
    Editor *editor = owner;
    const Finding *finding = &editor->analysis.findings.items[editor->finding];
    if (choice == 0 && finding->place == FINDING_IN_GRID) {
        document_mend_grid(editor->document);
    } else if (choice == 0) {
        document_comment_out(editor->document, finding->role, finding->problem->line);
    }
}

// For what no control of the editor reaches.
static void offer_mending(Editor *editor, const Finding *finding)
{
    Ui *ui = editor->app->ui;
    Dialog dialog = {.title = ui_text(ui, "A problem in the file"), .owner = editor};
    Span quote = span_of(finding->problem->excerpt);
    quote = span_trim(span_between(quote.start, span_find(quote, "\n")));
    Text text = {0};
    problem_translate_headline(finding->problem, ui_language(ui), &text);
    text_format(&text, "\n\n%.*s", quote.length, quote.start);
    if (finding->place != FINDING_ELSEWHERE && !finding->problem->is_warning) {
        bool in_grid = finding->place == FINDING_IN_GRID;
        text_add(&text, "\n\n");
        text_add(&text, in_grid ? ui_text(ui, "The editor can make every row as it shows it, with "
                                              "grass for what is missing or unknown.")
                                : ui_text(ui, "The editor can turn this line into a comment."));
        dialog.choices[0] =
            in_grid ? ui_text(ui, "Mend the rows") : ui_text(ui, "Make it a comment");
        dialog.choices[1] = ui_text(ui, "Leave it");
        dialog.answer = answer_mend;
    }
    dialog.text = text_string(&text);
    dialog_open(editor->app, dialog);
    text_free(&text);
}

// TAB_COUNT if it shows on none.
static EditorTab tab_of(const Finding *finding)
{
    static const EditorTab tabs[] = {
        [FINDING_ON_MAP] = TAB_MAP,     [FINDING_AT_CELL] = TAB_MAP,
        [FINDING_IN_GRID] = TAB_MAP,    [FINDING_IN_SETTING] = TAB_SETTINGS,
        [FINDING_IN_TABLE] = TAB_WAVES, [FINDING_IN_ROW] = TAB_WAVES,
        [FINDING_ON_LINE] = TAB_COUNT,  [FINDING_ELSEWHERE] = TAB_COUNT,
        [FINDING_IN_KIND] = TAB_MOD,
    };
    return tabs[finding->place];
}

static void go_to(Editor *editor, int32_t index)
{
    const Finding *finding = &editor->analysis.findings.items[index];
    editor->finding = index;
    editor->in_panel = false;
    ui_wake(editor->app->ui, 0);
    editor->tab = tab_of(finding) == TAB_COUNT ? editor->tab : tab_of(finding);
    if (finding->place == FINDING_ON_MAP) {
        editor->ink = finding->problem->code == PROBLEM_NO_SPAWN ? 'S' : 'B';
    } else if (finding->place == FINDING_AT_CELL) {
        editor->cursor = finding->cell;
        camera_reveal(&editor->camera, finding->cell);
    } else if (finding->place == FINDING_IN_ROW) {
        waves_tab_show_row(editor, finding->row);
    } else if (finding->place == FINDING_IN_KIND) {
        if (!mod_tab_show_finding(editor, finding)) {
            offer_mending(editor, finding);
        }
    } else if (finding->place != FINDING_IN_SETTING && finding->place != FINDING_IN_TABLE) {
        offer_mending(editor, finding);
    }
}

static void list_problems(Editor *editor)
{
    Ui *ui = editor->app->ui;
    Chooser chooser = {ui_text(ui, "Problems"), LIST_WIDTH,     ROW_HEIGHT, .columns = 1,
                       .present = -1,           .choose = go_to};
    for (int32_t i = 0; i < editor->analysis.findings.count; i++) {
        const Finding *finding = &editor->analysis.findings.items[i];
        char name[ID_SIZE];

        snprintf(name, sizeof name, "problem-%d", i + 1);
        const Problem *problem = finding->problem;
        const char *place = paths_name(problem->file);
        if (problem->line > 0) {
            // TRANSLATORS: a file's name, and a line of it
            place = ui_format(ui, "%s, line %d", place, problem->line);
        }
        chooser_add(&chooser, name, sentence_of(ui, finding).text, place)->icon = "warning";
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
static const Finding *foremost(const Editor *editor)
{
    const LevelAnalysis *analysis = &editor->analysis;
    for (int32_t i = 0; i < analysis->findings.count; i++) {
        if (tab_of(&analysis->findings.items[i]) == editor->tab) {
            return &analysis->findings.items[i];
        }
    }
    return &analysis->findings.items[0];
}

static void offer_problems(Editor *editor, Rect rect)
{
    Ui *ui = editor->app->ui;
    Gfx *gfx = editor->app->gfx;
    const LevelAnalysis *analysis = &editor->analysis;
    Color color = analysis->report.errors > 0 ? gfx_theme(gfx)->bad : gfx_theme(gfx)->gold;
    Touch touch = widget_card(ui, "problems", rect, false, TOUCH_PLAIN);
    shape_outline(gfx, rect, CARD_RADIUS, 2, color);
    Rect rest = rect_inset(rect, GAP + 2);
    sprite_icon(gfx, "warning", layout_left(&rest, ICON_SIZE, GAP), color);
    if (analysis->findings.count > 1) {
        int32_t others = analysis->findings.count - 1;
        // TRANSLATORS: how many other problems there are
        const char *more = ui_plural(ui, others, "+%d more", "+%d more", others);
        LabelStyle style = widget_type(ui, TYPE_STRONG);
        style.color = color;
        label_fit(gfx, more, layout_right(&rest, label_width(gfx, more, style) + 1, GAP), style);
    }
    const Finding *finding = foremost(editor);
    Sentence sentence = sentence_of(ui, finding);
    const char *first = sentence.text;
    if (finding->role == SOURCE_COUNT) { // the editor cannot show where it is, so the words must
        // TRANSLATORS: a place in a file, and what is wrong there
        first = ui_format(ui, "%s: %s", paths_name(finding->problem->file), first);
    }
    label_fit(gfx, first, (Rect){rest.x, rect.y, rest.w, rect.h}, widget_type(ui, TYPE_BODY));
    if (touch.hovered || touch.focused) {
        ui_tip(ui, rect, first);
    }
    if (touch.clicked && analysis->findings.count > 1) {
        list_problems(editor);
    } else if (touch.clicked) {
        go_to(editor, 0);
    }
}

// For each of swimming, climbing and breaking, the shortest route of those that can.
static void draw_shortcuts(const Editor *editor, Rect *rest)
{
    static const struct {
        const char *icon;
        const char *tip;
    } sorts[] = {
        {"swim", TRANSLATABLE("Steps for the swimmers in the waves. Their route is dotted where it "
                              "leaves the road.")},
        {"climb",
         TRANSLATABLE(
             "Steps for the climbers in the waves. They will cut across a maze's thin walls.")},
        {"breach",
         TRANSLATABLE(
             "Steps for the breakers in the waves. They will go through a maze's plain walls.")},
    };
    Ui *ui = editor->app->ui;
    for (int32_t sort = 0; sort < COUNT_OF(sorts); sort++) {
        int32_t steps = INT32_MAX;
        for (int32_t i = 0; i < editor->analysis.shortcuts.count; i++) {
            const ShortcutRoutes *shortcut = &editor->analysis.shortcuts.items[i];
            const int32_t costs[] = {shortcut->costs.swim_cost, shortcut->costs.climb_cost,
                                     shortcut->costs.break_cost};
            steps = costs[sort] > 0 ? min32(steps, shortcut->steps) : steps;
        }
        if (steps == INT32_MAX || rest->w < SHORTCUT_WIDTH) {
            continue;
        }
        Rect box = layout_right(rest, SHORTCUT_WIDTH, 0);
        if (ui_touch(ui, sorts[sort].icon, box, TOUCH_NO_FOCUS).hovered) {
            ui_tip(ui, box, ui_text(ui, sorts[sort].tip));
        }
        sprite_icon(ui_gfx(ui), sorts[sort].icon, layout_left(&box, ICON_SIZE, SMALL_GAP),
                    COLOR_WHITE);
        label_fit(ui_gfx(ui), figure_of((int64_t)steps * MILLI).text, box,
                  widget_type(ui, TYPE_NOTE));
    }
}

static void draw_routes(const Editor *editor, Rect rect)
{
    Ui *ui = editor->app->ui;
    Gfx *gfx = editor->app->gfx;
    const Theme *theme = gfx_theme(gfx);
    widget_plaque(ui, rect);
    Rect rest = rect_inset(rect, GAP + 2);
    sprite_icon(gfx, "check", layout_left(&rest, ICON_SIZE, GAP), theme->good);
    draw_note(gfx, &rest, ui_text(ui, "Ready to play"), widget_type(ui, TYPE_NAME));
    draw_shortcuts(editor, &rest);
    LabelStyle style = widget_type(ui, TYPE_NOTE);
    int32_t steps = editor->analysis.steps;
    const char *text = ui_plural(ui, steps, "Walk %d step", "Walk %d steps", steps);
    draw_note(gfx, &rest, text, style);
    style.color = theme->air;
    text = ui_format(ui, "Flight %.1f (dashed)", (double)editor->analysis.flight / MILLI);
    draw_note(gfx, &rest, text, style);
}

static void offer_zoom(Editor *editor, Rect *rest)
{
    Ui *ui = editor->app->ui;
    Camera *camera = &editor->camera;
    Vec about = editor->has_cursor ? camera_place(camera, place_of_cell(editor->cursor))
                                   : rect_centre(camera->view);
    Button in = {"zoom-in", .icon = "plus", .tip = ui_text(ui, "Zoom in"),
                 .action = ACTION_ZOOM_IN};
    Button out = {"zoom-out", .icon = "minus", .tip = ui_text(ui, "Zoom out"),
                  .action = ACTION_ZOOM_OUT};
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
    Ui *ui = editor->app->ui;
    const char *text = NULL;
    if (gesture->is_active && (gesture->tool == TOOL_RECTANGLE || gesture->tool == TOOL_SELECT)) {
        Box box = gesture->tool == TOOL_SELECT ? editor->selection.box
                                               : paint_box(gesture->start, gesture->end);
        int32_t across = box.high.x - box.low.x + 1;
        int32_t down = box.high.y - box.low.y + 1;
        text = ui_plural(ui, (int64_t)across * down, "%d × %d cell", "%d × %d cells", across, down);
    } else if (editor->has_cursor && map_contains(map, editor->cursor)) {
        text = ui_format(ui, "%d, %d · %s", editor->cursor.x, editor->cursor.y,
                         ui_text(ui, map_terrain(map, editor->cursor)->name));
    } else {
        text = ui_format(ui, "Map %d × %d", map->width, map->height);
    }
    widget_plaque(ui, rect);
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
    if (editor->analysis.findings.count > 0) {
        offer_problems(editor, area);
    } else {
        draw_routes(editor, area);
    }
}
