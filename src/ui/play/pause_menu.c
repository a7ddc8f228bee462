#include "ui/app/dialog.h"
#include "ui/play/flow.h"
#include "ui/play/game_menus.h"
#include "ui/widgets/layout.h"
#include "ui/widgets/widget.h"

enum {
    MENU_WIDTH = 340,
    MARGIN = 24,
    TITLE_HEIGHT = 36,
    NOTE_HEIGHT = 20,
    ABOUT_HEIGHT = 54,
    ENTRY_PITCH = CONTROL_HEIGHT + GAP - 2,
};

typedef enum {
    ENTRY_RESUME,
    ENTRY_REWIND,
    ENTRY_RESTART,
    ENTRY_GUIDE,
    ENTRY_CONTROLS,
    ENTRY_SETTINGS,
    ENTRY_LEAVE,
    ENTRY_COUNT,
} PauseItem;

static void restart_if_sure(void *owner, App *app, int32_t choice)
{
    if (choice == 0) {
        app_pop(app);
        flow_restart(owner);
    }
}

static void choose(Play *play, PauseItem entry)
{
    App *app = play->app;
    switch (entry) {
    case ENTRY_REWIND:
        app_pop(app);
        timeline_open(play);
        break;
    case ENTRY_RESTART:
        if (play_game(play)->state.wave == 0) {
            restart_if_sure(play, app, 0);
        } else {
            dialog_open(app, (Dialog){"Start again?",
                                      "The level begins anew, with a bare map.",
                                      {"Restart", "Keep playing"},
                                      restart_if_sure,
                                      play});
        }
        break;
    case ENTRY_GUIDE:
        app->open->guide(app, &play_level(play)->catalog);
        break;
    case ENTRY_CONTROLS:
        app->open->help(app, play->replay ? CONTEXT_REPLAY : CONTEXT_GAME);
        break;
    case ENTRY_SETTINGS:
        app->open->settings(app);
        break;
    case ENTRY_LEAVE:
        app_pop(app);
        app_pop(app);
        break;
    default:
        app_pop(app);
        break;
    }
}

static void draw_heading(const Play *play, Rect *rest, float about_height)
{
    Ui *ui = play->app->ui;
    const Map *map = &play_level(play)->map;
    LabelStyle title = widget_type(ui, TYPE_TITLE);
    LabelStyle note = widget_type(ui, TYPE_NOTE);
    LabelStyle name = widget_type(ui, TYPE_STRONG);
    title.align = note.align = name.align = ALIGN_CENTRE;
    label_fit(ui_gfx(ui), "Paused", layout_top(rest, TITLE_HEIGHT, 0), title);
    label_fit(ui_gfx(ui), map->name, layout_top(rest, NOTE_HEIGHT, 0), name);
    label_wrap(ui_gfx(ui), map->about, layout_top(rest, about_height, PADDING), note);
}

static void update(void *self, App *app)
{
    flow_tend_files(self, ui_input(app->ui)->seconds);
}

static void frame(void *self, App *app)
{
    Play *play = self;
    const char *leave = play->autosave ? "Save and leave" : "Leave";
    const Button buttons[ENTRY_COUNT] = {
        {"resume", "Resume", .action = ACTION_BACK, .look = BUTTON_PRIMARY,
         .flags = TOUCH_PREFERRED},
        {"rewind", "Rewind", .disabled = play->match.session->marks.count == 0},
        {"restart", "Restart", .icon = NULL},
        {"guide", "Guide", .action = ACTION_GUIDE},
        {"controls", "Controls", .action = ACTION_HELP},
        {"settings", "Settings", .icon = NULL},
        {"leave", play->is_playtest ? "Back to the editor" : leave, .icon = NULL},
    };
    float about =
        fminf(label_wrap_height(app->gfx, play_level(play)->map.about, MENU_WIDTH - 2 * MARGIN,
                                widget_type(app->ui, TYPE_NOTE)) +
                  1,
              ABOUT_HEIGHT);
    int32_t shown = play->replay ? ENTRY_COUNT - 2 : ENTRY_COUNT;
    float height =
        2 * MARGIN + TITLE_HEIGHT + NOTE_HEIGHT + about + GAP + (float)shown * ENTRY_PITCH;
    Rect panel = layout_centre(gfx_bounds(app->gfx), MENU_WIDTH, height + 2);
    widget_panel(app->ui, panel);
    Rect rest = rect_inset(panel, MARGIN);
    draw_heading(play, &rest, about);

    PauseItem chosen = input_take(ui_input(app->ui), ACTION_MENU) ? ENTRY_RESUME : ENTRY_COUNT;
    for (PauseItem entry = 0; entry < ENTRY_COUNT; entry++) {
        if (!play->replay || (entry != ENTRY_REWIND && entry != ENTRY_RESTART)) {
            Rect box = layout_top(&rest, CONTROL_HEIGHT, ENTRY_PITCH - CONTROL_HEIGHT);
            chosen = widget_button(app->ui, box, buttons[entry]) ? entry : chosen;
        }
    }
    if (chosen != ENTRY_COUNT) {
        choose(play, chosen);
    }
}

void pause_menu_open(Play *play)
{
    static const ScreenType type = {
        .name = "pause",
        .context = CONTEXT_GAME,
        .overlay = true,
        .update = update,
        .frame = frame,
    };
    app_push(play->app, &type, play);
}
