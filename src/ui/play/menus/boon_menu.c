#include "ui/play/menus/boon_menu.h"

#include <stdio.h>

#include "ui/audio/audio.h"
#include "ui/describe/names.h"
#include "ui/gfx/sprite.h"
#include "ui/play/flow/flow.h"
#include "ui/play/model/boon_effect.h"
#include "ui/play/widgets/boon_card.h"
#include "ui/widgets/layout.h"

enum {
    MOST_CARDS = 4,
    NOWHERE = -1,
    MARGIN = 14,
    TITLE_WIDTH = 420,
    OMEN_HEIGHT = 32,
    CARD_GAP = 46, // for the tails of their ribbons
    RIBBON_RISE = 22,
    LIFT = 6,
    FOOT_HEIGHT = 60,
    FOOT_WIDTH = 960,
    BUTTON_WIDTH = 130,
    MEDALLION = 44,
    DEAL_DISTANCE = 60,
};

// The menu may open under a hand that was about to click on the board.
static const float deaf_seconds = 0.5f;

typedef struct {
    Play *play;
    bool is_choice;
    int32_t next_boon_wave;
    Debut debut;
    int32_t cards[MOST_CARDS]; // modifiers
    BoonEffect effects[MOST_CARDS];
    int32_t count;
    int32_t first_for_sale; // of those in view, where there are more than fit
    int32_t for_sale;
    int32_t pointed; // a place among the cards, or NOWHERE
    float age;
    Slide entrance;
} BoonMenu;

static void drop_cards(BoonMenu *menu)
{
    for (; menu->count > 0; menu->count--) {
        text_free(&menu->effects[menu->count - 1].changes);
    }
}

static void add_card(BoonMenu *menu, int32_t modifier)
{
    menu->cards[menu->count] = modifier;
    menu->effects[menu->count++] =
        boon_effect_find(play_game(menu->play), modifier, ui_language(menu->play->app->ui));
}

static void deal(BoonMenu *menu)
{
    const Game *game = play_game(menu->play);
    const Catalog *catalog = &game->level->catalog;
    BoonOffer offer = query_boon_offer(game);
    drop_cards(menu);
    menu->is_choice = offer.count > 0;
    menu->next_boon_wave = offer.wave > query_waves_cleared(game) ? offer.wave : 0;
    menu->debut = level_next_trait(game->level, game->state.wave);
    for (int32_t i = 0; i < offer.count; i++) {
        add_card(menu, offer.of[i]);
    }
    menu->for_sale = 0;
    for (int32_t i = 0; !menu->is_choice && i < catalog->modifiers.count; i++) {
        const Modifier *row = &catalog->modifiers.items[i];
        bool is_to_come = row->boon_price > 0 && row->boon_wave > query_waves_cleared(game);
        if ((is_to_come || query_boon_price(game, i) > 0) &&
            menu->for_sale++ >= menu->first_for_sale && menu->count < MOST_CARDS) {
            add_card(menu, i);
        }
    }
    if (menu->is_choice) {
        menu->play->boons_prompted = offer.wave;
    }
}

static void take(BoonMenu *menu, int32_t modifier)
{
    Play *play = menu->play;
    Command command = command_with_modifier(play_level(play)->catalog.modifiers.items[modifier].id);
    Refusal refusal = game_check(play_game(play), &command);
    if (refusal != REFUSAL_NONE) {
        audio_play(play->app->audio, SOUND_REFUSE);
        ui_toast(play->app->ui, TOAST_NOTE, ui_text(play->app->ui, refusal_sentence(refusal)));
        return;
    }
    undo_apply(&play->hand.undo, &play->match, &command);
    if (menu->is_choice && query_boon_offer(play_game(play)).count == 0) {
        app_pop(play->app);
        return;
    }
    if (menu->is_choice) {
        menu->age = 0;
        menu->entrance = (Slide){0};
    }
    deal(menu);
}

static BoonCard card_of(const BoonMenu *menu, int32_t place)
{
    Ui *ui = menu->play->app->ui;
    const Game *game = play_game(menu->play);
    BoonCard card = {.modifier = menu->cards[place], .note = ""};
    const Modifier *row = &game->level->catalog.modifiers.items[card.modifier];
    int32_t price = query_boon_price(game, card.modifier);
    int32_t towers = menu->effects[place].towers;
    if (price > 0) {
        card.note = ui_format(ui, "%d", price);
        card.icon = "coin";
        card.is_dimmed = price > game->state.gold;
    } else if (!menu->is_choice) {
        card.note = ui_format(ui, "After wave %d", row->boon_wave);
        card.icon = "lock";
        card.is_dimmed = true;
    } else if (towers > 0) {
        card.note = ui_plural(ui, towers, "Changes %d tower", "Changes %d towers", towers);
    } else if (row->table == MODIFY_TOWERS) {
        card.note = ui_text(ui, "You have none yet");
    }
    return card;
}

// The modifier that was pressed, or NO_KIND.
static int32_t cards_frame(BoonMenu *menu, Rect room)
{
    Ui *ui = menu->play->app->ui;
    const Catalog *catalog = &play_level(menu->play)->catalog;
    float gap = menu->count < MOST_CARDS ? CARD_GAP : CARD_GAP / 2.0f;
    room = layout_centre(room, (float)menu->count * (BOON_CARD_WIDTH + gap) - gap, room.h);
    int32_t pressed = NO_KIND;
    int32_t pointed = NOWHERE;
    for (int32_t i = 0; i < menu->count; i++) {
        Rect rect = layout_column(room, i, menu->count, gap);
        char name[NAME_SIZE];
        snprintf(name, sizeof name, "boon-%d", i + 1);
        BoonCard card = card_of(menu, i);
        card.is_lit = i == menu->pointed && !card.is_dimmed;
        Rect shown = {rect.x, rect.y - (float)card.is_lit * LIFT, rect.w, rect.h};
        boon_card_draw(ui, shown, catalog, card);
        Touch touch = ui_touch(ui, name, rect, i == 0 ? TOUCH_PREFERRED : TOUCH_PLAIN);
        widget_focus_ring(ui, shown, touch);
        pointed = touch.hovered || touch.focused ? i : pointed;
        if (pointed == i && menu->effects[i].changes.length > 0) {
            ui_tip(ui, rect, text_string(&menu->effects[i].changes));
        }
        pressed = touch.clicked && menu->age >= deaf_seconds ? card.modifier : pressed;
    }
    if (pointed != menu->pointed) {
        menu->pointed = pointed;
        ui_wake(ui, 0);
    }
    return pressed;
}

// What the enemy will learn next, since that bears on the choice.
static void draw_omen(const BoonMenu *menu, Rect row)
{
    Ui *ui = menu->play->app->ui;
    Gfx *gfx = ui_gfx(ui);
    const Modifier *trait = &play_level(menu->play)->catalog.modifiers.items[menu->debut.trait];
    // TRANSLATORS: a trait that the enemy gains, such as "Swift", and then what it does
    const char *text =
        ui_format(ui, "New from wave %d: %s. %s", menu->debut.wave + menu->play->skipped_waves,
                  name_of_modifier(ui_language(ui), trait), about_modifier(ui_language(ui), trait));
    LabelStyle style = widget_type(ui, TYPE_BODY);
    row = layout_centre(row, label_width(gfx, text, style) + row.h + 2 * PADDING, row.h);
    widget_plaque(ui, row);
    layout_left(&row, GAP, 0);
    Rect badge = layout_left(&row, row.h, GAP / 2.0f);
    if (trait->picture[0]) {
        sprite_modifier(gfx, trait, rect_inset(badge, 4), 1);
    }
    label_fit(gfx, text, row, style);
}

static void taken_frame(const BoonMenu *menu, Rect rest)
{
    Ui *ui = menu->play->app->ui;
    const Game *game = play_game(menu->play);
    const Catalog *catalog = &game->level->catalog;
    int32_t taken[MAX_KINDS];
    int32_t count = boon_effect_list_taken(&game->state, taken);
    const char *caption = count > 0 ? ui_text(ui, "Your boons") : ui_text(ui, "No boons yet");
    layout_left(&rest, label_fit(ui_gfx(ui), caption, rest, widget_type(ui, TYPE_CAPTION)), GAP);
    // Many overlap like coins in a row.
    float pitch = fminf(MEDALLION + 2, (rest.w - MEDALLION) / (float)max32(count - 1, 1));
    for (int32_t i = 0; i < count; i++) {
        Rect rect = {rest.x + (float)i * pitch, rest.y, MEDALLION, MEDALLION};
        boon_card_medallion(ui, rect, catalog, taken[i], query_boons_taken(game, taken[i]),
                            TOUCH_PLAIN);
    }
}

static void foot_frame(BoonMenu *menu, Rect box)
{
    App *app = menu->play->app;
    Ui *ui = app->ui;
    widget_panel(ui, box);
    Rect rest = rect_inset(box, GAP);
    layout_left(&rest, GAP, 0);
    Button close = {.name = "close",
                    .label = menu->is_choice ? ui_text(ui, "Later") : ui_text(ui, "Close"),
                    .tip = menu->is_choice ? ui_text(ui, "Look at the field. The choice will wait")
                                           : NULL,
                    .action = ACTION_BACK};
    if (widget_button(ui, layout_right(&rest, BUTTON_WIDTH, GAP), close) ||
        input_take(ui_input(ui), ACTION_BOONS)) {
        app_pop(app);
    }
    if (menu->for_sale > MOST_CARDS &&
        widget_button(ui, layout_right(&rest, BUTTON_WIDTH, GAP),
                      (Button){.name = "more", .label = ui_text(ui, "More")})) {
        menu->first_for_sale += MOST_CARDS;
        menu->first_for_sale *= menu->first_for_sale < menu->for_sale;
        deal(menu);
    }
    if (!menu->is_choice) {
        LabelStyle style = widget_type(ui, TYPE_FIGURE);
        style.align = ALIGN_RIGHT;
        layout_right(&rest, GAP, 0);
        const char *gold = ui_format(ui, "%d", play_game(menu->play)->state.gold);
        layout_right(&rest, label_fit(app->gfx, gold, rest, style), GAP / 2.0f);
        sprite_icon(app->gfx, "coin", layout_right(&rest, OMEN_HEIGHT - GAP, GAP), COLOR_WHITE);
    }
    taken_frame(menu, rest);
}

static const char *title_of(const BoonMenu *menu)
{
    Ui *ui = menu->play->app->ui;
    if (menu->is_choice) {
        return ui_text(ui, "Choose a boon");
    }
    return menu->next_boon_wave > 0 ? ui_format(ui, "Next boon after wave %d",
                                                menu->next_boon_wave + menu->play->skipped_waves)
                                    : ui_text(ui, "Boons");
}

static void frame(void *self, App *app)
{
    BoonMenu *menu = self;
    Ui *ui = app->ui;
    menu->age += ui_input(ui)->seconds;
    if (menu->age < deaf_seconds) {
        ui_wake(ui, 0);
    }
    Rect rest = rect_inset(gfx_bounds(app->gfx), ui_length(ui, MARGIN, FINGER_GAP));
    rest = layout_centre(rest, rest.w,
                         RIBBON_HEIGHT + OMEN_HEIGHT + RIBBON_RISE + BOON_CARD_HEIGHT +
                             FOOT_HEIGHT + 3 * GAP);
    Rect title = layout_top(&rest, ui_length(ui, RIBBON_HEIGHT, OMEN_HEIGHT - FINGER_GAP),
                            ui_length(ui, GAP, 2));
    widget_ribbon(ui, layout_centre(title, TITLE_WIDTH, title.h), title_of(menu));
    Rect omen = layout_top(&rest, ui_length(ui, OMEN_HEIGHT, OMEN_HEIGHT - FINGER_GAP),
                           ui_length(ui, RIBBON_RISE, MARGIN));
    if (menu->debut.trait != NO_KIND) {
        draw_omen(menu, omen);
    }
    Rect foot = layout_bottom(&rest, FOOT_HEIGHT, ui_length(ui, GAP, 0));
    int32_t pressed = NO_KIND;
    if (slide_begin(ui, &menu->entrance, true, (Vec){0, DEAL_DISTANCE})) {
        pressed = cards_frame(menu, rest);
        slide_end(ui, &menu->entrance);
    }
    foot_frame(menu, layout_centre(foot, FOOT_WIDTH, foot.h));
    if (pressed != NO_KIND) {
        take(menu, pressed);
    }
}

static void close_screen(void *self, App *app)
{
    (void)app;
    BoonMenu *menu = self;
    menu->play->hud.is_hidden = false;
    drop_cards(menu);
    free(menu);
}

static bool can_command(const Play *play)
{
    return !play->replay && play_game(play)->state.result == RESULT_RUNNING &&
           !flow_is_busy(play) && !builder_is_waiting(&play->builder);
}

void boon_menu_open(Play *play)
{
    static const ScreenType type = {
        .name = "boons",
        .context = CONTEXT_GAME,
        .overlay = true,
        .frame = frame,
        .close = close_screen,
    };
    if (!can_command(play)) {
        return;
    }
    BoonMenu *menu = mem_alloc(1, sizeof *menu);
    menu->play = play;
    menu->pointed = NOWHERE;
    play->hud.is_hidden = true;
    deal(menu);
    app_push(play->app, &type, menu);
}

void boon_menu_prompt(Play *play)
{
    BoonOffer offer = query_boon_offer(play_game(play));
    if (offer.count > 0 && offer.wave != play->boons_prompted && !hand_is_busy(&play->hand)) {
        boon_menu_open(play);
    }
}
