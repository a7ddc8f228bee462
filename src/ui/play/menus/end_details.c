#include "ui/play/menus/end_details.h"

#include "ui/describe/names.h"
#include "ui/play/widgets/charts.h"
#include "ui/widgets/layout.h"
#include "ui/widgets/widget.h"

enum {
    CAPTION_HEIGHT = 20,
    LEAKS_HEIGHT = 144,
    NO_LEAKS_HEIGHT = 72,
};

static const float map_share = 0.56f;

// Draws a well with a caption, and returns the room in it.
static Rect captioned(Ui *ui, Rect box, const char *caption)
{
    widget_inset(ui, box);
    Rect room = rect_inset(box, GAP + 2);
    label_fit(ui_gfx(ui), caption, layout_top(&room, CAPTION_HEIGHT, GAP / 2.0f),
              widget_type(ui, TYPE_CAPTION));
    return room;
}

void end_details_draw(const Play *play, Rect panel)
{
    Ui *ui = play->app->ui;
    Game *game = play_game(play);
    layout_top(&panel, GAP, 0);
    Rect body = widget_window(ui, panel, name_of_level(ui_language(ui), &game->level->map));
    Rect map =
        captioned(ui, layout_left(&body, body.w * ui_length(ui, map_share, 1 - map_share), GAP),
                  ui_text(ui, "Where they died"));
    Camera camera = {0};
    camera_frame(&camera, &game->level->map, map, gfx_scale(ui_gfx(ui)));
    board_view_draw(play->view, ui_gfx(ui), &camera, game, 1, &(Overlay){.heat_map = true});

    float height = game->state.leaks.count > 0 ? LEAKS_HEIGHT : NO_LEAKS_HEIGHT;
    Rect leaks = layout_bottom(&body, fminf(height, (body.h - GAP) / 2), GAP);
    charts_draw_damage(ui, captioned(ui, body, ui_text(ui, "Damage dealt")), game);
    charts_draw_leaks(ui, captioned(ui, leaks, ui_text(ui, "Lives lost by wave")), game,
                      play->skipped_waves);
}
