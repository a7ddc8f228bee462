#include "ui/play/menus/end_sides.h"

#include "ui/describe/figure.h"
#include "ui/describe/names.h"
#include "ui/gfx/sprite.h"
#include "ui/play/widgets/novelty_view.h"
#include "ui/widgets/layout.h"

#define ACHIEVEMENT_COLOR ((Color)COLOR_HEX(0x3b74c4))

enum {
    STORY_TEXT = 15,
    STORY_MARGIN = 20,
    ACHIEVEMENT_HEIGHT = 56,
    MOST_ACHIEVEMENTS = 3, // the rest are in their menu
};

bool end_sides_has_story(const Play *play)
{
    return play_level(play)->map.outro[0] || play->story.earned.count > 0;
}

static void offer_achievement(Ui *ui, Rect box, const Achievement *achievement)
{
    Gfx *gfx = ui_gfx(ui);
    widget_plaque(ui, box);
    if (ui_touch(ui, achievement->id, box, TOUCH_NO_FOCUS).hovered) {
        ui_tip(ui, box, ui_text(ui, achievement->about));
    }
    Rect rest = rect_inset(box, GAP - 2);
    Rect picture = layout_left(&rest, rest.h, GAP);
    widget_medallion(ui, picture, ACHIEVEMENT_COLOR);
    sprite_draw(gfx, sprite_find(gfx, achievement->picture), rect_centre(picture),
                (SpriteStyle){.size = 0.64f * picture.h});
    label_fit(gfx, ui_text(ui, "Achievement"), layout_top(&rest, rest.h / 2 - 2, 0),
              widget_type(ui, TYPE_CAPTION));
    label_fit(gfx, ui_text(ui, achievement->name), rest, widget_type(ui, TYPE_NAME));
}

void end_sides_draw_achievements(const Play *play, Rect *column)
{
    Ui *ui = play->app->ui;
    const AchievementList *earned = &play->story.earned;
    int32_t most = min32(ui_is_compact(ui) ? 1 : MOST_ACHIEVEMENTS,
                         (int32_t)(column->h / (ACHIEVEMENT_HEIGHT + GAP)));
    for (int32_t i = min32(earned->count, most) - 1; i >= 0; i--) {
        offer_achievement(ui, layout_bottom(column, ACHIEVEMENT_HEIGHT, GAP), &earned->items[i]);
    }
}

static LabelStyle outro_type(const Ui *ui)
{
    LabelStyle style = widget_type(ui, TYPE_NAME);
    style.size = ui_length(ui, STORY_TEXT, STORY_TEXT - 1);
    style.align = ALIGN_CENTRE;
    return style;
}

float end_sides_outro_height(const Play *play, float width)
{
    Ui *ui = play->app->ui;
    const char *outro = ui_text(ui, play_level(play)->map.outro);
    return outro[0] ? label_wrap_height(ui_gfx(ui), outro, width, outro_type(ui)) + PADDING : 0;
}

void end_sides_draw_outro(const Play *play, Rect box)
{
    Ui *ui = play->app->ui;
    label_wrap(ui_gfx(ui), ui_text(ui, play_level(play)->map.outro), box, outro_type(ui));
}

void end_sides_draw_story(const Play *play, Rect column)
{
    end_sides_draw_achievements(play, &column);
    float height = end_sides_outro_height(play, column.w - 2 * STORY_MARGIN);
    if (height > 0) {
        Rect sheet = layout_bottom(&column, height - PADDING + 1 + 2 * STORY_MARGIN, 0);
        widget_parchment(play->app->ui, sheet);
        end_sides_draw_outro(play, rect_inset(sheet, STORY_MARGIN));
    }
}

// Its price and what it deals, for a tower; else where it comes.
static const char *describe_upcoming(Ui *ui, const Showpiece *piece, const ListedLevel *next)
{
    int32_t kind = novelties_kind(&piece->shown, piece->catalog);
    if (piece->shown.type == NOVELTY_TOWER && kind != piece->catalog->warden) {
        const TowerKind *tower = &piece->catalog->towers.items[kind];
        return ui_format(ui, "%s  ·  %s",
                         ui_plural(ui, tower->cost, "%d gold", "%d gold", tower->cost),
                         // TRANSLATORS: of a tower, in cells
                         ui_format(ui, "Range %s", figure_of(tower->range).text));
    }
    // TRANSLATORS: %s is the level in which something new comes
    return ui_format(ui, "Next: %s", ui_text(ui, next->name));
}

// The kind of tower that dealt the most damage, or NULL.
static const Count *best_defender(const State *state)
{
    const Count *best = NULL;
    for (int32_t i = 0; i < state->damage.count; i++) {
        const Count *count = &state->damage.items[i];
        if (count->key < FIRST_POWER_SOURCE && count->amount > (best ? best->amount : 0)) {
            best = count;
        }
    }
    return best;
}

Showpiece end_sides_showpiece(const Play *play)
{
    Ui *ui = play->app->ui;
    const Story *story = &play->story;
    if (story->is_first_win && story->upcoming.count > 0) {
        const ListedLevel *next = &story->campaign.levels.items[story->next];
        Showpiece piece = {&next->level->catalog, .shown = story->upcoming.items[0]};
        piece.title = novelty_view_words(ui, piece.catalog, &piece.shown).caption;
        piece.note = describe_upcoming(ui, &piece, next);
        return piece;
    }
    const Count *best = best_defender(&play_game(play)->state);
    if (!best) {
        return (Showpiece){0};
    }
    Showpiece piece = {&play_level(play)->catalog, .title = ui_text(ui, "Best defender"),
                       .note =
                           ui_format(ui, "%s damage dealt",
                                     phrase_of_count(ui_language(ui), best->amount / MILLI).text)};
    text_copy(piece.shown.id, sizeof piece.shown.id, piece.catalog->towers.items[best->key].id);
    return piece;
}
