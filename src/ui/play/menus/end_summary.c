#include "ui/play/menus/end_summary.h"

#include "ui/describe/names.h"
#include "ui/gfx/shape.h"
#include "ui/gfx/skin.h"
#include "ui/gfx/sprite.h"
#include "ui/play/menus/end_sides.h"
#include "ui/play/widgets/celebration.h"
#include "ui/play/widgets/enemy_portrait.h"
#include "ui/play/widgets/showcase.h"
#include "ui/play/widgets/star_meter.h"
#include "ui/widgets/layout.h"
#include "ui/widgets/widget.h"

enum {
    WIDTH = 520,
    CREST_HEIGHT = 186,
    BANNER_WIDTH = 540, // of its band, as it is drawn in its picture
    BANNER_HEIGHT = 88,
    BANNER_ARCH = 14,
    TITLE_SIZE = 62,
    SHOWCASE_GAP = 118,
    LOWEST_CREST = 130,
    STORY_WIDTH = 268,
    STORY_GAP = 44,
    LINE_HEIGHT = 24,
    HEADINGS_HEIGHT = 2 * LINE_HEIGHT + GAP / 2,
    FIGURES_HEIGHT = 82,
    ADVICE_HEIGHT = 56,
    COMPACT_WIDTH = 460,
    COMPACT_BANNER = 48,
    COMPACT_CREST = 120,
    COMPACT_FIGURES = 68,
};

static const Color sunlight = COLOR_HEX(0xff9420);
static const Color moonlight = COLOR_HEX(0x3898f8);

static bool is_won(const Play *play)
{
    return play_game(play)->state.result == RESULT_WON;
}

// NULL unless the game is of one.
static const Modifier *challenge_of(const Play *play)
{
    const Level *level = play_level(play);
    int32_t modifier = level_find_challenge(level, &play_game(play)->state.options);
    return modifier == NO_KIND ? NULL : &level->catalog.modifiers.items[modifier];
}

static bool has_seal(const Play *play)
{
    return is_won(play) && !play->match.session->unranked && challenge_of(play);
}

static bool has_stars(const Play *play)
{
    return is_won(play) && !play->match.session->unranked && !challenge_of(play);
}

static bool is_new_best(const Play *play)
{
    const State *state = &play_game(play)->state;
    const LevelRecord *best = progress_find(&play->app->profile->progress, play->match.session->id,
                                            state->options.difficulty);
    return has_stars(play) && best && best->score == state->score;
}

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
    if (challenge_of(play)) {
        return name_of_modifier(ui_language(ui), challenge_of(play));
    }
    if (best && best->score > state->score) {
        Phrase score = phrase_of_count(ui_language(ui), best->score);
        return rewound ? ui_format(ui, "Your best is %s · with rewind", score.text)
                       : ui_format(ui, "Your best is %s", score.text);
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

// `aside` follows the figure, smaller.
static void draw_figure(Ui *ui, Rect box, const char *icon, const char *caption, const char *figure,
                        const char *aside)
{
    Gfx *gfx = ui_gfx(ui);
    widget_inset(ui, box);
    Rect rest = rect_inset(box, GAP + 2);
    sprite_icon(gfx, icon, layout_left(&rest, rest.h - GAP, GAP), COLOR_WHITE);
    LabelStyle small = widget_type(ui, TYPE_NAME);
    small.color = gfx_theme(gfx)->caption;
    label_fit(gfx, caption, layout_top(&rest, LINE_HEIGHT - 4, 0), small);
    small.color = gfx_theme(gfx)->text_dim;
    LabelStyle style = widget_type(ui, TYPE_FIGURE);
    style.size = 0.92f * rest.h;
    Rect room = {rest.x, rest.y, rest.w - fminf(label_width(gfx, aside, small), rest.w / 2),
                 rest.h};
    layout_left(&rest, label_fit(gfx, figure, room, style), GAP / 2.0f);
    label_fit(gfx, aside, layout_bottom(&rest, LINE_HEIGHT + 2, 0), small);
}

// A plaque with two lines. Returns the room for its picture.
static Rect draw_advice(Ui *ui, Rect *sheet, const char *caption, const char *text)
{
    Rect box = layout_top(sheet, ADVICE_HEIGHT, ui_length(ui, GAP, FINGER_GAP));
    widget_plaque(ui, box);
    Rect rest = rect_inset(box, GAP - 2);
    Rect picture = layout_left(&rest, rest.h, GAP + 2);
    label_fit(ui_gfx(ui), caption, layout_top(&rest, rest.h / 2 - 2, 0),
              widget_type(ui, TYPE_CAPTION));
    label_fit(ui_gfx(ui), text, rest, widget_type(ui, TYPE_NAME));
    return picture;
}

static void draw_next_star(const Play *play, Rect *sheet)
{
    Ui *ui = play->app->ui;
    const State *state = &play_game(play)->state;
    const char *caption = ui_text(ui, "Next star");
    const char *text = ui_text(ui, "Nothing is left to win here");
    int32_t stars = level_stars(play_level(play), state->lives);
    if (stars < MAX_STARS) {
        int32_t lives = star_meter_lives_for(play_level(play), stars + 1);
        text = ui_plural(ui, lives, "Win with %d life left", "Win with %d lives left", lives);
    } else {
        caption = ui_text(ui, "Every star");
        if (state->options.difficulty < DIFFICULTY_HARD) {
            // TRANSLATORS: A difficulty.
            text = ui_format(ui, "Now try it on %s",
                             name_of_difficulty(ui_language(ui), state->options.difficulty + 1));
        }
    }
    Rect box = draw_advice(ui, sheet, caption, text);
    Picture star =
        sprite_find(ui_gfx(ui), stars < MAX_STARS ? "ui/great_star_empty" : "icons/star");
    sprite_draw(ui_gfx(ui), star, rect_centre(box), (SpriteStyle){.size = box.h});
}

static void draw_victory(const Play *play, Rect sheet)
{
    Ui *ui = play->app->ui;
    const State *state = &play_game(play)->state;
    Rect row = layout_top(&sheet, ui_length(ui, FIGURES_HEIGHT, COMPACT_FIGURES), GAP);
    Rect score = layout_left(&row, 0.56f * row.w, GAP + 2);
    draw_figure(ui, score, "cup", ui_text(ui, "Score"),
                phrase_of_count(ui_language(ui), state->score).text, "");
    if (is_new_best(play)) {
        widget_badge(ui, ui_text(ui, "New best"),
                     (Vec){score.x + score.w - GAP, score.y + PADDING + 2}, ALIGN_RIGHT,
                     COLOR_LEAF);
    }
    // TRANSLATORS: After the lives that are left: those that there were.
    const char *all = ui_format(ui, "/ %d", play_level(play)->map.lives);
    draw_figure(ui, row, "heart", ui_text(ui, "Lives"), ui_format(ui, "%d", state->lives), all);
    if (has_stars(play)) {
        star_meter_draw(ui, layout_top(&sheet, STAR_METER_HEIGHT, GAP), play_level(play),
                        state->lives);
        draw_next_star(play, &sheet);
    } else if (has_seal(play)) {
        const Level *level = play_level(play);
        bool is_first = challenge_of(play) == &level->catalog.modifiers.items[level->challenges[0]];
        Rect box = draw_advice(ui, &sheet, ui_text(ui, "Challenge won"),
                               name_of_modifier(ui_language(ui), challenge_of(play)));
        sprite_draw(ui_gfx(ui),
                    sprite_find(ui_gfx(ui), is_first ? "world/seal_red" : "world/seal_blue"),
                    rect_centre(box), (SpriteStyle){.size = box.h});
    }
}

static void draw_flaw(Ui *ui, Rect *sheet, const Catalog *catalog, Defeat defeat)
{
    static const struct {
        const char *icon;
        const char *advice;
    } flaws[] = {
        [FLAW_SHORT] = {"route", TRANSLATABLE("Send them a longer way, past your towers")},
        [FLAW_BROKEN] = {"breach", TRANSLATABLE("Put a tower in each wall on its line")},
        [FLAW_CLIMBED] = {"climb", TRANSLATABLE("Thicken the walls on its line")},
        [FLAW_SWUM] = {"swim", TRANSLATABLE("Wall off the shore, or guard the water")},
    };
    const char *caption = ui_text(ui, "The road was hardly longer than you found it");
    if (defeat.flaw != FLAW_SHORT) {
        const char *name = name_of_enemy(ui_language(ui), &catalog->enemies.items[defeat.cutter]);
        // TRANSLATORS: %s is an enemy
        caption = defeat.flaw == FLAW_BROKEN ? ui_format(ui, "%s opens walls for the rest", name)
                                             : ui_format(ui, "%s took a short cut", name);
    }
    Rect picture = draw_advice(ui, sheet, caption, ui_text(ui, flaws[defeat.flaw].advice));
    sprite_icon(ui_gfx(ui), flaws[defeat.flaw].icon, rect_inset(picture, GAP / 2.0f), COLOR_WHITE);
}

static void draw_defeat(const Play *play, Rect sheet)
{
    Ui *ui = play->app->ui;
    const Game *game = play_game(play);
    const Catalog *catalog = &game->level->catalog;
    Defeat defeat = play->defeat;
    if (defeat.enemy != NO_KIND) {
        const char *caption = ui_text(ui, "What got through");
        Phrase name = name_of_ranked_enemy(ui_language(ui), catalog, defeat.enemy);
        enemy_portrait_draw(ui_gfx(ui), catalog, defeat.enemy,
                            draw_advice(ui, &sheet, caption, name.text));
    }
    if (defeat.flaw != FLAW_NONE) {
        draw_flaw(ui, &sheet, catalog, defeat);
    }
    if (defeat.tower != NO_KIND && (defeat.flaw == FLAW_NONE || !ui_is_compact(ui))) {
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
              ui_format(ui, "Score %s · %d gold unspent",
                        phrase_of_count(ui_language(ui), game->state.score).text, game->state.gold),
              TYPE_BODY);
    draw_line(ui, &sheet, end_summary_standing(play), TYPE_NOTE);
}

// With its banner. The crest makes do with the height that this leaves.
static float sheet_height(const Play *play)
{
    float frame = BANNER_HEIGHT + HEADINGS_HEIGHT + WINDOW_INSET;
    if (!is_won(play)) {
        return frame + (play->defeat.flaw == FLAW_NONE ? 2.0f : 3.0f) * (ADVICE_HEIGHT + GAP) +
               3 * LINE_HEIGHT;
    }
    return frame + FIGURES_HEIGHT + (has_seal(play) ? ADVICE_HEIGHT + GAP : 0.0f) +
           (has_stars(play) ? STAR_METER_HEIGHT + ADVICE_HEIGHT + 2 * GAP : 0.0f);
}

static void draw_banner(Ui *ui, Rect band, bool is_red)
{
    static const Skin skins[] = {
        {"banner_grey", SKIN_SCALES, 160, {66, 36}, 24, BACKING_NONE},
        {"banner_red", SKIN_SCALES, 160, {66, 36}, 24, BACKING_NONE},
    };
    skin_draw(ui_gfx(ui), &skins[is_red], band, (SkinStyle){0});
    LabelStyle style = widget_type(ui, TYPE_TITLE);
    const char *text = is_red ? ui_text(ui, "Victory!") : ui_text(ui, "Defeat");
    style.size = TITLE_SIZE * band.h / BANNER_HEIGHT;
    style.align = ALIGN_CENTRE;
    style.gilded = is_red;
    band.y -= (BANNER_ARCH + 2) * band.h / BANNER_HEIGHT;
    // A long word takes the place of the ornaments, and then gets smaller.
    float room = band.w - 2 * PADDING;
    style.size *= fminf(1, room / label_width(ui_gfx(ui), text, style));
    label_fit(ui_gfx(ui), text, band, style);
}

static void draw_headings(const Play *play, Rect box)
{
    Ui *ui = play->app->ui;
    const State *state = &play_game(play)->state;
    const char *level = name_of_level(ui_language(ui), &play_level(play)->map);
    const char *note = name_of_difficulty(ui_language(ui), state->options.difficulty);
    const char *standing = end_summary_standing(play);
    if (!is_won(play)) {
        // TRANSLATORS: The second is the difficulty.
        note = ui_format(ui, "Lost in wave %d on %s", state->wave + play->skipped_waves, note);
    } else if (standing[0] && (!is_new_best(play) || play->match.session->rewound)) {
        note = ui_format(ui, "%s · %s", note, standing);
    }
    float half = label_width(ui_gfx(ui), level, widget_type(ui, TYPE_HEADING)) / 2 + PADDING;
    float end = box.w / 2 - PADDING;
    for (int32_t side = -1; side <= 1 && half < end; side += 2) {
        Vec at = {rect_centre(box).x + (float)side * half, box.y + LINE_HEIGHT / 2.0f};
        widget_rule(ui,
                    rect_around((Vec){at.x + (float)side * (end - half) / 2, at.y}, end - half, 1));
        Vec gem[] = {{at.x - 5, at.y}, {at.x, at.y - 4}, {at.x + 5, at.y}, {at.x, at.y + 4}};
        shape_polygons(ui_gfx(ui), gem, COUNT_OF(gem), 1, COLOR_RIBBON);
    }
    draw_line(ui, &box, level, TYPE_HEADING);
    draw_line(ui, &box, note, TYPE_NOTE);
}

// `outro` is the height of the story in it, or 0.
static void draw_sheet(const Play *play, Rect sheet, float outro)
{
    draw_headings(play, layout_top(&sheet, HEADINGS_HEIGHT, 0));
    if (outro > 0) {
        end_sides_draw_outro(play, layout_top(&sheet, outro, 0));
    }
    if (is_won(play)) {
        draw_victory(play, sheet);
    } else {
        draw_defeat(play, sheet);
    }
}

void end_summary_draw_compact(const Play *play, Rect area, float seconds)
{
    Ui *ui = play->app->ui;
    Gfx *gfx = ui_gfx(ui);
    Rect window = layout_right(&area, COMPACT_WIDTH, GAP);
    bool has_story = is_won(play) && end_sides_has_story(play);
    float height = !has_stars(play) ? BANNER_ARCH
                   : has_story      ? COMPACT_CREST * 0.6f
                                    : COMPACT_CREST;
    if (!has_story) {
        area = layout_centre(area, area.w, height + COMPACT_BANNER);
    }
    Rect crest = layout_top(&area, height, 0);
    Rect band = layout_top(&area, COMPACT_BANNER, GAP);
    int32_t stars = level_stars(play_level(play), play_game(play)->state.lives);
    if (is_won(play)) {
        celebration_draw_light(gfx, rect_centre(crest), COMPACT_WIDTH, sunlight, seconds);
        celebration_draw_confetti(gfx, seconds);
    }
    if (has_stars(play)) {
        celebration_draw_wreath(gfx, crest, stars, seconds);
    }
    draw_banner(ui, layout_centre(band, band.h * BANNER_WIDTH / BANNER_HEIGHT, band.h),
                is_won(play));
    if (has_stars(play)) {
        celebration_draw_stars(gfx, crest, stars, seconds);
    }
    draw_sheet(play, widget_window(ui, window, NULL), 0);
    if (has_story) {
        end_sides_draw_story(play, area);
    }
}

void end_summary_draw(const Play *play, Rect area, float seconds)
{
    Ui *ui = play->app->ui;
    Gfx *gfx = ui_gfx(ui);
    const State *state = &play_game(play)->state;
    Showpiece piece = is_won(play) ? end_sides_showpiece(play) : (Showpiece){0};
    float showcase = SHOWCASE_GAP + SHOWCASE_WIDTH;
    float outro = end_sides_outro_height(play, WIDTH - 2 * (WINDOW_INSET + PADDING));
    // Where the story cannot be on the sheet, it takes the showcase's room.
    bool is_roomy = piece.catalog && area.w >= WIDTH + showcase + 2 * BANNER_HEIGHT &&
                    area.h >= sheet_height(play) + outro + LOWEST_CREST;
    float story =
        !is_roomy && is_won(play) && end_sides_has_story(play) ? STORY_WIDTH + STORY_GAP : 0;
    showcase = piece.catalog && story == 0 && area.w >= WIDTH + showcase + PADDING ? showcase : 0;
    outro = is_roomy ? outro : 0;
    int32_t stars = level_stars(play_level(play), state->lives);
    float height = sheet_height(play) + outro;
    Rect rest = layout_centre(area, story + WIDTH + showcase,
                              height + (float)(has_stars(play) ? CREST_HEIGHT : BANNER_ARCH));
    Rect column = layout_left(&rest, story > 0 ? STORY_WIDTH : 0, story > 0 ? STORY_GAP : 0);
    Rect above = layout_right(&rest, showcase > 0 ? SHOWCASE_WIDTH : 0, 0);
    Rect card = layout_bottom(&above, fminf(SHOWCASE_HEIGHT, above.h - GAP), PADDING + GAP);
    rest.w = WIDTH;
    Rect crest = layout_top(&rest, fmaxf(rest.h - height, 0), 0);
    if (showcase > 0) {
        celebration_draw_light(gfx, rect_centre(card), card.h, moonlight, seconds);
    }
    if (is_won(play)) {
        celebration_draw_light(gfx, (Vec){rect_centre(crest).x, crest.y + 0.6f * crest.h},
                               1.4f * WIDTH, sunlight, seconds);
        celebration_draw_confetti(gfx, seconds);
    }
    if (has_stars(play)) {
        celebration_draw_wreath(gfx, crest, stars, seconds);
    }
    Rect band = layout_top(&rest, BANNER_HEIGHT, -WINDOW_INSET);
    Rect sheet = widget_window(ui, rest, NULL);
    draw_banner(ui, rect_around(rect_centre(band), BANNER_WIDTH, BANNER_HEIGHT), is_won(play));
    draw_sheet(play, (Rect){sheet.x + PADDING, sheet.y, sheet.w - 2 * PADDING, sheet.h}, outro);
    if (has_stars(play)) {
        celebration_draw_stars(gfx, crest, stars, seconds);
    }
    if (showcase > 0) {
        showcase_draw(ui, card, piece.title, piece.catalog, &piece.shown, piece.note);
        end_sides_draw_achievements(play, &above);
    }
    if (story > 0) {
        end_sides_draw_story(play, column);
    }
}
