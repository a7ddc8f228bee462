#include "ui/gfx/lettering.h"

#include <string.h>

#include "ui/gfx/canvas.h"

#define OUTLINE_SHARE 0.055f // of the font's size
#define THINNEST_OUTLINE 0.6f
#define DROP_SHARE 0.04f // how much thicker it is below, where it stands for a shadow

enum {
    OPAQUE = SDL_ALPHA_OPAQUE,
    MOST_SIDE = 8192, // pixels; a heap of accents, or a wild font, gets no more
    BLOCK = 16,       // pixels; compilers make vector instructions of a loop whose length is fixed
};

// How much of each pixel is covered, in rows.
typedef struct {
    SDL_Rect area;  // from the start of the baseline
    uint8_t *cover; // with a block to spare at its end
} Mask;

typedef struct {
    const GlyphPicture *picture; // until the next is asked for
    SDL_Rect area;
    int32_t first_sample; // that of the area's first column
} GlyphStamp;

static const GlyphPicture *find_glyph(Gfx *gfx, FontId font, uint32_t glyph, int32_t pixels)
{
    uint64_t key = cache_key((uint64_t)font << 32 | (uint32_t)pixels, (uint64_t)glyph << 16);
    const Cached *known = cache_find(&gfx->glyphs, key);
    if (known == NULL) {
        GlyphPicture *picture = fonts_draw_glyph(gfx->fonts, font, glyph, pixels);
        Cached made = {.memory = picture, .area = {.w = picture->width, .h = picture->height}};
        known = cache_put(&gfx->glyphs, key, made);
    }
    return known->memory;
}

static GlyphStamp place_glyph(Gfx *gfx, PlacedGlyph glyph, Typeface typeface, int32_t pixels)
{
    int32_t own_pixels = (int32_t)lrintf((float)pixels * fonts_size_share(typeface, glyph.font));
    const GlyphPicture *picture = find_glyph(gfx, glyph.font, glyph.glyph, own_pixels);
    int32_t samples = picture->samples;
    int32_t left = (int32_t)lrintf(glyph.x * (float)(pixels * samples)) + picture->left;
    int32_t into_pixel = (left % samples + samples) % samples;
    return (GlyphStamp){
        picture,
        {(left - into_pixel) / samples, (int32_t)lrintf(glyph.y * (float)pixels) + picture->top,
         (picture->width + into_pixel) / samples, picture->height},
        samples - 1 - into_pixel,
    };
}

static uint8_t *mask_at(const Mask *mask, int32_t x, int32_t y)
{
    return mask->cover + (ptrdiff_t)(y - mask->area.y) * mask->area.w + (x - mask->area.x);
}

static Mask mask_create(SDL_Rect area)
{
    return (Mask){area, mem_alloc((size_t)area.w * (size_t)area.h + BLOCK, 1)};
}

// Glyphs that join add up, so that no seam shows between them.
static void stamp_glyph(Mask *mask, GlyphStamp stamp)
{
    const GlyphPicture *picture = stamp.picture;
    for (int32_t y = 0; y < stamp.area.h; y++) {
        const uint8_t *from = picture->cover + (ptrdiff_t)y * picture->width + stamp.first_sample;
        uint8_t *to = mask_at(mask, stamp.area.x, stamp.area.y + y);
        for (int32_t x = 0; x < stamp.area.w; x++) {
            to[x] = (uint8_t)min32(to[x] + from[(ptrdiff_t)x * picture->samples], OPAQUE);
        }
    }
}

// With `margin` clear pixels around the ink. It has no cover if there is nothing to draw.
static Mask set_letters(Gfx *gfx, const ShapedLine *line, Typeface typeface, int32_t pixels,
                        int32_t margin)
{
    SDL_Rect ink = {0};
    for (int32_t i = 0; i < line->glyphs.count; i++) {
        GlyphStamp stamp = place_glyph(gfx, line->glyphs.items[i], typeface, pixels);
        SDL_UnionRect(&ink, &stamp.area, &ink);
    }
    if (SDL_RectEmpty(&ink) || ink.w > MOST_SIDE || ink.h > MOST_SIDE) {
        return (Mask){0};
    }
    Mask mask = mask_create(
        (SDL_Rect){ink.x - margin, ink.y - margin, ink.w + 2 * margin, ink.h + 2 * margin});
    for (int32_t i = 0; i < line->glyphs.count; i++) {
        GlyphStamp stamp = place_glyph(gfx, line->glyphs.items[i], typeface, pixels);
        if (!SDL_RectEmpty(&stamp.area)) {
            stamp_glyph(&mask, stamp);
        }
    }
    return mask;
}

// Each new pixel takes the mean of the old ones that it spans.
static void condense(Mask *letters, float share, int32_t margin)
{
    SDL_Rect old = letters->area;
    int32_t left = (int32_t)floorf((float)(old.x + margin) * share);
    int32_t right = (int32_t)ceilf((float)(old.x + old.w - margin) * share);
    Mask narrow = mask_create((SDL_Rect){left - margin, old.y, right - left + 2 * margin, old.h});
    for (int32_t x = left; x < right; x++) {
        float from = (float)x / share;
        float to = (float)(x + 1) / share;
        int32_t end = min32((int32_t)ceilf(to), old.x + old.w);
        for (int32_t source = max32((int32_t)floorf(from), old.x); source < end; source++) {
            float weight = (fminf(to, (float)source + 1) - fmaxf(from, (float)source)) * share;
            for (int32_t y = old.y; y < old.y + old.h; y++) {
                *mask_at(&narrow, x, y) += (uint8_t)(weight * (float)*mask_at(letters, source, y));
            }
        }
    }
    free(letters->cover);
    *letters = narrow;
}

// A round nib, drawn down by `drop`.
typedef struct {
    float radius;
    int32_t drop;
    int32_t reach; // pixels to each side
} Nib;

static Nib nib_for(int32_t pixels)
{
    float radius = THINNEST_OUTLINE + (float)pixels * OUTLINE_SHARE;
    return (Nib){radius, (int32_t)lrintf((float)pixels * DROP_SHARE), (int32_t)radius + 1};
}

// Each inked pixel, moved by `offset`, covers that much more or less than it does itself.
static void spread(Mask *outline, const Mask *letters, ptrdiff_t offset, int32_t gain)
{
    ptrdiff_t size = (ptrdiff_t)letters->area.w * letters->area.h - labs(offset);
    const uint8_t *from = letters->cover + (offset < 0 ? -offset : 0);
    uint8_t *to = outline->cover + (offset > 0 ? offset : 0);
    uint8_t more = (uint8_t)clamp32(gain, 0, OPAQUE);
    uint8_t less = (uint8_t)clamp32(-gain, 0, OPAQUE);
    for (ptrdiff_t at = 0; at < size; at += BLOCK) {
        uint8_t block[BLOCK];
        memcpy(block, from + at, BLOCK);
        for (int32_t i = 0; i < BLOCK; i++) {
            uint8_t cover = (uint8_t)(SDL_min(block[i], (uint8_t)(OPAQUE - more)) + more);
            cover = (uint8_t)(SDL_max(cover, less) - less);
            cover = block[i] > 0 ? cover : 0;
            to[at + i] = SDL_max(to[at + i], cover);
        }
    }
}

// The letters, copied to every place under the nib. A pixel that is partly inked reaches that much
// less far.
static Mask outline_of(const Mask *letters, Nib nib)
{
    Mask outline = mask_create(letters->area);
    for (int32_t y = -nib.reach; y <= nib.reach + nib.drop; y++) {
        float down = (float)(y < 0 ? y : max32(y - nib.drop, 0));
        for (int32_t x = -nib.reach; x <= nib.reach; x++) {
            float gain = nib.radius - vec_length((Vec){(float)x, down});
            if (gain > -1) {
                spread(&outline, letters, (ptrdiff_t)y * letters->area.w + x,
                       (int32_t)(gain * OPAQUE));
            }
        }
    }
    return outline;
}

// From white at the top of the capitals down to gold at the baseline.
static Color gilding(int32_t y, int32_t capital)
{
    const Color cream = COLOR_HEX(0xfff0b8);
    const Color gold = COLOR_HEX(0xffc23c);
    float down = 2 * (float)(y + capital) / (float)max32(capital, 1);
    return down < 1 ? color_mix(COLOR_WHITE, cream, down) : color_mix(cream, gold, down - 1);
}

static uint32_t pixel_of(Color color, uint32_t alpha)
{
    return alpha << 24 | (uint32_t)(color.r << 16 | color.g << 8 | color.b);
}

static uint32_t ink_over(Color ink, uint32_t cover, Color under, uint32_t under_cover)
{
    if (cover == 0 || cover == OPAQUE) {
        return cover == 0 ? pixel_of(under, under_cover) : pixel_of(ink, cover);
    }
    uint32_t alpha = cover + under_cover * (OPAQUE - cover) / OPAQUE;
    return pixel_of(color_mix(under, ink, (float)cover / (float)alpha), alpha);
}

// `outline` may have no cover.
static SDL_Surface *colour_in(const Mask *letters, const Mask *outline, LabelStyle style,
                              int32_t capital)
{
    SDL_Rect area = letters->area;
    SDL_Surface *surface =
        SDL_CreateRGBSurfaceWithFormat(0, area.w, area.h, 0, SDL_PIXELFORMAT_ARGB8888);
    for (int32_t y = 0; surface != NULL && y < area.h; y++) {
        Color ink = style.gilded ? gilding(area.y + y, capital) : style.color;
        uint32_t *row = (uint32_t *)surface->pixels + (ptrdiff_t)y * surface->pitch / 4;
        const uint8_t *cover = mask_at(letters, area.x, area.y + y);
        const uint8_t *under = outline->cover ? mask_at(outline, area.x, area.y + y) : NULL;
        for (int32_t x = 0; x < area.w; x++) {
            row[x] = under ? ink_over(ink, cover[x], style.outline,
                                      (uint32_t)under[x] * style.outline.a / OPAQUE)
                           : pixel_of(ink, cover[x]);
        }
    }
    return surface;
}

static int32_t capital_height(Gfx *gfx, Typeface typeface, int32_t pixels)
{
    hb_codepoint_t glyph = 0;
    hb_font_get_nominal_glyph(fonts_shaper(gfx->fonts, (FontId)typeface), 'H', &glyph);
    return -find_glyph(gfx, (FontId)typeface, glyph, pixels)->top;
}

Cached lettering_paint(Gfx *gfx, const ShapedLine *line, Typeface typeface, int32_t pixels,
                       float share, LabelStyle style)
{
    Nib nib = style.outline.a > 0 ? nib_for(pixels) : (Nib){0};
    Mask letters = set_letters(gfx, line, typeface, pixels, nib.reach + nib.drop);
    if (letters.cover == NULL) {
        return (Cached){0};
    }
    if (share < 1) {
        condense(&letters, share, nib.reach + nib.drop);
    }
    Mask outline = style.outline.a > 0 ? outline_of(&letters, nib) : (Mask){0};
    int32_t capital = capital_height(gfx, typeface, pixels);
    SDL_Surface *surface = colour_in(&letters, &outline, style, capital);
    free(outline.cover);
    free(letters.cover);
    return canvas_upload(gfx, surface, (SDL_Point){letters.area.x, letters.area.y + capital / 2});
}
