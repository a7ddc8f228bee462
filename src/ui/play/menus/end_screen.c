#include "ui/play/menus/end_screen.h"

#include "ui/app/launch.h"
#include "ui/gfx/shape.h"
#include "ui/play/flow/flow.h"
#include "ui/play/menus/end_details.h"
#include "ui/play/menus/end_summary.h"
#include "ui/play/menus/rewind_menu.h"
#include "ui/play/widgets/celebration.h"
#include "ui/widgets/layout.h"
#include "ui/widgets/widget.h"

enum {
    DETAILS_WIDTH = 1040,
    WIDEST = 1200,
    HEIGHT = 700,
    BUTTON_WIDTH = 172,
    BUTTON_HEIGHT = 50,
    MAIN_WIDTH = 270,
    MAIN_HEIGHT = 68,
};

// In the order of their buttons, but that the main one goes in the middle.
typedef enum {
    CHOICE_LEAVE,
    CHOICE_RETRY,
    CHOICE_NEXT,
    CHOICE_WORST_WAVE,
    CHOICE_DETAILS,
    CHOICE_REWIND,
    CHOICE_COUNT,
} Choice;

static const Color dusk = {30, 20, 60, 90};

typedef struct {
    Play *play;
    bool has_next;
    bool shows_details;
    float seconds; // since it opened
} EndScreen;

static bool is_won(const Play *play)
{
    return play_game(play)->state.result == RESULT_WON;
}

static Button button_for(const EndScreen *screen, Choice choice)
{
    const Play *play = screen->play;
    Ui *ui = play->app->ui;
    switch (choice) {
    case CHOICE_LEAVE:
        return (Button){
            "leave", play->is_playtest ? ui_text(ui, "Back to the editor") : ui_text(ui, "Leave"),
            "back", .action = ACTION_BACK};
    case CHOICE_RETRY:
        return (Button){"retry", ui_text(ui, "Retry"), .icon = "retry"};
    case CHOICE_NEXT:
        return (Button){"next", ui_text(ui, "Next level"), .icon = "play"};
    case CHOICE_WORST_WAVE:
        return (Button){.name = "rewind-worst",
                        ui_format(ui, "Back to wave %d", play->defeat.wave + play->skipped_waves)};
    case CHOICE_REWIND:
        return (Button){"rewind", ui_text(ui, "Rewind"), .icon = "rewind"};
    default:
        return (Button){"details", ui_text(ui, "Details"), "chart", .on = screen->shows_details};
    }
}

static void carry_out(EndScreen *screen, Choice choice)
{
    Play *play = screen->play;
    App *app = play->app;
    const Session *session = play->match.session;
    if (choice == CHOICE_DETAILS) {
        screen->shows_details = !screen->shows_details;
        return;
    }
    app_pop(app);
    if (choice == CHOICE_LEAVE || choice == CHOICE_NEXT) {
        app_pop(app);
    }
    if (choice == CHOICE_NEXT) {
        launch_campaign_level(app, &play->story.campaign, play->story.next,
                              session->game->state.options.difficulty, NO_KIND);
    } else if (choice == CHOICE_RETRY) {
        flow_restart(play);
    } else if (choice == CHOICE_WORST_WAVE) {
        flow_rewind(play, play->defeat.wave);
    } else if (choice == CHOICE_REWIND) {
        rewind_menu_open(play);
    }
}

// Returns how many there are.
static int32_t list_choices(const EndScreen *screen, Choice main_one, Choice choices[CHOICE_COUNT])
{
    int32_t count = 0;
    for (Choice choice = 0; choice < CHOICE_COUNT; choice++) {
        if (choice != main_one && choice != CHOICE_NEXT &&
            (choice != CHOICE_WORST_WAVE || screen->play->defeat.wave > 0)) {
            choices[count++] = choice;
        }
    }
    for (int32_t i = count; i > count / 2; i--) {
        choices[i] = choices[i - 1];
    }
    choices[count / 2] = main_one;
    return count + 1;
}

// A victory that leads on has three buttons that matter.
static bool is_small(const EndScreen *screen, Choice choice)
{
    return screen->has_next && (choice == CHOICE_LEAVE || choice == CHOICE_REWIND);
}

static float width_of(const EndScreen *screen, Choice choice, Choice main_one)
{
    if (choice == main_one) {
        return MAIN_WIDTH;
    }
    return (float)(is_small(screen, choice) ? BUTTON_HEIGHT : BUTTON_WIDTH);
}

static void buttons_frame(EndScreen *screen, Rect row)
{
    Choice main_one = screen->has_next       ? CHOICE_NEXT
                      : is_won(screen->play) ? CHOICE_LEAVE
                                             : CHOICE_RETRY;
    Choice choices[CHOICE_COUNT];
    int32_t count = list_choices(screen, main_one, choices);
    float wanted = -PADDING;
    for (int32_t i = 0; i < count; i++) {
        wanted += width_of(screen, choices[i], main_one) + PADDING;
    }
    row = layout_centre(row, wanted, row.h);
    float share = row.w / wanted;
    Choice chosen = CHOICE_COUNT;
    for (int32_t i = 0; i < count; i++) {
        bool is_main = choices[i] == main_one;
        Rect place =
            layout_left(&row, share * width_of(screen, choices[i], main_one), share * PADDING);
        Button button = button_for(screen, choices[i]);
        button.look = is_main ? BUTTON_PRIMARY : BUTTON_PLAIN;
        if (is_small(screen, choices[i])) {
            button.tip = button.label;
            button.label = NULL;
            button.look = BUTTON_ROUND;
        }
        button.flags = is_main ? TOUCH_PREFERRED : TOUCH_PLAIN;
        place = layout_centre(place, place.w, is_main ? MAIN_HEIGHT : BUTTON_HEIGHT);
        chosen = widget_button(screen->play->app->ui, place, button) ? choices[i] : chosen;
    }
    if (chosen != CHOICE_COUNT) {
        carry_out(screen, chosen);
    }
}

static void update(void *self, App *app)
{
    EndScreen *screen = self;
    if (flow_tend_files(screen->play, ui_input(app->ui)->seconds)) {
        app_pop(app);
    }
}

static void frame(void *self, App *app)
{
    EndScreen *screen = self;
    bool is_still = app->profile->settings.of[SETTING_REDUCED_MOTION] != 0 || !is_won(screen->play);
    screen->seconds = is_still ? CELEBRATION_SECONDS : screen->seconds + ui_input(app->ui)->seconds;
    if (screen->seconds < CELEBRATION_SECONDS) {
        ui_wake(app->ui, 0);
    }
    shape_rect(app->gfx, gfx_bounds(app->gfx), dusk);
    float margin = ui_length(app->ui, PADDING, GAP);
    Rect rest = layout_centre(rect_inset(gfx_bounds(app->gfx), margin), WIDEST, HEIGHT);
    Rect foot = layout_bottom(&rest, ui_length(app->ui, MAIN_HEIGHT, FINGER_PITCH), margin);
    if (screen->shows_details) {
        end_details_draw(screen->play, layout_centre(rest, DETAILS_WIDTH, rest.h));
    } else if (ui_is_compact(app->ui)) {
        end_summary_draw_compact(screen->play, rest, screen->seconds);
    } else {
        end_summary_draw(screen->play, rest, screen->seconds);
    }
    buttons_frame(screen, foot);
}

static void close_screen(void *self, App *app)
{
    (void)app;
    EndScreen *screen = self;
    screen->play->hud.is_hidden = false;
    free(screen);
}

void end_screen_open(Play *play)
{
    static const ScreenType type = {
        .name = "end",
        .context = CONTEXT_MENU,
        .overlay = true,
        .update = update,
        .frame = frame,
        .close = close_screen,
    };
    hand_cancel(&play->hand);
    play->cards.waiting.count = 0;
    play->hud.is_hidden = true;

    EndScreen *screen = mem_alloc(1, sizeof *screen);
    screen->play = play;
    screen->has_next =
        is_won(play) && play->story.next > 0 &&
        level_find_challenge(play_level(play), &play_game(play)->state.options) == NO_KIND;
    play->defeat = is_won(play) ? (Defeat){0} : defeat_explain(play->match.session);
    ui_trace(play->app->ui, "standing %s", end_summary_standing(play));
    app_push(play->app, &type, screen);
}
