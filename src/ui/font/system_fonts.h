// The fonts that are installed, for the characters that the game's own lack. This is all that
// knows how they are found: a port writes one file in place of system_fonts_fontconfig.c.
#pragma once

#include <stdbool.h>
#include <stdint.h>

typedef struct SystemFonts SystemFonts;

// What a font should be like, where there is a choice.
typedef struct {
    bool bold;
    bool serif;
} FontWish;

typedef struct {
    const char *path; // NULL if there is no such font
    int32_t index;    // of the face, in a file that holds several
} FontFile;

// Looks at nothing until it is asked for a font. The language is as zh_CN; it counts because
// Chinese and Japanese draw some characters differently.
SystemFonts *system_fonts_create(const char *language);
void system_fonts_free(SystemFonts *fonts);
// The best TrueType or OpenType font that has the character. Its path lasts as long as `fonts`.
FontFile system_fonts_find(SystemFonts *fonts, FontWish wish, uint32_t character);

// What a player would install to get the character; NULL if nothing would help.
const char *system_fonts_package(uint32_t character);
