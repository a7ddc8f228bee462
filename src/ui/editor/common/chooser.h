// A list of things to pick one from, over the editor.
#pragma once

#include "ui/editor/common/editor_state.h"

typedef struct {
    char name[NAME_SIZE]; // of its widget
    char label[ABOUT_SIZE];
    char note[2 * ABOUT_SIZE];
    int32_t value; // what it stands for: its place in the list, unless that is changed
    Action action; // whose key is shown
    // Its picture is one of these, which must outlive the chooser.
    const char *icon;
    const TowerKind *tower;
    const EnemyKind *enemy;
    const PowerKind *power;
    const Map *map;
} Choice;

typedef struct {
    const char *title;
    float width;
    float row_height;
    int32_t columns;
    int32_t present; // the value that is marked and focused, if any choice has it
    // Called after the chooser's own app_pop, and not if the author backs out.
    void (*choose)(Editor *editor, int32_t value);
    LIST(Choice) choices;
} Chooser;

// Returns the new choice, for its picture to be set.
Choice *chooser_add(Chooser *chooser, const char *name, const char *label, const char *note);
// Of one that has a tower, an enemy or a power.
void chooser_draw_picture(Gfx *gfx, const Choice *choice, Rect box);
// Takes over the choices.
void chooser_open(Editor *editor, Chooser chooser);

// Draws an overlay's panel with its title and a way out, and returns the room inside. True in
// `closed` if the author backs out.
Rect chooser_panel(App *app, const char *title, float width, float inner_height, bool *closed);
