#include "ui/play/panel/details_card.h"

#include "ui/play/panel/details.h"
#include "ui/play/panel/lens_buttons.h"
#include "ui/widgets/layout.h"

enum {
    TITLE_HEIGHT = 28,
    TITLE_RISE = 12, // above the parchment
    TITLE_INSET = 26,
    MARGIN = 13,
    FRAME_HEIGHT = TITLE_HEIGHT + GAP + MARGIN,
    LEAST_HEIGHT = FRAME_HEIGHT + 24,
    USEFUL_HEIGHT = 220,
    LENS_BUTTONS = 76,
};

// Writes the sheet off the screen, to learn its height.
static float measure(Sheet *sheet, const Attention *attention, float width)
{
    sheet->rest = (Rect){-2 * width, 0, width, 0};
    details_write(sheet, attention);
    return sheet->rest.y - sheet->gap;
}

static void sheet_frame(Play *play, Rect column)
{
    Ui *ui = play->app->ui;
    Attention attention = {&play->hand, play->hud.subject, play->skipped_waves};
    Sheet sheet = {.ui = ui, .density = DENSITY_FULL};
    float width = column.w - 2 * MARGIN;
    float room = column.h - FRAME_HEIGHT;
    float height = measure(&sheet, &attention, width);
    while (height > room && sheet.density < DENSITY_TIGHT) {
        sheet.density++;
        height = measure(&sheet, &attention, width);
    }
    if (height > room) {
        height = measure(&sheet, &attention, width - SCROLL_BAR_ROOM);
    }

    Rect card = layout_bottom(&column, ceilf(height) + FRAME_HEIGHT, 0);
    widget_parchment(ui, (Rect){card.x, card.y + TITLE_RISE, card.w, card.h - TITLE_RISE});
    Rect title = layout_top(&card, TITLE_HEIGHT, GAP);
    widget_ribbon(ui, layout_centre(title, title.w - 2 * TITLE_INSET, title.h), sheet.title.text);
    Rect view = {card.x + MARGIN, card.y, width, card.h - MARGIN};
    sheet.rest = scroll_begin(ui, &play->hud.details_scroll, view, height);
    details_write(&sheet, &attention);
    scroll_end(ui, &play->hud.details_scroll);
}

static void lens_frame(Play *play, Rect column)
{
    Ui *ui = play->app->ui;
    Rect box = layout_bottom(&column, LENS_PANEL_HEIGHT + LENS_BUTTONS + 2 * MARGIN, 0);
    widget_panel(ui, box);
    Rect rest = rect_inset(box, MARGIN - 2);
    lens_buttons_frame(ui, &rest, play->lens, &play_level(play)->map);
    Rect content = scroll_begin(ui, &play->hud.details_scroll, rest, LENS_PANEL_HEIGHT);
    lens_draw_panel(play->lens, play->app->gfx, ui_language(ui), content);
    scroll_end(ui, &play->hud.details_scroll);
}

void details_card_frame(Play *play, Rect column, Rect at_most)
{
    HudState *hud = &play->hud;
    PeekType peek = play->peek.type;
    bool is_beside = peek == PEEK_TOWER || peek == PEEK_POWER || peek == PEEK_WAVE;
    if (play->lens && !is_beside && !hand_selection(&play->hand)) {
        lens_frame(play, at_most);
        return;
    }
    Subject subject = subject_choose(&play->hand, play->peek, play->clock.paused);
    if (subject.type != SUBJECT_NONE) {
        if (subject.type != hud->subject.type || subject.index != hud->subject.index) {
            hud->details_scroll.offset = 0;
        }
        hud->subject = subject;
    }
    bool is_unasked = hud->subject.type == SUBJECT_WAVE && play->peek.type != PEEK_WAVE;
    if (!is_unasked && column.h < USEFUL_HEIGHT) {
        column = layout_bottom(&at_most, USEFUL_HEIGHT, 0);
    }
    if (!subject_exists(hud->subject, play_game(play)) || column.h < LEAST_HEIGHT) {
        hud->details_slide = (Slide){0};
    } else if (slide_begin(play->app->ui, &hud->details_slide, subject.type != SUBJECT_NONE,
                           (Vec){column.w / 2, 0})) {
        sheet_frame(play, column);
        slide_end(play->app->ui, &hud->details_slide);
    }
}

// A finger asks by a long press, or by a tap on a plaque that does nothing else.
static bool is_asked_for(const Play *play, const Input *input)
{
    PeekType peek = play->peek.type;
    if (input->finger == FINGER_TAPS) {
        return peek == PEEK_WAVE || peek == PEEK_BOSS || peek == PEEK_MODIFIERS;
    }
    bool on_board = input->finger == FINGER_LINGERS && play->hand.on_board &&
                    play->hand.grip != GRIP_BUILD && play->hand.grip != GRIP_POWER;
    return (input->finger == FINGER_LINGERS || input->finger == FINGER_NONE) &&
           (on_board || (peek != PEEK_NOTHING && peek != PEEK_SALE));
}

void details_card_compact_frame(Play *play, Rect field)
{
    HudState *hud = &play->hud;
    const Input *input = ui_input(play->app->ui);
    bool scrolls = input->finger == FINGER_DRAGS && rect_contains(hud->details, input->pointer);
    if (input->finger == FINGER_NONE || (input->mouse[MOUSE_LEFT].pressed && !scrolls)) {
        hud->details = (Rect){0};
    }
    Subject subject = subject_choose(&play->hand, play->peek, true);
    if (is_asked_for(play, input) &&
        (subject.type != SUBJECT_WAVE || play->peek.type == PEEK_WAVE)) {
        bool is_new = subject.type != hud->subject.type || subject.index != hud->subject.index;
        hud->details_scroll.offset = is_new ? 0 : hud->details_scroll.offset;
        hud->subject = subject;
        Rect rest = field;
        hud->details = input->pointer.x > rect_centre(field).x
                           ? layout_left(&rest, DETAILS_COMPACT_WIDTH, 0)
                           : layout_right(&rest, DETAILS_COMPACT_WIDTH, 0);
    }
    if (hud->details.w > 0 && subject_exists(hud->subject, play_game(play))) {
        sheet_frame(play, hud->details);
    } else if (play->lens) {
        lens_frame(play, layout_right(&field, DETAILS_COMPACT_WIDTH, 0));
    }
}
