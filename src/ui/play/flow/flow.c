#include "ui/play/flow/flow.h"

#include <inttypes.h>

#include "platform/platform.h"
#include "session/playtest.h"
#include "session/script_file.h"
#include "ui/audio/audio.h"
#include "ui/play/flow/live_reload.h"

static const float refusal_seconds = 2;
static const float end_delay = 1.3f; // to see the last enemy fall
// A machine that cannot keep up plays fewer ticks, and still answers the player. Going faster than
// 1x gets less of each frame, so that it never costs smoothness.
static const double tick_budget = 0.05;
static const double haste_budget = 0.002;

static bool is_set(const Play *play, Setting setting)
{
    return play->app->profile->settings.of[setting] != 0;
}

static void save(Play *play)
{
    const Session *session = play->match.session;
    // Merely looking at a level leaves no game in progress.
    if (play->autosave && (session->script.count > 0 || session->rewound)) {
        autosave_write(play->autosave, session);
    }
}

static void tell_save_failure(Play *play, Report *report)
{
    if (report->errors > 0 && !play->save_failed) {
        ui_toast(
            play->app->ui, TOAST_PROBLEM,
            ui_format(play->app->ui, "Could not save. %s", ui_first_error(play->app->ui, report)));
        play->save_failed = true;
    }
    report_free(report);
}

static void stop_saving(Play *play)
{
    if (play->autosave) {
        save(play);
        autosave_close(play->autosave, play->app);
        play->autosave = NULL;
    }
}

static void trace_state(const Play *play, const char *moment)
{
    const State *state = &play_game(play)->state;
    ui_trace(play->app->ui,
             "%s: tick %" PRId32 " wave %" PRId32 " lives %" PRId32 " gold %" PRId32
             " towers %" PRId32 " hash %016" PRIx64,
             moment, state->tick, state->wave, state->lives, state->gold, state->towers.count,
             state_hash(state));
}

static void record_result(Play *play)
{
    const Session *session = play->match.session;
    const State *state = &session->game->state;
    trace_state(play, state->result == RESULT_WON ? "result won" : "result lost");
    if (!play->replay && !session->unranked) {
        story_record(&play->story, play->app, session);
    }
}

static void answer_event(Play *play, const Event *event)
{
    if (!play->replay && !play->is_playtest) {
        cards_observe(&play->cards, play->app, play_level(play), event);
    }
    switch (event->type) {
    case EVENT_WAVE:
        ui_trace(play->app->ui, "wave %" PRId64, event->amount);
        save(play);
        break;
    case EVENT_LEAKED:
        if (event->amount > 0 && is_set(play, SETTING_PAUSE_ON_LEAK) && !play->replay) {
            clock_pause(&play->clock, true);
        }
        break;
    case EVENT_WON:
    case EVENT_LOST:
        record_result(play);
        save(play);
        break;
    default:
        break;
    }
}

static void answer_events(Play *play)
{
    const Game *game = play_game(play);
    board_view_observe(play->view, game);
    audio_hear(play->app->audio, game);
    for (int32_t i = 0; i < game->events.count; i++) {
        answer_event(play, &game->events.items[i]);
    }
}

static void answer_command(void *watcher, const Command *command, Refusal refusal)
{
    Play *play = watcher;
    Text text = {0};
    script_file_format_command(command, &text);
    ui_trace(play->app->ui, "command %s: %s", text_string(&text),
             refusal == REFUSAL_NONE ? "ok" : refusal_name(refusal));
    text_free(&text);
    auto_call_postpone(&play->auto_call);
    if (refusal != REFUSAL_NONE && command->type != COMMAND_WAVE) {
        play->refused = (ShownRefusal){*command, refusal, refusal_seconds};
    }
    answer_events(play);
}

// Drops all that refers to the Game, which is about to be replaced or just has been.
static void forget_game(Play *play)
{
    builder_free(&play->builder);
    board_facts_free(&play->facts);
    shown_hint_free(&play->shown_hint);
    if (play->lens) {
        lens_free(play->lens);
        play->lens = NULL;
    }
    board_view_reset(play->view);
    preview_free(&play->preview);
    play->refused = (ShownRefusal){0};
    free(play->cards.waiting.items);
    play->cards = (Cards){0};
    play->story.earned.count = 0;
    play->auto_call = (AutoCall){0};
    play->boons_prompted = 0;
    play->in_panels = false;
    play->idle = 0;
    play->over = 0;
}

static void take_first_powers(Play *play)
{
    const Level *level = play_level(play);
    Loadout *loadout = &play->hand.loadout;
    int32_t index = campaign_find(&play->story.campaign, play->match.session->id);
    if (loadout->count > 0 || index == NO_LEVEL) {
        return;
    }
    Novelty slots[MAX_POWERS_TAKEN];
    int32_t count = novelties_order_powers(&play->story.campaign, index, slots,
                                           min32(level->map.power_limit, MAX_POWERS_TAKEN));
    for (int32_t i = 0; i < count; i++) {
        int32_t power = novelties_kind(&slots[i], &level->catalog);
        if (power != NO_KIND) {
            loadout->powers[loadout->count++] = power;
        }
    }
}

void flow_begin(Play *play, Session *session)
{
    play->match = (Match){session, answer_command, .watcher = play};
    take_first_powers(play);
    hand_reset(&play->hand, &play->match);
    play->tutorial = (Tutorial){0};
    if (!play->replay) {
        story_check_perks(&play->story, play->app, session);
        play->tutorial =
            tutorial_start(session->game, board_facts_steps(&play->facts, session->game));
    }
    if (session->level->map.about[0] && play->tutorial.lesson == LESSON_NONE &&
        session->game->state.tick == 0) {
        LIST_PUSH(&play->cards.waiting, CARD_LEVEL);
    }
    trace_state(play, "begin");
}

void flow_end(Play *play)
{
    forget_game(play);
    // The player has asked for a rewind, so that is the game to save.
    if (rework_wave(play->rework) > 0 && play->autosave) {
        Report none = {0};
        Session *old = play->match.session;
        play->match.session = rework_finish(&play->rework, old, NULL, &none);
        session_free(old);
    }
    rework_cancel(&play->rework);
    job_wait(&play->freeing);
    if (!play->match.session) { // it has been taken over
        return;
    }
    trace_state(play, "leave");
    stop_saving(play);
    if (play->replay) {
        replay_free(play->replay);
    } else {
        session_free(play->match.session);
    }
}

static void free_session(Game *unused, void *session)
{
    (void)unused;
    session_free(session);
}

static void replace(Play *play, Session *session)
{
    forget_game(play);
    rework_cancel(&play->rework);
    job_wait(&play->freeing);
    play->freeing = job_start(NULL, free_session, play->match.session);
    flow_begin(play, session);
    save(play);
}

// From the game's own copy of its level.
static Session *start_again(const Session *old)
{
    Report unheard = {0};
    GameOptions options = game_options_renew(old->game->state.options);
    Session *session = session_create(&old->sources, options, old->id, &unheard);
    report_free(&unheard);
    if (session) {
        session->unranked = old->unranked;
    }
    return session;
}

void flow_restart(Play *play)
{
    Session *session = live_reload_restart(play);
    session = session ? session : start_again(play->match.session);
    if (!session) {
        return;
    }
    if (play->is_playtest) {
        playtest_skip_to(session, play->skipped_waves + 1);
    }
    if (play->autosave) {
        save(play);
        autosave_restart(play->autosave, session);
        play->save_failed = false;
    }
    replace(play, session);
    play->clock = (Clock){0};
}

void flow_rewind(Play *play, int32_t wave)
{
    play->over = 0;
    // A reload that is under way must begin again, with the history that is left.
    play->live.reload_due |= play->rework && rework_wave(play->rework) == 0;
    rework_cancel(&play->rework);
    play->rework = rework_seek(play->match.session, play->replay, wave);
    ui_wake(play->app->ui, 0);
}

bool flow_is_busy(const Play *play)
{
    return play->rework != NULL;
}

// True if a seek or a reload has ended with a new game.
static bool follow_rework(Play *play, float seconds)
{
    ui_wake(play->app->ui, 0);
    // A new board and a menu that is leaving would make one long frame together.
    bool is_leaving = seconds > 0 && app_is_changing(play->app);
    if (!rework_is_done(play->rework) || is_leaving) {
        ui_trace(play->app->ui, "progress %d", (int)(100 * rework_progress(play->rework)));
        return false;
    }
    int32_t wave = rework_wave(play->rework);
    Report report = {0};
    Session *session = rework_finish(&play->rework, play->match.session, play->replay, &report);
    if (session) {
        replace(play, session);
    }
    if (wave == 0) {
        live_reload_tell(play, &report);
    } else if (!play->replay) {
        // The wave is about to come by itself, and the player came back to do something about it.
        play->clock = (Clock){.paused = wave > 1};
    }
    return session != NULL;
}

void flow_call_wave(Play *play)
{
    match_apply(&play->match, &(Command){.type = COMMAND_WAVE});
}

Ticks flow_auto_call_left(const Play *play)
{
    bool is_on =
        is_set(play, SETTING_AUTO_CALL) && !play->replay && play->tutorial.lesson == LESSON_NONE;
    return is_on ? auto_call_left(&play->auto_call, play_game(play)) : -1;
}

static void call_if_idle(Play *play)
{
    bool is_choosing = hand_is_busy(&play->hand) || hand_selection(&play->hand) != NULL;
    if (is_choosing || flow_auto_call_left(play) < 0) {
        auto_call_postpone(&play->auto_call);
    } else if (auto_call_tick(&play->auto_call, play_game(play))) {
        flow_call_wave(play);
    }
}

// False if there is nothing left to play.
static bool play_tick(Play *play)
{
    Ticks tick = play_game(play)->state.tick;
    if (!play->replay) {
        if (play_game(play)->state.result != RESULT_RUNNING) {
            return false;
        }
        session_step(play->match.session);
        answer_events(play);
        call_if_idle(play);
        return true;
    }
    while (play_game(play)->state.tick == tick) {
        if (!replay_advance(play->replay)) {
            clock_pause(&play->clock, true);
            return false;
        }
        answer_events(play);
    }
    return true;
}

static void play_ticks(Play *play, float seconds)
{
    bool was_paused = play->clock.paused;
    Ticks due = clock_advance(&play->clock, seconds);
    double start = platform_seconds();
    Ticks played = 0;
    while (played < due && play->clock.paused == was_paused && play_tick(play)) {
        played++;
        bool is_haste = played * clock_multiple(play->clock.speed) >= due;
        if (!was_paused && platform_seconds() - start > (is_haste ? haste_budget : tick_budget)) {
            break;
        }
    }
    ui_note_ticks(play->app->ui, played, platform_seconds() - start);
}

bool flow_tend_files(Play *play, float seconds)
{
    play->waited = flow_is_busy(play) ? play->waited + seconds : 0;
    bool replaced = flow_is_busy(play) && follow_rework(play, seconds);
    if (!replaced) {
        live_reload_poll(play, seconds);
    }
    // A browser's tab may be closed next, with no further word.
    if (ui_input(play->app->ui)->focus_lost && !flow_is_busy(play) &&
        play_game(play)->state.result == RESULT_RUNNING) {
        save(play);
    }
    if (play->autosave) {
        Report report = {0};
        autosave_poll(play->autosave, &report);
        tell_save_failure(play, &report);
    }
    return replaced;
}

static void update_aids(Play *play, float seconds)
{
    Game *game = play_game(play);
    if (!shown_hint_update(&play->shown_hint, game)) {
        ui_toast(play->app->ui, TOAST_NOTE,
                 ui_text(play->app->ui, "The planner found no walls that lengthen the route."));
    }
    if (play->lens) {
        lens_update(play->lens, game, seconds);
    }
    Lesson lesson = play->tutorial.lesson;
    tutorial_update(&play->tutorial, &play->hand, board_facts_steps(&play->facts, game));
    if (play->tutorial.lesson != lesson) {
        audio_play(play->app->audio, SOUND_COIN);
        ui_trace(play->app->ui, "lesson %s", tutorial_title(&play->tutorial, NULL));
    }
}

void flow_update(Play *play, float seconds)
{
    const Input *input = ui_input(play->app->ui);
    if (input->focus_lost && is_set(play, SETTING_PAUSE_UNFOCUSED) &&
        play_game(play)->state.wave > 0) {
        clock_pause(&play->clock, true);
    }
    play_ticks(play, builder_is_waiting(&play->builder) || flow_is_busy(play) ? 0 : seconds);
    flow_tend_files(play, seconds);
    update_aids(play, seconds);
    board_view_set_reduced_motion(play->view, is_set(play, SETTING_REDUCED_MOTION));
    board_view_advance(play->view, seconds);
    audio_follow(play->app->audio, play_game(play));
    play->refused.left -= seconds;

    if (play_game(play)->state.result != RESULT_RUNNING && !play->replay && !flow_is_busy(play)) {
        play->over += seconds;
    }
}

bool flow_is_finished(const Play *play)
{
    return play->over > end_delay;
}
