#include <fontconfig/fontconfig.h>
#include <hb.h>
#include <string.h>

#include "platform/platform.h"
#include "ui/font/system_fonts.h"

struct SystemFonts {
    FcChar8 *language; // these are all NULL if they could not be had, or until they are needed
    FcConfig *config;
    FcFontSet *best_first[4]; // for each wish
};

SystemFonts *system_fonts_create(const char *language)
{
    SystemFonts *fonts = mem_alloc(1, sizeof *fonts);
    fonts->language = FcLangNormalize((const FcChar8 *)language);
    return fonts;
}

void system_fonts_free(SystemFonts *fonts)
{
    if (fonts == NULL) {
        return;
    }
    for (int32_t i = 0; i < COUNT_OF(fonts->best_first); i++) {
        if (fonts->best_first[i] != NULL) {
            FcFontSetDestroy(fonts->best_first[i]);
        }
    }
    if (fonts->config != NULL) {
        FcConfigDestroy(fonts->config);
    }
    FcStrFree(fonts->language);
    free(fonts);
}

static FcFontSet *sort_fonts(SystemFonts *fonts, FontWish wish)
{
    if (fonts->config == NULL && (fonts->config = FcInitLoadConfigAndFonts()) == NULL) {
        return NULL;
    }
    FcPattern *pattern = FcPatternCreate();
    FcPatternAddString(pattern, FC_FAMILY, (const FcChar8 *)(wish.serif ? "serif" : "sans-serif"));
    FcPatternAddInteger(pattern, FC_WEIGHT, wish.bold ? FC_WEIGHT_BOLD : FC_WEIGHT_REGULAR);
    if (fonts->language != NULL) {
        FcPatternAddString(pattern, FC_LANG, fonts->language);
    }
    FcConfigSubstitute(fonts->config, pattern, FcMatchPattern);
    FcDefaultSubstitute(pattern);
    FcResult result;
    FcFontSet *sorted = FcFontSort(fonts->config, pattern, FcFalse, NULL, &result);
    FcPatternDestroy(pattern);
    return sorted;
}

static const char *string_of(const FcPattern *font, const char *property)
{
    FcChar8 *value = NULL;
    return FcPatternGetString(font, property, 0, &value) == FcResultMatch ? (char *)value : "";
}

// Colour fonts hold pictures in place of outlines, and HarfBuzz reads no Type 1.
static bool can_draw(const FcPattern *font, uint32_t character)
{
    FcCharSet *characters = NULL;
    FcBool is_colour = FcFalse;
    FcBool has_outlines = FcFalse;
    FcPatternGetBool(font, FC_COLOR, 0, &is_colour);
    FcPatternGetBool(font, FC_OUTLINE, 0, &has_outlines);
    const char *format = string_of(font, FC_FONTFORMAT);
    return has_outlines && !is_colour && (!strcmp(format, "TrueType") || !strcmp(format, "CFF")) &&
           FcPatternGetCharSet(font, FC_CHARSET, 0, &characters) == FcResultMatch &&
           FcCharSetHasChar(characters, character);
}

FontFile system_fonts_find(SystemFonts *fonts, FontWish wish, uint32_t character)
{
    FcFontSet **sorted = &fonts->best_first[2 * wish.serif + wish.bold];
    if (*sorted == NULL) {
        *sorted = sort_fonts(fonts, wish);
    }
    for (int32_t i = 0; *sorted != NULL && i < (*sorted)->nfont; i++) {
        const FcPattern *font = (*sorted)->fonts[i];
        if (can_draw(font, character)) {
            FontFile file = {string_of(font, FC_FILE), 0};
            FcPatternGetInteger(font, FC_INDEX, 0, &file.index);
            return file;
        }
    }
    return (FontFile){0};
}

typedef struct {
    const char *manager;
    const char *east_asian;
    const char *pictographs;
    const char *other;
} FontPackages;

static const FontPackages *packages_here(void)
{
    static const FontPackages systems[] = {
        {"/usr/bin/pacman", "noto-fonts-cjk", "noto-fonts", "noto-fonts"},
        {"/usr/bin/dnf", "google-noto-sans-cjk-fonts", "gdouros-symbola-fonts",
         "google-noto-fonts-all"},
        {"/usr/bin/apt", "fonts-noto-cjk", "fonts-symbola", "fonts-noto-core"},
    };
    int32_t i = 0;
    while (i + 1 < COUNT_OF(systems) && !platform_file_facts(systems[i].manager).exists) {
        i++;
    }
    return &systems[i];
}

const char *system_fonts_package(uint32_t character)
{
    hb_script_t script = hb_unicode_script(hb_unicode_funcs_get_default(), character);
    bool is_wide_punctuation = (character >= 0x3000 && character <= 0x33ff) ||
                               (character >= 0xff00 && character <= 0xffef);
    if (is_wide_punctuation || script == HB_SCRIPT_HAN || script == HB_SCRIPT_HANGUL ||
        script == HB_SCRIPT_HIRAGANA || script == HB_SCRIPT_KATAKANA) {
        return packages_here()->east_asian;
    }
    bool is_pictograph = script == HB_SCRIPT_COMMON && character >= 0x2190;
    return is_pictograph ? packages_here()->pictographs : packages_here()->other;
}
