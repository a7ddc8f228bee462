// The level editor's screen.
#pragma once

#include "ui/app/app.h"
#include "ui/editor/model/document.h"

// Puts it on top of the app's screens. It takes the document.
void editor_open(App *app, Document *document);
// With a level of the menu, or a new one for NULL.
void editor_open_listed(App *app, const ListedLevel *listed);
