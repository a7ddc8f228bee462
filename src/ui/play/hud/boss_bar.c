#include "ui/play/hud/boss_bar.h"

#include "ui/describe/kind_stats.h"
#include "ui/gfx/shape.h"
#include "ui/gfx/sprite.h"
#include "ui/play/hud/boss_herald.h"
#include "ui/play/widgets/banner.h"
#include "ui/widgets/layout.h"

#define PORTRAIT_COLOR ((Color)COLOR_HEX(0x8a58b8))
#define HEALTH_COLOR ((Color)COLOR_HEX(0xd8302a))

enum {
    MOST_BARS = 2,
    BAR_HEIGHT = 52,
    NAME_HEIGHT = 24,
    METER_HEIGHT = 16,
    SHIELD_HEIGHT = 4,
    RIBBON_TAILS = 44,
};

static const EnemyKind *kind_of(const Game *game, int32_t kind)
{
    return &game->level->catalog.enemies.items[kind];
}

static void draw_name(Ui *ui, Rect row, const char *name)
{
    float width = label_width(ui_gfx(ui), name, widget_type(ui, TYPE_NAME)) + 2 * PADDING;
    widget_ribbon(ui, layout_centre(row, fminf(width, row.w - RIBBON_TAILS / 2.0f), row.h), name);
}

static void draw_health(Ui *ui, Rect meter, const Game *game, const Enemy *boss)
{
    Gfx *gfx = ui_gfx(ui);
    widget_meter(ui, meter, (float)boss->health / (float)max64(boss->max_health, 1), HEALTH_COLOR);
    if (boss->shield > 0) {
        Rect strip = {meter.x + 2, meter.y + meter.h - SHIELD_HEIGHT, meter.w - 4, SHIELD_HEIGHT};
        strip.w *= (float)boss->shield / (float)max64(boss->max_shield, boss->shield);
        shape_round(gfx, strip, 2, gfx_theme(gfx)->shield);
    }
    for (int32_t next = kind_of(game, boss->kind)->next_phase; next != NO_KIND;
         next = kind_of(game, next)->next_phase) {
        float x = meter.x + meter.w * (float)kind_of(game, next)->phase_at / MILLI;
        Rect notch = rect_around((Vec){x, rect_centre(meter).y}, 3, meter.h + 6);
        shape_round(gfx, rect_inset(notch, -1), 2, COLOR_OUTLINE);
        shape_round(gfx, notch, 1, gfx_theme(gfx)->gold);
    }
    // At the end that empties first, where it hides no notch that matters yet.
    LabelStyle style = {12, true, COLOR_WHITE, ALIGN_RIGHT, .outline = COLOR_OUTLINE};
    layout_right(&meter, GAP - 2, 0);
    label_fit(
        gfx,
        ui_format(ui, "%s / %s",
                  phrase_of_count(ui_language(ui), (boss->health + MILLI - 1) / MILLI).text,
                  phrase_of_count(ui_language(ui), (boss->max_health + MILLI - 1) / MILLI).text),
        meter, style);
}

static void bar_frame(Play *play, Rect box, const Enemy *boss, int32_t number)
{
    Ui *ui = play->app->ui;
    const Game *game = play_game(play);
    Rect rest = box;
    Rect portrait = layout_left(&rest, box.h, 0);
    Rect name = layout_top(&rest, NAME_HEIGHT, -2);
    widget_panel(ui, (Rect){rest.x - PADDING, rest.y, rest.w + PADDING, rest.h});
    draw_name(ui, name,
              name_of_ranked_enemy(ui_language(ui), &game->level->catalog, boss->kind).text);
    layout_right(&rest, PADDING - 2, 0);
    draw_health(ui, layout_centre(rest, rest.w - 4, METER_HEIGHT), game, boss);
    widget_medallion(ui, portrait, PORTRAIT_COLOR);
    sprite_enemy(ui_gfx(ui), kind_of(game, boss->kind), rect_inset(portrait, GAP - 1), 1);

    Touch touch = ui_touch(ui, number == 1 ? "boss" : "boss-2", box, TOUCH_PLAIN);
    widget_focus_ring(ui, box, touch);
    if (touch.hovered || touch.focused) {
        play->peek = (Peek){PEEK_BOSS, boss->id};
    }
}

static void draw_omen(Ui *ui, Rect *column, const Game *game, const Enemy *boss)
{
    int32_t next = kind_of(game, boss->kind)->next_phase;
    if (next != NO_KIND) {
        banner_note(ui, column, "warning",
                    kind_stats_omen(ui_language(ui), kind_of(game, next)).text);
    }
}

void boss_bar_frame(Play *play, Rect title, Rect field, Rect *column)
{
    Ui *ui = play->app->ui;
    const Game *game = play_game(play);
    int32_t count = 0;
    const Enemy *latest = NULL;
    for (int32_t i = 0; i < game->state.enemies.count && count < MOST_BARS; i++) {
        const Enemy *enemy = &game->state.enemies.items[i];
        if (!kind_of(game, enemy->kind)->boss) {
            continue;
        }
        count++;
        latest = !latest || enemy->born > latest->born ? enemy : latest;
        if (count > 1 || title.w == 0) {
            bar_frame(play, layout_top(column, BAR_HEIGHT, GAP / 2.0f), enemy, count);
        } else if (slide_begin(ui, &play->hud.boss_slide, true, (Vec){0, -BAR_HEIGHT})) {
            bar_frame(play, (Rect){title.x, title.y - 2, title.w, BAR_HEIGHT}, enemy, count);
            slide_end(ui, &play->hud.boss_slide);
        }
        // Where the column lies over the map, the details alone tell of it.
        if (!ui_is_compact(ui)) {
            draw_omen(ui, column, game, enemy);
        }
    }
    boss_herald_draw(play, field, latest);
    if (count == 0) {
        play->hud.boss_slide = (Slide){0};
    }
    if (count == 0 && title.w > 0) {
        // A compact layout has no other place for the notice.
        bool tells_of_pause = ui_is_compact(ui) && play->clock.paused;
        draw_name(ui, (Rect){title.x, title.y + 4, title.w, NAME_HEIGHT + 6},
                  tells_of_pause ? ui_text(ui, "Paused")
                                 : name_of_level(ui_language(ui), &game->level->map));
    }
}
