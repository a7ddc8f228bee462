// A page cannot read the system's fonts, so the site has two of its own, fetched when first needed.
#include "ui/font/system_fonts.h"

#include "platform/platform.h"

enum {
    FIRST_EAST_ASIAN = 0x2e80,
    FIRST_PRIVATE = 0xe000,
    FIRST_FULL_WIDTH = 0xff00,
    LAST_FULL_WIDTH = 0xffef,
};

static const char *const files[] = {"fonts/other.ttf", "fonts/east-asian.ttf"};

struct SystemFonts {
    char *paths[COUNT_OF(files)];
};

SystemFonts *system_fonts_create(const char *language)
{
    (void)language;
    SystemFonts *fonts = mem_alloc(1, sizeof *fonts);
    for (int32_t i = 0; i < COUNT_OF(files); i++) {
        fonts->paths[i] = platform_resource_path(files[i]);
    }
    return fonts;
}

void system_fonts_free(SystemFonts *fonts)
{
    for (int32_t i = 0; fonts && i < COUNT_OF(files); i++) {
        free(fonts->paths[i]);
    }
    free(fonts);
}

FontFile system_fonts_find(SystemFonts *fonts, FontWish wish, uint32_t character)
{
    (void)wish;
    bool is_east_asian = (character >= FIRST_EAST_ASIAN && character < FIRST_PRIVATE) ||
                         (character >= FIRST_FULL_WIDTH && character <= LAST_FULL_WIDTH);
    return (FontFile){
        platform_fetch_resource(files[is_east_asian]) ? fonts->paths[is_east_asian] : NULL, 0};
}

const char *system_fonts_package(uint32_t character)
{
    (void)character;
    return NULL;
}
