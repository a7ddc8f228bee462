#include "ui/app/stack.h"

#include "ui/gfx/dissolve.h"
#include "ui/gfx/shape.h"
#include "ui/widgets/ui_frame.h"
#include "ui/widgets/widget.h"

#define VEIL ((Color){24, 12, 26, 160}) // over what lies beneath an overlay
#define ENTRANCE_RISE 40.0f
#define EXIT_TRAVEL 120.0f
#define ORNAMENT_ROOM 16.0f // round an overlay's panels

typedef struct {
    const ScreenType *type;
    void *self;
    WidgetId focus; // while another screen is on top
    Slide entrance;
} Screen;

typedef enum {
    CHANGE_PUSH,
    CHANGE_POP,
    CHANGE_UNWIND,
    CHANGE_QUIT,
} ChangeType;

typedef struct {
    ChangeType type;
    Screen screen;
} Change;

struct ScreenStack {
    LIST(Screen) screens;
    LIST(Change) changes;
    Slide last_look; // how much still shows of the canvas as it was before the last change
    Rect leaving;    // the part of that which moves away; empty if all of it only fades
    Vec away;
};

void app_push(App *app, const ScreenType *type, void *self)
{
    LIST_PUSH(&app->screens->changes, (Change){CHANGE_PUSH, {.type = type, .self = self}});
}

void app_pop(App *app)
{
    LIST_PUSH(&app->screens->changes, (Change){.type = CHANGE_POP});
}

void app_unwind(App *app)
{
    LIST_PUSH(&app->screens->changes, (Change){.type = CHANGE_UNWIND});
}

void app_quit(App *app)
{
    LIST_PUSH(&app->screens->changes, (Change){.type = CHANGE_QUIT});
}

ScreenStack *stack_create(void)
{
    return mem_alloc(1, sizeof(ScreenStack));
}

bool stack_is_empty(const ScreenStack *stack)
{
    return stack->screens.count == 0;
}

static Screen *top(const ScreenStack *stack)
{
    return &stack->screens.items[stack->screens.count - 1];
}

static void close_top(App *app)
{
    Screen screen = *top(app->screens);
    app->screens->screens.count--;
    if (screen.type->close) {
        screen.type->close(screen.self, app);
    }
}

static void close_all(App *app)
{
    while (!stack_is_empty(app->screens)) {
        close_top(app);
    }
}

void stack_free(App *app)
{
    // A screen may open another as it closes, to say that something went wrong.
    do {
        close_all(app);
    } while (stack_settle(app));
    free(app->screens->screens.items);
    free(app->screens->changes.items);
    free(app->screens);
}

bool stack_may_close(App *app)
{
    for (int32_t i = app->screens->screens.count - 1; i >= 0; i--) {
        Screen screen = app->screens->screens.items[i];
        if (screen.type->may_close && !screen.type->may_close(screen.self, app)) {
            return false;
        }
    }
    return true;
}

static void carry_out(App *app, Change change)
{
    ScreenStack *stack = app->screens;
    switch (change.type) {
    case CHANGE_PUSH:
        LIST_PUSH(&stack->screens, change.screen);
        break;
    case CHANGE_POP:
        if (!stack_is_empty(stack)) {
            close_top(app);
        }
        break;
    case CHANGE_UNWIND:
        while (stack->screens.count > 1 && !top(stack)->type->may_close) {
            close_top(app);
        }
        break;
    case CHANGE_QUIT:
        if (stack_may_close(app)) {
            close_all(app);
        }
        break;
    }
}

// Returns whether the screen now on top was uncovered, rather than pushed.
static bool carry_out_all(App *app)
{
    ScreenStack *stack = app->screens;
    bool uncovered = false;
    for (int32_t i = 0; i < stack->changes.count; i++) {
        int32_t before = stack->screens.count;
        carry_out(app, stack->changes.items[i]);
        if (stack->screens.count != before) {
            uncovered = stack->screens.count < before;
        }
    }
    stack->changes.count = 0;
    return uncovered && !stack_is_empty(stack);
}

// The lowest screen that shows through the overlays.
static int32_t first_shown(const ScreenStack *stack)
{
    int32_t first = max32(stack->screens.count - 1, 0);
    while (first > 0 && stack->screens.items[first].type->overlay) {
        first--;
    }
    return first;
}

bool stack_settle(App *app)
{
    ScreenStack *stack = app->screens;
    if (stack->changes.count == 0) {
        return false;
    }
    if (!stack_is_empty(stack)) {
        top(stack)->focus = ui_frame_focus(app->ui);
    }
    int32_t shown_from = first_shown(stack);
    bool is_uncovered = false;
    while (stack->changes.count > 0) {
        is_uncovered = carry_out_all(app);
        if (is_uncovered && top(stack)->type->resume) {
            top(stack)->type->resume(top(stack)->self, app);
        }
    }
    if (!stack_is_empty(stack)) {
        // One that showed beneath an overlay has its pictures already.
        if (!is_uncovered || stack->screens.count <= shown_from) {
            gfx_allow_longer(app->gfx);
        }
        ui_frame_enter_screen(app->ui, top(stack)->type->name, top(stack)->focus);
    }
    return true;
}

Context stack_context(const ScreenStack *stack)
{
    return stack_is_empty(stack) ? CONTEXT_MENU : top(stack)->type->context;
}

bool stack_has(const ScreenStack *stack, Context contexts)
{
    for (int32_t i = 0; i < stack->screens.count; i++) {
        if (stack->screens.items[i].type->context & contexts) {
            return true;
        }
    }
    return false;
}

bool stack_needs_room(const ScreenStack *stack)
{
    return !stack_is_empty(stack) && stack->screens.items[first_shown(stack)].type->needs_room;
}

void stack_update(App *app)
{
    if (!stack_is_empty(app->screens) && top(app->screens)->type->update) {
        top(app->screens)->type->update(top(app->screens)->self, app);
    }
}

static void draw_veil(Gfx *gfx)
{
    shape_rect(gfx, gfx_bounds(gfx), VEIL);
    gfx_mark_backing(gfx, gfx_bounds(gfx), BACKING_DARK);
}

// Overlays and menus rise into place. A board stays where it is, and so does the first screen.
static void draw_screen(App *app, Screen *screen, bool is_first)
{
    bool rises = !is_first && (screen->type->overlay || screen->type->context == CONTEXT_MENU);
    float below = rises ? 1 - slide_advance(app->ui, &screen->entrance, true) : 0;
    GfxLayer outer = gfx_begin_layer(app->gfx, (Vec){0, below * ENTRANCE_RISE}, 1);
    screen->type->frame(screen->self, app);
    gfx_end_layer(app->gfx, outer);
}

// A page makes way sideways, to the left for one that opens and to the right as it closes. An
// overlay that closes sinks, and what it is opened over stays where it is.
static void plan_exit(App *app)
{
    ScreenStack *stack = app->screens;
    const Change *last = &stack->changes.items[stack->changes.count - 1];
    bool opens = last->type == CHANGE_PUSH;
    bool is_overlay = !stack_is_empty(stack) && top(stack)->type->overlay;
    stack->leaving = gfx_bounds(app->gfx);
    stack->away = (Vec){opens ? -EXIT_TRAVEL : EXIT_TRAVEL, 0};
    if (opens && last->screen.type->overlay) {
        stack->leaving = (Rect){0};
    } else if (!opens && is_overlay && stack->changes.count == 1) {
        stack->leaving = rect_inset(ui_frame_extent(app->ui), -ORNAMENT_ROOM);
        stack->away = (Vec){0, EXIT_TRAVEL / 2};
    }
}

static void draw_last_look(Gfx *gfx, const ScreenStack *stack)
{
    float shown = stack->last_look.shown;
    if (stack->leaving.w == 0) {
        dissolve_draw(gfx, shown);
        return;
    }
    if (stack->away.y > 0) {
        shape_rect(gfx, gfx_bounds(gfx), color_fade(VEIL, shown));
    }
    GfxLayer layer = gfx_begin_layer(gfx, vec_scale(stack->away, 1 - shown), 1);
    Rect outer = gfx_clip(gfx, stack->leaving);
    dissolve_draw(gfx, shown);
    gfx_unclip(gfx, outer);
    gfx_end_layer(gfx, layer);
}

// A screen that has been popped is gone at once, so it is a picture of it that leaves.
static void dissolve_last_look(App *app, bool reduced_motion)
{
    ScreenStack *stack = app->screens;
    slide_advance(app->ui, &stack->last_look, false);
    if (stack->last_look.shown > 0) {
        draw_last_look(app->gfx, stack);
    }
    if (stack->changes.count > 0 && !reduced_motion) {
        dissolve_take(app->gfx);
        stack->last_look.shown = 1;
        plan_exit(app);
    }
}

bool app_is_changing(const App *app)
{
    return app->screens->last_look.shown > 0;
}

void stack_draw(App *app)
{
    bool reduced_motion = app->profile->settings.of[SETTING_REDUCED_MOTION];
    ui_frame_set_reduced_motion(app->ui, reduced_motion);
    Screen *screens = app->screens->screens.items;
    int32_t last = app->screens->screens.count - 1;
    int32_t first = first_shown(app->screens);
    for (int32_t i = first; i <= last; i++) {
        ui_frame_set_inert(app->ui, i < last);
        if (i > first) {
            draw_veil(app->gfx);
        }
        draw_screen(app, &screens[i], i == 0);
    }
    dissolve_last_look(app, reduced_motion);
}
