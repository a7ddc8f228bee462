// The storybook kit: wood, brass and parchment, and the controls made of them. Each draws itself
// and says what the player did with it in this frame. Texts are drawn as they are given, so the
// caller translates them.
//
// Draw a surface, then draw on it:
//
//     Rect inside = widget_window(ui, rect, ui_text(ui, "Paused"));
//     label_fit(gfx, name, layout_top(&inside, 28, GAP), widget_type(ui, TYPE_HEADING));
//     widget_button(ui, inside, (Button){.name = "resume", .label = go_on, .look =
//     BUTTON_PRIMARY});
//
// The ink looks after itself. Use widget_type and the colours of gfx_theme everywhere: text, icons
// and shapes come out cream on wood and dark on parchment, by the surface that they land on. Other
// colours are left alone. Text that lies on the board or on a picture wants an outline:
// `style.outline = COLOR_OUTLINE`. If you paint a surface of your own, tell gfx_mark_backing.
//
// Words are in Vollkorn where they name something, and figures in Inter, even among them. A screen
// has one green button at most. Surfaces cost a few copies a frame, at any size, but cards, plaques
// and buttons are made anew for each height, so animate their place rather than their height.
#pragma once

#include "ui/widgets/ui.h"

// Sizes that keep the screens alike.
enum {
    GAP = 8,
    PADDING = 16,
    CARD_RADIUS = 8,
    PANEL_RADIUS = 12,
    CONTROL_HEIGHT = 40,
    FINGER_GAP = 4, // between the widgets of a compact layout
    FINGER_PITCH = FINGER_SIZE + FINGER_GAP,
    KEY_CAP_HEIGHT = 18,
    RIBBON_HEIGHT = 44,     // a window's
    WINDOW_INSET = 30,      // from a window's edge to its contents
    WINDOW_TITLE_ROOM = 18, // and that much more under a title
};

typedef enum {
    TYPE_TITLE,   // Vollkorn 32, gilded and outlined
    TYPE_HEADING, // Vollkorn 22
    TYPE_NAME,    // Vollkorn 17
    TYPE_CAPTION, // Vollkorn 14, brass on wood and red on parchment: over a group or a figure
    TYPE_FIGURE,  // Inter 20, bold
    TYPE_STRONG,  // Inter 15, bold
    TYPE_BODY,    // Inter 15
    TYPE_NOTE,    // Inter 13, dim
} TypeRole;

LabelStyle widget_type(const Ui *ui, TypeRole role);

// Dark planks over the whole canvas, for a screen that has no board behind it.
void widget_backdrop(Ui *ui);

// These three keep the pointer from what is beneath. Two return the room for their contents.
// Wood with a brass edge and corner caps, from 28 high. Its contents keep GAP from the edge or
// more.
void widget_panel(Ui *ui, Rect rect);
// A loose sheet with a torn edge.
Rect widget_parchment(Ui *ui, Rect rect);
// A sheet in a carved frame. The title, which may be NULL, is on a ribbon that rises 10 above it.
Rect widget_window(Ui *ui, Rect rect, const char *title);

// These do not: add ui_cover if one stands alone.
// Dark wood with a brass line, for a label or a count.
void widget_plaque(Ui *ui, Rect rect);
// A small clean piece of parchment.
void widget_slip(Ui *ui, Rect rect);
// A hollow in the wood or the parchment that it is on.
void widget_inset(Ui *ui, Rect rect);
// Its tails reach out from the band by 0.6 of its height. The text, which may be NULL, is sized to
// suit, and gilded from RIBBON_HEIGHT up.
void widget_ribbon(Ui *ui, Rect band, const char *text);
// A brass ring round a ball of that colour, for a portrait.
void widget_medallion(Ui *ui, Rect rect, Color color);

// These two are placed as label_draw's text is, and return their width. An empty key draws nothing.
float widget_key_cap(Ui *ui, const char *key, Vec at, Align align);
// A word or two on a pill, such as COLOR_LEAF or COLOR_RIBBON.
float widget_badge(Ui *ui, const char *text, Vec at, Align align, Color color);
// A thin line along the middle of a rectangle, the long way.
void widget_rule(Ui *ui, Rect rect);
// TYPE_CAPTION, with a rule after it.
void widget_caption(Ui *ui, Rect rect, const char *text);
// A bar filled from 0 to 1. It looks best 8 high or more.
void widget_meter(Ui *ui, Rect rect, float share, Color color);
// A row of MAX_STARS, as large as fits in the middle of the box.
void widget_stars(Ui *ui, Rect box, int32_t stars);

// Moves and fades whatever is drawn between slide_begin and slide_end:
//
//     if (slide_begin(ui, &hud->card_slide, is_open, (Vec){0, 24})) {
//         draw_card(ui, resting_place);
//         slide_end(ui, &hud->card_slide);
//     }
//
// Only the picture moves. Its widgets answer at their resting places from the first frame, and not
// at all on the way out. With reduced motion it comes and goes at once. All zeros is away, so
// zeroing it brings it in afresh.
typedef struct {
    float shown;    // from 0 to 1
    GfxLayer outer; // the rest is kept from slide_begin for slide_end
    bool was_inert;
} Slide;

// `away` is where it comes from and goes to, from its resting place. False while none of it shows.
bool slide_begin(Ui *ui, Slide *slide, bool wanted, Vec away);
void slide_end(Ui *ui, Slide *slide);
// In place of those two, for an effect of your own: returns how far in it is, eased, from 0 to 1.
float slide_advance(Ui *ui, Slide *slide, bool wanted);

typedef enum {
    BUTTON_PLAIN,   // wood, rimmed with brass from 36 high; its text grows with it
    BUTTON_PRIMARY, // green
    BUTTON_DANGER,  // red
    BUTTON_FLAT,    // with no rim, for a row of them
    BUTTON_ROUND,   // a medallion. Without an icon or a label, draw on it afterwards
} ButtonLook;

typedef struct {
    const char *name;
    const char *label; // may be NULL, as may the next two
    const char *icon;
    const char *tip;
    Action action; // presses it too, and its key is added to the tip
    ButtonLook look;
    bool on;       // lit, as the chosen one of several
    bool disabled; // it still takes the focus and shows its tip
    TouchFlags flags;
    const char *detail; // a second line, from 56 high; under a round one, on a plaque. May be NULL
    Color color;        // of a round one; wood if clear
} Button;

bool widget_button(Ui *ui, Rect rect, Button button);

// A parchment card that can be pressed, for the caller to fill. A selected one glows.
Touch widget_card(Ui *ui, const char *name, Rect rect, bool selected, TouchFlags flags);
// For widgets made with ui_touch.
void widget_focus_ring(Ui *ui, Rect rect, Touch touch);

typedef struct {
    int32_t low;
    int32_t high;
    int32_t step;
    const char *unit; // after the number; may be NULL
} SliderRange;

typedef struct {
    const char *const *labels;
    int32_t count;
} Options;

// Rows with a label, which may be NULL, on the left. Each is true when it changes its value.
bool widget_toggle(Ui *ui, const char *name, Rect rect, const char *label, bool *value);
bool widget_slider(Ui *ui, const char *name, Rect rect, const char *label, SliderRange range,
                   int32_t *value);
// One option at a time, between arrows.
bool widget_choice(Ui *ui, const char *name, Rect rect, const char *label, Options options,
                   int32_t *index);
// All the options side by side, as buttons named NAME-1, NAME-2...
bool widget_segments(Ui *ui, const char *name, Rect rect, Options options, int32_t *index);
// Segments that also answer the actions for the previous and the next tab.
bool widget_tabs(Ui *ui, const char *name, Rect rect, Options options, int32_t *index);
