// A dialog whose owner is not a screen, and so must be freed when the dialog goes.
#pragma once

#include "ui/app/dialog.h"

// `release` is called once: after the answer, or without one if the program ends first.
void owned_dialog_open(App *app, Dialog dialog, void (*release)(void *owner, App *app));
