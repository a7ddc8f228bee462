// The editor's tab for the map: the map itself, its side panel, and the hand that paints it.
#pragma once

#include "ui/editor/common/editor_state.h"

void map_tab_frame(Editor *editor, Rect area);
void palette_frame(Editor *editor, Rect area);

// Answers the pointer, the keys and the controller on the map.
void gesture_update(Editor *editor);
const TerrainKind *palette_ink(const Editor *editor);
// A landmark's sprite.
const char *palette_picture(const TerrainKind *terrain);
