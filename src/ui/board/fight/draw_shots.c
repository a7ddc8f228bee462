#include "ui/board/fight/draw_shots.h"

#define MUZZLE 0.35f // cells from a tower's centre, within which its shot is still in the barrel
#define SHOT_SIZE 0.7f
#define LOB_HEIGHT 0.2f // of the distance

enum {
    MAX_SHOTS_DRAWN = 400
};

static void draw_shot(const BoardFrame *frame, const Shot *shot, Vec place)
{
    const TowerKind *kind = &frame->game->level->catalog.towers.items[shot->kind];
    Vec from = place_of_point(shot->from);
    Vec ahead = vec_sub(place_of_point(shot->aim), place);
    float gone = vec_length(vec_sub(place, from));
    float left = vec_length(ahead);
    if (gone < MUZZLE) {
        return;
    }
    SpriteStyle style = {.size = SHOT_SIZE,
                         .angle = vec_angle(left > MUZZLE ? ahead : vec_sub(place, from))};
    float share = gone / (gone + left);
    if (kind->look == LOOK_SHELL) {
        board_frame_prop(frame, PROP_SHADOW, place, (SpriteStyle){.size = 0.35f});
        place.y -= 4 * share * (1 - share) * (gone + left) * LOB_HEIGHT;
        style.angle = 0;
    }
    place.y -= (1 - share) * MUZZLE_HEIGHT;
    // Lightning and beams have no sprite, but a table may still give them a speed.
    board_frame_prop(frame, kind->look < LOOK_LIGHTNING ? (Prop)kind->look : PROP_SPARK, place,
                     style);
}

void draw_shots(const BoardFrame *frame)
{
    const State *state = &frame->game->state;
    int32_t drawn = 0;
    for (int32_t i = 0; i < state->shots.count && drawn < MAX_SHOTS_DRAWN; i++) {
        const Shot *shot = &state->shots.items[i];
        Vec place = board_frame_between(frame, shot->was_at, shot->at);
        if (board_frame_shows(frame, place, 2)) {
            draw_shot(frame, shot, place);
            drawn++;
        }
    }
}
