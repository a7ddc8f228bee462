#include "ui/gfx/sprite.h"

#include <string.h>

#include "ui/gfx/canvas.h"
#include "ui/gfx/image.h"

enum {
    ANGLE_STEPS = 48,
    OPACITY_STEPS = 15,
    SWATCH_SIZE = 16,
    MAX_SPRITE_SIZE = 1024, // pixels
    PLINTHS = 3,
};

// What the cache holds for a picture at one size.
typedef enum {
    FORM_SOURCE = 1,
    FORM_FRAME,
    FORM_STAMP,
    FORM_LATEST, // no picture: its width is the size that was made last
} Form;

void sprite_set_folder(Gfx *gfx, const char *folder)
{
    gallery_set_folder(&gfx->gallery, folder);
}

Picture sprite_find(Gfx *gfx, const char *name)
{
    return gallery_find(&gfx->gallery, (PictureQuery){.origin = "", .name = name});
}

Picture sprite_find_tower(Gfx *gfx, const TowerKind *kind)
{
    const char *name = kind->picture[0] != '\0' ? kind->picture : kind->id;
    return gallery_find(&gfx->gallery, (PictureQuery){"towers/", name, .from_level = true});
}

Picture sprite_find_plinth(Gfx *gfx, int32_t tier)
{
    return sprite_frame(gfx, sprite_find(gfx, "masonry/plinth"), clamp32(tier, 1, PLINTHS) - 1,
                        false);
}

Picture sprite_find_enemy(Gfx *gfx, const EnemyKind *kind, bool striding)
{
    const char *name = kind->picture[0] != '\0' ? kind->picture : kind->id;
    return gallery_find(&gfx->gallery,
                        (PictureQuery){"enemies/", name, true, .second_frame = striding});
}

Picture sprite_find_power(Gfx *gfx, const PowerKind *kind)
{
    return gallery_find(&gfx->gallery,
                        (PictureQuery){"powers/", kind->picture, .from_level = true});
}

Picture sprite_frame(Gfx *gfx, Picture picture, int32_t frame, bool is_mirrored)
{
    return gallery_find_frame(&gfx->gallery, picture, frame, is_mirrored);
}

Picture sprite_tower_body(Gfx *gfx, Picture tower)
{
    bool fits = sprite_frame(gfx, tower, TOWER_FRAMES - 1, false) != NO_PICTURE &&
                sprite_frame(gfx, tower, TOWER_FRAMES, false) == NO_PICTURE;
    return fits ? sprite_frame(gfx, tower, 0, false) : NO_PICTURE;
}

bool sprite_is_built_in(const Gfx *gfx, Picture picture)
{
    return !gfx->gallery.exhibits.items[picture].is_levels;
}

float sprite_watch(Gfx *gfx, float seconds)
{
    return gallery_watch(&gfx->gallery, seconds);
}

int32_t sprite_edits(const Gfx *gfx)
{
    return gfx->gallery.edits;
}

void sprite_watch_catalog(Gfx *gfx, const Catalog *catalog)
{
    for (int32_t i = 0; i < catalog->towers.count; i++) {
        sprite_find_tower(gfx, &catalog->towers.items[i]);
    }
    for (int32_t i = 0; i < catalog->enemies.count; i++) {
        sprite_find_enemy(gfx, &catalog->enemies.items[i], false);
        sprite_find_enemy(gfx, &catalog->enemies.items[i], true);
    }
    for (int32_t i = 0; i < catalog->powers.count; i++) {
        sprite_find_power(gfx, &catalog->powers.items[i]);
    }
}

static uint64_t form_key(const Gfx *gfx, Form form, Picture picture, int32_t size)
{
    uint64_t key = cache_key((uint64_t)form << 56 | (uint64_t)size << 32, (uint64_t)picture);
    return cache_key(key, (uint64_t)gfx->gallery.exhibits.items[picture].version);
}

static const Cached *keep_source(Gfx *gfx, uint64_t key, SDL_Surface *image)
{
    Cached source = {.surface = image, .area = image != NULL ? image->clip_rect : (SDL_Rect){0}};
    return cache_put(&gfx->sprites, key, source);
}

void canvas_collect_pictures(Gfx *gfx)
{
    uint64_t key;
    SDL_Surface *image;
    loader_renew(gfx->loader);
    while (loader_take(gfx->loader, &key, &image)) {
        keep_source(gfx, key, image);
    }
}

static void order_source(Gfx *gfx, Picture picture, int32_t size, bool is_ahead)
{
    loader_order_exhibit(gfx->loader, form_key(gfx, FORM_SOURCE, picture, size),
                         &gfx->gallery.exhibits.items[picture], size, is_ahead);
}

// So that the rest of a walk is there before it is needed.
static void order_other_frames(Gfx *gfx, Picture picture, int32_t size)
{
    Picture whole = gfx->gallery.exhibits.items[picture].whole - 1;
    for (int32_t i = 0; whole != NO_PICTURE && i < MAX_FRAMES; i++) {
        Picture frame = sprite_frame(gfx, whole, i, false);
        if (frame == NO_PICTURE) {
            return;
        }
        if (frame != picture &&
            cache_find(&gfx->sprites, form_key(gfx, FORM_SOURCE, frame, size)) == NULL) {
            order_source(gfx, frame, size, true);
        }
    }
}

static const Cached *read_source(Gfx *gfx, Picture picture, int32_t size)
{
    const Exhibit *exhibit = &gfx->gallery.exhibits.items[picture];
    const Cached *source = NULL;
    if (gfx->loader != NULL && !allowance_is_ample(&gfx->allowance, WORK_SPRITES)) {
        order_source(gfx, picture, size, false);
        gfx->allowance.put_off++;
    } else if (allowance_begin(&gfx->allowance, WORK_SPRITES)) {
        source = keep_source(gfx, form_key(gfx, FORM_SOURCE, picture, size),
                             gallery_read(exhibit, size));
        allowance_end(&gfx->allowance, WORK_SPRITES);
    }
    if (gfx->loader != NULL) {
        order_other_frames(gfx, picture, size);
    }
    return source;
}

// A picture as it is read, or NULL if it must wait.
static const Cached *find_source(Gfx *gfx, Picture picture, int32_t size)
{
    uint64_t key = form_key(gfx, FORM_SOURCE, picture, size);
    const Cached *source = cache_find(&gfx->sprites, key);
    Picture original = gfx->gallery.exhibits.items[picture].mirrors - 1;
    if (source != NULL || original == NO_PICTURE) {
        return source != NULL ? source : read_source(gfx, picture, size);
    }
    source = find_source(gfx, original, size);
    if (source == NULL || source->surface == NULL) {
        return source;
    }
    SDL_Surface *image = SDL_DuplicateSurface(source->surface);
    if (image != NULL) {
        image_mirror(image);
    }
    return keep_source(gfx, key, image);
}

Color sprite_color(Gfx *gfx, Picture picture)
{
    Exhibit *exhibit = &gfx->gallery.exhibits.items[picture];
    const Cached *swatch = exhibit->color.a == 0 ? find_source(gfx, picture, SWATCH_SIZE) : NULL;
    if (swatch != NULL && swatch->surface != NULL) {
        exhibit->color = image_color(swatch->surface);
    }
    return exhibit->color.a > 0 ? exhibit->color : COLOR_WHITE;
}

static uint64_t color_bits(Color color)
{
    uint32_t bits;
    memcpy(&bits, &color, sizeof bits);
    return bits;
}

// A picture at any size.
typedef struct {
    Picture picture;
    int32_t step; // of its angle
    Color multiply;
    Color tint;
} Look;

static uint64_t look_key(const Gfx *gfx, Form form, Look look, int32_t size)
{
    uint64_t key = cache_key(form_key(gfx, form, look.picture, size), (uint64_t)look.step);
    return cache_key(key, color_bits(look.multiply) << 32 | color_bits(look.tint));
}

// False if it must wait.
static bool render(Gfx *gfx, Allowance *allowance, Look look, int32_t size, Cached *made)
{
    const Cached *source = find_source(gfx, look.picture, size);
    if (source == NULL || !allowance_begin(allowance, WORK_SPRITES)) {
        return false;
    }
    ImageStyle style = {size, (float)look.step * TURN / ANGLE_STEPS, look.multiply, look.tint};
    SDL_Point corner = {0, 0};
    made->surface = source->surface != NULL ? image_render(source->surface, style, &corner) : NULL;
    if (made->surface != NULL) {
        made->area = (SDL_Rect){corner.x, corner.y, made->surface->w, made->surface->h};
    }
    allowance_end(allowance, WORK_SPRITES);
    return true;
}

// NULL if it must wait.
static const Cached *make_frame(Gfx *gfx, Allowance *allowance, Look look, int32_t size)
{
    Cached made = {0};
    if (!render(gfx, allowance, look, size, &made)) {
        return NULL;
    }
    cache_put(&gfx->sprites, look_key(gfx, FORM_LATEST, look, 0), (Cached){.area.w = size});
    return cache_put(&gfx->sprites, look_key(gfx, FORM_FRAME, look, size),
                     canvas_upload(gfx, made.surface, (SDL_Point){made.area.x, made.area.y}));
}

// The same look at the size that was made last. False if there is none.
static bool draw_stand_in(Gfx *gfx, Look look, int32_t size, SDL_Point at)
{
    const Cached *latest = cache_find(&gfx->sprites, look_key(gfx, FORM_LATEST, look, 0));
    int32_t old_size = latest != NULL ? latest->area.w : 0;
    const Cached *frame =
        old_size > 0 ? cache_find(&gfx->sprites, look_key(gfx, FORM_FRAME, look, old_size)) : NULL;
    if (frame != NULL && frame->texture != NULL) {
        SDL_Rect area = frame->area;
        SDL_Rect target = {at.x + area.x * size / old_size, at.y + area.y * size / old_size,
                           max32(area.w * size / old_size, 1), max32(area.h * size / old_size, 1)};
        SDL_RenderCopy(gfx->renderer, frame->texture, NULL, &target);
    }
    return frame != NULL;
}

static void draw_look(Gfx *gfx, Look look, int32_t size, SDL_Point at)
{
    const Cached *frame = cache_find(&gfx->sprites, look_key(gfx, FORM_FRAME, look, size));
    if (frame == NULL) {
        frame = make_frame(gfx, &gfx->allowance, look, size);
    }
    if (frame == NULL && !draw_stand_in(gfx, look, size, at)) {
        // With nothing to show instead, it goes over the allowance as soon as it has been read.
        frame = make_frame(gfx, &(Allowance){0}, look, size);
    }
    if (frame != NULL) {
        canvas_copy(gfx, frame, at, SDL_ALPHA_OPAQUE);
    }
}

// The software renderer turns, tints and fades slowly, so every frame that is asked for is kept.
static void draw(Gfx *gfx, Picture picture, Vec centre, SpriteStyle style, Color multiply)
{
    int32_t size = min32(canvas_pixel(gfx, style.size), MAX_SPRITE_SIZE);
    const float grain = (float)SDL_ALPHA_OPAQUE / OPACITY_STEPS;
    float opacity = float_clamp(1 - style.fade, 0, 1) * (float)multiply.a;
    multiply.a = (uint8_t)(grain * (float)(int32_t)(opacity / grain + 0.5f));
    // By its corner, so that a picture of an odd size lines up with a box of that size.
    float half = (float)size / gfx->scale / 2;
    SDL_Point at = {canvas_pixel(gfx, centre.x - half) + size / 2,
                    canvas_pixel(gfx, centre.y - half) + size / 2};
    const SDL_Rect *clip = &gfx->clip;
    bool is_near = at.x + size > clip->x && at.x - size < clip->x + clip->w &&
                   at.y + size > clip->y && at.y - size < clip->y + clip->h;
    if (picture == NO_PICTURE || size <= 0 || multiply.a == 0 || !is_near || SDL_RectEmpty(clip)) {
        return;
    }
    int32_t step = (int32_t)(lrintf(style.angle * ANGLE_STEPS / TURN) % ANGLE_STEPS);
    Look look = {picture, (step + ANGLE_STEPS) % ANGLE_STEPS, multiply, style.tint};
    draw_look(gfx, look, size, at);
}

void sprite_draw(Gfx *gfx, Picture picture, Vec centre, SpriteStyle style)
{
    draw(gfx, picture, centre, style, COLOR_WHITE);
}

void sprite_stamp(Gfx *gfx, Picture picture, SDL_Surface *tile, SDL_Point centre, int32_t size)
{
    size = clamp32(size, 1, MAX_SPRITE_SIZE);
    SDL_Rect box = {centre.x - size / 2, centre.y - size / 2, size, size};
    if (!SDL_HasIntersection(&box, &tile->clip_rect)) {
        return;
    }
    uint64_t key = form_key(gfx, FORM_STAMP, picture, size);
    const Cached *stamp = cache_find(&gfx->sprites, key);
    Look look = {picture, .multiply = COLOR_WHITE};
    Cached made = {0};
    if (stamp == NULL && render(gfx, &gfx->allowance, look, size, &made)) {
        stamp = cache_put(&gfx->sprites, key, made);
    }
    if (stamp != NULL && stamp->surface != NULL) {
        SDL_Rect target = {centre.x + stamp->area.x, centre.y + stamp->area.y, 0, 0};
        SDL_BlitSurface(stamp->surface, NULL, tile, &target);
    }
}

static SpriteStyle filling(Rect box, float opacity)
{
    return (SpriteStyle){.size = fminf(box.w, box.h), .fade = 1 - opacity};
}

void sprite_icon(Gfx *gfx, const char *icon, Rect box, Color color)
{
    Picture picture = gallery_find(&gfx->gallery, (PictureQuery){.origin = "icons/", .name = icon});
    draw(gfx, picture, rect_centre(box), filling(box, 1), gfx_ink(gfx, box, color));
}

void sprite_tower(Gfx *gfx, const TowerKind *kind, Rect box, float opacity)
{
    SpriteStyle style = filling(box, opacity);
    Picture picture = sprite_find_tower(gfx, kind);
    Vec centre = rect_centre(box);
    if (kind->tier > 0 && sprite_tower_body(gfx, picture) == NO_PICTURE) {
        float cell = 0.8f * style.size;
        centre.y += 0.17f * cell;
        sprite_draw(gfx, sprite_find_plinth(gfx, kind->tier),
                    (Vec){centre.x, centre.y - STANDING_LIFT * cell},
                    (SpriteStyle){.size = STANDING_SIZE * cell, .fade = style.fade});
        centre.y -= HEAD_LIFT * cell;
        style.angle = kind->turns ? RESTING_ANGLE : 0;
        style.size = HEAD_SIZE * cell;
    }
    sprite_draw(gfx, picture, centre, style);
}

void sprite_enemy(Gfx *gfx, const EnemyKind *kind, Rect box, float opacity)
{
    sprite_draw(gfx, sprite_find_enemy(gfx, kind, false), rect_centre(box), filling(box, opacity));
}

void sprite_power(Gfx *gfx, const PowerKind *kind, Rect box, float opacity)
{
    sprite_draw(gfx, sprite_find_power(gfx, kind), rect_centre(box), filling(box, opacity));
}

void sprite_modifier(Gfx *gfx, const Modifier *modifier, Rect box, float opacity)
{
    PictureQuery query = {"traits/", modifier->picture, .from_level = true};
    sprite_draw(gfx, gallery_find(&gfx->gallery, query), rect_centre(box), filling(box, opacity));
}
