// Moving the focus by where the widgets are on the screen.
#include "ui/widgets/internal.h"

// Straying to the side counts for more than going further, so that rows and columns are followed.
#define ASIDE_WEIGHT 3.0f
#define OFF_CENTRE_WEIGHT 0.05f
// More than any distance: a list is walked to its end before the focus leaves it.
#define LEAVING_COST 1e6f
#define TOUCHING 2.0f

static bool takes_focus(const HitArea *target)
{
    return !(target->flags & TOUCH_NO_FOCUS);
}

const HitArea *focus_target(const Ui *ui)
{
    for (int32_t i = 0; i < ui->targets.count; i++) {
        const HitArea *target = &ui->targets.items[i];
        if (target->id == ui->focus.id && takes_focus(target)) {
            return target;
        }
    }
    return NULL;
}

// The rectangle as it would be if `way` were to the right.
static Rect turned(Rect rect, Action way)
{
    switch (way) {
    case ACTION_LEFT:
        return (Rect){-rect.x - rect.w, rect.y, rect.w, rect.h};
    case ACTION_DOWN:
        return (Rect){rect.y, rect.x, rect.h, rect.w};
    case ACTION_UP:
        return (Rect){-rect.y - rect.h, rect.x, rect.h, rect.w};
    default:
        return rect;
    }
}

static float cost_of_move(const HitArea *from, const HitArea *to, Action way)
{
    bool together = from->area == to->area;
    if (!together && to->shown.h <= 0) {
        return INFINITY;
    }
    Rect a = turned(together || from->shown.h <= 0 ? from->rect : from->shown, way);
    Rect b = turned(together ? to->rect : to->shown, way);
    float ahead = b.x - (a.x + a.w);
    if (ahead < -TOUCHING) {
        return INFINITY;
    }
    float aside = fmaxf(0, fmaxf(a.y - (b.y + b.h), b.y - (a.y + a.h)) + TOUCHING);
    float off_centre = fabsf(rect_centre(a).y - rect_centre(b).y);
    float cost = ahead + aside * ASIDE_WEIGHT + off_centre * OFF_CENTRE_WEIGHT;
    bool vertical = way == ACTION_UP || way == ACTION_DOWN;
    bool strays = vertical ? from->area != 0 && !together : aside > 0;
    return strays ? cost + LEAVING_COST : cost;
}

static const HitArea *neighbour(const Ui *ui, const HitArea *from, Action way)
{
    const HitArea *best = from;
    float least = INFINITY;
    for (int32_t i = 0; i < ui->targets.count; i++) {
        const HitArea *to = &ui->targets.items[i];
        float cost = to != from && takes_focus(to) ? cost_of_move(from, to, way) : INFINITY;
        if (cost < least) {
            least = cost;
            best = to;
        }
    }
    return best;
}

// The preferred widget, or else the one nearest to where the focus was.
static const HitArea *new_home(const Ui *ui)
{
    const HitArea *best = NULL;
    float least = INFINITY;
    for (int32_t i = 0; i < ui->targets.count; i++) {
        const HitArea *target = &ui->targets.items[i];
        if (!takes_focus(target) || (target->flags & TOUCH_RISKY)) {
            continue;
        }
        if (target->flags & TOUCH_PREFERRED) {
            return target;
        }
        float distance =
            vec_length((Vec){target->rect.x - ui->focus.rect.x, target->rect.y - ui->focus.rect.y});
        if (target->shown.h > 0 && distance < least) {
            least = distance;
            best = target;
        }
    }
    return best;
}

void focus_end_frame(Ui *ui)
{
    Focus *focus = &ui->focus;
    const HitArea *target = focus_target(ui);
    if (focus->grace > 0) {
        focus->grace--;
        ui_wake(ui, 0);
    } else {
        focus->moved = false;
    }
    if (focus->suspended || (!target && focus->grace > 0)) {
        return;
    }
    target = target ? target : new_home(ui);
    if (!target) {
        return;
    }
    for (Action way = ACTION_UP; way <= ACTION_RIGHT; way++) {
        bool its_own = (target->flags & TOUCH_SIDEWAYS) && way >= ACTION_LEFT;
        if (!its_own && input_take(&ui->input, way)) {
            target = neighbour(ui, target, way);
            focus->moved = true;
        }
    }
    if (target->id != focus->id || focus->moved) {
        focus->moved = focus->moved || (target->flags & TOUCH_PREFERRED);
        ui_wake(ui, 0);
    }
    focus->id = target->id;
    focus->rect = target->rect;
}
