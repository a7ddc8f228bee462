#include "ui/board/land/radiance.h"

#include "ui/gfx/shape.h"

enum {
    RAYS = 24,
    CORNERS = 4,
    FEWEST_BANDS = 4,
    MOST_BANDS = 28,
};

static const float band_width = 10;

// Each band has one opacity, and they do not overlap, so that no pixel is blended twice.
static int32_t bands_in(float radius)
{
    return (int32_t)float_clamp(radius / band_width, FEWEST_BANDS, MOST_BANDS);
}

static Color band_color(Color color, int32_t band, int32_t bands)
{
    float near = 1 - ((float)band + 0.5f) / (float)bands;
    return color_fade(color, near * sqrtf(near));
}

void radiance_draw_glow(Gfx *gfx, Vec centre, float radius, Color color)
{
    int32_t bands = bands_in(2 * radius);
    float width = radius / (float)bands;
    for (int32_t i = 0; i < bands; i++) {
        shape_ring(gfx, centre, width * (float)(i + 1), width, band_color(color, i, bands));
    }
}

void radiance_draw_rays(Gfx *gfx, Vec centre, float radius, float angle, Color color)
{
    Vec edges[RAYS][2];
    int32_t bands = bands_in(radius / 2);
    for (int32_t i = 0; i < RAYS; i++) {
        float middle = angle + (float)i * TURN / RAYS;
        float half = (i % 2 == 0 ? 0.28f : 0.15f) * TURN / RAYS;
        edges[i][0] = vec_polar(middle - half, radius / (float)bands);
        edges[i][1] = vec_polar(middle + half, radius / (float)bands);
    }
    for (int32_t band = 0; band < bands; band++) {
        Vec corners[RAYS * CORNERS];
        for (int32_t i = 0; i < COUNT_OF(corners); i++) {
            int32_t corner = i % CORNERS;
            int32_t reach = band + (corner == 1 || corner == 2);
            corners[i] = vec_add(centre, vec_scale(edges[i / CORNERS][corner / 2], (float)reach));
        }
        shape_polygons(gfx, corners, CORNERS, RAYS, band_color(color, band, bands));
    }
}
