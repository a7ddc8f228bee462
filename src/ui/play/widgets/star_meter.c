#include "ui/play/widgets/star_meter.h"

#include "ui/gfx/sprite.h"
#include "ui/widgets/layout.h"
#include "ui/widgets/widget.h"

enum {
    BAR_HEIGHT = 16,
    STAR_SIZE = 34,
    LABEL_WIDTH = 84,
};

int32_t star_meter_lives_for(const Level *level, int32_t stars)
{
    int32_t low = 1;
    int32_t high = level->map.lives;
    while (low < high) {
        int32_t middle = low + (high - low) / 2;
        if (level_stars(level, middle) >= stars) {
            high = middle;
        } else {
            low = middle + 1;
        }
    }
    return low;
}

void star_meter_draw(Ui *ui, Rect box, const Level *level, int32_t lives)
{
    Gfx *gfx = ui_gfx(ui);
    Rect row = layout_top(&box, STAR_SIZE, 0);
    Rect bar = layout_centre(row, row.w - STAR_SIZE, BAR_HEIGHT);
    float all = (float)level->map.lives;
    widget_meter(ui, bar, 1, COLOR_WOOD);
    widget_meter(ui,
                 (Rect){bar.x, bar.y, fmaxf(bar.w * fminf((float)lives / all, 1), bar.h), bar.h}, 1,
                 (Color)COLOR_HEX(0xf5b030));
    LabelStyle style = widget_type(ui, TYPE_NOTE);
    style.align = ALIGN_CENTRE;
    style.bold = true;
    // With very few lives, several stars need the same; they stand side by side.
    float limit = bar.x + bar.w - STAR_SIZE / 2.0f;
    for (int32_t star = MAX_STARS; star >= 1; star--) {
        int32_t needed = star_meter_lives_for(level, star);
        float x = fminf(bar.x + fmaxf(bar.w * (float)needed / all, STAR_SIZE / 2.0f), limit);
        limit = x - LABEL_WIDTH;
        sprite_draw(gfx, sprite_find(gfx, lives >= needed ? "icons/star" : "ui/great_star_empty"),
                    (Vec){x, rect_centre(bar).y}, (SpriteStyle){.size = STAR_SIZE});
        // TRANSLATORS: What the first star needs.
        const char *win = ui_text(ui, "Win");
        label_fit(gfx, star == 1 ? win : ui_plural(ui, needed, "%d life", "%d lives", needed),
                  (Rect){x - LABEL_WIDTH / 2.0f, box.y, LABEL_WIDTH, box.h}, style);
    }
}
