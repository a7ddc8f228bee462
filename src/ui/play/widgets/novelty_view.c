#include "ui/play/widgets/novelty_view.h"

#include "ui/describe/names.h"
#include "ui/gfx/sprite.h"

static NoveltyWords tower_words(Ui *ui, const Catalog *catalog, NoveltyType type, int32_t kind)
{
    const Language *language = ui_language(ui);
    const TowerKind *tower = &catalog->towers.items[kind];
    if (type == NOVELTY_THIRD_TIER) {
        const char *family = name_of_tower(language, &catalog->towers.items[tower->family]);
        return (NoveltyWords){ui_text(ui, "New upgrades"), family,
                              // TRANSLATORS: %s is a tower
                              ui_format(ui, "Its last upgrades are now open, such as %s.",
                                        name_of_tower(language, tower))};
    }
    return (NoveltyWords){kind == catalog->warden ? ui_text(ui, "New ally")
                                                  : ui_text(ui, "New tower"),
                          name_of_tower(language, tower), about_tower(language, tower)};
}

NoveltyWords novelty_view_words(Ui *ui, const Catalog *catalog, const Novelty *novelty)
{
    const Language *language = ui_language(ui);
    int32_t kind = novelties_kind(novelty, catalog);
    if (novelty->type == NOVELTY_POWER) {
        const PowerKind *power = &catalog->powers.items[kind];
        return (NoveltyWords){ui_text(ui, "New power"), name_of_power(language, power),
                              about_power(language, power)};
    }
    if (novelty->type == NOVELTY_ENEMY) {
        const EnemyKind *enemy = &catalog->enemies.items[kind];
        return (NoveltyWords){enemy->boss ? ui_text(ui, "New boss") : ui_text(ui, "New enemy"),
                              name_of_enemy(language, enemy), about_enemy(language, enemy)};
    }
    return tower_words(ui, catalog, novelty->type, kind);
}

void novelty_view_draw(Gfx *gfx, const Catalog *catalog, const Novelty *novelty, Rect box)
{
    int32_t kind = novelties_kind(novelty, catalog);
    if (novelty->type == NOVELTY_POWER) {
        sprite_power(gfx, &catalog->powers.items[kind], rect_inset(box, box.h / 10), 1);
    } else if (novelty->type == NOVELTY_ENEMY) {
        sprite_enemy(gfx, &catalog->enemies.items[kind], box, 1);
    } else {
        sprite_tower(gfx, &catalog->towers.items[kind], box, 1);
    }
}
