// The settings screen. A change takes effect at once, and is stored once the mouse lets go.
#include <string.h>

#include "language/translations.h"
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
    float height;           // of all the rows, as last laid out
    LanguageList languages; // the first, with no code, is the system's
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

// Each language is named in itself, so that whoever has strayed can find the way back.
static bool offer_language(const LanguageList *languages, App *app, Rect *rest)
{
    Ui *ui = app->ui;
    char *setting = app->profile->settings.language;
    const char **labels = mem_alloc((size_t)languages->count, sizeof *labels);
    int32_t index = 0;
    for (int32_t i = 0; i < languages->count; i++) {
        labels[i] = i == 0 ? ui_text(ui, "As the system") : languages->items[i].name;
        index = strcmp(languages->items[i].code, setting) == 0 ? i : index;
    }
    if (label_package_for(app->gfx, labels[index])) {
        labels[index] = setting;
    }
    bool changed = widget_choice(ui, "language", next_row(rest), ui_text(ui, "Language"),
                                 (Options){labels, languages->count}, &index);
    free(labels);
    if (changed) {
        text_copy(setting, ID_SIZE, languages->items[index].code);
        ui_wake(ui, 0);
    }
    if (translations_chosen(app->translations).is_by_model) {
        page_paragraph(ui, rest,
                       ui_text(ui, "This language is model-translated, and may have mistakes."),
                       widget_type(ui, TYPE_NOTE));
    }
    return changed;
}

static void offer_rows(SettingsScreen *screen, App *app, Rect *rest)
{
    Ui *ui = app->ui;
    screen->unsaved |= offer_language(&screen->languages, app, rest);
    layout_top(rest, GAP, 0);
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
    SettingsScreen *screen = self;
    save_changes(screen, app);
    free(screen->languages.items);
    free(screen);
}

void settings_screen_open(App *app)
{
    static const ScreenType type = {
        .name = "settings", .context = CONTEXT_MENU, .frame = frame, .close = close_settings};
    SettingsScreen *screen = mem_alloc(1, sizeof *screen);
    LIST_PUSH(&screen->languages, (LanguageFacts){.code = ""});
    translations_list(app->translations, &screen->languages);
    app_push(app, &type, screen);
}
