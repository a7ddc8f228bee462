#include "ui/audio/music.h"

#include "ui/audio/effect.h"

const char *const music_loop_names[LOOP_COUNT] = {
    [LOOP_MENU] = "music_menu",
    [LOOP_BOSS] = "music_boss",
    [LOOP_LANDSCAPE + LANDSCAPE_MEADOW] = "music_meadow",
    [LOOP_LANDSCAPE + LANDSCAPE_DESERT] = "music_desert",
    [LOOP_LANDSCAPE + LANDSCAPE_SNOW] = "music_snow",
    [LOOP_LANDSCAPE + LANDSCAPE_ASH] = "music_ash",
    [LOOP_AMBIENCE + LANDSCAPE_MEADOW] = "ambience_meadow",
    [LOOP_AMBIENCE + LANDSCAPE_DESERT] = "ambience_desert",
    [LOOP_AMBIENCE + LANDSCAPE_SNOW] = "ambience_snow",
    [LOOP_AMBIENCE + LANDSCAPE_ASH] = "ambience_ash",
};

// The seconds that a fade takes.
typedef struct {
    float in;
    float out;
} FadeTimes;

// One piece has all but gone before the next is heard, since they are not in time with each other.
static const FadeTimes piece_fade = {1.8F, 0.45F};
// Slow to go, so that a short lull does not thin the music.
static const FadeTimes layer_fade = {1.5F, 7};

MusicPlayer *music_create(void)
{
    MusicPlayer *player = mem_alloc(1, sizeof *player);
    player->lock = SDL_CreateMutex();
    return player;
}

void music_free(MusicPlayer *player)
{
    for (int32_t i = 0; i < LOOP_COUNT; i++) {
        stream_free(player->loops[i].stream);
    }
    SDL_DestroyMutex(player->lock);
    free(player);
}

static bool is_wanted(MusicLoop loop, Soundtrack soundtrack)
{
    if (soundtrack.music != MUSIC_PLAY) {
        return soundtrack.music == MUSIC_MENU && loop == LOOP_MENU;
    }
    MusicLoop landscape = (MusicLoop)soundtrack.mood.landscape;
    return loop == (soundtrack.mood.boss ? LOOP_BOSS : LOOP_LANDSCAPE + landscape) ||
           loop == LOOP_AMBIENCE + landscape;
}

static void fade(Fader *fader, bool on, FadeTimes times)
{
    fader->goal = on ? 1 : 0;
    fader->step = 1 / ((on ? times.in : times.out) * MIX_RATE);
}

static bool is_silent(const LoopPlayer *loop)
{
    return !loop->stream || (loop->faders[0].gain <= 0 && loop->faders[0].goal <= 0);
}

static void start_loop(LoopPlayer *loop, bool from_the_top, Intensity intensity)
{
    if (from_the_top) {
        stream_seek(loop->stream, 0);
    }
    for (Intensity layer = 1; layer < (Intensity)STREAM_LAYERS; layer++) {
        loop->faders[layer].gain = intensity >= layer ? 1 : 0;
    }
}

static void steer_loop(MusicPlayer *player, MusicLoop which, Soundtrack soundtrack)
{
    LoopPlayer *loop = &player->loops[which];
    float volume = which >= LOOP_AMBIENCE ? soundtrack.ambience_gain : soundtrack.music_gain;
    bool wanted = volume > 0 && is_wanted(which, soundtrack) &&
                  (loop->tried || effect_has_come(music_loop_names[which], "ogg"));
    Stream *stream = wanted && !loop->tried ? stream_open(music_loop_names[which]) : loop->stream;
    loop->tried = loop->tried || wanted;

    SDL_LockMutex(player->lock);
    loop->stream = stream;
    if (wanted && stream && is_silent(loop)) {
        start_loop(loop, which == LOOP_BOSS, soundtrack.mood.intensity);
    }
    loop->volume = wanted ? volume : loop->volume;
    fade(&loop->faders[0], wanted, piece_fade);
    for (Intensity layer = 1; layer < (Intensity)STREAM_LAYERS; layer++) {
        fade(&loop->faders[layer], soundtrack.mood.intensity >= layer, layer_fade);
    }
    SDL_UnlockMutex(player->lock);
}

void music_play(MusicPlayer *player, Soundtrack soundtrack)
{
    for (MusicLoop loop = 0; loop < LOOP_COUNT; loop++) {
        steer_loop(player, loop, soundtrack);
    }
}

void music_stop(MusicPlayer *player)
{
    SDL_LockMutex(player->lock);
    for (int32_t i = 0; i < LOOP_COUNT; i++) {
        player->loops[i].faders[0] = (Fader){0};
    }
    SDL_UnlockMutex(player->lock);
}

void music_mix(MusicPlayer *player, float *out, int32_t frames)
{
    SDL_LockMutex(player->lock);
    for (int32_t i = 0; i < LOOP_COUNT; i++) {
        LoopPlayer *loop = &player->loops[i];
        if (!is_silent(loop)) {
            stream_mix(loop->stream, loop->faders, loop->volume, out, frames);
        }
    }
    SDL_UnlockMutex(player->lock);
}
