#include "ui/gfx/label.h"

#include <float.h>
#include <string.h>

#include "base/hash.h"
#include "base/text.h"
#include "ui/gfx/canvas.h"
#include "ui/gfx/lettering.h"
#include "ui/gfx/short_number.h"

#define LINE_SPACING 1.38f
#define SMALLEST_SHARE 0.8f // of its size, that label_fit shrinks a line to
#define SMALLEST_NUMBER_SHARE 0.5f
#define SANS_TO_SERIF 0.88f // the size at which Inter is as tall as Vollkorn

enum {
    MAX_LINE = 600, // bytes; no screen shows more in a line
    MAX_FONT_PIXELS = 400,
    LONGEST_BARE_NUMBER = 8, // bytes, with a sign and a suffix
    MAX_ENDING = 32,         // bytes that may be kept after an ellipsis, with it
};

static const char ellipsis[] = "…";
static const char replacement[] = "\xef\xbf\xbd";

// One line of valid UTF-8 with no control characters, in one font.
typedef struct {
    char chars[MAX_LINE + MAX_ENDING + 1];
    size_t length;
    bool bold;
    bool serif;
    int32_t pixels;
} Line;

static int32_t font_pixels(const Gfx *gfx, float size)
{
    return clamp32(canvas_pixel(gfx, size), 1, MAX_FONT_PIXELS);
}

static Line line_from(const Gfx *gfx, const char *bytes, size_t size, LabelStyle style)
{
    Line line = {.bold = style.bold, .serif = style.serif, .pixels = font_pixels(gfx, style.size)};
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

static TTF_Font *font_at(Typeface *typeface, int32_t pixels)
{
    if (typeface->pixels != pixels) {
        TTF_SetFontSize(typeface->font, pixels);
        typeface->pixels = pixels;
    }
    return typeface->font;
}

static TTF_Font *font_for(Gfx *gfx, const Line *line)
{
    Typeface *sans = line->bold ? &gfx->bold : &gfx->regular;
    return font_at(line->serif ? &gfx->serif : sans, line->pixels);
}

// The part of a line, from `at`, that is in one font. Vollkorn's digits are old-style, in which 1
// reads as I, and SDL_ttf cannot ask for its others; so they are set in Inter.
static Line next_run(const Line *line, size_t at)
{
    static const char digits[] = "0123456789";
    Line run = {.length = line->length - at, .bold = line->bold, .pixels = line->pixels};
    if (line->serif) {
        size_t words = strcspn(line->chars + at, digits);
        run.serif = words > 0;
        run.bold = true;
        run.length = run.serif ? words : strspn(line->chars + at, digits);
        run.pixels =
            run.serif ? line->pixels : (int32_t)lrintf((float)line->pixels * SANS_TO_SERIF);
    }
    memcpy(run.chars, line->chars + at, run.length);
    return run;
}

static uint64_t line_key(const Line *line)
{
    uint64_t key = hash_bytes(HASH_START, line->chars, line->length);
    return cache_key(key, (uint64_t)line->pixels << 2 | (uint64_t)line->serif << 1 | line->bold);
}

static int32_t line_pixels(Gfx *gfx, const Line *line)
{
    uint64_t key = line_key(line);
    const Cached *known = cache_find(&gfx->labels, key);
    if (known == NULL) {
        Cached measured = {0};
        for (size_t at = 0; at < line->length;) {
            Line run = next_run(line, at);
            int width = 0;
            TTF_SizeUTF8(font_for(gfx, &run), run.chars, &width, NULL);
            measured.area.w += width;
            at += run.length;
        }
        known = cache_put(&gfx->labels, key, measured);
    }
    return known->area.w;
}

static float line_width(Gfx *gfx, const Line *line)
{
    return (float)line_pixels(gfx, line) / gfx->scale;
}

// Its runs side by side, on the baseline of its own font.
static SDL_Surface *render_runs(Gfx *gfx, const Line *line, Color color)
{
    SDL_Color ink = {color.r, color.g, color.b, SDL_ALPHA_OPAQUE};
    TTF_Font *own = font_for(gfx, line);
    if (!line->serif) {
        return TTF_RenderUTF8_Blended(own, line->chars, ink);
    }
    SDL_Surface *whole = SDL_CreateRGBSurfaceWithFormat(
        0, line_pixels(gfx, line), TTF_FontHeight(own), 0, SDL_PIXELFORMAT_ARGB8888);
    int32_t x = 0;
    for (size_t at = 0; at < line->length && whole != NULL;) {
        Line run = next_run(line, at);
        TTF_Font *font = font_for(gfx, &run);
        SDL_Surface *part = TTF_RenderUTF8_Blended(font, run.chars, ink);
        if (part != NULL) {
            SDL_SetSurfaceBlendMode(part, SDL_BLENDMODE_NONE);
            SDL_BlitSurface(part, NULL, whole,
                            &(SDL_Rect){x, TTF_FontAscent(own) - TTF_FontAscent(font), 0, 0});
            x += part->w;
            SDL_FreeSurface(part);
        }
        at += run.length;
    }
    return whole;
}

static Cached render_line(Gfx *gfx, const Line *line, LabelStyle style)
{
    TTF_Font *font = font_for(gfx, line);
    int capital = 0;
    TTF_GlyphMetrics(font, 'H', NULL, NULL, NULL, &capital, NULL);
    int32_t baseline = TTF_FontAscent(font);
    SDL_Surface *letters = render_runs(gfx, line, style.color);
    int32_t margin = 0;
    if (letters != NULL && style.gilded) {
        lettering_gild(letters, baseline - capital, baseline);
    }
    if (letters != NULL && style.outline.a > 0) {
        letters = lettering_outline(letters, line->pixels, style.outline, &margin);
    }
    return canvas_upload(gfx, letters, (SDL_Point){-margin, capital / 2 - baseline - margin});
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
    uint64_t key = cache_key(line_key(line), paint_key(style));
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

// How many bytes of a paragraph go on its first line.
static size_t break_line(Gfx *gfx, const char *string, float width, LabelStyle style)
{
    size_t fits = 0;
    while (string[fits] != '\0' && string[fits] != '\n') {
        size_t next = fits + 1 + strcspn(string + fits + 1, " \n");
        Line line = line_from(gfx, string, next, style);
        if (next > MAX_LINE || line_width(gfx, &line) > width) {
            return fits > 0 ? fits : break_word(gfx, string, next, width, style);
        }
        fits = next;
    }
    return fits;
}

static float lay_out(Gfx *gfx, const char *string, Rect box, LabelStyle style, bool visible)
{
    float height = label_line_height(style);
    float used = 0;
    while (*string != '\0') {
        size_t size = break_line(gfx, string, box.w, style);
        Line line = line_from(gfx, string, size, style);
        string += size + strspn(string + size, " ");
        string += *string == '\n';
        bool is_cut = *string != '\0' && used + 2 * height > box.h + 0.5f;
        if (is_cut) {
            line = longest_cut(gfx, &line, box.w, ellipsis);
        }
        if (visible) {
            draw_across(gfx, &line, (Rect){box.x, box.y + used, box.w, height}, style);
        }
        used += height;
        if (is_cut) {
            break;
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
