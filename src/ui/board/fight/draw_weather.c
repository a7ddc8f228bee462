#include "ui/board/fight/draw_weather.h"

#include "ui/board/land/ground.h"

#define PUFF_SIZE 170.0f        // logical units; a cloud is many, so that none is a large picture
#define CLOUD_CROSSES_IN 110.0f // seconds
#define CLOUDS_FROM 400.0f      // the width of a view

enum {
    CLOUDS = 3,
    MOTES = 60,
    SALT_ACROSS = 0,
    SALT_DOWN,
    SALT_PACE,
};

static void draw_motes(const BoardFrame *frame)
{
    Landscape landscape = frame->game->level->map.landscape;
    if (landscape != LANDSCAPE_SNOW && landscape != LANDSCAPE_ASH) {
        return;
    }
    bool is_snow = landscape == LANDSCAPE_SNOW;
    Rect view = frame->camera->view;
    for (int32_t i = 0; i < MOTES; i++) {
        Cell mote = {i, 0};
        float pace = ground_chance(mote, SALT_PACE);
        float gone =
            ground_chance(mote, SALT_DOWN) + board_frame_beat(frame) * (0.03f + 0.04f * pace);
        float down = fmodf(gone, 1);
        float across = ground_chance(mote, SALT_ACROSS) + 0.012f * sinf(30 * gone);
        Vec at = {view.x + across * view.w, view.y + (is_snow ? down : 1 - down) * view.h};
        sprite_draw(frame->gfx, frame->props[is_snow ? PROP_SNOWFLAKE : PROP_EMBER], at,
                    (SpriteStyle){.size = pace < 0.6f ? 7.0f : 10.0f});
    }
}

static void draw_cloud_shade(const BoardFrame *frame)
{
    static const Vec puffs[] = {{-0.75f, 0.1f}, {-0.3f, -0.14f}, {0.2f, -0.2f},
                                {-0.2f, 0.2f},  {0.35f, 0.14f},  {0.8f, 0}};
    Rect sky = rect_inset(frame->camera->view, -1.4f * PUFF_SIZE);
    for (int32_t i = 0; i < CLOUDS; i++) {
        float gone = 0.41f * (float)i + board_frame_beat(frame) / CLOUD_CROSSES_IN;
        Vec at = {sky.x + fmodf(gone, 1) * sky.w,
                  frame->camera->view.y +
                      frame->camera->view.h * ((float)i + fmodf(gone, 1)) / CLOUDS};
        for (int32_t k = 0; k < COUNT_OF(puffs); k++) {
            sprite_draw(frame->gfx, frame->props[PROP_CLOUD],
                        vec_add(at, vec_scale(puffs[k], PUFF_SIZE)),
                        (SpriteStyle){.size = PUFF_SIZE});
        }
    }
}

void draw_weather(const BoardFrame *frame)
{
    if (frame->calm || frame->is_thronged) {
        return;
    }
    if (frame->camera->view.w >= CLOUDS_FROM) {
        draw_cloud_shade(frame);
    }
    draw_motes(frame);
}
