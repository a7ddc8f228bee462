#include "ui/play/model/tutorial.h"

#include "ui/describe/names.h"

enum {
    WANTED_DETOUR = 6,
    WANTED_SHOOTERS = 2,
    UPGRADE_WAVE = 3,
    LAST_TAUGHT_WAVE = 5,
};

static int32_t cheapest_shooter(const Catalog *catalog)
{
    int32_t best = NO_KIND;
    for (int32_t i = 0; i < catalog->towers.count; i++) {
        const TowerKind *kind = &catalog->towers.items[i];
        if (catalog_can_build(catalog, i) && kind->damage > 0 &&
            (best == NO_KIND || kind->cost < catalog->towers.items[best].cost)) {
            best = i;
        }
    }
    return best;
}

Tutorial tutorial_start(const Game *game, int32_t steps)
{
    int32_t shooter = cheapest_shooter(&game->level->catalog);
    bool is_new = game->state.wave == 0 && game->state.towers.count == 0;
    if (!game->level->map.tutorial || !is_new || shooter == NO_KIND) {
        return (Tutorial){0};
    }
    return (Tutorial){LESSON_TAKE_WALL, steps, shooter};
}

static int32_t count_from_tier(const Game *game, int32_t tier)
{
    int32_t count = 0;
    for (int32_t i = 0; i < game->state.towers.count; i++) {
        int32_t kind = game->state.towers.items[i].weapon.kind;
        count += game->level->catalog.towers.items[kind].tier >= tier;
    }
    return count;
}

static bool is_learnt(const Tutorial *tutorial, const Hand *hand, int32_t steps)
{
    const Game *game = hand_game(hand);
    const State *state = &game->state;
    int32_t price = game->level->catalog.towers.items[tutorial->shooter].cost;
    int32_t missing = WANTED_SHOOTERS - count_from_tier(game, 1);
    // The walls must not eat the gold that the first towers need.
    bool must_arm = state->gold < (missing + 1) * price;
    if (tutorial->lesson <= LESSON_CALL && state->wave > 0) {
        return true;
    }
    switch (tutorial->lesson) {
    case LESSON_TAKE_WALL:
        return hand->grip == GRIP_BUILD;
    case LESSON_BLOCK:
        return steps > tutorial->first_steps || must_arm;
    case LESSON_LENGTHEN:
        return steps >= tutorial->first_steps + WANTED_DETOUR || must_arm;
    case LESSON_ARM:
        return missing <= 0 || (missing < WANTED_SHOOTERS && state->gold < price);
    case LESSON_WATCH:
        return state->wave >= UPGRADE_WAVE;
    case LESSON_UPGRADE:
        return count_from_tier(game, 2) > 0 || state->wave > LAST_TAUGHT_WAVE;
    default:
        return false;
    }
}

void tutorial_update(Tutorial *tutorial, const Hand *hand, int32_t steps)
{
    while (tutorial->lesson != LESSON_NONE && is_learnt(tutorial, hand, steps)) {
        tutorial->lesson = (Lesson)(tutorial->lesson + 1);
    }
}

const char *tutorial_title(const Tutorial *tutorial, const Language *language)
{
    static const char *const titles[LESSON_COUNT] = {
        [LESSON_TAKE_WALL] = TRANSLATABLE("Pick up a wall"),
        [LESSON_BLOCK] = TRANSLATABLE("Build right on their path"),
        [LESSON_LENGTHEN] = TRANSLATABLE("Send them the long way"),
        [LESSON_ARM] = TRANSLATABLE("Now add firepower"),
        [LESSON_CALL] = TRANSLATABLE("Call the first wave"),
        [LESSON_WATCH] = TRANSLATABLE("Keep building"),
        [LESSON_UPGRADE] = TRANSLATABLE("Upgrade a tower"),
        [LESSON_ALONE] = TRANSLATABLE("That is all there is to it"),
    };
    return tutorial->lesson == LESSON_NONE ? "" : translate(language, titles[tutorial->lesson]);
}

void tutorial_describe(const Tutorial *tutorial, const Game *game, int32_t steps,
                       const Language *language, Text *text)
{
    static const char *const texts[LESSON_COUNT] = {
        [LESSON_TAKE_WALL] =
            TRANSLATABLE("Enemies will take the marked path from the portal to your castle. "
                         "Choose the wall, in the tray."),
        [LESSON_BLOCK] = TRANSLATABLE(
            "Put it on the path itself. The dotted line shows the way round that they will take."),
        [LESSON_CALL] =
            TRANSLATABLE("Nothing comes until you are ready. Sound the horn, bottom right."),
        [LESSON_WATCH] =
            TRANSLATABLE("Every extra step is more time under fire. Spend what you earn: they find "
                         "the new way at once."),
        [LESSON_UPGRADE] =
            TRANSLATABLE("Select a tower that sees a lot of the path, and choose an upgrade. You "
                         "can pause to think."),
        [LESSON_ALONE] = TRANSLATABLE(
            "Hold out to the last wave. If you want ideas for the maze, try the hint, top right."),
    };
    if (tutorial->lesson == LESSON_BLOCK && game->state.towers.count > 0) {
        translate_add(text, language,
                      "Their way is no longer than it was. Build on the path itself.");
    } else if (tutorial->lesson == LESSON_LENGTHEN) {
        int32_t wanted = tutorial->first_steps + WANTED_DETOUR;
        translate_add_plural(text, language, wanted,
                             "They must walk round! Drag to build a row across their way. Make the "
                             "route %d step long; it is %d.",
                             "They must walk round! Drag to build a row across their way. Make the "
                             "route %d steps long; it is %d.",
                             wanted, steps);
    } else if (tutorial->lesson == LESSON_ARM) {
        translate_add(
            text, language,
            "Walls do not shoot. Choose the %s and build two near the path. They can go on "
            "top of walls.",
            name_of_tower(language, &game->level->catalog.towers.items[tutorial->shooter]));
    } else if (texts[tutorial->lesson]) {
        text_add(text, translate(language, texts[tutorial->lesson]));
    }
}

int32_t tutorial_wanted_kind(const Tutorial *tutorial, const Hand *hand)
{
    int32_t wanted = NO_KIND;
    if (tutorial->lesson == LESSON_ARM) {
        wanted = tutorial->shooter;
    } else if (tutorial->lesson != LESSON_NONE && tutorial->lesson < LESSON_ARM) {
        wanted = hand->match->session->level->catalog.wall;
    }
    return hand->grip == GRIP_BUILD && hand->kind == wanted ? NO_KIND : wanted;
}
