#include "ui/play/hud/board_area.h"

#include "ui/play/model/flyer_watch.h"

static void show_range(Overlay *overlay, const Game *game, const Weapon *weapon, Point centre)
{
    overlay->range_centre = centre;
    overlay->range = query_firepower(game, weapon).range;
    overlay->plain_range = game->level->catalog.towers.items[weapon->kind].range;
    overlay->min_range = game->level->catalog.towers.items[weapon->kind].min_range;
}

static void show_ghost(Overlay *overlay, Play *play)
{
    Game *game = play_game(play);
    const Hand *hand = &play->hand;
    Refusal refusal = play->preview.prospect.refusal;
    // Finding them takes a search of the whole map, and a row in progress would outdate it at once.
    if (build_queue_left(&hand->queue) == 0) {
        overlay->blocking = board_facts_blocking(&play->facts, game);
    }
    if (!play->preview.shown || refusal == REFUSAL_TAKEN || hand_points_at_trees(hand)) {
        return;
    }
    overlay->ghost = (Spot){true, hand->cursor};
    overlay->ghost_kind = hand->kind;
    overlay->ghost_refused = refusal != REFUSAL_NONE;
    if (refusal != REFUSAL_TERRAIN) {
        Weapon weapon = query_weapon_at(game, hand->kind, hand->cursor);
        show_range(overlay, game, &weapon, cell_centre(hand->cursor));
    }
}

static void show_grip(Overlay *overlay, Play *play)
{
    const Game *game = play_game(play);
    const Hand *hand = &play->hand;
    const Tower *selected = hand_selection(hand);
    const Tower *pointed = hand->on_board ? query_tower(game, hand->cursor) : NULL;
    const Tower *tower = selected ? selected : pointed;
    if (tower && hand->grip != GRIP_POWER) {
        show_range(overlay, game, &tower->weapon, cell_centre(tower->cell));
    }
    if (selected) {
        overlay->selection = (Spot){true, selected->cell};
        if (play->preview.shown && play->preview.command.type == COMMAND_UPGRADE) {
            Weapon next = query_weapon_at(game, play->peek.index, selected->cell);
            overlay->next_range = query_firepower(game, &next).range;
        }
    } else if (hand_has_trees(hand)) {
        overlay->selection = (Spot){true, hand->selected};
    } else if (hand->grip == GRIP_POWER && play->preview.shown) {
        const Prospect *prospect = &play->preview.prospect;
        overlay->aim =
            (Aim){&prospect->effect, hand->power, hand->cursor, prospect->refusal != REFUSAL_NONE};
    } else if (hand->grip == GRIP_BUILD) {
        show_ghost(overlay, play);
    } else if (hand->grip == GRIP_WARDEN && game->state.warden.health > 0) {
        overlay->warden_selected = true;
        overlay->errand = play->preview.shown ? &play->preview.prospect.errand : NULL;
        show_range(overlay, game, &game->state.warden.weapon, game->state.warden.motion.at);
    }
}

// On a large map it is too slow to ask again in every frame, and the reason has its full time.
static bool is_still_refused(const Play *play)
{
    Game *game = play_game(play);
    return job_is_needed(game) || game_check(game, &play->refused.command) == play->refused.refusal;
}

// The overlay's label is kept in `label`.
static void show_preview(Overlay *overlay, const Play *play, Text *label)
{
    const Preview *preview = &play->preview;
    const Prospect *prospect = &preview->prospect;
    // Straight after a build the cursor is on the new tower, which is no cause for alarm.
    bool is_own_work = prospect->refusal == REFUSAL_TAKEN && play->hand.grip == GRIP_BUILD &&
                       cell_equal(play->hand.drag.head, preview->command.cell);
    if (preview->shown && preview->is_known) {
        prospect_describe(prospect, play_game(play), ui_language(play->app->ui), label);
        overlay->next_shortcuts = prospect->reroutes && !play->lens ? &prospect->shortcuts : NULL;
        overlay->walks = prospect->reroutes ? prospect->walks : NULL;
        overlay->flights = prospect->tall ? prospect->flights : NULL;
    }
    if (play->aimed && preview->shown && prospect->refusal == REFUSAL_NONE) {
        text_format(label, "%s%s", label->length > 0 ? " · " : "",
                    // TRANSLATORS: Beside a preview on the map: a second tap builds or casts it.
                    ui_text(play->app->ui, "Tap again"));
    }
    if (label->length > 0 && !is_own_work) {
        overlay->label = text_string(label);
        overlay->label_cell = preview->command.cell;
        overlay->label_tone =
            prospect->refusal == REFUSAL_NONE && prospect->enraged == 0 ? TONE_GOOD : TONE_BAD;
        overlay->label_tone = prospect->refusal == REFUSAL_TAKEN ? TONE_PLAIN : overlay->label_tone;
    } else if (play->refused.left > 0 && is_still_refused(play)) {
        overlay->label = ui_text(play->app->ui, refusal_sentence(play->refused.refusal));
        overlay->label_cell = play->refused.command.cell;
        overlay->label_tone = TONE_BAD;
    }
}

static void show_flyers(Overlay *overlay, const Play *play)
{
    Ui *ui = play->app->ui;
    int32_t called = play_game(play)->state.wave;
    int32_t wave = flyer_watch_next_wave(play_game(play));
    if (wave == 0) {
        overlay->flyers_due = FLYERS_NO_MORE;
        return;
    }
    overlay->flyers_due = wave < 0 || wave > called + 1 ? FLYERS_LATER : FLYERS_SOON;
    // TRANSLATORS: On the dashed line that they follow.
    overlay->flight_note = ui_text(ui, "Flyers");
    if (wave > called) {
        overlay->flight_note = ui_format(ui, "Flyers in wave %d", wave + play->skipped_waves);
    }
}

void board_area_draw(Play *play)
{
    const Hand *hand = &play->hand;
    preview_update(&play->preview, hand, play->peek);
    Overlay overlay = {
        .hover = {hand->on_board && !play->steering, hand->cursor},
        .cursor = {hand->on_board && play->steering, hand->cursor},
        .hints = &play->shown_hint.walls,
        .shortcuts = play->lens ? NULL : board_facts_shortcuts(&play->facts, play_game(play)),
        .surroundings = gfx_bounds(play->app->gfx),
        .purse = play->hud.purse,
        .hide_routes = play->lens != NULL,
    };
    show_grip(&overlay, play);
    show_flyers(&overlay, play);
    Text label = {0};
    show_preview(&overlay, play, &label);

    overlay.label_avoids = play->hud.orders;

    Gfx *gfx = play->app->gfx;
    Game *game = play_game(play);
    float blend = game->state.result == RESULT_RUNNING ? clock_blend(&play->clock) : 1;
    board_view_draw(play->view, gfx, &play->camera, game, blend, &overlay);
    if (play->lens) {
        lens_draw(play->lens, gfx, &play->camera);
    }
    board_view_draw_pointers(play->view, gfx, &play->camera, game, blend, &overlay);
    text_free(&label);
}
