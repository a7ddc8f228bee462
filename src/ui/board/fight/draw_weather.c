#include "ui/board/fight/draw_weather.h"

#include "ui/board/land/ground.h"

enum {
    MOTES = 60,
    SALT_ACROSS = 0,
    SALT_DOWN,
    SALT_PACE,
};

void draw_weather(const BoardFrame *frame)
{
    Landscape landscape = frame->game->level->map.landscape;
    if (frame->calm || (landscape != LANDSCAPE_SNOW && landscape != LANDSCAPE_ASH)) {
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
