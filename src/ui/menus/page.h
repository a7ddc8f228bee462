// The frame that the menus share: a way back, a title, and a body of limited width.
#pragma once

#include "ui/app/app.h"
#include "ui/widgets/layout.h"
#include "ui/widgets/widget.h"

typedef struct {
    Rect header; // what the title leaves of its row
    Rect body;
} Page;

// A round button with a picture, and its name on a plaque below.
typedef struct {
    const char *name;
    const char *label; // untranslated
    const char *emblem;
    Color color;
} Medallion;

// It answers Back by popping the screen.
Page page_begin(App *app, const char *title, float most_width);
// Takes a small heading off the top of `rest`.
void page_caption(Ui *ui, Rect *rest, const char *caption);
// Takes as much as the paragraph needs off the top of `rest`.
void page_paragraph(Ui *ui, Rect *rest, const char *text, LabelStyle style);
// Opens the help if it is asked for.
void page_offer_help(App *app);
bool page_offer_medallion(Ui *ui, Rect rect, const Medallion *medallion);
// Takes the way back and the title off the left of a row, as page_begin does. With a NULL title
// there is only the way back.
void page_offer_heading(App *app, Rect *row, const char *title, float widest);
// A count of stars on a plaque, such as "20 / 72".
void page_draw_stars(Ui *ui, Rect box, int32_t count, int32_t of);
// The game's, as high as the box and in the middle of it.
void page_draw_logo(Gfx *gfx, Rect box);
