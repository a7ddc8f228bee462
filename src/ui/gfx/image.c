#include "ui/gfx/image.h"

#include <SDL_image.h>
#include <string.h>

#include "base/fixed.h"
#include "ui/gfx/rect.h"

enum {
    OVERSAMPLING = 2,      // keeps a small turned picture as sharp as an upright one
    OVERSAMPLE_BELOW = 90, // pixels
};

// With the colours multiplied by alpha, so that clear pixels lend no colour to their neighbours.
typedef struct {
    float r;
    float g;
    float b;
    float a;
} Sample;

static SDL_Surface *create(int32_t width, int32_t height)
{
    return SDL_CreateRGBSurfaceWithFormat(0, width, height, 0, SDL_PIXELFORMAT_ARGB8888);
}

static uint32_t *row_of(const SDL_Surface *surface, int32_t y)
{
    return (uint32_t *)surface->pixels + (size_t)y * (size_t)surface->pitch / sizeof(uint32_t);
}

// Clear, outside the surface.
static inline uint32_t pixel_at(const SDL_Surface *surface, int32_t x, int32_t y)
{
    return x >= 0 && y >= 0 && x < surface->w && y < surface->h ? row_of(surface, y)[x] : 0;
}

static inline void add_pixel(Sample *sum, uint32_t pixel, float weight)
{
    weight *= (float)(pixel >> 24);
    sum->a += weight;
    sum->r += weight * (float)(pixel >> 16 & 255);
    sum->g += weight * (float)(pixel >> 8 & 255);
    sum->b += weight * (float)(pixel & 255);
}

static Sample sample_at(const SDL_Surface *source, Vec at)
{
    Sample sum = {0};
    if (at.x <= -1 || at.y <= -1 || at.x >= (float)source->w || at.y >= (float)source->h) {
        return sum;
    }
    int32_t x = (int32_t)(at.x + 1) - 1;
    int32_t y = (int32_t)(at.y + 1) - 1;
    const uint32_t four[] = {pixel_at(source, x, y), pixel_at(source, x + 1, y),
                             pixel_at(source, x, y + 1), pixel_at(source, x + 1, y + 1)};
    if ((four[0] | four[1] | four[2] | four[3]) >> 24 == 0) {
        return sum;
    }
    float right = at.x - (float)x;
    float below = at.y - (float)y;
    add_pixel(&sum, four[0], (1 - right) * (1 - below));
    add_pixel(&sum, four[1], right * (1 - below));
    add_pixel(&sum, four[2], (1 - right) * below);
    add_pixel(&sum, four[3], right * below);
    return sum;
}

static uint32_t shade(float channel, uint8_t multiply, uint8_t tint, uint8_t strength)
{
    uint32_t plain = (uint32_t)(channel + 0.25f) * multiply / 255;
    return (plain * (255u - strength) + (uint32_t)tint * strength) / 255;
}

static uint32_t pack(Sample sample, const ImageStyle *style)
{
    if (sample.a < 1) {
        return 0;
    }
    Color by = style->multiply;
    Color tint = style->tint;
    float share = 1 / sample.a;
    return shade(sample.a, by.a, 0, 0) << 24 | shade(sample.r * share, by.r, tint.r, tint.a) << 16 |
           shade(sample.g * share, by.g, tint.g, tint.a) << 8 |
           shade(sample.b * share, by.b, tint.b, tint.a);
}

// The source, scaled and turned about its centre, which lands on `centre` in the target.
static void resample(const SDL_Surface *source, SDL_Surface *target, Vec centre,
                     const ImageStyle *style)
{
    Vec across = vec_polar(-style->angle, (float)max32(source->w, source->h) / (float)style->size);
    Vec down = {-across.y, across.x};
    Vec middle = {(float)(source->w - 1) / 2, (float)(source->h - 1) / 2};
    for (int32_t y = 0; y < target->h; y++) {
        uint32_t *row = row_of(target, y);
        Vec row_middle = vec_add(middle, vec_scale(down, (float)y + 0.5f - centre.y));
        for (int32_t x = 0; x < target->w; x++) {
            Vec at = vec_add(row_middle, vec_scale(across, (float)x + 0.5f - centre.x));
            row[x] = pack(sample_at(source, at), style);
        }
    }
}

// Frees the source.
static SDL_Surface *halve(SDL_Surface *source)
{
    SDL_Surface *half = create((source->w + 1) / 2, (source->h + 1) / 2);
    if (half != NULL) {
        ImageStyle style = {.size = max32(half->w, half->h), .multiply = COLOR_WHITE};
        resample(source, half, (Vec){(float)half->w / 2, (float)half->h / 2}, &style);
    }
    SDL_FreeSurface(source);
    return half;
}

SDL_Surface *image_decode(const char *bytes, size_t length, int32_t size)
{
    SDL_RWops *stream = SDL_RWFromConstMem(bytes, (int)length);
    if (stream == NULL) {
        return NULL;
    }
    int32_t fine = size < OVERSAMPLE_BELOW ? OVERSAMPLING * size : size;
    SDL_Surface *decoded =
        IMG_isPNG(stream) ? IMG_LoadPNG_RW(stream) : IMG_LoadSizedSVG_RW(stream, fine, fine);
    SDL_RWclose(stream);
    if (decoded == NULL) {
        return NULL;
    }
    SDL_Surface *image = SDL_ConvertSurfaceFormat(decoded, SDL_PIXELFORMAT_ARGB8888, 0);
    SDL_FreeSurface(decoded);
    // Sampling skips pixels if it shrinks by much more than half.
    while (image != NULL && max32(image->w, image->h) > (OVERSAMPLING + 1) * size) {
        image = halve(image);
    }
    return image;
}

SDL_Surface *image_load(const char *path, int32_t size)
{
    size_t length = 0;
    char *bytes = SDL_LoadFile(path, &length);
    SDL_Surface *image = bytes != NULL ? image_decode(bytes, length, size) : NULL;
    SDL_free(bytes);
    return image;
}

void image_mirror(SDL_Surface *image)
{
    for (int32_t y = 0; y < image->h; y++) {
        uint32_t *row = row_of(image, y);
        for (int32_t left = 0, right = image->w - 1; left < right; left++, right--) {
            uint32_t pixel = row[left];
            row[left] = row[right];
            row[right] = pixel;
        }
    }
}

bool image_is_blank(const SDL_Surface *image)
{
    for (int32_t y = 0; y < image->h; y++) {
        for (int32_t x = 0; x < image->w; x++) {
            if (row_of(image, y)[x] >> 24 != 0) {
                return false;
            }
        }
    }
    return true;
}

static SDL_Rect visible_part(const SDL_Surface *surface)
{
    SDL_Point first = {surface->w, surface->h};
    SDL_Point last = {-1, -1};
    for (int32_t y = 0; y < surface->h; y++) {
        const uint32_t *row = row_of(surface, y);
        for (int32_t x = 0; x < surface->w; x++) {
            if (row[x] != 0) {
                first = (SDL_Point){min32(first.x, x), min32(first.y, y)};
                last = (SDL_Point){max32(last.x, x), y};
            }
        }
    }
    return (SDL_Rect){first.x, first.y, last.x - first.x + 1, last.y - first.y + 1};
}

SDL_Surface *image_render(const SDL_Surface *source, ImageStyle style, SDL_Point *corner)
{
    float spread = fabsf(cosf(style.angle)) + fabsf(sinf(style.angle));
    int32_t margin = (int32_t)lrintf((spread - 1) * (float)style.size / 2);
    int32_t side = style.size + 2 * margin;
    SDL_Surface *whole = create(side, side);
    if (whole == NULL) {
        return NULL;
    }
    resample(source, whole, (Vec){(float)side / 2, (float)side / 2}, &style);
    SDL_Rect part = visible_part(whole);
    SDL_Surface *cropped = part.w > 0 ? create(part.w, part.h) : NULL;
    if (cropped != NULL) {
        SDL_SetSurfaceBlendMode(whole, SDL_BLENDMODE_NONE);
        SDL_BlitSurface(whole, &part, cropped, NULL);
    }
    SDL_FreeSurface(whole);
    *corner = (SDL_Point){part.x - side / 2, part.y - side / 2};
    return cropped;
}

Color image_color(const SDL_Surface *image)
{
    Sample sum = {0};
    for (int32_t y = 0; y < image->h; y++) {
        for (int32_t x = 0; x < image->w; x++) {
            Color color;
            SDL_GetRGB(row_of(image, y)[x], image->format, &color.r, &color.g, &color.b);
            int32_t vividness =
                max32(color.r, max32(color.g, color.b)) - min32(color.r, min32(color.g, color.b));
            add_pixel(&sum, row_of(image, y)[x], (float)(1 + vividness * vividness));
        }
    }
    float share = 1 / fmaxf(sum.a, 1);
    return (Color){(uint8_t)(sum.r * share), (uint8_t)(sum.g * share), (uint8_t)(sum.b * share),
                   SDL_ALPHA_OPAQUE};
}
