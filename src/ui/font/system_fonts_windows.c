// Windows keeps its own fonts under the same names in every edition, so they are tried in turn.
#include <hb.h>
#include <string.h>

#include "platform/platform.h"
#include "ui/font/system_fonts.h"

typedef struct {
    const char *regular;
    const char *bold;
    const char *language; // for which it comes first
} Family;

static const Family families[] = {
    {"segoeui.ttf", "segoeuib.ttf", NULL},  {"msyh.ttc", "msyhbd.ttc", "zh_CN"},
    {"msjh.ttc", "msjhbd.ttc", "zh_TW"},    {"YuGothR.ttc", "YuGothB.ttc", "ja"},
    {"malgun.ttf", "malgunbd.ttf", "ko"},   {"simsun.ttc", "simsun.ttc", NULL},
    {"Nirmala.ttf", "NirmalaB.ttf", NULL},  {"Nirmala.ttc", "Nirmala.ttc", NULL},
    {"LeelawUI.ttf", "LeelaUIb.ttf", NULL}, {"ebrima.ttf", "ebrimabd.ttf", NULL},
    {"seguisym.ttf", "seguisym.ttf", NULL}, {"arial.ttf", "arialbd.ttf", NULL},
};

typedef struct {
    char *path; // NULL until it is looked at
    hb_set_t *characters;
} Known;

struct SystemFonts {
    int32_t preferred; // of the families; -1 for none
    Known known[COUNT_OF(families)][2];
};

SystemFonts *system_fonts_create(const char *language)
{
    SystemFonts *fonts = mem_alloc(1, sizeof *fonts);
    fonts->preferred = -1;
    for (int32_t i = 0; i < COUNT_OF(families); i++) {
        const char *own = families[i].language;
        if (own && strncmp(language, own, strlen(own)) == 0) {
            fonts->preferred = i;
        }
    }
    return fonts;
}

void system_fonts_free(SystemFonts *fonts)
{
    for (int32_t i = 0; fonts && i < COUNT_OF(families); i++) {
        for (int32_t bold = 0; bold < 2; bold++) {
            free(fonts->known[i][bold].path);
            hb_set_destroy(fonts->known[i][bold].characters);
        }
    }
    free(fonts);
}

static const char *path_if_it_has(SystemFonts *fonts, int32_t family, bool bold, uint32_t character)
{
    Known *known = &fonts->known[family][bold];
    if (!known->path) {
        const char *windows = platform_environment("WINDIR");
        known->path = text_printf("%s\\Fonts\\%s", windows ? windows : "C:\\Windows",
                                  bold ? families[family].bold : families[family].regular);
        known->characters = hb_set_create();
        hb_blob_t *blob = hb_blob_create_from_file(known->path);
        hb_face_t *face = hb_face_create(blob, 0);
        hb_face_collect_unicodes(face, known->characters);
        hb_face_destroy(face);
        hb_blob_destroy(blob);
    }
    if (hb_set_has(known->characters, character)) {
        return known->path;
    }
    return bold ? path_if_it_has(fonts, family, false, character) : NULL;
}

FontFile system_fonts_find(SystemFonts *fonts, FontWish wish, uint32_t character)
{
    const char *path = fonts->preferred >= 0
                           ? path_if_it_has(fonts, fonts->preferred, wish.bold, character)
                           : NULL;
    for (int32_t i = 0; !path && i < COUNT_OF(families); i++) {
        path = path_if_it_has(fonts, i, wish.bold, character);
    }
    return (FontFile){path, 0};
}

const char *system_fonts_package(uint32_t character)
{
    (void)character;
    return "Supplemental Fonts";
}
