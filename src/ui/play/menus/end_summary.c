#include "ui/play/menus/end_summary.h"

#include "ui/describe/names.h"
#include "ui/gfx/sprite.h"
#include "ui/play/model/defeat.h"
#include "ui/play/widgets/celebration.h"
#include "ui/play/widgets/enemy_portrait.h"
#include "ui/widgets/layout.h"
#include "ui/widgets/widget.h"

enum {
    WIDTH = 540,
    CREST_HEIGHT = 150,
    BAND_HEIGHT = 64,
    SHEET_HEIGHT = 346,
    LINE_HEIGHT = 24,
    FIGURES_HEIGHT = 80,
    ADVICE_HEIGHT = 56,
};

const char *end_summary_standing(const Play *play)
{
    Ui *ui = play->app->ui;
    const Session *session = play->match.session;
    const State *state = &session->game->state;
    const LevelRecord *best =
        progress_find(&play->app->profile->progress, session->id, state->options.difficulty);
    bool rewound = session->rewound;
    if (session->unranked) {
        return rewound ? ui_text(ui, "Unranked, so no stars · with rewind")
                       : ui_text(ui, "Unranked, so no stars");
    }
    if (!session->id[0]) {
        return ui_text(ui, "Unlisted map, so no record is kept");
    }
    if (best && best->score > state->score) {
        long long score = best->score;
        return rewound ? ui_format(ui, "Your best is %lld · with rewind", score)
                       : ui_format(ui, "Your best is %lld", score);
    }
    if (best && best->score == state->score && state->score > 0) {
        return rewound ? ui_text(ui, "Your best so far · with rewind")
                       : ui_text(ui, "Your best so far");
    }
    return rewound ? ui_text(ui, "With rewind") : "";
}

static void draw_line(Ui *ui, Rect *rest, const char *text, TypeRole role)
{
    LabelStyle style = widget_type(ui, role);
    style.align = ALIGN_CENTRE;
    label_fit(ui_gfx(ui), text, layout_top(rest, LINE_HEIGHT, 0), style);
}

static void draw_figure(Ui *ui, Rect box, const char *icon, const char *caption, const char *figure)
{
    widget_inset(ui, box);
    Rect rest = rect_inset(box, GAP + 2);
    sprite_icon(ui_gfx(ui), icon, layout_left(&rest, rest.h - GAP, GAP), COLOR_WHITE);
    label_fit(ui_gfx(ui), caption, layout_top(&rest, LINE_HEIGHT - 4, 0),
              widget_type(ui, TYPE_CAPTION));
    LabelStyle style = widget_type(ui, TYPE_FIGURE);
    style.size = 0.8f * rest.h;
    label_fit(ui_gfx(ui), figure, rest, style);
}

// A plaque with two lines. Returns the room for its picture.
static Rect draw_advice(Ui *ui, Rect *sheet, const char *caption, const char *text)
{
    Rect box = layout_top(sheet, ADVICE_HEIGHT, GAP);
    widget_plaque(ui, box);
    Rect rest = rect_inset(box, GAP - 2);
    Rect picture = layout_left(&rest, rest.h, GAP + 2);
    label_fit(ui_gfx(ui), caption, layout_top(&rest, rest.h / 2 - 2, 0),
              widget_type(ui, TYPE_CAPTION));
    label_fit(ui_gfx(ui), text, rest, widget_type(ui, TYPE_NAME));
    return picture;
}

static int32_t lives_for_next_star(const Level *level, int32_t lives)
{
    int32_t stars = level_stars(level, lives);
    while (level_stars(level, lives) == stars) {
        lives++;
    }
    return lives;
}

static void draw_next_star(const Play *play, Rect *sheet)
{
    Ui *ui = play->app->ui;
    const State *state = &play_game(play)->state;
    const char *caption = ui_text(ui, "Next star");
    const char *text = ui_text(ui, "Nothing is left to win here");
    if (level_stars(play_level(play), state->lives) < MAX_STARS) {
        int32_t lives = lives_for_next_star(play_level(play), state->lives);
        text = ui_plural(ui, lives, "Win with %d life left", "Win with %d lives left", lives);
    } else {
        caption = ui_text(ui, "Every star");
        if (state->options.difficulty < DIFFICULTY_HARD) {
            // TRANSLATORS: A difficulty.
            text = ui_format(ui, "Now try it on %s",
                             name_of_difficulty(ui_language(ui), state->options.difficulty + 1));
        }
    }
    sprite_icon(ui_gfx(ui), "star", draw_advice(ui, sheet, caption, text), COLOR_WHITE);
}

static void draw_victory(const Play *play, Rect sheet)
{
    Ui *ui = play->app->ui;
    const State *state = &play_game(play)->state;
    Rect row = layout_top(&sheet, FIGURES_HEIGHT, GAP / 2.0f);
    draw_figure(ui, layout_column(row, 0, 2, GAP), "flag", ui_text(ui, "Score"),
                ui_format(ui, "%lld", (long long)state->score));
    // TRANSLATORS: The lives that are left, of those that there were.
    const char *lives = ui_format(ui, "%d of %d", state->lives, play_level(play)->map.lives);
    draw_figure(ui, layout_column(row, 1, 2, GAP), "heart", ui_text(ui, "Lives"), lives);
    draw_line(ui, &sheet, end_summary_standing(play), TYPE_NOTE);
    layout_top(&sheet, GAP / 2.0f, 0);
    if (!play->match.session->unranked) {
        draw_next_star(play, &sheet);
    }
}

static void draw_defeat(const Play *play, Rect sheet)
{
    Ui *ui = play->app->ui;
    const Game *game = play_game(play);
    const Catalog *catalog = &game->level->catalog;
    Defeat defeat = defeat_explain(game, &play->leakers);
    if (defeat.enemy != NO_KIND) {
        const char *caption = ui_text(ui, "What got through");
        Phrase name = name_of_ranked_enemy(ui_language(ui), catalog, defeat.enemy);
        enemy_portrait_draw(ui_gfx(ui), catalog, defeat.enemy,
                            draw_advice(ui, &sheet, caption, name.text));
    }
    if (defeat.tower != NO_KIND) {
        const TowerKind *tower = &catalog->towers.items[defeat.tower];
        Rect picture = draw_advice(ui, &sheet, ui_text(ui, "The best buy against it"),
                                   name_of_tower(ui_language(ui), tower));
        sprite_tower(ui_gfx(ui), tower, picture, 1);
    }
    if (defeat.wave > 0) {
        draw_line(
            ui, &sheet,
            ui_format(ui, "Most lives were lost in wave %d", defeat.wave + play->skipped_waves),
            TYPE_STRONG);
    }
    draw_line(ui, &sheet,
              ui_format(ui, "Score %lld · %d gold unspent", (long long)game->state.score,
                        game->state.gold),
              TYPE_BODY);
    draw_line(ui, &sheet, end_summary_standing(play), TYPE_NOTE);
}

void end_summary_draw(const Play *play, Rect area, float seconds)
{
    Ui *ui = play->app->ui;
    const Session *session = play->match.session;
    const State *state = &session->game->state;
    bool is_won = state->result == RESULT_WON;
    bool has_stars = is_won && !session->unranked;
    Rect rest = layout_centre(
        area, WIDTH, (has_stars ? CREST_HEIGHT : 0.0f) + SHEET_HEIGHT + BAND_HEIGHT / 4.0f);
    Rect crest = layout_top(&rest, fmaxf(rest.h - SHEET_HEIGHT, 0), 0);
    if (is_won) {
        celebration_draw_confetti(ui_gfx(ui), seconds);
    }
    if (has_stars) {
        celebration_draw_stars(ui_gfx(ui), crest, level_stars(session->level, state->lives),
                               seconds);
    }
    Rect sheet = widget_window(ui, rest, NULL);
    widget_ribbon(ui, (Rect){rest.x, rest.y - BAND_HEIGHT / 4.0f, rest.w, BAND_HEIGHT},
                  is_won ? ui_text(ui, "Victory!") : ui_text(ui, "Defeat"));
    layout_top(&sheet, BAND_HEIGHT / 2.0f, 0);
    const char *level = name_of_level(ui_language(ui), &session->level->map);
    const char *difficulty = name_of_difficulty(ui_language(ui), state->options.difficulty);
    draw_line(ui, &sheet, level, TYPE_HEADING);
    // TRANSLATORS: The second is the difficulty.
    const char *lost =
        ui_format(ui, "Lost in wave %d on %s", state->wave + play->skipped_waves, difficulty);
    draw_line(ui, &sheet, is_won ? difficulty : lost, TYPE_NOTE);
    layout_top(&sheet, GAP, 0);
    if (is_won) {
        draw_victory(play, sheet);
    } else {
        draw_defeat(play, sheet);
    }
}
