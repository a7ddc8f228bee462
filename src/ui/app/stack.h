// The loop's side of the screen stack; screens use app.h.
#pragma once

#include "ui/app/app.h"

ScreenStack *stack_create(void);
// Closes whatever screens are left, without asking them, and frees the stack.
void stack_free(App *app);

// Carries out the pushes and pops that were asked for. True if there were any.
bool stack_settle(App *app);
// If a screen objects, it asks the player its question.
bool stack_may_close(App *app);
bool stack_is_empty(const ScreenStack *stack);
// The top screen's.
Context stack_context(const ScreenStack *stack);
// Whether any screen has one of those contexts.
bool stack_has(const ScreenStack *stack, Context contexts);
// Whether a screen that shows has no compact layout.
bool stack_needs_room(const ScreenStack *stack);

void stack_update(App *app);
// The top screen, and those that show through it.
void stack_draw(App *app);
