// The first screen: the main menu, beside a game that the bot is playing.
#include "ui/app/resume.h"
#include "ui/gfx/shape.h"
#include "ui/gfx/sprite.h"
#include "ui/menus/demo.h"
#include "ui/menus/menus.h"
#include "ui/menus/page.h"

// In seconds.
#define DEMO_FRAME_TIME (1.0f / 30)
#define REST_AFTER 45.0f

enum {
    PANEL_WIDTH = 380,
    MARGIN = 36,
    SHADOW_WIDTH = 24,
    LOGO_HEIGHT = 64,
    LOGO_TEXT_SIZE = 46,
    TAGLINE_HEIGHT = 44,
    LEAD_HEIGHT = 52,
    CONTINUE_HEIGHT = 60,
    ENTRY_HEIGHT = 44,
};

typedef struct {
    Demo *demo;
    bool shown; // once at least; nothing is loaded before that
    float idle; // seconds without input
    SavedGames saved;
    bool saved_known;
} Title;

typedef struct {
    const char *name;
    const char *label;
    const char *icon;
    void (*open)(App *app);
} TitleItem;

static void open_editor(App *app)
{
    app->open->editor(app, NULL);
}

static void open_guide(App *app)
{
    guide_open(app, NULL);
}

static void open_help(App *app)
{
    help_open(app, CONTEXT_MENU);
}

static const TitleItem entries[] = {
    {"guide", TRANSLATABLE("Guide"), "book", open_guide},
    {"replays", TRANSLATABLE("Replays"), "rewind", replays_open},
    {"editor", TRANSLATABLE("Editor"), "brush", open_editor},
    {"settings", TRANSLATABLE("Settings"), "gear", settings_screen_open},
    {"help", TRANSLATABLE("Help"), "hint", open_help},
    {"quit", TRANSLATABLE("Quit"), "cross", app_quit},
};

static bool is_resting(const Title *title, const App *app)
{
    return !app->focused || title->idle > REST_AFTER ||
           app->profile->settings.of[SETTING_REDUCED_MOTION];
}

static void update(void *self, App *app)
{
    Title *title = self;
    const Input *input = ui_input(app->ui);
    bool stirred = input->action != ACTION_NONE || vec_length(input->moved) > 0;
    title->idle = stirred ? 0 : title->idle + input->seconds;
    if (!title->shown) {
        ui_wake(app->ui, 0);
    } else if (demo_is_preparing(title->demo)) {
        demo_advance(title->demo, input->seconds);
        ui_wake(app->ui, 0);
    } else if (!is_resting(title, app)) {
        demo_advance(title->demo, input->seconds);
        ui_wake(app->ui, DEMO_FRAME_TIME);
    }
    if (!title->saved_known) {
        saved_games_free(&title->saved);
        title->saved = saved_games_list();
        title->saved_known = true;
    }
}

static void draw_logo(Ui *ui, Rect *rest)
{
    Gfx *gfx = ui_gfx(ui);
    Rect row = layout_top(rest, LOGO_HEIGHT, PADDING);
    sprite_icon(gfx, "longway", layout_left(&row, LOGO_HEIGHT, PADDING), COLOR_WHITE);
    LabelStyle name = widget_type(ui, TYPE_TITLE);
    name.size = LOGO_TEXT_SIZE;
    label_fit(gfx, "Longway", row, name);
    LabelStyle tagline = widget_type(ui, TYPE_BODY);
    tagline.color = gfx_theme(gfx)->text_dim;
    label_wrap(gfx, ui_text(ui, "They take the shortest way.\nMake it a long one."),
               layout_top(rest, TAGLINE_HEIGHT, 2 * PADDING), tagline);
}

static void offer_continue(const SavedGame *saved, App *app, Rect rect)
{
    Button button = {.name = "continue",
                     .label = ui_text(app->ui, "Continue"),
                     .detail = saved->health == SAVE_SOUND
                                   ? resume_summary(app->ui, &saved->summary)
                                   : ui_text(app->ui, "The save needs attention"),
                     .look = BUTTON_PRIMARY,
                     .flags = TOUCH_PREFERRED};
    if (widget_button(app->ui, rect, button)) {
        resume_continue(app, saved->path);
    }
}

static void offer_menu(const Title *title, App *app, Rect column)
{
    int32_t rows = (COUNT_OF(entries) + 1) / 2;
    bool resumable = title->saved.count > 0;
    float height = LOGO_HEIGHT + TAGLINE_HEIGHT + 4 * PADDING + LEAD_HEIGHT +
                   (float)(resumable * (CONTINUE_HEIGHT + GAP) + rows * (ENTRY_HEIGHT + GAP));
    Rect rest = layout_centre(column, column.w, height);
    draw_logo(app->ui, &rest);
    if (resumable) {
        offer_continue(&title->saved.items[0], app, layout_top(&rest, CONTINUE_HEIGHT, GAP));
    }
    Button play = {.name = "play",
                   .label =
                       resumable ? ui_text(app->ui, "Choose a level") : ui_text(app->ui, "Play"),
                   .icon = "play",
                   .look = resumable ? BUTTON_PLAIN : BUTTON_PRIMARY,
                   .flags = resumable ? TOUCH_PLAIN : TOUCH_PREFERRED};
    if (widget_button(app->ui, layout_top(&rest, LEAD_HEIGHT, PADDING), play)) {
        levels_open(app);
    }
    for (int32_t i = 0; i < COUNT_OF(entries); i++) {
        const TitleItem *entry = &entries[i];
        Button button = {
            .name = entry->name, .label = ui_text(app->ui, entry->label), .icon = entry->icon};
        if (widget_button(app->ui, layout_grid(rest, i, 2, ENTRY_HEIGHT, GAP), button)) {
            entry->open(app);
        }
    }
}

static void draw_shadow(Gfx *gfx, Rect area)
{
    for (int32_t i = 0; i < SHADOW_WIDTH / 2; i++) {
        float depth = 1 - (float)i * 2 / SHADOW_WIDTH;
        shape_rect(gfx, layout_left(&area, 2, 0), color_fade(COLOR_BLACK, 0.4f * depth * depth));
    }
}

static void frame(void *self, App *app)
{
    Title *title = self;
    title->shown = true;
    Rect backdrop = gfx_bounds(app->gfx);
    Rect panel = layout_left(&backdrop, PANEL_WIDTH, 0);
    demo_draw(title->demo, app->gfx, backdrop, is_resting(title, app));
    draw_shadow(app->gfx, backdrop);
    Rect column = rect_inset(panel, MARGIN);
    offer_menu(title, app, column);
    label_draw(app->gfx, ui_format(app->ui, "Version %s", LONGWAY_VERSION),
               (Vec){column.x, panel.h - MARGIN / 2.0f}, widget_type(app->ui, TYPE_NOTE));
    page_offer_help(app);
}

static void resume(void *self, App *app)
{
    Title *title = self;
    title->idle = 0;
    title->saved_known = false;
    sprite_set_folder(app->gfx, NULL);
}

static void close_title(void *self, App *app)
{
    (void)app;
    Title *title = self;
    demo_free(title->demo);
    saved_games_free(&title->saved);
    free(title);
}

void title_open(App *app)
{
    static const ScreenType type = {.name = "title",
                                    .context = CONTEXT_MENU,
                                    .update = update,
                                    .frame = frame,
                                    .resume = resume,
                                    .close = close_title};
    Title *title = mem_alloc(1, sizeof *title);
    title->demo = demo_create();
    app_push(app, &type, title);
}
