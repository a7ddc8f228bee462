// Pictures, rasterised at the size they are drawn. A name is a path under assets/sprites without
// its ending, such as "icons/heart". A picture that cannot be had is drawn as the placeholder.
#pragma once

#include "base/report.h"
#include "sim/level/catalog.h"
#include "ui/gfx/gallery.h"
#include "ui/gfx/gfx.h"

#define RESTING_ANGLE (-TURN / 8) // of a head that turns
// What stands on a cell is drawn on a square two cells wide, with room above it and for its shadow.
#define STANDING_SIZE 2.0f
#define STANDING_LIFT 0.375f // cells, from the cell's centre up to the square's
// A level's own tower is a head on a plinth.
#define HEAD_SIZE 0.9f
#define HEAD_LIFT 0.3f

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
// Its pictures are watched from now on, drawn or not.
void sprite_watch_catalog(Gfx *gfx, const Catalog *catalog);

Picture sprite_find(Gfx *gfx, const char *name);
// The portrait of one that has frames; else a tower's head, or the whole of a wall or a unit.
Picture sprite_find_tower(Gfx *gfx, const TowerKind *kind);
// The slab under a head of that tier, from 1.
Picture sprite_find_plinth(Gfx *gfx, int32_t tier);
// The second frame of its walk if `striding`, where it has one.
Picture sprite_find_enemy(Gfx *gfx, const EnemyKind *kind, bool striding);

Picture sprite_find_power(Gfx *gfx, const PowerKind *kind);

// As gallery_find_frame.
Picture sprite_frame(Gfx *gfx, Picture picture, int32_t frame, bool is_mirrored);
// The frames of a tower are its body and three of its top. NO_PICTURE if it has others, or none.
Picture sprite_tower_body(Gfx *gfx, Picture tower);
bool sprite_is_built_in(const Gfx *gfx, Picture picture);

// The colour that stands out in it, for effects to match.
Color sprite_color(Gfx *gfx, Picture picture);

// While it is being made, the picture at another size is stretched to stand in. One that has never
// been drawn may come a frame or two late.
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
