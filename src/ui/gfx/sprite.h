// Pictures, rasterised at the size they are drawn. A name is a path under assets/sprites without
// its ending, such as "icons/heart". A picture that cannot be had is drawn as the placeholder.
#pragma once

#include "base/report.h"
#include "sim/level/catalog.h"
#include "ui/gfx/gfx.h"

#define HEAD_SIZE 1.12f           // of a tower, to its plinth
#define RESTING_ANGLE (-TURN / 8) // of a head that turns

// Valid for the life of the Gfx.
typedef int32_t Picture;

// All zeros but the size is the picture as it is.
typedef struct {
    float size; // of its square box
    float angle;
    Color tint; // mixed in by its alpha: opaque, it gives a silhouette
    float fade; // 1 is invisible
} SpriteStyle;

// Where the level being shown keeps pictures of its own, or NULL. The `picture` of a tower or an
// enemy is looked for there first, as a PNG or an SVG, and never outside it.
void sprite_set_folder(Gfx *gfx, const char *folder);
// Call in every frame, so that those pictures show as they are saved. Returns the seconds until it
// wants another.
float sprite_watch(Gfx *gfx, float seconds);
// Goes up whenever it has found one changed.
int32_t sprite_edits(const Gfx *gfx);
// As picture_file_check; and they are watched from now on, drawn or not.
void sprite_check(Gfx *gfx, const Catalog *catalog, const char *map_path, Report *report);

Picture sprite_find(Gfx *gfx, const char *name);
// A tower's head, or the whole of a wall or a unit.
Picture sprite_find_tower(Gfx *gfx, const TowerKind *kind);
// The slab under a head of that tier, from 1.
Picture sprite_find_plinth(Gfx *gfx, int32_t tier);
// The second frame of its walk if `striding`, where it has one.
Picture sprite_find_enemy(Gfx *gfx, const EnemyKind *kind, bool striding);

// The colour that stands out in it, for effects to match.
Color sprite_color(Gfx *gfx, Picture picture);

// Once the frame has spent its allowance, the picture at another size is stretched to stand in.
void sprite_draw(Gfx *gfx, Picture picture, Vec centre, SpriteStyle style);
// The same, onto a tile that is being painted, in its pixels.
void sprite_stamp(Gfx *gfx, Picture picture, SDL_Surface *tile, SDL_Point centre, int32_t size);

// These fill the largest square in the middle of a box.
// "heart" is icons/heart. The colour multiplies it, so COLOR_WHITE leaves it as it is.
void sprite_icon(Gfx *gfx, const char *icon, Rect box, Color color);
void sprite_tower(Gfx *gfx, const TowerKind *kind, Rect box, float opacity);
void sprite_enemy(Gfx *gfx, const EnemyKind *kind, Rect box, float opacity);
void sprite_power(Gfx *gfx, const PowerKind *kind, Rect box, float opacity);
// Of one that has a picture.
void sprite_modifier(Gfx *gfx, const Modifier *modifier, Rect box, float opacity);
