// A titled notice with a picture, as lessons, cards and errors all use.
#pragma once

#include "sim/level/catalog.h"
#include "ui/board/camera.h"
#include "ui/play/model/hand.h"
#include "ui/widgets/ui.h"

typedef struct {
    const char *title;
    const char *text;
    const char *icon;       // or...
    const EnemyKind *enemy; // ...a picture, or neither
    Color color;
} Banner;

// The least box that holds it, no wider than `widest`.
Vec banner_size(Ui *ui, const Banner *banner, float widest);
void banner_draw(Ui *ui, const Banner *banner, Rect box, float opacity);
// The opacity that keeps a notice over the board out of the way of a hand at work beneath it.
float banner_opacity(Rect box, const Camera *camera, const Hand *hand);
