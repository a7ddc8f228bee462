#include "ui/play/play.h"

#include "session/playtest.h"
#include "session/ranking.h"
#include "ui/app/resume.h"
#include "ui/audio/audio.h"
#include "ui/play/controls.h"
#include "ui/play/flow/flow.h"
#include "ui/play/flow/live_reload.h"
#include "ui/play/flow/picture_folder.h"
#include "ui/play/hud/board_area.h"
#include "ui/play/hud/boon_plaque.h"
#include "ui/play/hud/boss_bar.h"
#include "ui/play/hud/briefing.h"
#include "ui/play/hud/busy_meter.h"
#include "ui/play/hud/hud_layout.h"
#include "ui/play/hud/level_plaques.h"
#include "ui/play/hud/notices.h"
#include "ui/play/hud/replay_bar.h"
#include "ui/play/hud/speed_bar.h"
#include "ui/play/hud/status_bar.h"
#include "ui/play/hud/tool_bar.h"
#include "ui/play/menus/boon_menu.h"
#include "ui/play/menus/end_screen.h"
#include "ui/play/panel/build_tray.h"
#include "ui/play/panel/details_card.h"
#include "ui/play/panel/power_bar.h"
#include "ui/play/panel/replay_panel.h"
#include "ui/play/panel/tower_orders.h"
#include "ui/play/panel/wave_horn.h"
#include "ui/play/widgets/lesson.h"

// How long a paused game goes on animating before it lets the processor rest.
static const float restless_seconds = 15;

static Play *open_screen(App *app, Session *session, Replay *replay);

// A game answers other keys than a replay, so it gets a screen of its own.
static void take_over(Play *viewer)
{
    Session *session = replay_take_over(viewer->replay);
    viewer->replay = NULL;
    viewer->match.session = NULL;
    app_pop(viewer->app);
    resume_give_up(viewer->app, viewer->app->profile->watched_level);
    Play *play = open_screen(viewer->app, session, NULL);
    play->autosave = autosave_create(session, false);
    play->clock.paused = session->game->state.wave > 0;
    play->camera = viewer->camera;
}

static void update(void *self, App *app)
{
    Play *play = self;
    const Input *input = ui_input(app->ui);
    flow_update(play, input->seconds);
    if (flow_is_finished(play)) {
        end_screen_open(play);
    }
    boon_menu_prompt(play);

    bool busy = clock_runs(&play->clock) || play->shown_hint.thinking ||
                play_game(play)->state.result != RESULT_RUNNING ||
                (play->lens && lens_is_playing(play->lens));
    bool touched = input->action != ACTION_NONE || vec_length(input->moved) > 0 ||
                   input->finger == FINGER_PINCHES || input->mouse[MOUSE_LEFT].held ||
                   vec_length(input->stick) > 0;
    play->idle = busy || touched ? 0 : play->idle + input->seconds;
    if (play->idle < restless_seconds) {
        ui_wake(app->ui, 0);
    }
}

static void foot_frame(Play *play, const HudLayout *layout, Rect *column)
{
    power_bar_frame(play, layout->powers);
    if (!play->replay) {
        build_tray_frame(play, layout->tray);
        wave_horn_frame(play, layout->horn, column);
        return;
    }
    replay_panel_frame(play, layout->horn);
    int32_t wave =
        replay_bar_frame(play->app->ui, layout->tray, play->replay, rework_wave(play->rework));
    if (wave > 0) {
        flow_rewind(play, wave);
    }
}

// What opens over something else comes after it, and the details after all that can be peeked at.
static void plaques_frame(Play *play, const HudLayout *layout)
{
    Rect column = layout->column;
    status_bar_frame(play, layout->status);
    speed_bar_frame(play, layout->speed);
    foot_frame(play, layout, &column);
    tool_bar_frame(play, layout->tools, &column);
    Rect under_tools = column;
    Rect strip = layout->strip;
    level_plaques_frame(play, &strip, &column);
    boon_plaque_frame(play, &strip, &column);
    boss_bar_frame(play, strip.w >= LEAST_BOSS_BAR ? strip : layout->title, layout->board, &column);
    if (play->tutorial.lesson != LESSON_NONE && !play->story.is_briefing) {
        int32_t steps = board_facts_steps(&play->facts, play_game(play));
        lesson_draw(play->app->ui, &play->tutorial, play_game(play), steps, layout->lesson);
    }
    Rect with_notices = column;
    notices_draw(play, layout->field, &column);
    if (!play->replay) {
        tower_orders_frame(play, layout->field);
        power_bar_picker_frame(play, layout->powers);
    }
    if (ui_is_compact(play->app->ui)) {
        details_card_compact_frame(play, layout->field);
    } else {
        details_card_frame(play, column, play->lens ? under_tools : with_notices);
    }
    tool_bar_menu_frame(play, layout->column);
}

static void frame(void *self, App *app)
{
    Play *play = self;
    const Map *map = &play_level(play)->map;
    loadout_follow(&play->hand.loadout, play_game(play));
    Rect window = gfx_bounds(app->gfx);
    int32_t powers = play->hand.loadout.count;
    bool has_lesson = play->tutorial.lesson != LESSON_NONE;
    HudLayout layout = ui_is_compact(app->ui) ? hud_layout_compact(window, powers, has_lesson)
                                              : hud_layout(window, map, powers, has_lesson);
    if (ui_is_compact(app->ui) && play->lens) {
        layout.board.w -= DETAILS_COMPACT_WIDTH; // for its panel
    }
    camera_frame(&play->camera, map, layout.board, gfx_scale(app->gfx));

    briefing_answer(play);
    controls_answer(play);
    // The board lies under the plaques, so it shows what was peeked at a frame ago.
    board_area_draw(play);
    Peek before = play->peek;
    play->peek = (Peek){0};
    if (!play->hud.is_hidden) {
        plaques_frame(play, &layout);
    }
    briefing_frame(play, ui_is_compact(app->ui) ? window : layout.field);
    if (play->peek.type != before.type || play->peek.index != before.index) {
        ui_wake(app->ui, 0);
    }
    busy_meter_draw(play);
    ui_trace_board(app->ui, play->camera.origin, play->camera.cell);
    if (play->taking_over && !flow_is_busy(play)) {
        take_over(play);
    }
}

static void resume(void *self, App *app)
{
    Play *play = self;
    app_use_folder(app, play->picture_folder);
    audio_set_folder(app->audio, play->picture_folder);
    if (play->replay) {
        app->profile->watched_level = saved_game_summarize(play->match.session).key;
    }
    audio_follow(app->audio, play_game(play));
    play->idle = 0;
}

static void close_screen(void *self, App *app)
{
    (void)app;
    Play *play = self;
    flow_end(play);
    live_reload_stop(play);
    hand_free(&play->hand);
    story_free(&play->story);
    board_view_free(play->view);
    free(play->picture_folder);
    free(play);
}

static const ScreenType game_screen = {
    .name = "game",
    .context = CONTEXT_GAME,
    .update = update,
    .frame = frame,
    .resume = resume,
    .close = close_screen,
};

static const ScreenType replay_screen = {
    .name = "replay",
    .context = CONTEXT_REPLAY,
    .needs_room = true,
    .update = update,
    .frame = frame,
    .resume = resume,
    .close = close_screen,
};

static Play *open_screen(App *app, Session *session, Replay *replay)
{
    Play *play = mem_alloc(1, sizeof *play);
    play->app = app;
    play->replay = replay;
    play->view = board_view_create();
    play->picture_folder = picture_folder_find(session, replay != NULL);
    play->story = replay ? (Story){0} : story_load(session);
    flow_begin(play, session);
    resume(play, app);
    app_push(app, replay ? &replay_screen : &game_screen, play);
    return play;
}

static Play *open_new_game(App *app, const Sources *sources, const char *id, GameOptions options,
                           Report *report)
{
    Session *session = session_create(sources, options, id, report);
    if (!session) {
        return NULL;
    }
    Play *play = open_screen(app, session, NULL);
    play->autosave = autosave_create(session, false);
    story_brief(&play->story, app, session);
    if (play->story.is_briefing) {
        play->cards.waiting.count = 0; // it says what the level's card would
    }
    if (play->story.is_briefing && loadout_can_swap(&play->hand.loadout, session->game, 0)) {
        cards_meet_rule(&play->cards, app, CARD_SWAP);
    }
    return play;
}

bool play_open_sources(App *app, const Sources *sources, const char *id, GameOptions options,
                       Report *report)
{
    return open_new_game(app, sources, id, options, report) != NULL;
}

bool play_open_level(App *app, const char *map_path, const char *id, GameOptions options,
                     Report *report)
{
    Sources sources = {0};
    Play *play = NULL;
    if (sources_read(&sources, map_path, NULL, report)) {
        play = open_new_game(app, &sources, id, options, report);
    }
    if (play) {
        live_reload_start(play);
    }
    sources_free(&sources);
    return play != NULL;
}

void play_open_session(App *app, Session *session)
{
    Play *play = open_screen(app, session, NULL);
    play->autosave = autosave_create(session, true);
    play->clock.paused = session->game->state.wave > 0;
    if (ranking_trusts_path(session)) {
        live_reload_start(play);
    }
}

void play_open_replay(App *app, Replay *replay)
{
    open_screen(app, replay->session, replay);
}

bool play_open_playtest(App *app, const Sources *sources, int32_t wave, Report *report)
{
    Session *session =
        session_create(sources, game_options_new(DIFFICULTY_NORMAL), "playtest", report);
    if (!session) {
        return false;
    }
    int32_t skipped = playtest_skip_to(session, wave);
    Play *play = open_screen(app, session, NULL);
    play->is_playtest = true;
    play->skipped_waves = skipped;
    return true;
}
