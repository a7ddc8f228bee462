// The frame that the menus share: a way back, a title, and a body of limited width.
#pragma once

#include "ui/app/app.h"
#include "ui/widgets/layout.h"
#include "ui/widgets/widget.h"

typedef struct {
    Rect header; // what the title leaves of its row
    Rect body;
} Page;

// It answers Back by popping the screen.
Page page_begin(App *app, const char *title, float most_width);
// Takes a small heading off the top of `rest`.
void page_caption(Ui *ui, Rect *rest, const char *caption);
// Takes as much as the paragraph needs off the top of `rest`.
void page_paragraph(Ui *ui, Rect *rest, const char *text, LabelStyle style);
// Opens the help if it is asked for.
void page_offer_help(App *app);
