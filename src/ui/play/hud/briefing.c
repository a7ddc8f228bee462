#include "ui/play/hud/briefing.h"

#include "ui/describe/names.h"
#include "ui/play/widgets/novelty_view.h"
#include "ui/widgets/layout.h"

enum {
    WIDTH = 760,
    MARGIN = 10,
    STORY_TEXT = 18,
    NOVELTY_COLUMNS = 2,
    NOVELTY_HEIGHT = 84,
    MOST_SQUEEZE = 14,
    NOVELTY_PICTURE = 64,
    NAME_HEIGHT = 22,
    BUTTON_WIDTH = 240,
    BUTTON_HEIGHT = 52,
    ENTRANCE = 40,
};

static void close_briefing(Play *play)
{
    play->story.is_briefing = false;
    ui_trace(play->app->ui, "closed card");
    ui_wake(play->app->ui, 0);
}

void briefing_answer(Play *play)
{
    Input *input = ui_input(play->app->ui);
    if (!play->story.is_briefing) {
        return;
    }
    bool only_closes = input_take(input, ACTION_CONFIRM) || input_take(input, ACTION_BACK);
    if (only_closes || input->action != ACTION_NONE || hand_is_busy(&play->hand) ||
        play->match.session->script.count > 0) {
        close_briefing(play);
    }
}

static void draw_novelty(Ui *ui, Rect box, const Catalog *catalog, const Novelty *novelty)
{
    Gfx *gfx = ui_gfx(ui);
    NoveltyWords words = novelty_view_words(ui, catalog, novelty);
    widget_inset(ui, box);
    Rect rest = rect_inset(box, GAP - 2);
    novelty_view_draw(gfx, catalog, novelty,
                      layout_left(&rest, fminf(NOVELTY_PICTURE, rest.h), GAP));
    Rect row = layout_top(&rest, NAME_HEIGHT, 0);
    LabelStyle caption = widget_type(ui, TYPE_CAPTION);
    caption.align = ALIGN_RIGHT;
    Rect half = {row.x + row.w / 2, row.y, row.w / 2, row.h};
    layout_right(&row, label_fit(gfx, words.caption, half, caption), GAP);
    label_fit(gfx, words.name, row, widget_type(ui, TYPE_NAME));
    LabelStyle about = widget_type(ui, TYPE_NOTE);
    about.color = gfx_theme(gfx)->text;
    rest.h += GAP / 2.0f;
    label_wrap(gfx, words.about, rest, about);
}

// An edit of the tables may have taken some away.
static Novelties present_novelties(const Play *play)
{
    Novelties present = {.count = 0};
    for (int32_t i = 0; i < play->story.novelties.count; i++) {
        const Novelty *novelty = &play->story.novelties.items[i];
        if (novelties_kind(novelty, &play_level(play)->catalog) != NO_KIND) {
            present.items[present.count++] = *novelty;
        }
    }
    return present;
}

static float paragraph_height(Ui *ui, const char *text, float width, LabelStyle style)
{
    return text[0] ? label_wrap_height(ui_gfx(ui), text, width, style) + GAP + 2 : 0;
}

static bool card_frame(Play *play, Rect area)
{
    Ui *ui = play->app->ui;
    const Map *map = &play_level(play)->map;
    const char *intro = ui_text(ui, map->intro);
    const char *question = about_level(ui_language(ui), map);
    LabelStyle story = widget_type(ui, TYPE_NAME);
    story.size = ui_length(ui, STORY_TEXT, STORY_TEXT - 2);
    LabelStyle strong = widget_type(ui, TYPE_STRONG);
    strong.color = gfx_theme(ui_gfx(ui))->caption;
    story.align = strong.align = ALIGN_CENTRE;
    float width = fminf(WIDTH, area.w) - 2 * (WINDOW_INSET + GAP);
    float heights[] = {paragraph_height(ui, intro, width, story),
                       paragraph_height(ui, question, width, strong)};
    Novelties novelties = present_novelties(play);
    int32_t rows = (novelties.count + NOVELTY_COLUMNS - 1) / NOVELTY_COLUMNS;
    float body = GAP + heights[0] + heights[1] + (float)rows * (NOVELTY_HEIGHT + GAP);
    float button = ui_length(ui, BUTTON_HEIGHT, FINGER_SIZE);
    Rect card = layout_centre(area, WIDTH, 2 * WINDOW_INSET + WINDOW_TITLE_ROOM + body + button);
    Rect rest = widget_window(ui, card, name_of_level(ui_language(ui), map));
    bool clicked = ui_touch(ui, "card", card, TOUCH_NO_FOCUS).clicked;
    Button begin = {"begin", ui_text(ui, "To work"), "play", .look = BUTTON_PRIMARY};
    Rect foot = layout_bottom(&rest, button, 0);
    clicked |= widget_button(ui, layout_centre(foot, BUTTON_WIDTH, foot.h), begin);
    layout_bottom(&rest, rest.h + 1 < body ? ui_length(ui, 0, GAP) : 0, 0);
    // A taller window has only a little to make up, and squeezes the novelties.
    float squeezed = fmaxf(rest.h, body - (float)rows * MOST_SQUEEZE);
    rest = scroll_begin(ui, &play->hud.briefing_scroll, rest, ui_length(ui, squeezed, body));
    layout_top(&rest, GAP, 0);
    Rect words = layout_top(&rest, heights[0] + heights[1], 0);
    words = layout_centre(words, width, words.h);
    label_wrap(ui_gfx(ui), intro, layout_top(&words, heights[0], 0), story);
    label_wrap(ui_gfx(ui), question, words, strong);
    for (int32_t i = 0; i < novelties.count; i++) {
        Rect box = layout_grid(rest, i, NOVELTY_COLUMNS, rest.h / (float)rows - GAP, GAP);
        bool is_alone = i == novelties.count - 1 && i % NOVELTY_COLUMNS == 0;
        box.x += is_alone ? (rest.w - box.w) / 2 : 0;
        draw_novelty(ui, box, &play_level(play)->catalog, &novelties.items[i]);
    }
    scroll_end(ui, &play->hud.briefing_scroll);
    return clicked;
}

void briefing_frame(Play *play, Rect field)
{
    Ui *ui = play->app->ui;
    Story *story = &play->story;
    if (slide_begin(ui, &story->briefing_slide, story->is_briefing, (Vec){0, ENTRANCE})) {
        if (card_frame(play, rect_inset(field, MARGIN))) {
            close_briefing(play);
        }
        slide_end(ui, &story->briefing_slide);
    }
}
