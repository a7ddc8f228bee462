#include "ui/world/achievements_screen.h"

#include <stdio.h>

#include "ui/app/dialog.h"
#include "ui/gfx/sprite.h"
#include "ui/menus/page.h"
#include "ui/world/badge_grid.h"

#define EARNED_COLOR ((Color)COLOR_HEX(0x3b74c4))
#define UNEARNED_COLOR ((Color)COLOR_HEX(0x5c5048))
#define EMBLEM_SHARE 0.64f

enum {
    WIDTH = 1240,
    GOAL_WIDTH = 64,
    METER_HEIGHT = 8,
};

typedef struct {
    AchievementList list;
    Facts facts;
    Scroll scroll;
} AchievementsScreen;

static void draw_goal(Ui *ui, Rect box, int64_t reached, int64_t goal)
{
    widget_meter(ui, layout_bottom(&box, METER_HEIGHT, 0), (float)reached / (float)goal,
                 COLOR_LEAF);
    LabelStyle style = widget_type(ui, TYPE_NOTE);
    style.align = ALIGN_CENTRE;
    label_fit(ui_gfx(ui), ui_format(ui, "%d / %d", (int32_t)reached, (int32_t)goal), box, style);
}

static void offer_achievement(const AchievementsScreen *screen, App *app, const BadgeGrid *grid,
                              int32_t index)
{
    Ui *ui = app->ui;
    const Achievement *achievement = &screen->list.items[index];
    bool is_earned = achievements_is_earned(achievement, &app->profile->progress);
    const Condition *goal = is_earned ? NULL : achievements_goal(achievement);
    char widget[2 * ID_SIZE];
    snprintf(widget, sizeof widget, "achievement-%s", achievement->id);
    Badge badge = {widget,
                   ui_text(ui, achievement->name),
                   ui_text(ui, achievement->about),
                   .is_lit = is_earned,
                   .is_dim = !is_earned,
                   .corner_width = goal ? GOAL_WIDTH : 0};
    BadgeParts parts = badge_grid_offer(ui, grid, index, &badge);
    widget_medallion(ui, parts.picture, is_earned ? EARNED_COLOR : UNEARNED_COLOR);
    sprite_draw(
        app->gfx, sprite_find(app->gfx, achievement->picture), rect_centre(parts.picture),
        (SpriteStyle){.size = EMBLEM_SHARE * parts.picture.h, .fade = is_earned ? 0 : 0.5f});
    if (goal) {
        draw_goal(ui, parts.corner, screen->facts.of[goal->fact], goal->low);
    }
}

static void frame(void *self, App *app)
{
    AchievementsScreen *screen = self;
    Ui *ui = app->ui;
    Page page = page_begin(app, ui_text(ui, "Achievements"), WIDTH);
    int32_t earned = 0;
    for (int32_t i = 0; i < screen->list.count; i++) {
        earned += achievements_is_earned(&screen->list.items[i], &app->profile->progress);
    }
    LabelStyle style = widget_type(ui, TYPE_FIGURE);
    style.align = ALIGN_RIGHT;
    label_fit(app->gfx, ui_format(ui, "%d / %d", earned, screen->list.count), page.header, style);
    BadgeGrid grid = badge_grid_begin(ui, &screen->scroll, page.body, screen->list.count);
    for (int32_t i = grid.first; i < grid.end; i++) {
        offer_achievement(screen, app, &grid, i);
    }
    scroll_end(ui, &screen->scroll);
    page_offer_help(app);
}

static void close_screen(void *self, App *app)
{
    (void)app;
    AchievementsScreen *screen = self;
    free(screen->list.items);
    free(screen);
}

void achievements_screen_open(App *app, const Campaign *campaign)
{
    static const ScreenType type = {
        .name = "achievements", .context = CONTEXT_MENU, .frame = frame, .close = close_screen};
    AchievementsScreen *screen = mem_alloc(1, sizeof *screen);
    Report report = {0};
    screen->list = achievements_load(&report);
    screen->facts = facts_of_progress(&app->profile->progress, campaign);
    app_push(app, &type, screen);
    if (report.errors > 0) {
        dialog_report(app, ui_text(app->ui, "Some achievements cannot be read"), &report);
    }
    report_free(&report);
}
