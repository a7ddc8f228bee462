#include "ui/board/fight/effect_art.h"

#include <inttypes.h>
#include <stdio.h>

#include "ui/board/fight/creature.h"
#include "ui/board/fight/particles.h"
#include "ui/gfx/shape.h"

enum {
    LEAK_BANDS = 6
};

static const Color stone = COLOR_HEX(0x8a92a5);

static const TowerKind *tower_of(const BoardFrame *frame, const Effect *effect)
{
    return &frame->game->level->catalog.towers.items[effect->kind];
}

static const EnemyKind *enemy_of(const BoardFrame *frame, const Effect *effect)
{
    return &frame->game->level->catalog.enemies.items[effect->kind];
}

void effect_art_dust(const BoardFrame *frame, const Effect *effect, float time)
{
    particles_spray(frame, effect, time, (Spray){PROP_PUFF, 8, 0.32f, 0.5f, 1.0f, -0.1f, DUST});
    if (tower_of(frame, effect)->tier > 1) {
        particles_shockwave(frame, effect->at, 1.1f, time, frame->theme->gold);
        particles_spray(frame, effect, time,
                        (Spray){PROP_SPARK, 6, 0.34f, 0.2f, 0.8f, -0.6f, frame->theme->gold});
    }
}

void effect_art_crumble(const BoardFrame *frame, const Effect *effect, float time)
{
    particles_spray(frame, effect, time, (Spray){PROP_PUFF, 6, 0.55f, 0.15f, 0.6f, -0.25f, DUST});
    particles_spray(frame, effect, time, (Spray){PROP_SHARD, 9, 0.3f, 0.2f, 0.8f, 0.4f, stone});
}

void effect_art_heal(const BoardFrame *frame, const Effect *effect, float time)
{
    board_frame_play(frame, ANIMATION_HEAL, effect->at, frame->calm ? 0.5f : time,
                     (SpriteStyle){.size = 1.8f});
}

void effect_art_jam(const BoardFrame *frame, const Effect *effect, float time)
{
    particles_shockwave(frame, effect->at, effect_radius(effect), time, SORCERY);
    particles_shockwave(frame, effect->at, 0.7f * effect_radius(effect), time, SORCERY);
    particles_spray(frame, effect, time,
                    (Spray){PROP_SPARK, 8, 0.35f, 0.3f, effect_radius(effect), 0, SORCERY});
}

void effect_art_rage(const BoardFrame *frame, const Effect *effect, float time)
{
    particles_shockwave(frame, effect->at, 1.2f, time, frame->theme->bad);
    particles_spray(frame, effect, time, (Spray){PROP_RAGING, 5, 0.34f, 0.2f, 0.9f, -0.4f, {0}});
}

void effect_art_death(const BoardFrame *frame, const Effect *effect, float time)
{
    const EnemyKind *kind = enemy_of(frame, effect);
    Picture picture = sprite_find_enemy(frame->gfx, kind, false);
    float size = creature_size(frame, picture, kind);
    float burst = 3 * time;
    if (creature_has_frames(frame->gfx, picture)) {
        creature_draw_dying(frame, picture, effect->at, size, time);
    } else if (burst < 1) {
        Color color = sprite_color(frame->gfx, picture);
        particles_spray(frame, effect, burst,
                        (Spray){PROP_PUFF, 3, 0.5f * size, 0.05f, 0.45f * size, -0.2f, DUST});
        particles_spray(frame, effect, burst,
                        (Spray){PROP_SHARD, 7, 0.19f, 0.1f, 1.3f * size, 0.2f, color});
    }
}

void effect_art_herald(const BoardFrame *frame, const Effect *effect, float time)
{
    particles_shockwave(frame, effect->at, 2.2f, time, SORCERY);
    particles_shockwave(frame, effect->at, 1.4f, time, COLOR_WHITE);
}

void effect_art_cheer(const BoardFrame *frame, const Effect *effect, float time)
{
    particles_shockwave(frame, effect->at, 5, time, frame->theme->gold);
    particles_spray(frame, effect, time,
                    (Spray){PROP_SPARK, 24, 0.5f, 0.3f, 5, 0.8f, frame->theme->gold});
    particles_spray(frame, effect, time,
                    (Spray){PROP_SHARD, 24, 0.22f, 0.3f, 3.2f, 1.2f, COLOR_WHITE});
}

void effect_art_refusal(const BoardFrame *frame, const Effect *effect, float time)
{
    float shake = frame->calm ? 0 : 0.1f * (1 - time) * sinf(3 * TURN * time);
    Vec place = vec_add(effect->at, (Vec){shake, 0});
    float fade = time * time * time;
    board_frame_ring(frame, place, 0.45f, 0.45f, color_fade(frame->theme->bad, 1 - fade));
    board_frame_prop(frame, PROP_CROSS, place, (SpriteStyle){.size = 0.62f, .fade = fade});
}

// An icon and an amount, rising. They stay on the map, even at its edge.
static void rising_amount(const BoardFrame *frame, const Effect *effect, float time, Prop icon,
                          float size, Color color)
{
    char amount[ID_SIZE];
    int length = snprintf(amount, sizeof amount, "%s%" PRId64, icon == PROP_HEART ? "-" : "+",
                          effect->amount);
    size = fmaxf(size, 11 / frame->camera->cell);
    float half = size * (0.5f + 0.32f * (float)length);
    float right = (float)frame->camera->columns - 0.6f;
    Vec place = {float_clamp(effect->at.x, half - 0.4f, right - half),
                 fmaxf(effect->at.y - 0.3f - 0.6f * particles_spread(frame, time), size - 0.5f)};
    float fade = float_clamp(3 * time - 2, 0, 1);
    board_frame_prop(frame, icon, (Vec){place.x - half + size / 2, place.y},
                     (SpriteStyle){.size = size, .fade = fade});
    board_frame_text(frame, amount, (Vec){place.x + size / 2, place.y}, size,
                     color_fade(color, 1 - fade));
}

void effect_art_coin(const BoardFrame *frame, const Effect *effect, float time)
{
    rising_amount(frame, effect, time, PROP_COIN, 0.31f, frame->theme->gold);
    if (frame->purse.x > 0 && !frame->calm) {
        const Camera *camera = frame->camera;
        Vec purse = vec_sub(vec_scale(vec_sub(frame->purse, camera->origin), 1 / camera->cell),
                            (Vec){0.5f, 0.5f});
        board_frame_loop(frame, ANIMATION_COIN, vec_mix(effect->at, purse, time * time * time), 0,
                         (SpriteStyle){.size = 0.36f});
    }
}

// The whole board's edge glows, so that it shows even when the base is out of view.
void effect_art_leak(const BoardFrame *frame, const Effect *effect, float time)
{
    Color color = frame->theme->bad;
    Rect board = camera_board(frame->camera);
    float band = roundf(fminf(board.w, board.h) / 130) + 1;
    for (int32_t i = 0; i < LEAK_BANDS; i++) {
        float strength = (1 - time * time) * (float)(LEAK_BANDS - i) / LEAK_BANDS;
        shape_outline(frame->gfx, rect_inset(board, (float)i * band), 0, band,
                      color_fade(color, 0.9f * strength));
    }
    board_frame_prop(frame, PROP_GLOW, effect->at, (SpriteStyle){2.6f, 0, color, time});
    particles_shockwave(frame, effect->at, 3, time, color);
    particles_shockwave(frame, effect->at, 1.8f, time, COLOR_WHITE);
    rising_amount(frame, effect, time, PROP_HEART, 0.62f, COLOR_WHITE);
}
