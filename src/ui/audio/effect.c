#include "ui/audio/effect.h"

#include <stdio.h>
#include <string.h>

#include "platform/platform.h"

enum {
    TAKE_STEP_PERCENT = 3, // about half a semitone
    PERCENT = 100,
};

const EffectKind effect_kinds[EFFECT_COUNT] = {
    [EFFECT_GUN] = {"gun", 70, MAX_TAKES},
    [EFFECT_FROST] = {"frost", 170, MAX_TAKES},
    [EFFECT_CANNON] = {"cannon", 150, MAX_TAKES},
    [EFFECT_ARC] = {"arc", 150, MAX_TAKES},
    [EFFECT_SNIPER] = {"sniper", 180, MAX_TAKES},
    [EFFECT_EMBER] = {"ember", 200, MAX_TAKES},
    [EFFECT_FLAK] = {"flak", 170, MAX_TAKES},
    [EFFECT_LANCE] = {"lance", 170, MAX_TAKES},
    [EFFECT_SPIRE] = {"spire", 200, MAX_TAKES},
    [EFFECT_VENOM] = {"venom", 200, MAX_TAKES},
    [EFFECT_HARPOON] = {"harpoon", 200, MAX_TAKES},
    [EFFECT_SUNBEAM] = {"sunbeam", 260, MAX_TAKES},
    [EFFECT_BELFRY] = {"belfry", 600, 1},
    [EFFECT_WARDEN] = {"warden", 170, 3},
    [EFFECT_BLAST] = {"blast", 220, MAX_TAKES},
    [EFFECT_KILL] = {"kill", 80, MAX_TAKES},
    [EFFECT_JAM] = {"jam", 600, 1},
    [EFFECT_CLICK] = {"click", 40, 1},
    [EFFECT_BUILD] = {"build", 55, 3},
    [EFFECT_UPGRADE] = {"upgrade", 150, 1},
    [EFFECT_SELL] = {"sell", 100, 1},
    [EFFECT_REFUSE] = {"refuse", 300, 1},
    [EFFECT_COIN] = {"coin", 120, 1},
    [EFFECT_WAVE] = {"wave", 900, 1},
    [EFFECT_BOSS] = {"boss", 2500, 1},
    [EFFECT_SLAIN] = {"slain", 800, 1},
    [EFFECT_FALL] = {"fall", 800, 1},
    [EFFECT_LEAK] = {"leak", 450, 1},
    [EFFECT_PHASE] = {"phase", 1200, 1},
    [EFFECT_LEVEL] = {"level", 600, 1},
    [EFFECT_CLEARED] = {"cleared", 1200, 1},
    [EFFECT_CRUMBLE] = {"crumble", 350, 1},
    [EFFECT_TIMBER] = {"timber", 250, 1},
    [EFFECT_TURN] = {"turn", 1200, 1},
    [EFFECT_RAGE] = {"rage", 1500, 1},
    [EFFECT_TAKEN] = {"taken", 600, 1},
    [EFFECT_DROPPED] = {"dropped", 400, 1},
    [EFFECT_HOME] = {"home", 500, 1},
    [EFFECT_BARRICADE] = {"barricade", 150, 1},
    [EFFECT_LURE] = {"lure", 150, 1},
    [EFFECT_MIRE] = {"mire", 150, 1},
    [EFFECT_METEOR] = {"meteor", 150, 1},
    [EFFECT_GUST] = {"gust", 150, 1},
    [EFFECT_CHILL] = {"chill", 150, 1},
    [EFFECT_RALLY] = {"rally", 150, 1},
    [EFFECT_FADE] = {"fade", 400, 1},
    [EFFECT_WIN] = {"win", 2000, 1},
    [EFFECT_LOSS] = {"loss", 2000, 1},
};

SoundEffect effect_find(const char *name)
{
    SoundEffect effect = 0;
    while (effect < EFFECT_COUNT && !text_same(name, effect_kinds[effect].name)) {
        effect++;
    }
    return effect;
}

char *effect_path(const char *name, const char *extension)
{
    char *relative = text_printf("sounds/%s.%s", name, extension);
    char *path = platform_resource_path(relative);
    free(relative);
    return path;
}

bool effect_has_come(const char *name, const char *extension)
{
    char *relative = text_printf("sounds/%s.%s", name, extension);
    bool has_come = platform_fetch_resource(relative);
    free(relative);
    return has_come;
}

void effect_warn_unread(const char *path, const char *cause)
{
    fprintf(stderr, "%s: warning: this sound will be silent: %s\n", path, cause);
}

// Sound that is taken to have been recorded at a lower rate comes out deeper.
Mix_Chunk effect_make_take(const SDL_AudioSpec *spec, const Uint8 *samples, Uint32 size,
                           int32_t depth)
{
    int rate = spec->freq / PERCENT * (PERCENT - depth * TAKE_STEP_PERCENT);
    SDL_AudioCVT converter;
    if (SDL_BuildAudioCVT(&converter, spec->format, spec->channels, rate, MIX_FORMAT, MIX_SIDES,
                          MIX_RATE) < 0) {
        return (Mix_Chunk){0};
    }
    converter.len = (int)size;
    converter.buf = mem_alloc(size, (size_t)converter.len_mult);
    memcpy(converter.buf, samples, size);
    Uint32 length = SDL_ConvertAudio(&converter) == 0 ? (Uint32)converter.len_cvt : 0;
    Mix_Chunk take = {
        .abuf = mem_copy(converter.buf, length, 1), .alen = length, .volume = MIX_MAX_VOLUME};
    free(converter.buf);
    return take;
}

void effect_load(EffectBank *bank, SoundEffect effect)
{
    const EffectKind *kind = &effect_kinds[effect];
    char *path = effect_path(kind->name, "wav");
    SDL_AudioSpec spec;
    Uint8 *samples = NULL;
    Uint32 size = 0;
    if (SDL_LoadWAV(path, &spec, &samples, &size)) {
        for (int32_t i = 0; i < kind->takes; i++) {
            bank->takes[effect][i] = effect_make_take(&spec, samples, size, i);
        }
        SDL_FreeWAV(samples);
    } else {
        effect_warn_unread(path, SDL_GetError());
    }
    free(path);
}

void effect_free_bank(EffectBank *bank)
{
    for (int32_t i = 0; i < EFFECT_COUNT; i++) {
        for (int32_t take = 0; take < MAX_TAKES; take++) {
            free(bank->takes[i][take].abuf);
        }
    }
    *bank = (EffectBank){0};
}
