// Asks for the key that should stand for an action, and settles any clash with another.
#pragma once

#include "ui/app/app.h"

// `slot` is which of the action's keys, from 0.
void rebind_open(App *app, Action action, int32_t slot);
