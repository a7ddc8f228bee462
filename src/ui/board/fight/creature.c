#include "ui/board/fight/creature.h"

#define LIMB_ROOM 0.14f  // cells; a picture from above leaves this much for legs and wings
#define FRAME_SIZE 1.6f  // to the creature's
#define FEET_DOWN 0.25f  // of a frame, from its middle
#define STANDS_AT 0.16f  // cells below its place, so that its body is over it
#define COMMON_SIZE 0.6f // cells
#define COMMON_SCALE 1.12f
#define BOSS_SCALE 1.3f

Facing creature_facing(float angle)
{
    // A diagonal is seen from the side.
    const float steep = 0.8f;
    float down = sinf(angle);
    if (fabsf(down) < steep) {
        return FACING_SIDE;
    }
    return down > 0 ? FACING_VIEWER : FACING_AWAY;
}

bool creature_has_frames(Gfx *gfx, Picture picture)
{
    return sprite_frame(gfx, picture, WALKING_FRAMES - 1, false) != NO_PICTURE;
}

float creature_size(const BoardFrame *frame, Picture picture, const EnemyKind *kind)
{
    float size = (float)kind->size / MILLI;
    if (!creature_has_frames(frame->gfx, picture)) {
        return size;
    }
    if (kind->boss) {
        return BOSS_SCALE * size;
    }
    return (frame->is_thronged ? 1 : COMMON_SCALE) *
           fminf(size, float_mix(COMMON_SIZE, size, 0.35f));
}

static void draw_frame(const BoardFrame *frame, Picture picture, Vec place, SpriteStyle style)
{
    style.size *= FRAME_SIZE;
    style.angle = 0;
    place.y += STANDS_AT - FEET_DOWN * style.size;
    board_frame_sprite(frame, picture, place, style);
}

void creature_draw(const BoardFrame *frame, Picture picture, Vec place, int32_t step,
                   SpriteStyle style)
{
    if (!creature_has_frames(frame->gfx, picture)) {
        style.size += LIMB_ROOM;
        board_frame_sprite(frame, picture, place, style);
        return;
    }
    Facing facing = creature_facing(style.angle);
    bool is_mirrored = facing == FACING_SIDE && cosf(style.angle) < 0;
    int32_t index = (int32_t)facing * CREATURE_STEPS + step;
    Picture pose = sprite_frame(frame->gfx, picture, index, is_mirrored);
    draw_frame(frame, pose != NO_PICTURE ? pose : picture, place, style);
}

void creature_draw_dying(const BoardFrame *frame, Picture picture, Vec place, float size,
                         float time)
{
    static const float ends[] = {0.07f, 0.17f, 0.31f};
    int32_t index = 0;
    while (index < COUNT_OF(ends) && time > ends[index]) {
        index++;
    }
    // In thirds, since each shade is rasterised and kept.
    float fade = floorf(float_clamp(10 * time - 7, 0, 2.9f)) / 3;
    draw_frame(frame, sprite_frame(frame->gfx, picture, WALKING_FRAMES + index, false), place,
               (SpriteStyle){.size = size, .fade = fade});
}
