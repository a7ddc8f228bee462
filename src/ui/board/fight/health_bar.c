#include "ui/board/fight/health_bar.h"

#include "ui/gfx/shape.h"

#define BARS_FROM 8.0f // logical units to a cell

static Color health_color(const Theme *theme, float health)
{
    if (health > 0.6f) {
        return theme->good;
    }
    return health > 0.3f ? theme->gold : theme->bad;
}

// Lengths are whole pixels, so that a bar does not shimmer as it moves.
void health_bar_draw(const BoardFrame *frame, Vec place, HealthBar bar)
{
    const Camera *camera = frame->camera;
    if (camera->cell < BARS_FROM && !bar.is_heavy) {
        return;
    }
    float pixel = 1 / camera->scale;
    float cell_pixels = camera->cell * camera->scale;
    float width = (float)max32((int32_t)(bar.width * cell_pixels), 6);
    float height =
        (float)max32((int32_t)((bar.is_heavy ? 0.12f : 0.075f) * cell_pixels), 2) * pixel;
    float edge = (float)max32((int32_t)(0.025f * cell_pixels), 1) * pixel;
    Vec at = camera_place(camera, place);
    Rect rect = {at.x - width * pixel / 2, at.y - height, width * pixel, height};
    float above = bar.shield > 0 ? height + edge : 0;
    shape_rect(frame->gfx,
               rect_inset((Rect){rect.x, rect.y - above, rect.w, height + above}, -edge), INK);
    rect.w = ceilf(width * float_clamp(bar.health, 0, 1)) * pixel;
    shape_rect(frame->gfx, rect, health_color(frame->theme, bar.health));
    if (bar.shield > 0) {
        rect.y -= above;
        rect.w = ceilf(width * float_clamp(bar.shield, 0, 1)) * pixel;
        shape_rect(frame->gfx, rect, frame->theme->shield);
    }
}
