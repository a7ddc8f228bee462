// The first screen: the main menu, over a game that the bot is playing.
#include "ui/app/resume.h"
#include "ui/audio/audio.h"
#include "ui/gfx/skin.h"
#include "ui/menus/demo.h"
#include "ui/menus/menus.h"
#include "ui/menus/page.h"

// In seconds.
#define DEMO_FRAME_TIME (1.0f / 30)
#define REST_AFTER 45.0f

#define LOGO_SHARE 0.32f // of the window's height

enum {
    MARGIN = 20,
    TALLEST_LOGO = 260,
    MOTTO_HEIGHT = 30,
    LEAD_WIDTH = 320,
    LEAD_HEIGHT = 72,
    SECOND_WIDTH = 240,
    SECOND_HEIGHT = 46,
    ENTRY_WIDTH = 104,
    ENTRY_HEIGHT = 96,
    COMPACT_ENTRY = 80,
    SHADE_HEIGHT = 180,
    ENTRANCE_DISTANCE = 60,
};

static const Skin top_shade = {"shade_top", SKIN_STRETCHES, .height = 64};
static const Skin bottom_shade = {"shade_bottom", SKIN_STRETCHES, .height = 64};

typedef struct {
    Demo *demo;
    bool shown; // once at least; nothing is loaded before that
    float idle; // seconds without input
    SavedGames saved;
    bool saved_known;
    Slide entrance;
} Title;

typedef struct {
    Medallion medallion;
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
    {{"guide", TRANSLATABLE("Guide"), "ui/book", COLOR_HEX(0x3f7fd0)}, open_guide},
    {{"replays", TRANSLATABLE("Replays"), "ui/hourglass", COLOR_HEX(0x8450c4)}, replays_open},
    {{"editor", TRANSLATABLE("Editor"), "ui/quill", COLOR_HEX(0x2f9488)}, open_editor},
    {{"settings", TRANSLATABLE("Settings"), "ui/cog", COLOR_HEX(0xc4652c)}, settings_screen_open},
    {{"help", TRANSLATABLE("Help"), "ui/question", COLOR_HEX(0x58a032)}, open_help},
    {{"quit", TRANSLATABLE("Quit"), "ui/door", COLOR_HEX(0xb5382e)}, app_quit},
};

static void open_files(App *app)
{
    app->open->files(app);
}

static const TitleItem files_entry = {
    {"files", TRANSLATABLE("Files"), "ui/chart", COLOR_HEX(0xb5382e)}, open_files};

static bool is_resting(const Title *title, const App *app)
{
    return !app->focused || title->idle > REST_AFTER ||
           app->profile->settings.of[SETTING_REDUCED_MOTION];
}

static void update(void *self, App *app)
{
    Title *title = self;
    const Input *input = ui_input(app->ui);
    bool stirred = input->action != ACTION_NONE || vec_length(input->moved) > 0 ||
                   input->mouse[MOUSE_LEFT].pressed;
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

static void draw_logo(Ui *ui, Rect rest)
{
    Gfx *gfx = ui_gfx(ui);
    float height = fminf(gfx_bounds(gfx).h * LOGO_SHARE, TALLEST_LOGO);
    Rect row = layout_top(&rest, height, 0);
    page_draw_logo(gfx, row);
    const char *motto = ui_text(ui, "They take the shortest way. Make it a long one.");
    float width = label_width(gfx, motto, widget_type(ui, TYPE_NAME)) + 3 * MOTTO_HEIGHT;
    widget_ribbon(ui, layout_centre(layout_top(&rest, MOTTO_HEIGHT, 0), width, MOTTO_HEIGHT),
                  motto);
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

static void offer_play(const Title *title, App *app, Rect rest)
{
    bool resumable = title->saved.count > 0;
    Button play = {.name = "play",
                   .label =
                       resumable ? ui_text(app->ui, "Choose a level") : ui_text(app->ui, "Play"),
                   .icon = "play",
                   .look = resumable ? BUTTON_PLAIN : BUTTON_PRIMARY,
                   .flags = resumable ? TOUCH_PLAIN : TOUCH_PREFERRED};
    Rect row = layout_bottom(&rest, resumable ? SECOND_HEIGHT : LEAD_HEIGHT, GAP);
    if (resumable) {
        Rect lead = layout_centre(layout_bottom(&rest, LEAD_HEIGHT, 0), LEAD_WIDTH, LEAD_HEIGHT);
        offer_continue(&title->saved.items[0], app, lead);
    }
    if (widget_button(app->ui, layout_centre(row, resumable ? SECOND_WIDTH : LEAD_WIDTH, row.h),
                      play)) {
        app->open->campaign(app, NULL);
    }
}

static void offer_entries(App *app, Rect row)
{
    row = layout_centre(row, COUNT_OF(entries) * (ENTRY_WIDTH + GAP) - GAP, row.h);
    for (int32_t i = 0; i < COUNT_OF(entries); i++) {
        const TitleItem *entry =
            entries[i].open == app_quit && app->open->files ? &files_entry : &entries[i];
        if (page_offer_medallion(app->ui, layout_column(row, i, COUNT_OF(entries), GAP),
                                 &entry->medallion)) {
            entry->open(app);
        }
    }
}

// The game is shaded where the menu lies over it.
static void draw_backdrop(Title *title, App *app)
{
    Rect rest = gfx_bounds(app->gfx);
    demo_draw(title->demo, app->gfx, rest, is_resting(title, app));
    skin_draw(app->gfx, &top_shade, layout_top(&rest, SHADE_HEIGHT, 0), (SkinStyle){0});
    skin_draw(app->gfx, &bottom_shade, layout_bottom(&rest, SHADE_HEIGHT, 0), (SkinStyle){0});
}

static void frame(void *self, App *app)
{
    Title *title = self;
    Ui *ui = app->ui;
    title->shown = true;
    draw_backdrop(title, app);
    Rect rest = rect_inset(gfx_bounds(app->gfx), ui_length(ui, MARGIN, GAP));
    label_draw(app->gfx, ui_format(ui, "Version %s", LONGWAY_VERSION),
               (Vec){GAP, ui_length(ui, rest.y + rest.h + GAP, PADDING)},
               widget_type(ui, TYPE_NOTE));

    float away = ENTRANCE_DISTANCE * (1 - slide_advance(ui, &title->entrance, true));
    GfxLayer outer = gfx_begin_layer(app->gfx, (Vec){0, -away}, 1);
    draw_logo(ui, rest);
    gfx_end_layer(app->gfx, outer);

    outer = gfx_begin_layer(app->gfx, (Vec){0, away}, 1);
    Rect row =
        layout_bottom(&rest, ui_length(ui, ENTRY_HEIGHT, COMPACT_ENTRY), ui_length(ui, MARGIN, 0));
    offer_play(title, app, rest);
    offer_entries(app, row);
    gfx_end_layer(app->gfx, outer);
    page_offer_help(app);
}

static void resume(void *self, App *app)
{
    Title *title = self;
    title->idle = 0;
    title->saved_known = false;
    title->entrance = (Slide){0};
    app_use_folder(app, NULL);
    audio_set_folder(app->audio, NULL);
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
