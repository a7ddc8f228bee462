#include "ui/play/hud/busy_meter.h"

#include "ui/play/flow/flow.h"
#include "ui/widgets/layout.h"
#include "ui/widgets/widget.h"

enum {
    BOX_WIDTH = 320,
    BOX_HEIGHT = 68,
    METER_HEIGHT = 10,
};

static const float unnoticed_seconds = 0.15f;

void busy_meter_draw(const Play *play)
{
    if (!flow_is_busy(play) || play->waited < unnoticed_seconds) {
        return;
    }
    Ui *ui = play->app->ui;
    Gfx *gfx = play->app->gfx;
    int32_t wave = rework_wave(play->rework);
    const char *text = wave > 0 ? ui_format(ui, "Going to wave %d…", wave + play->skipped_waves)
                                : ui_text(ui, "Playing again on the edited files…");
    Rect box = layout_centre(play->camera.view, BOX_WIDTH, BOX_HEIGHT);
    widget_plaque(ui, box);
    Rect rest = rect_inset(box, PADDING);
    widget_meter(ui, layout_bottom(&rest, METER_HEIGHT, GAP), rework_progress(play->rework),
                 COLOR_BRASS);
    LabelStyle style = widget_type(ui, TYPE_NAME);
    style.align = ALIGN_CENTRE;
    label_fit(gfx, text, rest, style);
}
