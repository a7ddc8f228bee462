#include "ui/play/widgets/enemy_portrait.h"

#include "ui/gfx/sprite.h"

static const float badge_share = 0.4f;

void enemy_portrait_draw(Gfx *gfx, const Catalog *catalog, int32_t kind, Rect box)
{
    const EnemyKind *row = &catalog->enemies.items[kind];
    float side = fminf(box.w, box.h);
    float badge = side * badge_share;
    Vec centre = rect_centre(box);
    float out = (side - badge) / 2 + 1;
    sprite_enemy(gfx, row, box, 1);
    if (row->rank != RANK_COMMON) {
        const char *name = row->rank == RANK_VETERAN ? "effects/veteran" : "effects/champion";
        sprite_draw(gfx, sprite_find(gfx, name), vec_add(centre, (Vec){-out, -out}),
                    (SpriteStyle){.size = badge});
    }
    if (row->trait_modifier != NO_KIND &&
        catalog->modifiers.items[row->trait_modifier].picture[0]) {
        sprite_modifier(gfx, &catalog->modifiers.items[row->trait_modifier],
                        rect_around(vec_add(centre, (Vec){out, out}), badge, badge), 1);
    }
}
