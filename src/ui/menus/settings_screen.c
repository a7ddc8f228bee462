// The settings screen. A change takes effect at once, and is stored once the mouse lets go.
#include "ui/audio/audio.h"
#include "ui/menus/menus.h"
#include "ui/menus/page.h"
#include "ui/widgets/scroll.h"

enum {
    WIDTH = 700,
    ROW_HEIGHT = 46,
    ROW_GAP = 5,
    KEYS_WIDTH = 170,
    VOLUME_STEP = 5,
};

typedef struct {
    Scroll scroll;
    float height; // of all the rows, as last laid out
    bool unsaved;
    bool sample_due; // a sound, to hear the new volume by
} SettingsScreen;

static Rect next_row(Rect *rest)
{
    return layout_top(rest, ROW_HEIGHT, ROW_GAP);
}

static bool offer_switch(App *app, Rect *rest, Setting setting, const char *label)
{
    int32_t *value = &app->profile->settings.of[setting];
    bool on = *value;
    bool changed = widget_toggle(app->ui, setting_table[setting].name, next_row(rest), label, &on);
    *value = on;
    return changed;
}

static bool offer_volume(App *app, Rect *rest, Setting setting, const char *label)
{
    const SettingInfo *info = &setting_table[setting];
    return widget_slider(app->ui, info->name, next_row(rest), label,
                         (SliderRange){info->low, info->high, VOLUME_STEP, "%"},
                         &app->profile->settings.of[setting]);
}

// Not a slider, which would move under the pointer as it was dragged.
static bool offer_scale(App *app, Rect *rest)
{
    static const char *const labels[] = {"75%", "90%", "100%", "110%", "125%"};
    static const int32_t percents[COUNT_OF(labels)] = {75, 90, 100, 110, 125};
    int32_t *value = &app->profile->settings.of[SETTING_UI_SCALE];
    int32_t index = 0;
    while (index + 1 < COUNT_OF(percents) && percents[index] < *value) {
        index++;
    }
    if (!widget_choice(app->ui, setting_table[SETTING_UI_SCALE].name, next_row(rest),
                       ui_text(app->ui, "Size of text and buttons"),
                       (Options){labels, COUNT_OF(labels)}, &index)) {
        return false;
    }
    *value = percents[index];
    return true;
}

static void offer_rows(SettingsScreen *screen, App *app, Rect *rest)
{
    Ui *ui = app->ui;
    page_caption(ui, rest, ui_text(ui, "Sound"));
    screen->sample_due |= offer_volume(app, rest, SETTING_EFFECTS_VOLUME, ui_text(ui, "Effects"));
    screen->unsaved |= screen->sample_due;
    screen->unsaved |= offer_volume(app, rest, SETTING_MUSIC_VOLUME, ui_text(ui, "Music"));
    layout_top(rest, GAP, 0);
    page_caption(ui, rest, ui_text(ui, "Picture"));
    screen->unsaved |= offer_switch(app, rest, SETTING_FULLSCREEN, ui_text(ui, "Fullscreen"));
    screen->unsaved |= offer_scale(app, rest);
    screen->unsaved |=
        offer_switch(app, rest, SETTING_REDUCED_MOTION, ui_text(ui, "Reduced motion"));
    screen->unsaved |=
        offer_switch(app, rest, SETTING_COLOUR_BLIND, ui_text(ui, "Colour-blind-safe palette"));
    layout_top(rest, GAP, 0);
    page_caption(ui, rest, ui_text(ui, "While playing"));
    screen->unsaved |= offer_switch(app, rest, SETTING_PAUSE_ON_LEAK,
                                    ui_text(ui, "Pause when an enemy gets through"));
    screen->unsaved |= offer_switch(app, rest, SETTING_PAUSE_UNFOCUSED,
                                    ui_text(ui, "Pause when the window loses focus"));
    screen->unsaved |= offer_switch(app, rest, SETTING_AUTO_CALL,
                                    ui_text(ui, "Call a wave when the field is clear"));
    screen->unsaved |= offer_switch(app, rest, SETTING_ALL_LEVELS_OPEN,
                                    ui_text(ui, "Open every level of a campaign"));
}

static void save_changes(SettingsScreen *screen, App *app)
{
    if (screen->unsaved) {
        profile_save_settings(app);
    }
    screen->unsaved = false;
}

static void frame(void *self, App *app)
{
    SettingsScreen *screen = self;
    const Input *input = ui_input(app->ui);
    if (!input->mouse[MOUSE_LEFT].held && !input->repeated) {
        if (screen->sample_due) {
            audio_play(app->audio, SOUND_COIN);
        }
        screen->sample_due = false;
        save_changes(screen, app);
    }
    Page page = page_begin(app, ui_text(app->ui, "Settings"), WIDTH);
    Button keys = {.name = "keys", .label = ui_text(app->ui, "Change keys")};
    if (widget_button(app->ui, layout_right(&page.header, KEYS_WIDTH, 0), keys)) {
        help_open(app, CONTEXT_GAME);
    }
    // Its height is not known until the rows have been laid out once.
    if (screen->height > 0) {
        page.body.h = fminf(page.body.h, screen->height + 2 * WINDOW_INSET);
    }
    Rect inside = widget_window(app->ui, page.body, NULL);
    Rect content = scroll_begin(app->ui, &screen->scroll, inside, screen->height);
    Rect rest = {content.x, content.y, content.w, INFINITY};
    offer_rows(screen, app, &rest);
    screen->height = rest.y - content.y - ROW_GAP;
    scroll_end(app->ui, &screen->scroll);
    page_offer_help(app);
}

static void close_settings(void *self, App *app)
{
    save_changes(self, app);
    free(self);
}

void settings_screen_open(App *app)
{
    static const ScreenType type = {
        .name = "settings", .context = CONTEXT_MENU, .frame = frame, .close = close_settings};
    app_push(app, &type, mem_alloc(1, sizeof(SettingsScreen)));
}
