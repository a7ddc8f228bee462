#include "ui/font/shaping.h"

#include <fribidi.h>

#include "base/text.h"
#include "ui/font/line_breaks.h"

// A line is cut into runs of characters that are alike in all of this, and each is shaped alone.
typedef struct {
    FontId font;
    hb_script_t script;
    FriBidiLevel level; // odd where text runs from right to left
} RunKind;

typedef struct {
    Fonts *fonts;
    Typeface typeface;
    int32_t count;
    uint32_t *characters;
    RunKind *kinds;
    FriBidiStrIndex *order; // the characters' indexes, from left to right
    hb_buffer_t *buffer;
    ShapedLine line;
} Shaping;

// What is not UTF-8 becomes U+FFFD.
static uint32_t *decode(const char *text, size_t size, int32_t *count)
{
    uint32_t *characters = mem_alloc(size + 1, sizeof *characters);
    *count = 0;
    for (size_t at = 0; at < size;) {
        int32_t taken = text_character_size(text + at, size - at);
        uint32_t character = (uint8_t)text[at++] & (taken == 1 ? 0x7fU : 0x7fU >> taken);
        for (int32_t i = 1; i < taken; i++) {
            character = character << 6 | ((uint8_t)text[at++] & 0x3fU);
        }
        characters[(*count)++] = taken > 0 ? character : 0xfffd;
    }
    return characters;
}

TextDirection shaping_direction(const char *text, size_t size)
{
    int32_t count = 0;
    uint32_t *characters = decode(text, size, &count);
    FriBidiCharType *types = mem_alloc(size + 1, sizeof *types);
    fribidi_get_bidi_types(characters, count, types);
    bool is_reversed = fribidi_get_par_direction(types, count) == FRIBIDI_PAR_RTL;
    free(types);
    free(characters);
    return is_reversed ? DIRECTION_RIGHT_TO_LEFT : DIRECTION_LEFT_TO_RIGHT;
}

static void find_order(Shaping *shaping, TextDirection direction)
{
    static const FriBidiParType bases[] = {FRIBIDI_PAR_ON, FRIBIDI_PAR_LTR, FRIBIDI_PAR_RTL};
    FriBidiParType base = bases[direction];
    int32_t count = shaping->count;
    FriBidiCharType *types = mem_alloc((size_t)count + 1, sizeof *types);
    FriBidiBracketType *brackets = mem_alloc((size_t)count + 1, sizeof *brackets);
    FriBidiLevel *levels = mem_alloc((size_t)count + 1, sizeof *levels);
    for (int32_t i = 0; i < count; i++) {
        shaping->order[i] = i;
    }
    fribidi_get_bidi_types(shaping->characters, count, types);
    fribidi_get_bracket_types(shaping->characters, count, types, brackets);
    if (fribidi_get_par_embedding_levels_ex(types, brackets, count, &base, levels) > 0 &&
        fribidi_reorder_line(0, types, count, 0, base, levels, NULL, shaping->order) > 0) {
        for (int32_t i = 0; i < count; i++) {
            shaping->kinds[i].level = levels[i];
        }
    }
    free(levels);
    free(brackets);
    free(types);
}

// Joiners and selectors draw nothing, and like accents they belong with the letter before.
static FontId choose_font(Shaping *shaping, uint32_t character, FontId before)
{
    hb_unicode_general_category_t category =
        hb_unicode_general_category(hb_unicode_funcs_get_default(), character);
    bool is_selector = (character & ~0xfU) == 0xfe00 || (character & ~0xfffU) == 0xe0000;
    bool is_mark = category == HB_UNICODE_GENERAL_CATEGORY_NON_SPACING_MARK ||
                   category == HB_UNICODE_GENERAL_CATEGORY_SPACING_MARK;
    if (is_selector || category == HB_UNICODE_GENERAL_CATEGORY_FORMAT ||
        (is_mark && fonts_has(shaping->fonts, before, character))) {
        return before;
    }
    FontId font = fonts_choose(shaping->fonts, shaping->typeface, character);
    if (font == (FontId)shaping->typeface && !fonts_has(shaping->fonts, font, character) &&
        category != HB_UNICODE_GENERAL_CATEGORY_SPACE_SEPARATOR) {
        shaping->line.missing = character;
    }
    return font;
}

// Digits and punctuation have no script of their own, and take that of the letters before them.
static void find_fonts_and_scripts(Shaping *shaping)
{
    RunKind before = {(FontId)shaping->typeface, HB_SCRIPT_LATIN, 0};
    for (int32_t i = 0; i < shaping->count; i++) {
        uint32_t character = shaping->characters[i];
        hb_script_t script = hb_unicode_script(hb_unicode_funcs_get_default(), character);
        bool is_shared = script == HB_SCRIPT_COMMON || script == HB_SCRIPT_INHERITED;
        shaping->kinds[i].script = is_shared ? before.script : script;
        shaping->kinds[i].font = choose_font(shaping, character, before.font);
        before = shaping->kinds[i];
    }
}

static void shape_run(Shaping *shaping, int32_t first, int32_t count)
{
    // Vollkorn's usual digits are old-style, in which 1 reads as I.
    static const hb_feature_t lining_digits = {HB_TAG('l', 'n', 'u', 'm'), 1,
                                               HB_FEATURE_GLOBAL_START, HB_FEATURE_GLOBAL_END};
    RunKind kind = shaping->kinds[first];
    hb_buffer_t *buffer = shaping->buffer;
    hb_font_t *font = fonts_shaper(shaping->fonts, kind.font);
    hb_buffer_clear_contents(buffer);
    hb_buffer_add_codepoints(buffer, shaping->characters, shaping->count, (unsigned)first, count);
    hb_buffer_set_direction(buffer, kind.level % 2 ? HB_DIRECTION_RTL : HB_DIRECTION_LTR);
    hb_buffer_set_script(buffer, kind.script);
    hb_buffer_set_language(buffer, hb_language_from_string(fonts_language(shaping->fonts), -1));
    hb_shape(font, buffer, &lining_digits, 1);

    float unit = fonts_size_share(shaping->typeface, kind.font) /
                 (float)hb_face_get_upem(hb_font_get_face(font));
    const hb_glyph_info_t *glyphs = hb_buffer_get_glyph_infos(buffer, NULL);
    const hb_glyph_position_t *places = hb_buffer_get_glyph_positions(buffer, NULL);
    ShapedLine *line = &shaping->line;
    for (unsigned i = 0; i < hb_buffer_get_length(buffer); i++) {
        LIST_PUSH(&line->glyphs, (PlacedGlyph){kind.font, glyphs[i].codepoint,
                                               line->width + (float)places[i].x_offset * unit,
                                               (float)-places[i].y_offset * unit});
        line->width += (float)places[i].x_advance * unit;
    }
}

// Whether the character at that place from the left goes on with the run of the one before.
static bool continues_run(const Shaping *shaping, int32_t place)
{
    RunKind left = shaping->kinds[shaping->order[place - 1]];
    RunKind right = shaping->kinds[shaping->order[place]];
    return left.font == right.font && left.script == right.script && left.level == right.level &&
           shaping->order[place] - shaping->order[place - 1] == (left.level % 2 ? -1 : 1);
}

ShapedLine shaping_shape(Fonts *fonts, const char *text, size_t size, Typeface typeface,
                         TextDirection direction)
{
    Shaping shaping = {fonts, typeface, .buffer = hb_buffer_create()};
    shaping.characters = decode(text, size, &shaping.count);
    shaping.kinds = mem_alloc(size + 1, sizeof *shaping.kinds);
    shaping.order = mem_alloc(size + 1, sizeof *shaping.order);
    find_order(&shaping, direction);
    find_fonts_and_scripts(&shaping);
    for (int32_t start = 0, end = 1; start < shaping.count; end++) {
        if (end == shaping.count || !continues_run(&shaping, end)) {
            bool is_reversed = shaping.order[end - 1] < shaping.order[start];
            shape_run(&shaping, shaping.order[is_reversed ? end - 1 : start], end - start);
            start = end;
        }
    }
    hb_buffer_destroy(shaping.buffer);
    free(shaping.order);
    free(shaping.kinds);
    free(shaping.characters);
    return shaping.line;
}

void shaping_find_breaks(const Fonts *fonts, const char *text, size_t size, bool *ends)
{
    line_breaks_find(fonts_language(fonts), text, size, ends);
}
