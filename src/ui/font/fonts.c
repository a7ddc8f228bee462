#include "ui/font/fonts.h"

#include <ft2build.h>
#include <string.h>

#include FT_FREETYPE_H
#include FT_OUTLINE_H

#include "base/fixed.h"
#include "platform/platform.h"
#include "ui/font/line_breaks.h"
#include "ui/font/system_fonts.h"

#define SANS_TO_HEADING 0.88f // the size at which Inter is as tall as Vollkorn

enum {
    SAMPLES_TO_AN_EM = 64, // at the least, which spaces letters evenly to the eye
    MOST_SAMPLES = 4,
    FACE_INDEX_MASK = 0xffff, // the bits above name an instance of a variable font
};

typedef struct {
    char *path;
    int32_t index;
    hb_font_t *shaper; // it owns the file's bytes
    FT_Face outlines;  // NULL if the file cannot be read
    int32_t pixels;    // the size that `outlines` is set to
} Font;

struct Fonts {
    FT_Library library;
    LIST(Font) open;
    char language[ID_SIZE];
    SystemFonts *installed;
};

// One that cannot be read is listed too, so that it is tried only once.
static FontId open_font(Fonts *fonts, FontFile file)
{
    Font font = {.path = text_duplicate(file.path), .index = file.index};
    hb_blob_t *blob = hb_blob_create_from_file(file.path);
    hb_face_t *face = hb_face_create(blob, (unsigned)file.index & FACE_INDEX_MASK);
    font.shaper = hb_font_create(face);
    if (file.index > FACE_INDEX_MASK) {
        hb_font_set_var_named_instance(font.shaper, ((unsigned)file.index >> 16) - 1);
    }
    unsigned size = 0;
    const char *bytes = hb_blob_get_data(blob, &size);
    if (hb_face_get_glyph_count(face) == 0 ||
        FT_New_Memory_Face(fonts->library, (const FT_Byte *)bytes, size, file.index,
                           &font.outlines) != 0) {
        font.outlines = NULL;
    }
    hb_face_destroy(face);
    hb_blob_destroy(blob);
    LIST_PUSH(&fonts->open, font);
    return fonts->open.count - 1;
}

Fonts *fonts_open(void)
{
    static const char *const files[] = {"fonts/regular.ttf", "fonts/bold.ttf", "fonts/heading.ttf"};
    Fonts *fonts = mem_alloc(1, sizeof *fonts);
    bool is_open = FT_Init_FreeType(&fonts->library) == 0;
    for (Typeface typeface = 0; is_open && typeface < TYPEFACE_COUNT; typeface++) {
        char *path = platform_resource_path(files[typeface]);
        FontId font = open_font(fonts, (FontFile){path, 0});
        is_open = fonts->open.items[font].outlines != NULL;
        free(path);
    }
    if (!is_open) {
        fonts_close(fonts);
        return NULL;
    }
    line_breaks_prepare();
    fonts_set_language(fonts, "en");
    return fonts;
}

void fonts_close(Fonts *fonts)
{
    if (fonts == NULL) {
        return;
    }
    FT_Done_FreeType(fonts->library);
    for (int32_t i = 0; i < fonts->open.count; i++) {
        hb_font_destroy(fonts->open.items[i].shaper);
        free(fonts->open.items[i].path);
    }
    system_fonts_free(fonts->installed);
    free(fonts->open.items);
    free(fonts);
}

void fonts_set_language(Fonts *fonts, const char *language)
{
    text_copy(fonts->language, sizeof fonts->language, language);
    system_fonts_free(fonts->installed);
    fonts->installed = system_fonts_create(language);
}

const char *fonts_language(const Fonts *fonts)
{
    return fonts->language;
}

bool fonts_has(const Fonts *fonts, FontId font, uint32_t character)
{
    hb_codepoint_t glyph = 0;
    return fonts->open.items[font].outlines != NULL &&
           hb_font_get_nominal_glyph(fonts->open.items[font].shaper, character, &glyph);
}

// Returns -1 if no installed font has the character.
static FontId find_stand_in(Fonts *fonts, Typeface typeface, uint32_t character)
{
    FontWish wish = {.bold = typeface != TYPEFACE_REGULAR, .serif = typeface == TYPEFACE_HEADING};
    FontFile file = system_fonts_find(fonts->installed, wish, character);
    if (file.path == NULL) {
        return -1;
    }
    for (FontId font = TYPEFACE_COUNT; font < fonts->open.count; font++) {
        const Font *known = &fonts->open.items[font];
        if (known->index == file.index && strcmp(known->path, file.path) == 0) {
            return font;
        }
    }
    return open_font(fonts, file);
}

FontId fonts_choose(Fonts *fonts, Typeface typeface, uint32_t character)
{
    FontId own = (FontId)typeface;
    if (fonts_has(fonts, own, character)) {
        return own;
    }
    if (typeface == TYPEFACE_HEADING && fonts_has(fonts, TYPEFACE_BOLD, character)) {
        return TYPEFACE_BOLD;
    }
    FontId stand_in = find_stand_in(fonts, typeface, character);
    return stand_in >= 0 && fonts_has(fonts, stand_in, character) ? stand_in : own;
}

hb_font_t *fonts_shaper(const Fonts *fonts, FontId font)
{
    return fonts->open.items[font].shaper;
}

float fonts_size_share(Typeface typeface, FontId font)
{
    return typeface == TYPEFACE_HEADING && font == TYPEFACE_BOLD ? SANS_TO_HEADING : 1;
}

// The glyph, `samples` times too wide; NULL if it has no outline. Hinting is only up and down,
// which keeps text as wide as it measures at every size. Large glyphs are sharp without any.
static FT_GlyphSlot render_wide(Font *font, uint32_t glyph, int32_t pixels, int32_t samples)
{
    if (font->pixels != pixels) {
        FT_Set_Pixel_Sizes(font->outlines, 0, (FT_UInt)pixels);
        font->pixels = pixels;
    }
    FT_Int32 hinting = samples > 1 ? FT_LOAD_TARGET_LIGHT : FT_LOAD_NO_HINTING;
    FT_GlyphSlot slot = font->outlines->glyph;
    if (FT_Load_Glyph(font->outlines, glyph, FT_LOAD_NO_BITMAP | hinting) != 0 ||
        slot->format != FT_GLYPH_FORMAT_OUTLINE) {
        return NULL;
    }
    FT_Outline_Transform(&slot->outline, &(FT_Matrix){.xx = samples << 16, .yy = 1 << 16});
    return FT_Render_Glyph(slot, FT_RENDER_MODE_NORMAL) == 0 && slot->bitmap.width > 0 ? slot
                                                                                       : NULL;
}

GlyphPicture *fonts_draw_glyph(Fonts *fonts, FontId font, uint32_t glyph, int32_t pixels)
{
    int32_t samples = min32((SAMPLES_TO_AN_EM + pixels - 1) / pixels, MOST_SAMPLES);
    FT_GlyphSlot slot = render_wide(&fonts->open.items[font], glyph, pixels, samples);
    int32_t inked = slot ? (int32_t)slot->bitmap.width : 0;
    GlyphPicture shape = {.samples = samples};
    if (slot != NULL) {
        shape = (GlyphPicture){slot->bitmap_left, -slot->bitmap_top, inked + samples - 1,
                               (int32_t)slot->bitmap.rows, samples};
    }
    GlyphPicture *picture = mem_alloc(1, sizeof shape + (size_t)shape.width * (size_t)shape.height);
    *picture = shape;
    int32_t share = (1 << 16) / samples + 1; // spares a division for each sample
    for (int32_t y = 0; y < shape.height; y++) {
        const uint8_t *wide = slot->bitmap.buffer + (ptrdiff_t)y * slot->bitmap.pitch;
        uint8_t *row = picture->cover + (ptrdiff_t)y * shape.width;
        for (int32_t x = 0, sum = 0; x < shape.width; x++) {
            sum += (x < inked ? wide[x] : 0) - (x >= samples ? wide[x - samples] : 0);
            row[x] = (uint8_t)(sum * share >> 16);
        }
    }
    return picture;
}
