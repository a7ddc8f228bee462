#include "ui/play/widgets/cards.h"

#include <string.h>

#include "ui/describe/kind_stats.h"
#include "ui/gfx/sprite.h"
#include "ui/widgets/layout.h"

enum {
    MARGIN = 12,
    PICTURE_SIZE = 44,
    CAPTION_HEIGHT = 18,
    TEXT_SIZE = 13,
    LEAST_HEIGHT = 100,
};

static const float least_seconds = 8;
static const float seconds_a_letter = 0.07f;
static const float column_share = 0.55f; // the details need the rest

typedef struct {
    const char *id; // among the enemies that the player has met, where no enemy's can be the same
    const char *picture;
    const char *title;
    const char *text;
} RuleCard;

static const RuleCard rule_cards[RULE_CARDS] = {
    {"rule:turned_back", "icons/undo", TRANSLATABLE("Turned back"),
     TRANSLATABLE(
         "You opened one way and closed another, so an enemy must walk back. Do that to it "
         "twice and it rages.")},
    {"rule:raging", "effects/raging", TRANSLATABLE("Raging"),
     TRANSLATABLE("An enemy that has been turned back twice goes straight over your towers, and "
                  "heeds no mire or lure.")},
    {"rule:raid", "effects/prize", TRANSLATABLE("A raid"),
     TRANSLATABLE("Raiders must carry your lives back to a portal. Kill one and its prize drifts "
                  "home, unless another picks it up.")},
    {"rule:swap", "icons/swap", TRANSLATABLE("Pick your powers"),
     TRANSLATABLE(
         "You have more powers than slots. Until you have cast one, press its name to swap "
         "it for another.")},
};

static const RuleCard *rule_of(int32_t card)
{
    return &rule_cards[CARD_TURNED_BACK - card];
}

static void meet(Cards *cards, App *app, int32_t card, const char *id)
{
    bool *met = &cards->met[card - CARD_SWAP];
    if (!*met && profile_meet(app, id)) {
        LIST_PUSH(&cards->waiting, card);
        ui_trace(app->ui, "card %s", id);
    }
    *met = true;
}

void cards_meet_rule(Cards *cards, App *app, int32_t card)
{
    meet(cards, app, card, rule_of(card)->id);
}

void cards_observe(Cards *cards, App *app, const Level *level, const Event *event)
{
    if (event->type == EVENT_SPAWNED) {
        int32_t original = level->catalog.enemies.items[event->kind].original;
        meet(cards, app, original, level->catalog.enemies.items[original].id);
    } else if (event->type == EVENT_TURNED_BACK) {
        cards_meet_rule(cards, app, event->amount < TURNS_TO_RAGE ? CARD_TURNED_BACK : CARD_RAGING);
    } else if (event->type == EVENT_PRIZE_TAKEN) {
        cards_meet_rule(cards, app, CARD_RAID);
    }
}

static void write_text(Ui *ui, const Level *level, int32_t card, Text *text)
{
    const Language *language = ui_language(ui);
    if (card < 0) {
        text_add(text, card == CARD_LEVEL ? about_level(language, &level->map)
                                          : ui_text(ui, rule_of(card)->text));
        return;
    }
    KindStats stats = kind_stats_enemy(language, &level->catalog, card, MILLI);
    text_add(text, about_enemy(language, &level->catalog.enemies.items[card]));
    for (int32_t i = 0; i < stats.trait_count; i++) {
        text_format(text, "%s%s", i > 0 ? " · " : text->length > 0 ? "\n" : "", stats.traits[i]);
    }
}

static void draw_heading(Ui *ui, Rect row, const Level *level, int32_t card)
{
    Gfx *gfx = ui_gfx(ui);
    if (card == CARD_LEVEL) {
        label_fit(gfx, name_of_level(ui_language(ui), &level->map), row,
                  widget_type(ui, TYPE_HEADING));
        return;
    }
    Rect picture = layout_left(&row, PICTURE_SIZE, GAP);
    const EnemyKind *enemy = card >= 0 ? &level->catalog.enemies.items[card] : NULL;
    if (enemy) {
        sprite_enemy(gfx, enemy, picture, 1);
    } else {
        widget_medallion(ui, picture, COLOR_WOOD);
        sprite_draw(gfx, sprite_find(gfx, rule_of(card)->picture), rect_centre(picture),
                    (SpriteStyle){.size = 0.6f * PICTURE_SIZE});
    }
    label_fit(gfx, enemy ? ui_text(ui, "New enemy") : ui_text(ui, "Take note"),
              layout_top(&row, CAPTION_HEIGHT, 0), widget_type(ui, TYPE_CAPTION));
    label_fit(gfx,
              enemy ? name_of_enemy(ui_language(ui), enemy) : ui_text(ui, rule_of(card)->title),
              row, widget_type(ui, TYPE_HEADING));
}

static Touch card_frame(Ui *ui, Rect *column, const Level *level, int32_t card, const char *text)
{
    LabelStyle style = widget_type(ui, TYPE_BODY);
    style.size = TEXT_SIZE;
    float heading = card == CARD_LEVEL ? PICTURE_SIZE - CAPTION_HEIGHT : PICTURE_SIZE;
    float height = heading + 2 * MARGIN + 2 +
                   label_wrap_height(ui_gfx(ui), text, column->w - 2 * MARGIN, style);
    height = fminf(height, fmaxf(column->h * column_share, LEAST_HEIGHT));
    Rect box = layout_top(column, height, GAP / 2.0f);
    widget_parchment(ui, box);
    Rect rest = rect_inset(box, MARGIN);
    draw_heading(ui, layout_top(&rest, heading, 1), level, card);
    label_wrap(ui_gfx(ui), text, rest, style);
    Touch touch = ui_touch(ui, "card", box, TOUCH_PLAIN);
    widget_focus_ring(ui, box, touch);
    if (touch.hovered && ui_input(ui)->finger == FINGER_NONE) {
        ui_tip(ui, box, ui_text(ui, "Click to close"));
    }
    return touch;
}

static void drop_first(Cards *cards)
{
    cards->age = 0;
    cards->waiting.count--;
    memmove(cards->waiting.items, cards->waiting.items + 1,
            (size_t)cards->waiting.count * sizeof *cards->waiting.items);
}

void cards_draw(Cards *cards, Ui *ui, Rect *column, const Level *level)
{
    Text text = {0};
    write_text(ui, level, cards->waiting.items[0], &text);
    float seconds = fmaxf(least_seconds, seconds_a_letter * (float)text.length);
    if (slide_begin(ui, &cards->slide, cards->age < seconds, (Vec){column->w / 2, 0})) {
        Touch touch = card_frame(ui, column, level, cards->waiting.items[0], text_string(&text));
        slide_end(ui, &cards->slide);
        cards->age += touch.hovered || touch.focused ? 0 : ui_input(ui)->seconds;
        if (touch.clicked) {
            cards->age = seconds;
            ui_trace(ui, "closed card");
            ui_wake(ui, 0);
        }
    } else {
        drop_first(cards);
    }
    text_free(&text);
}
