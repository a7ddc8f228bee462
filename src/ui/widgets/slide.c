// Moving a card or a panel in and out.
#include "ui/widgets/internal.h"
#include "ui/widgets/widget.h"

// In seconds.
#define TIME_IN 0.2f
#define TIME_OUT 0.14f
#define LONGEST_STEP 0.05f // a frame that loads something must not use the whole move up

#define FADE_SHARE 0.6f // of the move

float slide_advance(Ui *ui, Slide *slide, bool wanted)
{
    float step = fminf(ui->input.seconds, LONGEST_STEP);
    // Beneath an overlay no more frames can be asked for, so there is no stopping halfway.
    if (ui->reduced_motion || ui->inert) {
        step = INFINITY;
    }
    slide->shown = float_clamp(slide->shown + (wanted ? step / TIME_IN : -step / TIME_OUT), 0, 1);
    if (slide->shown != (wanted ? 1.0f : 0)) {
        ui_wake(ui, 0);
    }
    float left = 1 - slide->shown;
    return 1 - left * left * left;
}

bool slide_begin(Ui *ui, Slide *slide, bool wanted, Vec away)
{
    float eased = slide_advance(ui, slide, wanted);
    if (!wanted && slide->shown == 0) {
        return false;
    }
    slide->was_inert = ui->inert;
    ui_frame_set_inert(ui, ui->inert || !wanted);
    slide->outer = gfx_begin_layer(ui->gfx, vec_scale(away, 1 - eased), slide->shown / FADE_SHARE);
    return true;
}

void slide_end(Ui *ui, Slide *slide)
{
    gfx_end_layer(ui->gfx, slide->outer);
    ui_frame_set_inert(ui, slide->was_inert);
}
