#include "ui/widgets/scroll.h"

#include "ui/gfx/shape.h"
#include "ui/widgets/internal.h"
#include "ui/widgets/layout.h"
#include "ui/widgets/widget.h"

#define PAGE_SHARE 0.85f
#define TRACK_OPACITY 0.3f
#define GLIDE_TIME 0.3f // seconds in which a flung area loses most of its speed
#define GRIP_TIME 0.04f // and in which it takes on a finger's

enum {
    BAR_WIDTH = 9,
    SHORTEST_THUMB = 32,
    WHEEL_STEP = 60,
    STICK_SPEED = 900, // a second
    LEAST_GLIDE = 20,  // a second
    RING_ROOM = 4,     // the focus ring lies outside its widget
};

static float furthest(const Scroll *scroll)
{
    return fmaxf(0, scroll->height - scroll->view.h);
}

static void move_to(Scroll *scroll, float offset)
{
    scroll->offset = float_clamp(offset, 0, furthest(scroll));
}

static void take_input(Scroll *scroll, Input *input)
{
    float by = input->stick.y * STICK_SPEED * input->seconds;
    if (input->has_pointer && rect_contains(scroll->view, input->pointer)) {
        by -= input->wheel * WHEEL_STEP;
        input->wheel = 0;
    }
    // These two are left for any other area on the screen, which would else have no keys.
    if (input->action == ACTION_PAGE_UP || input->action == ACTION_PAGE_DOWN) {
        by += scroll->view.h * (input->action == ACTION_PAGE_UP ? -PAGE_SHARE : PAGE_SHARE);
    }
    move_to(scroll, scroll->offset + by);
}

// A drag up or down is the area's, whatever widget it began on. A flung area glides on.
static void follow_finger(Ui *ui, Scroll *scroll, Rect view)
{
    const Input *input = ui_input(ui);
    Press press = input->mouse[MOUSE_LEFT];
    if (press.pressed && input->finger == FINGER_DRAGS && input->drags_upright &&
        rect_contains(view, input->pointer)) {
        scroll->grabbed = true;
        ui->pressed = 0;
    }
    float before = scroll->offset;
    if (scroll->grabbed) {
        move_to(scroll, before - input->moved.y);
        float kept = expf(-input->seconds / GRIP_TIME);
        scroll->speed =
            float_mix(-input->moved.y / fmaxf(input->seconds, 1e-3f), scroll->speed, kept);
        scroll->grabbed = press.held;
        ui_wake(ui, 0);
    } else if (input->finger == FINGER_LIFTED && fabsf(scroll->speed) > LEAST_GLIDE) {
        move_to(scroll, before + scroll->speed * input->seconds);
        scroll->speed *= ui->reduced_motion ? 0 : expf(-input->seconds / GLIDE_TIME);
        ui_wake(ui, 0);
    } else {
        scroll->speed = 0;
    }
}

// In a compact layout it is too thin to press, and only shows where the view is.
static void use_bar(Ui *ui, Scroll *scroll, Rect room)
{
    char name[ID_SIZE];
    snprintf(name, sizeof name, "scroll-%d", ui->areas);
    Touch touch = ui_is_compact(ui) ? (Touch){0} : ui_touch(ui, name, room, TOUCH_NO_FOCUS);
    float length = fmaxf(SHORTEST_THUMB, room.h * room.h / scroll->height);
    float travel = fmaxf(room.h - length, 1);
    Rect thumb = {room.x + room.w - BAR_WIDTH, room.y + travel * scroll->offset / furthest(scroll),
                  BAR_WIDTH, length};
    const Input *input = ui_input(ui);
    if (touch.held && !input->mouse[MOUSE_LEFT].pressed) {
        move_to(scroll, scroll->offset + input->moved.y / travel * furthest(scroll));
    } else if (touch.held && fabsf(input->pointer.y - rect_centre(thumb).y) > length / 2) {
        move_to(scroll, (input->pointer.y - room.y - length / 2) / travel * furthest(scroll));
    }
    thumb.y = room.y + travel * scroll->offset / furthest(scroll);
    float radius = BAR_WIDTH / 2.0f;
    shape_round(ui->gfx, (Rect){thumb.x, room.y, BAR_WIDTH, room.h}, radius,
                color_fade(COLOR_OUTLINE, TRACK_OPACITY));
    shape_round(ui->gfx, thumb, radius, COLOR_OUTLINE);
    shape_round(ui->gfx, rect_inset(thumb, 1), radius - 1,
                color_mix(COLOR_BRASS, COLOR_WHITE, touch.hovered || touch.held ? 0.4f : 0));
}

Rect scroll_begin(Ui *ui, Scroll *scroll, Rect view, float height)
{
    ui->areas++;
    scroll->view = view;
    scroll->height = height;
    move_to(scroll, scroll->offset);
    if (furthest(scroll) >= 1) {
        take_input(scroll, ui_input(ui));
        use_bar(ui, scroll, layout_right(&view, SCROLL_BAR_ROOM, 0));
        follow_finger(ui, scroll, view);
    }
    scroll->outer_clip = gfx_clip(ui->gfx, rect_inset(view, -RING_ROOM));
    ui->in_area = true;
    ui->area_view = view;
    float pixel = 1 / gfx_scale(ui->gfx);
    return (Rect){view.x, view.y - roundf(scroll->offset / pixel) * pixel, view.w, height};
}

void scroll_end(Ui *ui, Scroll *scroll)
{
    gfx_unclip(ui->gfx, scroll->outer_clip);
    ui->in_area = false;
    const HitArea *focused = ui->focus.moved && !ui->inert ? focus_target(ui) : NULL;
    if (!focused || focused->area != ui->areas) {
        return;
    }
    // A margin shows that there is more, and brings a heading along with the row under it.
    Rect view = scroll->view;
    float margin = float_clamp((view.h - focused->rect.h) / 2, 0, CONTROL_HEIGHT);
    float above = view.y - (focused->rect.y - margin);
    float below = focused->rect.y + focused->rect.h + margin - (view.y + view.h);
    float before = scroll->offset;
    move_to(scroll, before + (above > 0 ? -above : fmaxf(below, 0)));
    if (scroll->offset != before) {
        ui_wake(ui, 0);
    }
}

RowRange scroll_rows(const Scroll *scroll, float pitch, int32_t count)
{
    int32_t first = (int32_t)(scroll->offset / pitch) - 1;
    int32_t end = (int32_t)((scroll->offset + scroll->view.h) / pitch) + 2;
    return (RowRange){clamp32(first, 0, count), clamp32(end, 0, count)};
}
