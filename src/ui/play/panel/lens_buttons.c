#include "ui/play/panel/lens_buttons.h"

#include "ui/widgets/layout.h"
#include "ui/widgets/widget.h"

enum {
    LENS_ROW = 32,
    LENS_GAP = 4,
    LENS_COLUMNS = 3,
};

void lens_buttons_frame(Ui *ui, Rect *rest, Lens *lens, const Map *map)
{
    bool playing = lens_is_playing(lens);
    const Button buttons[] = {
        // TRANSLATORS: Step, Stop, Run and Finish are verbs on narrow buttons, about a search.
        [LENS_STEP] = {"lens-step", ui_text(ui, "Step"), .tip = ui_text(ui, "Expand one cell"),
                       .action = ACTION_LENS_STEP},
        [LENS_PLAY] = {"lens-play", playing ? ui_text(ui, "Stop") : ui_text(ui, "Run"),
                       .tip = ui_text(ui, "Animate the search")},
        [LENS_FINISH] = {"lens-finish", ui_text(ui, "Finish"),
                         .tip = ui_text(ui, "Jump to the end of the search")},
        [LENS_ALGORITHM] = {"lens-algorithm", ui_text(ui, "Method"),
                            .tip = ui_text(ui, "A*, Dijkstra or greedy"),
                            .action = ACTION_LENS_ALGORITHM},
        // TRANSLATORS: A noun: where enemies come from.
        [LENS_SPAWN] = {"lens-spawn", ui_text(ui, "Spawn"),
                        .tip = ui_text(ui, "Search from the next spawn"),
                        .disabled = map->course.spawns.count < 2},
        [LENS_LAYER] = {"lens-layer", ui_text(ui, "Air"),
                        .tip = ui_text(ui, "The walkers' grid or the flyers' mesh")},
    };
    float row = ui_target(ui, LENS_ROW);
    Rect grid = layout_bottom(rest, 2 * row + LENS_GAP, GAP);
    for (int32_t i = 0; i < COUNT_OF(buttons); i++) {
        Rect box = layout_grid(grid, i, LENS_COLUMNS, row, LENS_GAP);
        if (widget_button(ui, box, buttons[i])) {
            lens_act(lens, (LensAction)i);
        }
    }
}
