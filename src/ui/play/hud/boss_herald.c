#include "ui/play/hud/boss_herald.h"

#include "ui/describe/names.h"
#include "ui/widgets/layout.h"

enum {
    HEIGHT = 52,
    MARGINS = 120,
    NOTE_HEIGHT = 30,
    FRESH_TICKS = 2 * TICKS_PER_SECOND, // an older one was there before a load or a rewind
};

static const float shown_seconds = 2.8f;

// That one and those that follow it.
static int32_t phases_from(const Catalog *catalog, int32_t kind)
{
    int32_t count = 0;
    for (; kind != NO_KIND; kind = catalog->enemies.items[kind].next_phase) {
        count++;
    }
    return count;
}

static const char *note_on(Ui *ui, const Catalog *catalog, int32_t kind)
{
    int32_t all = phases_from(catalog, catalog->enemies.items[kind].original);
    int32_t phase = all - phases_from(catalog, kind) + 1;
    if (phase <= 1) {
        return ui_text(ui, "A boss approaches");
    }
    const char *omen = omen_of_phase(ui_language(ui), &catalog->enemies.items[kind]);
    // TRANSLATORS: Under the name of a boss that has just changed.
    const char *count = ui_format(ui, "Phase %d of %d", phase, all);
    return omen[0] ? ui_format(ui, "%s · %s", count, omen) : count;
}

static void draw_ribbon(Ui *ui, Rect field, const Catalog *catalog, int32_t kind)
{
    Gfx *gfx = ui_gfx(ui);
    Phrase name = name_of_ranked_enemy(ui_language(ui), catalog, kind);
    const char *note = note_on(ui, catalog, kind);
    LabelStyle style = widget_type(ui, TYPE_NAME);
    style.align = ALIGN_CENTRE;
    float note_width = fminf(label_width(gfx, note, style) + 2 * PADDING, field.w - 2 * HEIGHT);
    // The note hangs between the ribbon's tails.
    float width = fmaxf(label_width(gfx, name.text, widget_type(ui, TYPE_TITLE)) + MARGINS,
                        note_width + HEIGHT);
    layout_top(&field, PADDING, 0);
    Rect band =
        layout_centre(layout_top(&field, HEIGHT, -2), fminf(width, field.w - HEIGHT), HEIGHT);
    Rect plaque = layout_centre(layout_top(&field, NOTE_HEIGHT, 0), note_width, NOTE_HEIGHT);
    widget_plaque(ui, plaque);
    label_fit(gfx, note, rect_inset(plaque, GAP / 2.0f), style);
    widget_ribbon(ui, band, name.text);
}

void boss_herald_draw(Play *play, Rect field, const Enemy *boss)
{
    Ui *ui = play->app->ui;
    const Game *game = play_game(play);
    BossHerald *herald = &play->hud.herald;
    herald->left = fmaxf(herald->left - ui_input(ui)->seconds, 0);
    if (boss && (boss->id != herald->enemy || boss->kind != herald->kind)) {
        bool is_fresh = game->state.tick - boss->born < FRESH_TICKS;
        float y = camera_place(&play->camera, place_of_point(boss->motion.at)).y;
        *herald = (BossHerald){boss->id, boss->kind, y < field.y + 0.4f * field.h,
                               .left = is_fresh ? shown_seconds : 0};
    }
    if (!boss) {
        *herald = (BossHerald){0};
    } else if (slide_begin(ui, &herald->slide, herald->left > 0, (Vec){0, -HEIGHT})) {
        draw_ribbon(ui,
                    herald->is_low ? layout_bottom(&field, HEIGHT + NOTE_HEIGHT + 2 * PADDING, 0)
                                   : field,
                    &game->level->catalog, boss->kind);
        slide_end(ui, &herald->slide);
        ui_wake(ui, herald->left);
    }
}
