#include "ui/play/hud/boon_plaque.h"

#include "ui/play/hud/level_plaques.h"
#include "ui/play/menus/boon_menu.h"
#include "ui/play/model/boon_effect.h"
#include "ui/play/widgets/boon_card.h"
#include "ui/widgets/layout.h"

enum {
    BUTTON_HEIGHT = 36,
    MEDALLION = 33,
    MOST_ROWS = 2,
    SMALL_GAP = 4,
};

// Where they do not fit in their rows, they overlap.
static void taken_frame(Ui *ui, const Game *game, Rect *column)
{
    int32_t taken[MAX_KINDS];
    int32_t count = boon_effect_list_taken(&game->state, taken);
    int32_t columns = max32(max32((int32_t)(column->w / MEDALLION), 2), (count + 1) / MOST_ROWS);
    int32_t rows = (count + columns - 1) / columns;
    if (rows == 0) {
        return;
    }
    Rect area = layout_top(column, (float)rows * MEDALLION, SMALL_GAP);
    float pitch = (area.w - MEDALLION) / (float)(columns - 1);
    for (int32_t i = 0; i < count; i++) {
        int32_t row = i / columns;
        Rect rect = {area.x + (float)(i % columns) * pitch, area.y + (float)row * MEDALLION,
                     MEDALLION, MEDALLION};
        boon_card_medallion(ui, rect, &game->level->catalog, taken[i],
                            query_boons_taken(game, taken[i]), TOUCH_NO_FOCUS);
    }
}

void boon_plaque_frame(Play *play, Rect *strip, Rect *column)
{
    Ui *ui = play->app->ui;
    const Game *game = play_game(play);
    BoonOffer offer = query_boon_offer(game);
    if (offer.wave == 0) {
        return;
    }
    Button button = {.name = "boons",
                     .label = offer.count > 0 ? ui_text(ui, "Choose a boon") : ui_text(ui, "Boons"),
                     .icon = "star",
                     .tip = ui_text(ui, "The boons on offer, and those for sale"),
                     .action = ACTION_BOONS,
                     .on = offer.count > 0};
    button.label = ui_is_compact(ui) ? NULL : button.label;
    Vec size = {FINGER_SIZE, BUTTON_HEIGHT};
    if (!play->replay && widget_button(ui, level_plaques_place(ui, strip, column, size), button)) {
        boon_menu_open(play);
    }
    // Their menu shows them too, and that has to do where the column lies over the map.
    if (!ui_is_compact(ui)) {
        taken_frame(ui, game, column);
    }
}
