#include "ui/play/widgets/dial.h"

#include "ui/gfx/shape.h"

#define ARC_COLOR ((Color)COLOR_HEX(0xffe890))

enum {
    ARC_SEGMENTS = 40,
    RIM = 8, // from the medallion's edge to the arc
    ARC_WIDTH = 3,
    TEXT_SIZE = 14,
};

void dial_draw(Ui *ui, Rect medallion, float share, Ticks left)
{
    Vec centre = rect_centre(medallion);
    float radius = medallion.w / 2 - RIM;
    Vec arc[ARC_SEGMENTS + 1];
    for (int32_t i = 0; i < COUNT_OF(arc); i++) {
        float turned = float_clamp(share, 0, 1) * (float)i / ARC_SEGMENTS;
        arc[i] = vec_add(centre, vec_polar((turned - 0.25f) * TURN, radius));
    }
    shape_path(ui_gfx(ui), arc, COUNT_OF(arc), ARC_WIDTH, ARC_COLOR);
    LabelStyle style = {TEXT_SIZE, true, COLOR_WHITE, ALIGN_CENTRE, .outline = COLOR_OUTLINE};
    // TRANSLATORS: Seconds left, as short as can be.
    const char *text = ui_format(ui, "%ds", (left + TICKS_PER_SECOND - 1) / TICKS_PER_SECOND);
    label_fit(ui_gfx(ui), text,
              rect_around((Vec){centre.x, centre.y + 0.66f * radius}, medallion.w, TEXT_SIZE),
              style);
}
