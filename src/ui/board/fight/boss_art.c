#include "ui/board/fight/boss_art.h"

#include "ui/board/fight/creature.h"
#include "ui/board/fight/particles.h"
#include "ui/board/land/motion.h"

enum {
    ENTRANCE_BOLTS = 4,
    DYING_BLASTS = 6,
};

static const Color wrath = COLOR_HEX(0xff5030);

void boss_art_entrance(const BoardFrame *frame, const Effect *effect, float time)
{
    particles_rays(frame, effect->at, 5, time, SORCERY);
    Random random = {effect->seed};
    for (int32_t i = 0; i < ENTRANCE_BOLTS; i++) {
        float start = 0.15f * (float)i;
        float flash = particles_stage(time, start, start + 0.14f);
        Vec sky = vec_add(effect->at, (Vec){5 * motion_chance(&random) - 2.5f, -6});
        if (flash >= 0 && flash < 1 && !frame->calm) {
            particles_lightning(frame, (Stroke){sky, effect->at}, 0.26f, random.state, flash);
        }
        particles_shockwave(frame, effect->at, 3.5f, particles_stage(time, start, start + 0.5f),
                            i % 2 == 0 ? SORCERY : COLOR_WHITE);
    }
    particles_spray(frame, effect, particles_stage(time, 0, 0.6f),
                    (Spray){PROP_SMOKE, 12, 1, 1, 2.6f, -0.3f, COLOR_HEX(0x7a48b0)});
    particles_throw(frame, effect, particles_stage(time, 0, 0.45f),
                    (Debris){PROP_PEBBLE, 12, 0.26f, 2.6f, 1.6f, {0}});
}

void boss_art_phase(const BoardFrame *frame, const Effect *effect, float time)
{
    particles_rays(frame, effect->at, 3.6f, time, wrath);
    particles_shockwave(frame, effect->at, 3, time, wrath);
    particles_shockwave(frame, effect->at, 2, time, COLOR_WHITE);
    particles_throw(frame, effect, time, (Debris){PROP_SHARD, 14, 0.26f, 2.4f, 1.4f, DUST});
}

// It reels, and paler by the moment, as one blast follows another.
static void draw_throes(const BoardFrame *frame, const Effect *effect, Picture picture, float size,
                        float time)
{
    Vec place = vec_add(effect->at, (Vec){0.07f * sinf(9 * TURN * time), 0});
    Color pallor = color_fade(COLOR_WHITE, time < 0.5f ? 0 : 0.45f);
    creature_draw(frame, picture, place, 0, (SpriteStyle){size, TURN / 4, .tint = pallor});
    Random random = {effect->seed};
    for (int32_t i = 0; i < DYING_BLASTS; i++) {
        float start = 0.7f * (float)i / (DYING_BLASTS - 1);
        float blast = particles_stage(time, start, start + 0.3f);
        Vec at = vec_add(place, vec_polar(TURN * motion_chance(&random), 0.45f * size));
        if (blast >= 0 && blast < 1) {
            board_frame_play(frame, ANIMATION_EXPLOSION, vec_add(at, (Vec){0, -0.3f * size}), blast,
                             (SpriteStyle){.size = 1.4f});
        }
    }
}

void boss_art_downfall(const BoardFrame *frame, const Effect *effect, float time)
{
    const EnemyKind *kind = &frame->game->level->catalog.enemies.items[effect->kind];
    Picture picture = sprite_find_enemy(frame->gfx, kind, false);
    float size = creature_size(frame, picture, kind);
    float burst = particles_stage(time, BOSS_BURSTS_AT, 1);
    particles_rays(frame, effect->at, 6, time, frame->theme->gold);
    if (frame->calm) {
        particles_shockwave(frame, effect->at, 2, time, frame->theme->gold);
        return;
    }
    if (burst < 0) {
        draw_throes(frame, effect, picture, size, time / BOSS_BURSTS_AT);
        return;
    }
    if (creature_has_frames(frame->gfx, picture)) {
        creature_draw_dying(frame, picture, effect->at, size, burst);
    }
    particles_shockwave(frame, effect->at, 6, burst, frame->theme->gold);
    particles_shockwave(frame, effect->at, 4, burst, COLOR_WHITE);
    particles_spray(frame, effect, burst, (Spray){PROP_SMOKE, 10, 1, 0.4f, 2.2f, -0.5f, {0}});
    particles_throw(frame, effect, burst,
                    (Debris){PROP_SHARD, 18, 0.3f, 4, 2, sprite_color(frame->gfx, picture)});
    particles_throw(frame, effect, burst, (Debris){PROP_COIN, 22, 0.4f, 3, 3, {0}});
}
