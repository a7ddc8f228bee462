#include "ui/board/land/draw_water.h"

#include "ui/board/land/ground.h"
#include "ui/board/land/scenery.h"
#include "ui/gfx/shape.h"
#include "ui/gfx/sprite.h"

#define GLINTS_FROM 20.0f // logical units to a cell
#define GLINT_SECONDS 3.0f
#define GLINT_SHARE 0.4f // of the water's cells, at any moment

enum {
    SALT_PHASE = 200,
    SALT_ROUND,
    STREAKS = 4, // to a cell
};

// A glint grows, drifts and shrinks, and the next is somewhere else. False if the cell has none.
static bool find_glint(Cell cell, float seconds, Stroke *glint)
{
    float age = seconds / GLINT_SECONDS + ground_chance(cell, SALT_PHASE);
    float chance = ground_chance(cell, SALT_ROUND + (uint32_t)age) / GLINT_SHARE;
    age -= floorf(age);
    Vec middle = vec_add(place_of_cell(cell), (Vec){0.24f * (age - 0.5f), 0.4f * (chance - 0.5f)});
    Vec half = {0.6f * age * (1 - age), 0};
    *glint = (Stroke){vec_sub(middle, half), vec_add(middle, half)};
    return chance < 1;
}

// Streaks that run down the face of a waterfall.
static void draw_fall(Gfx *gfx, const Camera *camera, Cell cell, float seconds, Color color)
{
    for (uint32_t i = 0; i < STREAKS; i++) {
        float fallen = fmodf(1.4f * seconds + ground_chance(cell, SALT_PHASE + i), 1);
        Vec from = {((float)i + 0.5f) / STREAKS - 0.5f, 0.45f * fallen - 0.28f};
        from = camera_place(camera, vec_add(place_of_cell(cell), from));
        shape_rect(gfx, (Rect){from.x, from.y, 0.05f * camera->cell, 0.2f * camera->cell}, color);
    }
}

void draw_water(Gfx *gfx, const Camera *camera, const Map *map, float seconds)
{
    if (camera->cell < GLINTS_FROM) {
        return;
    }
    Rect view = camera->view;
    Box cells;
    camera_cell_at(camera, (Vec){view.x, view.y}, &cells.low);
    camera_cell_at(camera, (Vec){view.x + view.w, view.y + view.h}, &cells.high);
    Color pale = color_mix(scenery_get(map->landscape)->shallows, COLOR_WHITE, 0.6f);
    Picture wavelet = sprite_find(gfx, "effects/wavelet");
    for (Cell cell = cells.low; cell.y <= cells.high.y; cell.y++) {
        for (cell.x = cells.low.x; cell.x <= cells.high.x; cell.x++) {
            // What stands on the cell in front may hide this one.
            bool is_open = ground_look(map, cell) == TERRAIN_WATER &&
                           ground_look(map, (Cell){cell.x, cell.y + 1}) == TERRAIN_WATER;
            Stroke glint;
            if (is_open && cell.y == CLIFF_ROW) {
                draw_fall(gfx, camera, cell, seconds, color_fade(pale, 0.6f));
            } else if (is_open && find_glint(cell, seconds, &glint)) {
                // In few sizes, since each is rasterised and kept.
                float size = ceilf((glint.to.x - glint.from.x) * 10) / 8 * camera->cell;
                sprite_draw(gfx, wavelet, camera_place(camera, vec_mix(glint.from, glint.to, 0.5f)),
                            (SpriteStyle){size, .tint = pale, .fade = 0.2f});
            }
        }
    }
}
