#include "ui/gfx/line.h"

#include <string.h>

#include "base/hash.h"
#include "base/text.h"
#include "ui/gfx/canvas.h"
#include "ui/gfx/lettering.h"

enum {
    MAX_FONT_PIXELS = 400,
    PARTS_OF_AN_EM = 4096,
};

static const char replacement[] = "\xef\xbf\xbd";

int32_t line_font_pixels(const Gfx *gfx, float size)
{
    return clamp32(canvas_pixel(gfx, size), 1, MAX_FONT_PIXELS);
}

Line line_from(const Gfx *gfx, const char *bytes, size_t size, LabelStyle style)
{
    Typeface sans = style.bold ? TYPEFACE_BOLD : TYPEFACE_REGULAR;
    Line line = {.typeface = style.serif ? TYPEFACE_HEADING : sans,
                 .pixels = line_font_pixels(gfx, style.size)};
    for (size_t at = 0; at < size && line.length + 4 <= MAX_LINE;) {
        size_t taken = (size_t)text_character_size(bytes + at, size - at);
        size_t written = taken > 0 ? taken : strlen(replacement);
        memcpy(line.chars + line.length, taken > 0 ? bytes + at : replacement, written);
        if ((unsigned char)bytes[at] < ' ') {
            line.chars[line.length] = ' ';
        }
        line.length += written;
        at += taken > 0 ? taken : 1;
    }
    return line;
}

static uint64_t line_key(const Line *line)
{
    uint64_t kind = line->length << 4 | (uint64_t)line->typeface << 2 | line->direction;
    return cache_key_bytes(cache_key(0, kind), line->chars, line->length);
}

static ShapedLine shape(Gfx *gfx, const Line *line)
{
    return shaping_shape(gfx->fonts, line->chars, line->length, line->typeface, line->direction);
}

// A line is measured once for all sizes.
float line_ems(Gfx *gfx, const Line *line)
{
    uint64_t key = line_key(line);
    const Cached *known = cache_find(&gfx->labels, key);
    if (known == NULL) {
        ShapedLine shaped = shape(gfx, line);
        Cached measured = {.area.w = (int32_t)lrintf(shaped.width * PARTS_OF_AN_EM)};
        known = cache_put(&gfx->labels, key, measured);
        free(shaped.glyphs.items);
    }
    return (float)known->area.w / PARTS_OF_AN_EM;
}

float line_width(Gfx *gfx, const Line *line)
{
    float natural = ceilf(line_ems(gfx, line) * (float)line->pixels);
    return (line->condensed > 0 ? (float)line->condensed : natural) / gfx->scale;
}

static Cached render_line(Gfx *gfx, const Line *line, LabelStyle style)
{
    ShapedLine shaped = shape(gfx, line);
    gfx->missing = shaped.missing ? shaped.missing : gfx->missing;
    // Nearly a pixel is kept spare, since the edge of the ink is rounded outward.
    float natural = shaped.width * (float)line->pixels;
    float share = line->condensed > 0 ? ((float)line->condensed - 0.9f) / natural : 1;
    Cached picture = lettering_paint(gfx, &shaped, line->typeface, line->pixels, share, style);
    free(shaped.glyphs.items);
    return picture;
}

static uint64_t paint_key(LabelStyle style)
{
    Color paints[] = {style.color, style.outline};
    paints[0].a = style.gilded;
    return hash_bytes(HASH_START, paints, sizeof paints);
}

float line_share_before(Align align)
{
    return align == ALIGN_LEFT ? 0 : align == ALIGN_CENTRE ? 0.5f : 1;
}

float line_draw(Gfx *gfx, const Line *line, Vec at, LabelStyle style)
{
    if (line->length == 0) {
        return 0;
    }
    float width = line_width(gfx, line);
    float left = at.x - width * line_share_before(style.align);
    if (style.outline.a == 0) {
        // Tall enough that some of it is within the clip whenever any of the text is.
        Rect middle = rect_around((Vec){left + width / 2, at.y}, width / 2, style.size);
        style.color = gfx_ink(gfx, middle, style.color);
    }
    uint64_t size = (uint64_t)line->condensed << 32 | (uint64_t)line->pixels;
    uint64_t key = cache_key(cache_key(line_key(line), size), paint_key(style));
    const Cached *image = cache_find(&gfx->labels, key);
    if (image == NULL) {
        image = cache_put(&gfx->labels, key, render_line(gfx, line, style));
    }
    canvas_copy(gfx, image, (SDL_Point){canvas_pixel(gfx, left), canvas_pixel(gfx, at.y)},
                style.color.a);
    return width;
}
