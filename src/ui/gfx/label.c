#include "ui/gfx/label.h"

#include <float.h>
#include <string.h>

#include "base/text.h"
#include "ui/font/system_fonts.h"
#include "ui/gfx/canvas.h"
#include "ui/gfx/line.h"
#include "ui/gfx/short_number.h"

#define LINE_SPACING 1.38f
#define TIGHT_SPACING 1.12f // of a label that takes two lines
// Shares of its size, that a text shrinks to.
#define SMALLEST_SHARE 0.8f
#define LAST_RESORT_SHARE 0.66f // if that saves all its words
#define SMALLEST_NUMBER_SHARE 0.5f
#define NARROWEST_SHARE 0.68f // of its width, that a line is condensed to
#define WRAP_SHRINK_STEP 0.055f
#define NEARLY_FULL 0.9f // of a line, past which its words are no longer measured one by one

enum {
    LONGEST_BARE_NUMBER = 8, // bytes, with a sign and a suffix
};

static const char ellipsis[] = "…";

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
    Vec at = {box.x + box.w * line_share_before(style.align), box.y + box.h / 2};
    return line_width(gfx, line) <= box.w ? line_draw(gfx, line, at, style) : 0;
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
    return line_draw(gfx, &line, at, style);
}

// False if it is too wide even at that size.
static bool shrink(Gfx *gfx, Line *line, float width, float size)
{
    while (line->pixels > line_font_pixels(gfx, size) && line_width(gfx, line) > width) {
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
static Line shrunk_line(Gfx *gfx, const char *string, float width, LabelStyle style)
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
        shrink(gfx, &line, width, style.size * SMALLEST_NUMBER_SHARE);
    }
    return line;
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

typedef struct {
    float height;
    bool is_cut;
} Paragraph;

static Paragraph lay_out(Gfx *gfx, const char *whole, Rect box, LabelStyle style, bool visible)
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
            line = longest_cut(gfx, &line, box.w, ellipsis);
        }
        if (visible) {
            draw_across(gfx, &line, (Rect){box.x, box.y + used, box.w, height}, style);
        }
    }
    return (Paragraph){used, is_cut};
}

// False if it would be too narrow to read. One that fits is left as it is.
static bool condense(Gfx *gfx, Line *line, float width)
{
    float natural = line_width(gfx, line);
    if (natural > width && natural * NARROWEST_SHARE <= width) {
        line->condensed = (int32_t)(width * gfx->scale);
    }
    return line_width(gfx, line) <= width;
}

// At the break that leaves the two most alike in width. False if there is none, or they do not fit.
static bool fold(Gfx *gfx, const Line *line, Rect box, LabelStyle style, Line halves[2])
{
    bool ends[sizeof line->chars];
    shaping_find_breaks(gfx->fonts, line->chars, line->length, ends);
    float least = FLT_MAX;
    for (size_t at = 1; at < line->length; at++) {
        if (!ends[at - 1]) {
            continue;
        }
        Line upper = line_from(gfx, line->chars, without_spaces(line->chars, at), style);
        Line lower = line_from(gfx, line->chars + at, line->length - at, style);
        float wider = fmaxf(line_ems(gfx, &upper), line_ems(gfx, &lower));
        if (wider < least) {
            least = wider;
            halves[0] = upper;
            halves[1] = lower;
        }
    }
    if (least == FLT_MAX) {
        return false;
    }
    float size = fminf(style.size * SMALLEST_SHARE, box.h / (2 * TIGHT_SPACING));
    int32_t most = line_font_pixels(gfx, size);
    int32_t fewest = line_font_pixels(gfx, style.size * LAST_RESORT_SHARE);
    bool fits = fewest <= most;
    for (int32_t i = 0; fits && i < 2; i++) {
        halves[i].pixels = clamp32((int32_t)((box.w * gfx->scale - 1) / least), fewest, most);
        halves[i].direction = shaping_direction(line->chars, line->length);
        fits = condense(gfx, &halves[i], box.w);
    }
    return fits;
}

static float draw_halves(Gfx *gfx, const Line halves[2], Rect box, LabelStyle style)
{
    float height = (float)halves[0].pixels / gfx->scale * TIGHT_SPACING;
    Rect upper = {box.x, box.y + box.h / 2 - height, box.w, height};
    Rect lower = {box.x, box.y + box.h / 2, box.w, height};
    return fmaxf(draw_across(gfx, &halves[0], upper, style),
                 draw_across(gfx, &halves[1], lower, style));
}

float label_fit(Gfx *gfx, const char *string, Rect box, LabelStyle style)
{
    tell_watcher(gfx, string);
    // A box made from label_width must hold its text, whatever the sums in between rounded to.
    box.w += 0.01f;
    Line line = shrunk_line(gfx, string, box.w, style);
    Line halves[2];
    bool fits = line_width(gfx, &line) <= box.w;
    bool is_folded = !fits && fold(gfx, &line, box, style, halves);
    if (!is_folded && !condense(gfx, &line, box.w)) {
        tell_of_cut(gfx, string);
        line = cut_words(gfx, &line, box.w);
    }
    if (gfx->watcher.see_fitted) {
        gfx->watcher.see_fitted(gfx->watcher.self, line.chars);
    }
    return is_folded ? draw_halves(gfx, halves, box, style) : draw_across(gfx, &line, box, style);
}

float label_wrap(Gfx *gfx, const char *string, Rect box, LabelStyle style)
{
    tell_watcher(gfx, string);
    LabelStyle smaller = style;
    while (smaller.size >= style.size * LAST_RESORT_SHARE &&
           lay_out(gfx, string, box, smaller, false).is_cut) {
        smaller.size -= style.size * WRAP_SHRINK_STEP;
    }
    bool fits = smaller.size >= style.size * LAST_RESORT_SHARE;
    if (!fits) {
        tell_of_cut(gfx, string);
    }
    return lay_out(gfx, string, box, fits ? smaller : style, true).height;
}

float label_wrap_height(Gfx *gfx, const char *string, float width, LabelStyle style)
{
    return lay_out(gfx, string, (Rect){0, 0, width, FLT_MAX}, style, false).height;
}
