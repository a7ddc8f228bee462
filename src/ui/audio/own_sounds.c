#include "ui/audio/own_sounds.h"

#include <limits.h>
#include <string.h>

#include "base/hash.h"
#include "parse/paths.h"
#include "parse/text_file.h"
#include "platform/platform.h"

enum {
    LARGEST_WAV = 4 * MEBIBYTE,
    LOWEST_RATE = 4000,
    HIGHEST_RATE = 192000,
};

// The paths of a folder's own.
static NameList list_waves(const char *folder)
{
    NameList names = platform_list(folder);
    NameList paths = {0};
    for (int32_t i = 0; i < names.count; i++) {
        char *path = paths_join(folder, names.items[i]);
        if (paths_has_extension(path, ".wav") && paths_is_inside(path, path)) {
            LIST_PUSH(&paths, path);
        } else {
            free(path);
        }
    }
    platform_free_names(&names);
    return paths;
}

static Mix_Chunk decode(const Text *bytes, Place place, Report *report)
{
    SDL_AudioSpec spec;
    Uint8 *samples = NULL;
    Uint32 size = 0;
    if (!SDL_LoadWAV_RW(SDL_RWFromConstMem(text_string(bytes), bytes->length), 1, &spec, &samples,
                        &size)) {
        report_warning(report, place, "this sound is not played: it is damaged, or is not a WAV");
        return (Mix_Chunk){0};
    }
    int64_t second = (int64_t)spec.freq * spec.channels * SDL_AUDIO_BITSIZE(spec.format) / CHAR_BIT;
    Mix_Chunk take = {0};
    if (spec.freq >= LOWEST_RATE && spec.freq <= HIGHEST_RATE && size > 0 &&
        size <= MAX_OWN_SOUND_SECONDS * second) {
        take = effect_make_take(&spec, samples, size, 0);
    }
    if (take.alen == 0) {
        report_warning(report, place,
                       "this sound is not played: one may last %d seconds at most, at %d to %d Hz",
                       MAX_OWN_SOUND_SECONDS, LOWEST_RATE, HIGHEST_RATE);
        free(take.abuf);
        take = (Mix_Chunk){0};
    }
    SDL_FreeWAV(samples);
    return take;
}

static void add_sound(OwnSounds *sounds, const char *path, Report *report)
{
    Place place = {.file = path};
    OwnSound sound = {.name = ""};
    Text bytes = {0};
    Report failure = {0};
    if (sounds->count == MAX_OWN_SOUNDS || !span_copy(paths_stem(path), sound.name, ID_SIZE)) {
        report_warning(report, place,
                       "this sound is not played: a folder may have %d, with names of %d bytes",
                       MAX_OWN_SOUNDS, ID_SIZE - 1);
    } else if (!text_file_read_raw(path, LARGEST_WAV, &bytes, &failure)) {
        report_warning(report, place,
                       "this sound is not played: it cannot be read, or is over %d MiB",
                       LARGEST_WAV / MEBIBYTE);
    } else {
        sound.take = decode(&bytes, place, report);
    }
    if (sound.take.alen > 0) {
        LIST_PUSH(sounds, sound);
    }
    report_free(&failure);
    text_free(&bytes);
}

OwnSounds own_sounds_load(const char *folder, Report *report)
{
    OwnSounds sounds = {0};
    NameList paths = list_waves(folder);
    for (int32_t i = 0; i < paths.count; i++) {
        add_sound(&sounds, paths.items[i], report);
    }
    platform_free_names(&paths);
    return sounds;
}

void own_sounds_free(OwnSounds *sounds)
{
    for (int32_t i = 0; i < sounds->count; i++) {
        free(sounds->items[i].take.abuf);
    }
    free(sounds->items);
    *sounds = (OwnSounds){0};
}

uint64_t own_sounds_stamp(const char *folder)
{
    NameList paths = list_waves(folder);
    uint64_t stamp = 0;
    for (int32_t i = 0; i < paths.count; i++) {
        FileFacts facts = platform_file_facts(paths.items[i]);
        stamp = hash_bytes(stamp ^ HASH_START, paths.items[i], strlen(paths.items[i]));
        stamp = hash_number(hash_number(stamp, facts.size), facts.changed);
    }
    platform_free_names(&paths);
    return stamp;
}

Mix_Chunk *own_sounds_find(const OwnSounds *sounds, const char *name)
{
    for (int32_t i = 0; name && i < sounds->count; i++) {
        if (text_same(sounds->items[i].name, name)) {
            return &sounds->items[i].take;
        }
    }
    return NULL;
}

void own_sounds_check(const Catalog *catalog, const char *path, Report *report)
{
    char *folder = paths_folder(path);
    OwnSounds sounds = own_sounds_load(folder, report);
    for (int32_t i = 0; i < catalog->towers.count; i++) {
        const TowerKind *kind = &catalog->towers.items[i];
        if (kind->sound[0] && effect_find(kind->sound) == EFFECT_COUNT &&
            !own_sounds_find(&sounds, kind->sound)) {
            report_warning(
                report, (Place){.file = path},
                "'%s' will sound as its shots look: its sound '%s' is not built in, nor a "
                ".wav in this folder",
                kind->id, kind->sound);
        }
    }
    own_sounds_free(&sounds);
    free(folder);
}
