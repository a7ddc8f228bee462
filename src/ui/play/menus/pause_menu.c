#include "ui/play/menus/pause_menu.h"

#include "ui/app/dialog.h"
#include "ui/describe/names.h"
#include "ui/play/flow/flow.h"
#include "ui/play/menus/rewind_menu.h"
#include "ui/widgets/layout.h"
#include "ui/widgets/widget.h"

enum {
    MENU_WIDTH = 380,
    COMPACT_WIDTH = 600, // with two columns
    NAME_HEIGHT = 28,
    ABOUT_HEIGHT = 54,
    ENTRY_GAP = GAP - 2,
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
} PauseEntry;

static void restart_if_sure(void *owner, App *app, int32_t choice)
{
    if (choice == 0) {
        app_pop(app);
        flow_restart(owner);
    }
}

static void choose(Play *play, PauseEntry entry)
{
    App *app = play->app;
    Ui *ui = app->ui;
    switch (entry) {
    case ENTRY_REWIND:
        app_pop(app);
        rewind_menu_open(play);
        break;
    case ENTRY_RESTART:
        if (play_game(play)->state.wave == 0) {
            restart_if_sure(play, app, 0);
        } else {
            dialog_open(app, (Dialog){ui_text(ui, "Start again?"),
                                      ui_text(ui, "The level begins anew, with a bare map."),
                                      {ui_text(ui, "Restart"), ui_text(ui, "Keep playing")},
                                      restart_if_sure,
                                      .owner = play});
        }
        break;
    case ENTRY_GUIDE:
        app->open->guide(app, play_level(play));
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
    LabelStyle note = widget_type(ui, TYPE_NOTE);
    LabelStyle name = widget_type(ui, TYPE_HEADING);
    note.align = name.align = ALIGN_CENTRE;
    label_fit(ui_gfx(ui), name_of_level(ui_language(ui), map), layout_top(rest, NAME_HEIGHT, 0),
              name);
    label_wrap(ui_gfx(ui), about_level(ui_language(ui), map),
               layout_top(rest, about_height, PADDING), note);
}

static void update(void *self, App *app)
{
    flow_tend_files(self, ui_input(app->ui)->seconds);
}

static void frame(void *self, App *app)
{
    Play *play = self;
    Ui *ui = app->ui;
    const char *leave = play->autosave ? ui_text(ui, "Save and leave") : ui_text(ui, "Leave");
    const Button buttons[ENTRY_COUNT] = {
        {"resume", ui_text(ui, "Resume"), "play", .action = ACTION_BACK, .look = BUTTON_PRIMARY,
         .flags = TOUCH_PREFERRED},
        {"rewind", ui_text(ui, "Rewind"), "rewind",
         .disabled = play->match.session->marks.count == 0},
        {"restart", ui_text(ui, "Restart"), .icon = "retry"},
        {"guide", ui_text(ui, "Guide"), "book", .action = ACTION_GUIDE},
        {"controls", ui_text(ui, "Controls"), "pad", .action = ACTION_HELP},
        {"settings", ui_text(ui, "Settings"), .icon = "gear"},
        {"leave", play->is_playtest ? ui_text(ui, "Back to the editor") : leave, .icon = "back"},
    };
    float width = ui_length(ui, MENU_WIDTH, COMPACT_WIDTH);
    float about =
        fminf(label_wrap_height(app->gfx, about_level(ui_language(ui), &play_level(play)->map),
                                width - 2 * WINDOW_INSET, widget_type(ui, TYPE_NOTE)) +
                  1,
              ui_length(ui, ABOUT_HEIGHT, 2 * ABOUT_HEIGHT / 3.0f));
    int32_t shown = play->replay ? ENTRY_COUNT - 2 : ENTRY_COUNT;
    int32_t columns = ui_is_compact(ui) ? 2 : 1;
    int32_t rows = 1 + (shown - 1) / columns;
    float row = ui_target(ui, CONTROL_HEIGHT);
    float height = 2 * WINDOW_INSET + WINDOW_TITLE_ROOM + NAME_HEIGHT + about + PADDING +
                   (float)rows * (row + ENTRY_GAP);
    Rect rest = widget_window(ui, layout_centre(gfx_bounds(app->gfx), width, height),
                              ui_text(ui, "Paused"));
    draw_heading(play, &rest, about);

    PauseEntry chosen = input_take(ui_input(ui), ACTION_MENU) ? ENTRY_RESUME : ENTRY_COUNT;
    Rect first = layout_top(&rest, row, ENTRY_GAP);
    int32_t placed = 0;
    for (PauseEntry entry = 0; entry < ENTRY_COUNT; entry++) {
        if (!play->replay || (entry != ENTRY_REWIND && entry != ENTRY_RESTART)) {
            Rect box = entry == ENTRY_RESUME ? first
                                             : layout_grid(rest, placed++, columns, row, ENTRY_GAP);
            chosen = widget_button(ui, box, buttons[entry]) ? entry : chosen;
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
