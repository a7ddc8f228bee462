// How to play, and the present keys and buttons. A click on a key changes it.
#include <stdio.h>

#include "ui/app/dialog.h"
#include "ui/gfx/sprite.h"
#include "ui/menus/menus.h"
#include "ui/menus/page.h"
#include "ui/menus/rebind.h"
#include "ui/widgets/scroll.h"

enum {
    WIDTH = 1000,
    ROW_HEIGHT = 34,
    ROW_GAP = 4,
    KEY_WIDTH = 150,
    RESET_WIDTH = 170,
    TOPIC_HEIGHT = 160,
    TALLEST_TOPIC = 200,
    TOPIC_PICTURE = 72,
    TOPIC_INSET = 12,
    MOUSE_TOPIC = 4,
    KEY_INSET = 3,
};

typedef enum {
    TAB_BASICS,
    TAB_GAME,
    TAB_REPLAY,
    TAB_EDITOR,
    TAB_MENU,
    TAB_COUNT,
} HelpTab;

static const Context tab_contexts[TAB_COUNT] = {CONTEXT_MENU, CONTEXT_GAME, CONTEXT_REPLAY,
                                                CONTEXT_EDITOR, CONTEXT_MENU};

typedef struct {
    const char *picture;
    Color color; // of its medallion
    const char *title;
    const char *text;
} HelpTopic;

static const HelpTopic topics[] = {
    {"icons/rampart", COLOR_HEX(0x8e8278), TRANSLATABLE("Towers are the walls"),
     TRANSLATABLE("Enemies take the shortest way to your base. Build across it and they go round, "
                  "under fire "
                  "for longer. You can never close it altogether.")},
    {"icons/heart", COLOR_HEX(0x3f7fd0), TRANSLATABLE("Keep your lives"),
     TRANSLATABLE("Each enemy that gets through costs lives. Outlast the last wave to win; the "
                  "more lives you "
                  "keep, the more stars you earn.")},
    {"icons/coin", COLOR_HEX(0x58a032), TRANSLATABLE("Change your mind"),
     TRANSLATABLE("Selling gives everything back until the next enemy appears, and most of it "
                  "afterwards. You "
                  "can build while paused. Calling a wave early pays a bonus.")},
    {"icons/wing", COLOR_HEX(0x4aa8d8), TRANSLATABLE("Mind the sky"),
     TRANSLATABLE(
         "Flyers pass over your maze and go round only peaks and spires. Their route is the dashed "
         "line.")},
    {"icons/target", COLOR_HEX(0xb5382e), TRANSLATABLE("With the mouse"),
     TRANSLATABLE("Pick a tower and click to build it, or drag to build a row. Right click puts it "
                  "down. Click "
                  "a tower to upgrade or sell it. The wheel zooms.")},
    {"icons/pad", COLOR_HEX(0x8450c4), TRANSLATABLE("With keys or a controller"),
     TRANSLATABLE(
         "Move the cursor over the board, and choose a cell to build there. “Board or buttons” "
         "switches to the buttons. The other tabs list every key.")},
};

// It takes the place of the mouse's while a finger is in use.
static const HelpTopic finger_topic = {
    "icons/target", COLOR_HEX(0xb5382e), TRANSLATABLE("By touch"),
    TRANSLATABLE("Pick a tower, tap to preview it and tap again to build, or drag a row. Pinch to "
                 "zoom. Press and hold anything to learn about it.")};

typedef struct {
    int32_t tab;
    Scroll scroll;
} Help;

static void draw_topic(Ui *ui, Rect card, const HelpTopic *topic)
{
    Gfx *gfx = ui_gfx(ui);
    widget_inset(ui, card);
    Rect rest = rect_inset(card, TOPIC_INSET);
    Rect medallion = layout_left(&rest, TOPIC_PICTURE, TOPIC_INSET);
    widget_medallion(ui, medallion, topic->color);
    sprite_draw(gfx, sprite_find(gfx, topic->picture), rect_centre(medallion),
                (SpriteStyle){.size = TOPIC_PICTURE * 0.55f});
    const char *text = ui_text(ui, topic->text);
    LabelStyle body = widget_type(ui, TYPE_BODY);
    LabelStyle heading = widget_type(ui, TYPE_HEADING);
    float height = label_line_height(heading) + 2 + label_wrap_height(gfx, text, rest.w, body);
    rest = layout_centre(rest, rest.w, height);
    heading.color = gfx_theme(gfx)->caption;
    label_fit(gfx, ui_text(ui, topic->title), layout_top(&rest, label_line_height(heading), 2),
              heading);
    label_wrap(gfx, text, rest, body);
}

static void draw_basics(Help *help, Ui *ui, Rect body)
{
    int32_t rows = COUNT_OF(topics) / 2;
    float height =
        float_clamp(floorf((body.h + GAP) / (float)rows - GAP), TOPIC_HEIGHT, TALLEST_TOPIC);
    Rect content = scroll_begin(ui, &help->scroll, body, (height + GAP) * (float)rows - GAP);
    for (int32_t i = 0; i < COUNT_OF(topics); i++) {
        bool by_touch = i == MOUSE_TOPIC && ui_input(ui)->finger != FINGER_NONE;
        draw_topic(ui, layout_grid(content, i, 2, height, GAP),
                   by_touch ? &finger_topic : &topics[i]);
    }
    scroll_end(ui, &help->scroll);
}

static void offer_action(App *app, Rect row, Action action)
{
    Ui *ui = app->ui;
    const ActionInfo *info = &action_table[action];
    widget_inset(ui, row);
    LabelStyle centred = widget_type(ui, TYPE_BODY);
    centred.align = ALIGN_CENTRE;
    label_fit(app->gfx, action_pad_name(action, ui_language(ui)),
              layout_right(&row, KEY_WIDTH, ROW_GAP), centred);
    for (int32_t slot = KEYS_PER_ACTION - 1; slot >= 0; slot--) {
        char name[NAME_SIZE];
        snprintf(name, sizeof name, "key-%s-%d", info->id, slot + 1);
        KeyName key = bindings_chord_name(app->profile->bindings.keys[action][slot]);
        Rect rect = rect_inset(layout_right(&row, KEY_WIDTH, ROW_GAP), KEY_INSET);
        Button button = {
            .name = name, .label = key.text, .look = key.text[0] ? BUTTON_PLAIN : BUTTON_FLAT};
        if (widget_button(ui, rect, button)) {
            rebind_open(app, action, slot);
        }
    }
    layout_left(&row, PADDING, 0);
    label_fit(app->gfx, ui_text(ui, info->label), row, widget_type(ui, TYPE_NAME));
}

static void draw_headings(Ui *ui, Rect row)
{
    // TRANSLATORS: over the columns of an action's key, its second key and its button
    const char *headings[] = {ui_text(ui, "Controller"), ui_text(ui, "Second key"),
                              ui_text(ui, "Key")};
    LabelStyle style = widget_type(ui, TYPE_CAPTION);
    style.align = ALIGN_CENTRE;
    for (int32_t i = 0; i < COUNT_OF(headings); i++) {
        label_fit(ui_gfx(ui), headings[i], layout_right(&row, KEY_WIDTH, ROW_GAP), style);
    }
}

typedef enum {
    RANK_PLAY,
    RANK_VIEW,
    RANK_NUMBERED,
    RANK_EVERYWHERE,
    RANK_COUNT,
} Rank;

// What a player is likeliest to be looking for comes first.
static Rank rank_of(Action action)
{
    Context contexts = action_table[action].contexts;
    if (action >= ACTION_TOWER_1 && action <= ACTION_TOWER_12) {
        return RANK_NUMBERED;
    }
    if (contexts == CONTEXT_ALL) {
        return RANK_EVERYWHERE;
    }
    bool shared = contexts & (contexts - 1);
    return shared && action != ACTION_PAUSE && action != ACTION_PANEL ? RANK_VIEW : RANK_PLAY;
}

static int32_t list_actions(Context context, Action actions[ACTION_COUNT])
{
    int32_t count = 0;
    for (Rank rank = 0; rank < RANK_COUNT; rank++) {
        for (Action action = ACTION_NONE + 1; action < ACTION_COUNT; action++) {
            if ((action_table[action].contexts & context) && rank_of(action) == rank) {
                actions[count++] = action;
            }
        }
    }
    return count;
}

static void answer_reset(void *owner, App *app, int32_t choice)
{
    (void)owner;
    if (choice == 0) {
        Settings defaults = settings_default();
        app->profile->bindings = bindings_from_settings(&defaults);
        profile_save_settings(app);
    }
}

static void offer_keys(Help *help, App *app, Rect body)
{
    Ui *ui = app->ui;
    Rect footer = layout_bottom(&body, ui_target(ui, CONTROL_HEIGHT), GAP);
    if (widget_button(ui, layout_right(&footer, RESET_WIDTH, GAP),
                      (Button){.name = "reset", .label = ui_text(ui, "Reset all keys")})) {
        dialog_open(app,
                    (Dialog){.title = ui_text(ui, "Reset all keys?"),
                             .text = ui_text(ui, "Every key goes back to what it was at first."),
                             .choices = {ui_text(ui, "Reset"), ui_text(ui, "Cancel")},
                             .answer = answer_reset});
    }
    label_wrap(
        app->gfx,
        ui_text(ui, "Choose a key to change it. The left stick works as the pad, and the right one "
                    "pans and scrolls."),
        footer, widget_type(ui, TYPE_NOTE));

    Action actions[ACTION_COUNT];
    int32_t count = list_actions(tab_contexts[help->tab], actions);
    Rect headings = layout_top(&body, PADDING, GAP);
    float height = ui_length(ui, ROW_HEIGHT, FINGER_SIZE + 2 * KEY_INSET);
    float pitch = height + ROW_GAP;
    Rect content = scroll_begin(ui, &help->scroll, body, (float)count * pitch - ROW_GAP);
    RowRange rows = scroll_rows(&help->scroll, pitch, count);
    for (int32_t i = rows.first; i < rows.end; i++) {
        offer_action(app, layout_grid(content, i, 1, height, ROW_GAP), actions[i]);
    }
    scroll_end(ui, &help->scroll);
    headings.w = content.w;
    draw_headings(ui, headings);
}

static void frame(void *self, App *app)
{
    Help *help = self;
    Ui *ui = app->ui;
    const char *labels[TAB_COUNT] = {ui_text(ui, "Basics"), ui_text(ui, "Game"),
                                     ui_text(ui, "Replay"), ui_text(ui, "Editor"),
                                     ui_text(ui, "Menus")};
    Page page = page_begin(app, ui_text(ui, "Help"), WIDTH);
    if (widget_tabs(ui, "tab", page.header, (Options){labels, TAB_COUNT}, &help->tab)) {
        help->scroll = (Scroll){0};
    }
    Rect inside = widget_window(ui, page.body, NULL);
    if (help->tab == TAB_BASICS) {
        draw_basics(help, ui, inside);
    } else {
        offer_keys(help, app, inside);
    }
    if (input_take(ui_input(ui), ACTION_HELP)) {
        app_pop(app);
    }
}

static void close_help(void *self, App *app)
{
    (void)app;
    free(self);
}

void help_open(App *app, Context context)
{
    static const ScreenType type = {
        .name = "help", .context = CONTEXT_MENU, .frame = frame, .close = close_help};
    Help *help = mem_alloc(1, sizeof *help);
    while (help->tab + 1 < TAB_COUNT && !(tab_contexts[help->tab] & context)) {
        help->tab++;
    }
    app_push(app, &type, help);
}
