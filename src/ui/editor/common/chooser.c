#include "ui/editor/common/chooser.h"

#include "ui/board/land/draw_terrain.h"
#include "ui/describe/names.h"
#include "ui/gfx/sprite.h"

#define MAP_SHAPE 1.6f

enum {
    MARGIN = 20,
    ICON_SIZE = 20,
    KEY_ROOM = 96,
};

typedef struct {
    Editor *editor;
    Chooser chooser;
    Scroll scroll;
} Choosing;

Choice *chooser_add(Chooser *chooser, const char *name, const char *label, const char *note)
{
    Choice added = {.value = chooser->choices.count};
    LIST_PUSH(&chooser->choices, added);
    Choice *choice = &chooser->choices.items[chooser->choices.count - 1];
    text_copy(choice->name, sizeof choice->name, name);
    text_copy(choice->label, sizeof choice->label, label);
    text_copy(choice->note, sizeof choice->note, note);
    return choice;
}

Rect chooser_panel(App *app, const char *title, float width, float inner_height, bool *closed)
{
    Rect window =
        layout_centre(rect_inset(gfx_bounds(app->gfx), MARGIN), width + 2 * (WINDOW_INSET - MARGIN),
                      inner_height + 2 * WINDOW_INSET + WINDOW_TITLE_ROOM);
    Rect inside = widget_window(app->ui, window, title);
    Button close = {.name = "close",
                    .icon = "cross",
                    .action = ACTION_BACK,
                    .look = BUTTON_ROUND,
                    .color = COLOR_RIBBON};
    Vec corner = {window.x + window.w - GAP - SMALL_GAP, window.y + GAP + SMALL_GAP};
    *closed = widget_button(app->ui, rect_around(corner, CONTROL_HEIGHT, CONTROL_HEIGHT), close);
    return inside;
}

void chooser_draw_picture(Gfx *gfx, const Choice *choice, Rect box)
{
    if (choice->tower) {
        sprite_tower(gfx, choice->tower, box, 1);
    } else if (choice->enemy) {
        sprite_enemy(gfx, choice->enemy, box, 1);
    } else {
        sprite_power(gfx, choice->power, box, 1);
    }
}

static void draw_choice(Ui *ui, const Choice *choice, Rect rest, bool is_in_view)
{
    Gfx *gfx = ui_gfx(ui);
    if (choice->tower || choice->enemy || choice->power) {
        chooser_draw_picture(gfx, choice, layout_left(&rest, rest.h, GAP));
    } else if (choice->map) {
        Rect box = layout_left(&rest, rest.h * MAP_SHAPE, GAP + SMALL_GAP);
        if (is_in_view) {
            draw_terrain_thumbnail(gfx, choice->map, box);
        }
    } else if (choice->icon) {
        layout_left(&rest, SMALL_GAP, 0);
        sprite_icon(gfx, choice->icon, layout_left(&rest, ICON_SIZE, GAP + SMALL_GAP),
                    gfx_theme(gfx)->text);
    }
    LabelStyle note = widget_type(ui, TYPE_NOTE);
    if (choice->action != ACTION_NONE) {
        LabelStyle key = note;
        key.align = ALIGN_RIGHT;
        label_fit(gfx, ui_key_name(ui, choice->action).text, layout_right(&rest, KEY_ROOM, 0), key);
    }
    if (choice->note[0]) {
        rest = layout_centre(rest, rest.w, BAR_HEIGHT);
        label_fit(gfx, choice->note, layout_bottom(&rest, rest.h / 2, 0), note);
    }
    label_fit(gfx, choice->label, rest, widget_type(ui, TYPE_NAME));
}

static void frame(void *self, App *app)
{
    Choosing *choosing = self;
    const Chooser *chooser = &choosing->chooser;
    int32_t rows = (chooser->choices.count + chooser->columns - 1) / chooser->columns;
    float height = (float)rows * (chooser->row_height + GAP) - GAP;
    bool closed = false;
    Rect view = chooser_panel(app, chooser->title, chooser->width, height, &closed);
    Rect all = scroll_begin(app->ui, &choosing->scroll, view, height);
    int32_t chosen = -1;
    for (int32_t i = 0; i < chooser->choices.count; i++) {
        const Choice *choice = &chooser->choices.items[i];
        Rect rect = layout_grid(all, i, chooser->columns, chooser->row_height, GAP);
        bool is_present = choice->value == chooser->present;
        bool is_first = is_present || (i == 0 && chooser->present < 0);
        Touch touch = widget_card(app->ui, choice->name, rect, is_present,
                                  is_first ? TOUCH_PREFERRED : TOUCH_PLAIN);
        bool is_in_view = rect.y < view.y + view.h && rect.y + rect.h > view.y;
        draw_choice(app->ui, choice, rect_inset(rect, GAP), is_in_view);
        if (choice->enemy && (touch.hovered || touch.focused)) {
            ui_tip(app->ui, rect, about_enemy(ui_language(app->ui), choice->enemy));
        }
        chosen = touch.clicked ? i : chosen;
    }
    scroll_end(app->ui, &choosing->scroll);
    if (closed || chosen >= 0) {
        app_pop(app);
    }
    if (chosen >= 0) {
        chooser->choose(choosing->editor, chooser->choices.items[chosen].value);
    }
}

static void close_chooser(void *self, App *app)
{
    (void)app;
    Choosing *choosing = self;
    free(choosing->chooser.choices.items);
    free(choosing);
}

void chooser_open(Editor *editor, Chooser chooser)
{
    static const ScreenType type = {.name = "chooser",
                                    .context = CONTEXT_MENU,
                                    .overlay = true,
                                    .frame = frame,
                                    .close = close_chooser};
    Choosing choosing = {editor, .chooser = chooser};
    app_push(editor->app, &type, mem_copy(&choosing, 1, sizeof choosing));
}
