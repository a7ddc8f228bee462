#include "ui/gfx/label.h"

#include <float.h>
#include <string.h>

#include "base/hash.h"
#include "base/text.h"
#include "ui/font/system_fonts.h"
#include "ui/gfx/canvas.h"
#include "ui/gfx/lettering.h"
#include "ui/gfx/short_number.h"

#define LINE_SPACING 1.38f
#define SMALLEST_SHARE 0.8f // of its size, that label_fit shrinks a line to
#define SMALLEST_NUMBER_SHARE 0.5f
#define NEARLY_FULL 0.9f // of a line, past which its words are no longer measured one by one

enum {
    MAX_LINE = 600, // bytes; no screen shows more in a line
    MAX_FONT_PIXELS = 400,
    PARTS_OF_AN_EM = 4096,
    LONGEST_BARE_NUMBER = 8, // bytes, with a sign and a suffix
    MAX_ENDING = 32,         // bytes that may be kept after an ellipsis, with it
};

static const char ellipsis[] = "…";
static const char replacement[] = "\xef\xbf\xbd";

// One line of valid UTF-8 with no control characters, in one typeface.
typedef struct {
    char chars[MAX_LINE + MAX_ENDING + 1];
    size_t length;
    Typeface typeface;
    TextDirection direction;
    int32_t pixels;
} Line;

static int32_t font_pixels(const Gfx *gfx, float size)
{
    return clamp32(canvas_pixel(gfx, size), 1, MAX_FONT_PIXELS);
}

static Line line_from(const Gfx *gfx, const char *bytes, size_t size, LabelStyle style)
{
    Typeface sans = style.bold ? TYPEFACE_BOLD : TYPEFACE_REGULAR;
    Line line = {.typeface = style.serif ? TYPEFACE_HEADING : sans,
                 .pixels = font_pixels(gfx, style.size)};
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
static float line_ems(Gfx *gfx, const Line *line)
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

static float line_width(Gfx *gfx, const Line *line)
{
    return ceilf(line_ems(gfx, line) * (float)line->pixels) / gfx->scale;
}

static Cached render_line(Gfx *gfx, const Line *line, LabelStyle style)
{
    ShapedLine shaped = shape(gfx, line);
    gfx->missing = shaped.missing ? shaped.missing : gfx->missing;
    Cached picture = lettering_paint(gfx, &shaped, line->typeface, line->pixels, style);
    free(shaped.glyphs.items);
    return picture;
}

static uint64_t paint_key(LabelStyle style)
{
    Color paints[] = {style.color, style.outline};
    paints[0].a = style.gilded;
    return hash_bytes(HASH_START, paints, sizeof paints);
}

static float share_before(Align align)
{
    return align == ALIGN_LEFT ? 0 : align == ALIGN_CENTRE ? 0.5f : 1;
}

static float draw_line(Gfx *gfx, const Line *line, Vec at, LabelStyle style)
{
    if (line->length == 0) {
        return 0;
    }
    float width = line_width(gfx, line);
    float left = at.x - width * share_before(style.align);
    if (style.outline.a == 0) {
        // Tall enough that some of it is within the clip whenever any of the text is.
        Rect middle = rect_around((Vec){left + width / 2, at.y}, width / 2, style.size);
        style.color = gfx_ink(gfx, middle, style.color);
    }
    uint64_t key = cache_key(cache_key(line_key(line), (uint64_t)line->pixels), paint_key(style));
    const Cached *image = cache_find(&gfx->labels, key);
    if (image == NULL) {
        image = cache_put(&gfx->labels, key, render_line(gfx, line, style));
    }
    canvas_copy(gfx, image, (SDL_Point){canvas_pixel(gfx, left), canvas_pixel(gfx, at.y)},
                style.color.a);
    return width;
}

// At most the first `length` bytes, in whole characters and whole numbers, and then `ending`.
static Line line_cut(const Line *line, size_t length, const char *ending)
{
    Line cut = *line;
    while (length > 0 && (line->chars[length] & 0xc0) == 0x80) {
        length--;
    }
    length = short_number_cut_before(line->chars, length);
    memcpy(cut.chars + length, ending, strlen(ending) + 1);
    cut.length = length + strlen(ending);
    return cut;
}

// The longest cut that is no wider than `width`; at the least, `ending` alone.
static Line longest_cut(Gfx *gfx, const Line *line, float width, const char *ending)
{
    size_t fits = 0;
    for (size_t too_long = line->length + 1; fits + 1 < too_long;) {
        size_t middle = (fits + too_long) / 2;
        Line cut = line_cut(line, middle, ending);
        *(line_width(gfx, &cut) <= width ? &fits : &too_long) = middle;
    }
    return line_cut(line, fits, ending);
}

static float draw_across(Gfx *gfx, const Line *line, Rect box, LabelStyle style)
{
    Vec at = {box.x + box.w * share_before(style.align), box.y + box.h / 2};
    return line_width(gfx, line) <= box.w ? draw_line(gfx, line, at, style) : 0;
}

void label_set_language(Gfx *gfx, const char *language)
{
    fonts_set_language(gfx->fonts, language);
    cache_clear(&gfx->labels);
}

const char *label_package_for(Gfx *gfx, const char *string)
{
    ShapedLine shaped =
        shaping_shape(gfx->fonts, string, strlen(string), TYPEFACE_REGULAR, DIRECTION_OF_TEXT);
    free(shaped.glyphs.items);
    return shaped.missing ? system_fonts_package(shaped.missing) : NULL;
}

const char *label_take_missing_package(Gfx *gfx)
{
    uint32_t missing = gfx->missing;
    gfx->missing = 0;
    return missing ? system_fonts_package(missing) : NULL;
}

void label_set_watcher(Gfx *gfx, LabelWatcher watcher)
{
    gfx->watcher = watcher;
}

static void tell_watcher(const Gfx *gfx, const char *string)
{
    if (gfx->watcher.see) {
        gfx->watcher.see(gfx->watcher.self, string);
    }
}

static void tell_of_cut(const Gfx *gfx, const char *string)
{
    if (gfx->watcher.see_cut) {
        gfx->watcher.see_cut(gfx->watcher.self, string);
    }
}

float label_width(Gfx *gfx, const char *string, LabelStyle style)
{
    Line line = line_from(gfx, string, strlen(string), style);
    return line_width(gfx, &line);
}

float label_line_height(LabelStyle style)
{
    return roundf(style.size * LINE_SPACING);
}

float label_draw(Gfx *gfx, const char *string, Vec at, LabelStyle style)
{
    tell_watcher(gfx, string);
    Line line = line_from(gfx, string, strlen(string), style);
    return draw_line(gfx, &line, at, style);
}

// False if it is too wide even at that size.
static bool shrink(Gfx *gfx, Line *line, float width, float size)
{
    while (line->pixels > font_pixels(gfx, size) && line_width(gfx, line) > width) {
        line->pixels--;
    }
    return line_width(gfx, line) <= width;
}

// Words give way to the numbers after them: "Long na… 500", if there is room for that.
static Line cut_words(Gfx *gfx, const Line *line, float width)
{
    size_t number = short_number_find(line->chars);
    if (number > 0 && number < line->length &&
        line->length - number + sizeof ellipsis < MAX_ENDING) {
        char *ending = text_printf("%s %s", ellipsis, line->chars + number);
        Line words = line_cut(line, number, "");
        Line cut = longest_cut(gfx, &words, width, ending);
        bool has_words = cut.length > strlen(ending);
        free(ending);
        if (has_words) {
            return cut;
        }
    }
    return longest_cut(gfx, line, width, ellipsis);
}

// A number that is cut short reads as a smaller one, so it is rounded instead.
static Line fit_line(Gfx *gfx, const char *string, float width, LabelStyle style)
{
    Line line = line_from(gfx, string, strlen(string), style);
    bool fits = shrink(gfx, &line, width, style.size * SMALLEST_SHARE);
    for (int32_t digits = 3; !fits && digits >= 2; digits--) {
        Text rounded = {0};
        short_number_rewrite(&rounded, string, digits);
        line = line_from(gfx, text_string(&rounded), (size_t)rounded.length, style);
        text_free(&rounded);
        fits = shrink(gfx, &line, width, style.size * SMALLEST_SHARE);
    }
    bool is_bare_number = short_number_find(line.chars) == 0 && !strchr(line.chars, ' ') &&
                          line.length <= LONGEST_BARE_NUMBER;
    if (!fits && is_bare_number) {
        fits = shrink(gfx, &line, width, style.size * SMALLEST_NUMBER_SHARE);
    }
    if (!fits) {
        tell_of_cut(gfx, string);
    }
    return fits ? line : cut_words(gfx, &line, width);
}

float label_fit(Gfx *gfx, const char *string, Rect box, LabelStyle style)
{
    tell_watcher(gfx, string);
    // A box made from label_width must hold its text, whatever the sums in between rounded to.
    box.w += 0.01f;
    Line line = fit_line(gfx, string, box.w, style);
    if (gfx->watcher.see_fitted) {
        gfx->watcher.see_fitted(gfx->watcher.self, line.chars);
    }
    return draw_across(gfx, &line, box, style);
}

// How many bytes of a word that is wider than a line go on the first: one character at the least.
static size_t break_word(Gfx *gfx, const char *word, size_t size, float width, LabelStyle style)
{
    size_t fits = 0;
    while (fits < size && fits < MAX_LINE) {
        size_t next = fits + (size_t)max32(1, text_character_size(word + fits, size - fits));
        Line line = line_from(gfx, word, next, style);
        if (fits > 0 && line_width(gfx, &line) > width) {
            break;
        }
        fits = next;
    }
    return fits;
}

static size_t without_spaces(const char *string, size_t size)
{
    while (size > 0 && string[size - 1] == ' ') {
        size--;
    }
    return size;
}

// How many bytes of a paragraph go on its first line. Words come again and again, so they are
// measured alone, and the line as a whole only when it is nearly full.
static size_t break_line(Gfx *gfx, const char *string, float width, LabelStyle style)
{
    size_t size = 0;
    while (size <= MAX_LINE && string[size] != '\0' && string[size] != '\n') {
        size++;
    }
    bool ends[MAX_LINE + 1];
    shaping_find_breaks(gfx->fonts, string, size, ends);
    size_t fits = 0;
    float filled = 0;
    for (size_t next = 1; next <= size; next++) {
        if (next < size && !ends[next - 1]) {
            continue;
        }
        Line word = line_from(gfx, string + fits, next - fits, style);
        filled += line_width(gfx, &word);
        if (next > MAX_LINE || filled > width * NEARLY_FULL) {
            Line line = line_from(gfx, string, without_spaces(string, next), style);
            if (next > MAX_LINE || line_width(gfx, &line) > width) {
                return fits > 0 ? fits : break_word(gfx, string, next, width, style);
            }
        }
        fits = next;
    }
    return fits;
}

static float lay_out(Gfx *gfx, const char *whole, Rect box, LabelStyle style, bool visible)
{
    TextDirection direction = shaping_direction(whole, SDL_min(strlen(whole), MAX_LINE));
    if (direction == DIRECTION_RIGHT_TO_LEFT && style.align == ALIGN_LEFT) {
        style.align = ALIGN_RIGHT;
    }
    float height = label_line_height(style);
    float used = 0;
    bool is_cut = false;
    for (const char *rest = whole; *rest != '\0' && !is_cut; used += height) {
        size_t size = break_line(gfx, rest, box.w, style);
        Line line = line_from(gfx, rest, without_spaces(rest, size), style);
        line.direction = direction;
        rest += size + strspn(rest + size, " ");
        rest += *rest == '\n';
        is_cut = *rest != '\0' && used + 2 * height > box.h + 0.5f;
        if (is_cut) {
            tell_of_cut(gfx, whole);
            line = longest_cut(gfx, &line, box.w, ellipsis);
        }
        if (visible) {
            draw_across(gfx, &line, (Rect){box.x, box.y + used, box.w, height}, style);
        }
    }
    return used;
}

float label_wrap(Gfx *gfx, const char *string, Rect box, LabelStyle style)
{
    tell_watcher(gfx, string);
    return lay_out(gfx, string, box, style, true);
}

float label_wrap_height(Gfx *gfx, const char *string, float width, LabelStyle style)
{
    return lay_out(gfx, string, (Rect){0, 0, width, FLT_MAX}, style, false);
}
