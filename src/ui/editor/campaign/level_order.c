// The campaign's side panel: its levels in order, and what can be done with the chosen one.
#include <stdio.h>

#include "ui/editor/campaign/arranger.h"
#include "ui/editor/common/naming.h"
#include "ui/menus/page.h"

enum {
    ROW_HEIGHT = 34,
    ROW_PITCH = ROW_HEIGHT + SMALL_GAP,
    NUMBER_WIDTH = 30,
};

static void move(Arranger *arranger, int32_t place)
{
    Report report = {0};
    char *chosen = arranger_chosen_path(arranger);
    campaign_edit_move(&arranger->draft, arranger->chosen, place, &report);
    arranger_settle(arranger, chosen, &report);
}

static char *foresee(void *owner, const char *name, Report *report)
{
    return campaign_edit_path_for(&((Arranger *)owner)->draft, name, report);
}

static void add_level(void *owner, const char *name)
{
    Arranger *arranger = owner;
    Report report = {0};
    char *path = name ? foresee(arranger, name, &report) : NULL;
    if (path) {
        campaign_edit_add(&arranger->draft, name, &report);
    }
    arranger_settle(arranger, path ? path : arranger_chosen_path(arranger), &report);
}

static void ask_for_name(Arranger *arranger)
{
    Ui *ui = arranger->app->ui;
    Naming naming = {.title = ui_text(ui, "New level"),
                     .placeholder = ui_text(ui, "Name"),
                     .verb = ui_text(ui, "Create"),
                     .owner = arranger,
                     .foresee = foresee,
                     .answer = add_level};
    text_copy(naming.name, sizeof naming.name,
              ui_format(ui, "Level %d", arranger->draft.levels.count + 1));
    naming_open(arranger->app, naming);
}

static void edit(Arranger *arranger)
{
    app_pop(arranger->app);
    arranger->leave(arranger->owner, arranger->draft.levels.items[arranger->chosen].path);
}

static void offer_places(Arranger *arranger, Rect *rest)
{
    Ui *ui = arranger->app->ui;
    bool is_on_road = arranger->chosen < arranger->draft.on_road;
    Rect row = layout_top(rest, BAR_HEIGHT, GAP);
    Button earlier = {"earlier", ui_text(ui, "Earlier"),
                      .disabled = !is_on_road || arranger->chosen == 0};
    if (widget_button(ui, layout_column(row, 0, 2, GAP), earlier)) {
        move(arranger, arranger->chosen - 1);
    }
    Button later = {"later", ui_text(ui, "Later"),
                    .disabled = arranger->chosen + 1 >= arranger->draft.on_road};
    if (widget_button(ui, layout_column(row, 1, 2, GAP), later)) {
        move(arranger, arranger->chosen + 1);
    }
    row = layout_top(rest, BAR_HEIGHT, GAP);
    Button place = {"place", ui_text(ui, "Place"), .on = arranger->is_placing,
                    .disabled = !is_on_road,
                    .tip = ui_text(ui, "Move its pin with the arrows; the mouse can drag it")};
    if (widget_button(ui, layout_column(row, 0, 2, GAP), place)) {
        site_plan_lift(arranger);
    }
    Button road = {
        "road", is_on_road ? ui_text(ui, "Leave out") : ui_text(ui, "Take in"),
        .tip = ui_text(ui, "A level that is left out stays in the folder, but off the world map"),
        .disabled = arranger->draft.levels.count == 0};
    if (widget_button(ui, layout_column(row, 1, 2, GAP), road)) {
        move(arranger, is_on_road ? -1 : arranger->draft.on_road);
    }
}

static void offer_level(Arranger *arranger, int32_t index, Rect rect)
{
    Ui *ui = arranger->app->ui;
    const ListedLevel *entry = &arranger->draft.levels.items[index];
    char name[2 * NAME_SIZE];
    snprintf(name, sizeof name, "level-%s", entry->id);
    bool is_chosen = index == arranger->chosen;
    Touch touch = widget_card(ui, name, rect, is_chosen, is_chosen ? TOUCH_PREFERRED : TOUCH_PLAIN);
    Rect rest = rect_inset(rect, SMALL_GAP);
    LabelStyle style = widget_type(ui, TYPE_STRONG);
    style.align = ALIGN_CENTRE;
    snprintf(name, sizeof name, "%d", index + 1);
    label_fit(arranger->app->gfx, index < arranger->draft.on_road ? name : "–",
              layout_left(&rest, NUMBER_WIDTH, SMALL_GAP), style);
    label_fit(arranger->app->gfx, ui_text(ui, entry->name), rest, widget_type(ui, TYPE_NAME));
    if (touch.clicked && !arranger->is_placing) {
        arranger->chosen = index;
        if (touch.focused) { // the buttons may be a long list away
            ui_focus(ui, "edit");
        }
        ui_wake(ui, 0);
    }
}

void level_order_frame(Arranger *arranger, Rect area)
{
    Ui *ui = arranger->app->ui;
    Rect row = layout_top(&area, BAR_HEIGHT, GAP);
    Button add = {"add-level", ui_text(ui, "New…"), .icon = "plus"};
    if (widget_button(ui, layout_column(row, 0, 2, GAP), add)) {
        ask_for_name(arranger);
    }
    Button open = {"edit", ui_text(ui, "Edit"), "brush",
                   .disabled = arranger->draft.levels.count == 0};
    if (widget_button(ui, layout_column(row, 1, 2, GAP), open)) {
        edit(arranger);
    }
    offer_places(arranger, &area);
    page_caption(ui, &area, ui_text(ui, "Levels"));
    if (arranger->is_fresh) {
        float top = (float)(arranger->chosen * ROW_PITCH);
        arranger->list.offset = float_clamp(arranger->list.offset, top + ROW_PITCH - area.h, top);
        arranger->is_fresh = false;
    }
    int32_t count = arranger->draft.levels.count;
    Rect all = scroll_begin(ui, &arranger->list, area, (float)(count * ROW_PITCH));
    RowRange range = scroll_rows(&arranger->list, ROW_PITCH, count);
    for (int32_t i = range.first; i < range.end; i++) {
        offer_level(arranger, i, layout_grid(all, i, 1, ROW_HEIGHT, SMALL_GAP));
    }
    scroll_end(ui, &arranger->list);
}
