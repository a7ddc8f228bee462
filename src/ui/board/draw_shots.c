#include "ui/board/draw_shots.h"

#define MUZZLE 0.35f    // cells from a tower's centre, within which its shot is still in the barrel
#define LOB_HEIGHT 0.2f // of the distance

enum {
    MAX_SHOTS_DRAWN = 400
};

static const float shot_sizes[LOOK_COUNT] = {
    [LOOK_BULLET] = 0.3f, [LOOK_SHELL] = 0.36f,    [LOOK_ICE] = 0.4f,
    [LOOK_FLAME] = 0.55f, [LOOK_VENOM] = 0.38f,    [LOOK_ROCKET] = 0.48f,
    [LOOK_BOLT] = 0.65f,  [LOOK_LIGHTNING] = 0.4f, [LOOK_BEAM] = 0.4f,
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
    SpriteStyle style = {.size = shot_sizes[kind->look],
                         .angle = vec_angle(left > MUZZLE ? ahead : vec_sub(place, from))};
    if (kind->look == LOOK_SHELL) {
        float share = gone / (gone + left);
        board_frame_prop(frame, PROP_SHADOW, place, (SpriteStyle){.size = style.size});
        place.y -= 4 * share * (1 - share) * (gone + left) * LOB_HEIGHT;
        style.angle = vec_angle(vec_add(ahead, (Vec){0, -4 * (1 - 2 * share) * left * LOB_HEIGHT}));
    }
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
