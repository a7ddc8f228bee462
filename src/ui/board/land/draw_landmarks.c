#include "ui/board/land/draw_landmarks.h"

#include <stdio.h>

#include "ui/gfx/label.h"
#include "ui/gfx/sprite.h"

#define SMALLEST_CELL 11.0f // logical units, so that they show on the largest map
#define DIGITS_FROM 14.0f

enum {
    LOOP_FRAMES = 4, // of a portal at rest, a portal that stirs, a flag
    FIRE_FRAMES = 6,
};

typedef enum {
    CASTLE_WHOLE,
    CASTLE_CRACKED,
    CASTLE_RUINED,
} Castle;

// A frame of a picture, in cells from the middle of a landmark's.
typedef struct {
    const char *name;
    int32_t frame;
    float size;
    Vec shift;
} Part;

static void draw_part(Gfx *gfx, const Camera *camera, Cell cell, Part part)
{
    Picture picture = sprite_frame(gfx, sprite_find(gfx, part.name), part.frame, false);
    // An editor's map may hold a checkpoint that has no place yet.
    if (cell.x >= 0 && cell.y >= 0 && picture != NO_PICTURE) {
        float unit = fmaxf(camera->cell, SMALLEST_CELL);
        sprite_draw(gfx, picture,
                    vec_add(camera_place(camera, place_of_cell(cell)), vec_scale(part.shift, unit)),
                    (SpriteStyle){.size = part.size * unit});
    }
}

static Part standing(const char *name, int32_t frame)
{
    return (Part){name, frame, STANDING_SIZE, {0, -STANDING_LIFT}};
}

static void draw_number(Gfx *gfx, const Camera *camera, Cell cell, int32_t number, float lift)
{
    if (camera->cell >= DIGITS_FROM && cell.x >= 0) {
        char digits[ID_SIZE];
        snprintf(digits, sizeof digits, "%d", number);
        label_draw(gfx, digits, camera_place(camera, vec_add(place_of_cell(cell), (Vec){0, -lift})),
                   (LabelStyle){0.4f * camera->cell, true, COLOR_WHITE, ALIGN_CENTRE,
                                .outline = COLOR_OUTLINE});
    }
}

static void draw_castle(Gfx *gfx, const Camera *camera, Cell cell, LandmarkState state)
{
    static const Vec flames[] = {{0, -0.94f}, {-0.61f, -0.1f}, {0.61f, 0}};
    Castle castle = state.lives_lost < 0.3f ? CASTLE_WHOLE : CASTLE_CRACKED;
    castle = state.lives_lost < 0.75f ? castle : CASTLE_RUINED;
    int32_t beat = (int32_t)(8 * state.seconds);
    draw_part(gfx, camera, cell, (Part){"terrain/base", (int32_t)castle, 3, {0, -0.81f}});
    if (castle != CASTLE_RUINED) {
        draw_part(gfx, camera, cell,
                  (Part){"effects/flag", beat % LOOP_FRAMES, 0.875f, {0, -1.77f}});
    }
    for (int32_t i = 0; castle == CASTLE_RUINED && i < COUNT_OF(flames); i++) {
        draw_part(gfx, camera, cell,
                  (Part){"effects/fire", (beat + 2 * i) % FIRE_FRAMES, 1.1f, flames[i]});
    }
}

void draw_landmarks_row(Gfx *gfx, const Camera *camera, const Map *map, LandmarkState state,
                        int32_t row)
{
    const Course *course = &map->course;
    int32_t swirl = (int32_t)((state.is_stirring ? 14.0f : 8.0f) * state.seconds) % LOOP_FRAMES;
    if (map->has_warden && map->home.y == row) {
        draw_part(gfx, camera, map->home, standing("terrain/home", 0));
    }
    for (int32_t i = 0; i < course->spawns.count; i++) {
        Cell cell = course->spawns.items[i];
        if (cell.y == row) {
            int32_t frame = swirl + state.is_stirring * LOOP_FRAMES;
            draw_part(gfx, camera, cell, (Part){"terrain/spawn", frame, 2.5f, {0, -0.55f}});
        }
        if (cell.y == row && course->spawns.count > 1) {
            draw_number(gfx, camera, cell, i + 1, 0.32f);
        }
    }
    for (int32_t i = 0; i < course->checkpoint_count; i++) {
        if (course->checkpoints[i].y == row) {
            draw_part(gfx, camera, course->checkpoints[i], standing("terrain/checkpoint", 0));
            draw_number(gfx, camera, course->checkpoints[i], i + 1, 0.48f);
        }
    }
    for (int32_t i = 0; i < course->bases.count; i++) {
        if (course->bases.items[i].y == row) {
            draw_castle(gfx, camera, course->bases.items[i], state);
        }
    }
}

void draw_landmarks(Gfx *gfx, const Camera *camera, const Map *map, LandmarkState state)
{
    for (int32_t row = 0; row < map->height; row++) {
        draw_landmarks_row(gfx, camera, map, state, row);
    }
}
