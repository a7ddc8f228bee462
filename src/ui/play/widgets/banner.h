// Notices: a titled one with a picture, as lessons and errors use, and a short one for the column.
#pragma once

#include "ui/board/land/camera.h"
#include "ui/play/model/hand.h"
#include "ui/widgets/ui.h"

typedef struct {
    const char *title;
    const char *text;
    const char *icon;
    Color color;
} Banner;

// The least box that holds it, no wider than `widest`.
Vec banner_size(Ui *ui, const Banner *banner, float widest);
void banner_draw(Ui *ui, const Banner *banner, Rect box);
// The opacity that keeps a notice over the board out of the way of a hand at work beneath it.
float banner_opacity(Rect box, const Camera *camera, const Hand *hand);

// A sentence on a plaque. It takes what it needs from the top of the column.
void banner_note(Ui *ui, Rect *column, const char *icon, const char *text);
