#include "ui/editor/campaign/campaign_screen.h"

#include "level/pack.h"
#include "parse/paths.h"
#include "ui/app/dialog.h"
#include "ui/app/level_check.h"
#include "ui/editor/campaign/arranger.h"
#include "ui/menus/page.h"

enum {
    MARGIN = 16,
    PANEL_WIDTH = 290,
    BACK_WIDTH = 44,
    FIELD_HEIGHT = CAPTION_ROOM + BAR_HEIGHT,
};

char *arranger_chosen_path(const Arranger *arranger)
{
    const LevelList *levels = &arranger->draft.levels;
    return text_duplicate(levels->count > 0 ? levels->items[arranger->chosen].path : "");
}

void arranger_settle(Arranger *arranger, char *chosen_path, Report *report)
{
    App *app = arranger->app;
    arranger->chosen = max32(campaign_edit_find(&arranger->draft, chosen_path), 0);
    arranger->is_fresh = true;
    if (report->errors > 0) {
        ui_toast(app->ui, TOAST_PROBLEM, ui_first_error(app->ui, report));
    }
    report_free(report);
    free(chosen_path);
    ui_wake(app->ui, 0);
}

static void offer_text(Arranger *arranger, Rect rect, const char *key, const char *caption,
                       const char *present, size_t size)
{
    Ui *ui = arranger->app->ui;
    char text[ABOUT_SIZE];
    text_copy(text, size, present);
    page_caption(ui, &rect, caption);
    if (textbox_edit(ui, rect, (Textbox){.name = key}, text, size)) {
        Report report = {0};
        char *chosen = arranger_chosen_path(arranger);
        campaign_edit_set(&arranger->draft, key, text, &report);
        arranger_settle(arranger, chosen, &report);
    }
}

static void offer_title(Arranger *arranger, Rect *rest)
{
    Ui *ui = arranger->app->ui;
    const CampaignTitle *title = &arranger->draft.title;
    Rect sheet = layout_top(rest, 2 * FIELD_HEIGHT + GAP + 2 * PADDING, GAP + SMALL_GAP);
    widget_panel(ui, sheet);
    sheet = rect_inset(sheet, PADDING);
    Rect row = layout_top(&sheet, FIELD_HEIGHT, GAP);
    offer_text(arranger, layout_column(row, 0, 2, PADDING), "name", ui_text(ui, "Name"),
               title->name, sizeof title->name);
    offer_text(arranger, layout_column(row, 1, 2, PADDING), "author", ui_text(ui, "Author"),
               title->author, sizeof title->author);
    offer_text(arranger, sheet, "about", ui_text(ui, "About"), title->about, sizeof title->about);
}

static void pack(const Arranger *arranger)
{
    App *app = arranger->app;
    Report report = {0};
    int32_t count = level_check_pack(arranger->draft.folder, &report);
    if (report.errors > 0) {
        dialog_report(app, ui_text(app->ui, "Mend this first"), &report);
        report_free(&report);
        return;
    }
    char *path = pack_zip_path(arranger->draft.folder);
    ui_trace(app->ui, "packed %s", path);
    Text text = {0};
    translate_add_plural(
        &text, ui_language(app->ui), count,
        "%d level is in %s. Whoever drops that file on the game's window can play it.",
        "%d levels are in %s. Whoever drops that file on the game's window can play them.", count,
        path);
    for (int32_t i = 0; i < report.problems.count; i++) {
        text_add(&text, "\n\n");
        problem_translate_headline(&report.problems.items[i], ui_language(app->ui), &text);
    }
    dialog_open(app, (Dialog){.title = ui_text(app->ui, "Packed"), .text = text_string(&text)});
    text_free(&text);
    free(path);
    report_free(&report);
}

static void offer_pack(const Arranger *arranger, Rect rect)
{
    Ui *ui = arranger->app->ui;
    Button button = {"pack", ui_text(ui, "Pack"), "save", .look = BUTTON_PRIMARY,
                     .tip = ui_text(ui, "Check every level, and write one zip to send")};
    if (widget_button(ui, rect, button)) {
        pack(arranger);
    }
}

static void top_bar(Arranger *arranger, Rect rest)
{
    App *app = arranger->app;
    Ui *ui = app->ui;
    Button back = {"back", .icon = "back", .tip = ui_text(ui, "Back to the level"),
                   .action = arranger->is_placing ? ACTION_NONE : ACTION_BACK};
    if (widget_button(ui, layout_left(&rest, BACK_WIDTH, GAP + SMALL_GAP), back)) {
        app_pop(app);
        arranger->leave(arranger->owner, NULL);
    }
    if (ui_touch(ui, "title", rest, TOUCH_NO_FOCUS).hovered) {
        ui_tip(ui, rest, arranger->draft.folder);
    }
    LabelStyle note = widget_type(ui, TYPE_NOTE);
    label_fit(app->gfx, ui_text(ui, "Changes are saved as you make them"),
              layout_bottom(&rest, note.size, 0), note);
    label_fit(app->gfx, ui_text(ui, "Campaign"), rest, widget_type(ui, TYPE_HEADING));
}

static void frame(void *self, App *app)
{
    Arranger *arranger = self;
    if (arranger->is_placing) {
        ui_suspend_focus(app->ui);
    }
    widget_backdrop(app->ui);
    Rect rest = rect_inset(gfx_bounds(app->gfx), MARGIN);
    Rect panel = layout_right(&rest, PANEL_WIDTH, MARGIN);
    top_bar(arranger, layout_top(&rest, BAR_HEIGHT, GAP));
    offer_title(arranger, &rest);
    site_plan_frame(arranger, rest);
    widget_panel(app->ui, panel);
    panel = rect_inset(panel, PADDING);
    offer_pack(arranger, layout_top(&panel, CONTROL_HEIGHT, PADDING));
    level_order_frame(arranger, panel);
    page_offer_help(app);
}

static void close_screen(void *self, App *app)
{
    (void)app;
    Arranger *arranger = self;
    campaign_edit_free(&arranger->draft);
    free(arranger->picture);
    free(arranger);
}

void campaign_screen_open(App *app, const char *map_path,
                          void (*leave)(void *owner, const char *map_path), void *owner)
{
    static const ScreenType type = {
        .name = "arrange", .context = CONTEXT_MENU, .frame = frame, .close = close_screen};
    Arranger arranger = {app, campaign_edit_open(map_path), .leave = leave, .owner = owner};
    arranger.picture = paths_find_picture(arranger.draft.folder, CAMPAIGN_WORLD_NAME, "");
    arranger_settle(&arranger, text_duplicate(map_path), &(Report){0});
    app_push(app, &type, mem_copy(&arranger, 1, sizeof arranger));
}
