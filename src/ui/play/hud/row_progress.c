#include "ui/play/hud/row_progress.h"

#include "ui/gfx/shape.h"
#include "ui/widgets/layout.h"
#include "ui/widgets/widget.h"

enum {
    BOX_WIDTH = 360,
    BOX_HEIGHT = 52,
    STOP_WIDTH = 96,
    METER_HEIGHT = 9,
    SHORTEST_SHOWN = 12, // a shorter row is done before the meter could be read
};

static const float mark_opacity = 0.55f;

static void mark_cells(Gfx *gfx, const Camera *camera, const BuildQueue *queue)
{
    Color color = color_fade(gfx_theme(gfx)->gold, mark_opacity);
    for (int32_t i = queue->next; i < queue->towers.count; i++) {
        Rect cell = camera_cell_rect(camera, queue->towers.items[i].cell);
        shape_rect(gfx, rect_overlap(cell, camera->view), color);
    }
}

void row_progress_frame(Play *play, Rect *area)
{
    Ui *ui = play->app->ui;
    const BuildQueue *queue = &play->hand.queue;
    int32_t total = queue->done + build_queue_left(queue);
    mark_cells(ui_gfx(ui), &play->camera, queue);
    if (total < SHORTEST_SHOWN) {
        return;
    }
    float height = ui_target(ui, BOX_HEIGHT - 2 * GAP) + 2 * GAP;
    Rect box = layout_centre(layout_top(area, height, GAP), BOX_WIDTH, height);
    widget_panel(ui, box);
    Rect rest = rect_inset(box, GAP);
    Rect stop = layout_right(&rest, STOP_WIDTH, PADDING);
    layout_left(&rest, GAP, 0);
    widget_meter(ui, layout_bottom(&rest, METER_HEIGHT, 2), (float)queue->done / (float)total,
                 gfx_theme(ui_gfx(ui))->gold);
    // TRANSLATORS: How many cells of a long row are done.
    label_fit(ui_gfx(ui), ui_format(ui, "Building %d of %d", queue->done, total), rest,
              widget_type(ui, TYPE_BODY));
    // TRANSLATORS: Stops the building of a long row.
    Button button = {.name = "stop-row",
                     .label = ui_text(ui, "Stop"),
                     .action = ACTION_BACK,
                     .tip = ui_text(ui, "Build no more of this row")};
    if (widget_button(ui, stop, button)) {
        hand_stop_work(&play->hand);
    }
}
