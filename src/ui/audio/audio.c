// The game's thread only says what it wishes for, and plays cues while the device is open. A
// thread of this file's own does all that is slow, and sleeps when its wishes are met. Where
// there are no threads, each frame does a little of that.

#include "ui/audio/audio.h"

#include <math.h>

#include "ui/audio/device.h"
#include "ui/audio/voices.h"

enum {
    FULL_VOLUME = 100,
    FANFARE_MILLISECONDS = 3200,
    RETRY_MILLISECONDS = 1000,
    QUIT_MILLISECONDS = 4000,
    POLL_MILLISECONDS = 100,
    EFFECTS_A_POLL = 4,
};

typedef struct {
    float effects_gain;
    float music_gain;
    Music music;
    Mood mood;
    uint64_t hush_until; // the music makes way for the fanfare of a win or a loss
    int32_t losses;      // how many times the device has gone
    bool paused;
    bool quit;
} Wishes;

struct Audio {
    bool started;       // SDL has audio
    SDL_Thread *thread; // NULL where there are none
    SDL_mutex *lock;
    SDL_sem *wishes_changed;
    SDL_sem *finished;
    uint64_t poll_at;
    char driver[ID_SIZE];

    // Under the lock.
    Wishes wishes;
    bool can_play; // the bank is loaded and the device open
    Voices voices;
    char *folder; // of the level's own sounds, or NULL

    // Changed by the thread alone.
    EffectBank bank;
    SoundEffect loaded; // so many of the bank
    bool awake;
    int32_t losses; // that have been dealt with
    uint64_t own_stamp;
    MusicPlayer *music;
    SoundDevice device;
    bool lost; // the device has gone, and has not been opened since
};

static Wishes read_wishes(Audio *audio)
{
    SDL_LockMutex(audio->lock);
    Wishes wishes = audio->wishes;
    SDL_UnlockMutex(audio->lock);
    return wishes;
}

static void write_wishes(Audio *audio, Wishes wishes)
{
    SDL_LockMutex(audio->lock);
    audio->wishes = wishes;
    SDL_UnlockMutex(audio->lock);
    SDL_SemPost(audio->wishes_changed);
}

static void allow_play(Audio *audio, bool allowed)
{
    SDL_LockMutex(audio->lock);
    audio->can_play = allowed;
    SDL_UnlockMutex(audio->lock);
}

static void wake(Audio *audio)
{
    // The driver's link to the sound server may have died with it. No other driver is tried, since
    // one that took the sound card for itself would keep the server from coming back.
    if (audio->lost && SDL_AudioInit(audio->driver) != 0) {
        return;
    }
    device_open(&audio->device, audio->music);
    audio->lost = audio->lost && !audio->device.is_open;
}

static void load_effects(Audio *audio, int32_t most)
{
    while (most-- > 0 && audio->loaded < EFFECT_COUNT &&
           effect_has_come(effect_kinds[audio->loaded].name, "wav")) {
        effect_load(&audio->bank, audio->loaded++);
    }
    allow_play(audio, audio->loaded == EFFECT_COUNT);
}

// An open device is fed silence many times a second; a closed one costs nothing.
static void rest(Audio *audio)
{
    allow_play(audio, false);
    device_close(&audio->device);
    music_stop(audio->music);
}

// True if there is a folder, which should then be looked at again before long.
static bool follow_folder(Audio *audio)
{
    SDL_LockMutex(audio->lock);
    char *folder = audio->folder ? text_duplicate(audio->folder) : NULL;
    SDL_UnlockMutex(audio->lock);
    uint64_t stamp = folder ? own_sounds_stamp(folder) : 0;
    if (stamp != audio->own_stamp) {
        Report told_with_the_level = {0};
        OwnSounds sounds = folder ? own_sounds_load(folder, &told_with_the_level) : (OwnSounds){0};
        report_free(&told_with_the_level);
        SDL_LockMutex(audio->lock);
        Mix_HaltChannel(-1);
        own_sounds_free(&audio->voices.own);
        audio->voices.own = sounds;
        SDL_UnlockMutex(audio->lock);
        audio->own_stamp = stamp;
    }
    bool has_folder = folder != NULL;
    free(folder);
    return has_folder;
}

// Returns how many milliseconds it can be left alone.
static Uint32 keep_playing(Audio *audio, Wishes wishes)
{
    uint64_t now = SDL_GetTicks64();
    bool hushed = now < wishes.hush_until;
    music_play(audio->music,
               (Soundtrack){wishes.music, wishes.mood, .music_gain = hushed ? 0 : wishes.music_gain,
                            .ambience_gain = wishes.effects_gain});
    Uint32 wait = hushed ? (Uint32)(wishes.hush_until - now) : SDL_MUTEX_MAXWAIT;
    return follow_folder(audio) && wait > RETRY_MILLISECONDS ? RETRY_MILLISECONDS : wait;
}

// Loads at most that many effects. Returns the milliseconds until it must be called again.
static Uint32 grant(Audio *audio, Wishes wishes, int32_t effects)
{
    bool audible = !wishes.paused && (wishes.effects_gain > 0 || wishes.music_gain > 0);
    if (wishes.losses != audio->losses) {
        audio->losses = wishes.losses;
        audio->lost = true;
        rest(audio);
    }
    if (audible && (!audio->awake || audio->lost)) {
        wake(audio);
    } else if (!audible && audio->awake) {
        rest(audio);
    }
    audio->awake = audible;

    Uint32 wait = SDL_MUTEX_MAXWAIT;
    if (audio->device.is_open) {
        load_effects(audio, effects);
        wait = keep_playing(audio, wishes);
    }
    return audible && audio->lost ? RETRY_MILLISECONDS : wait;
}

static int grant_wishes(void *context)
{
    Audio *audio = context;
    for (Wishes wishes = read_wishes(audio); !wishes.quit; wishes = read_wishes(audio)) {
        SDL_SemWaitTimeout(audio->wishes_changed, grant(audio, wishes, EFFECT_COUNT));
    }
    rest(audio);
    SDL_SemPost(audio->finished);
    return 0;
}

Audio *audio_create(void)
{
    Audio *audio = mem_alloc(1, sizeof *audio);
    audio->music = music_create();
    audio->lock = SDL_CreateMutex();
    audio->wishes_changed = SDL_CreateSemaphore(0);
    audio->finished = SDL_CreateSemaphore(0);
    audio->started = audio->lock && SDL_InitSubSystem(SDL_INIT_AUDIO) == 0;
    if (audio->started) {
        text_copy(audio->driver, sizeof audio->driver, SDL_GetCurrentAudioDriver());
    }
    if (audio->started && audio->wishes_changed && audio->finished) {
        audio->thread = SDL_CreateThread(grant_wishes, "audio", audio);
    }
    return audio;
}

void audio_poll(Audio *audio)
{
    if (!audio->started || audio->thread) {
        return;
    }
    Wishes wishes = read_wishes(audio);
    uint64_t now = SDL_GetTicks64();
    if (wishes.paused || now >= audio->poll_at) {
        audio->poll_at = now + POLL_MILLISECONDS;
        grant(audio, wishes, EFFECTS_A_POLL);
    }
}

void audio_free(Audio *audio)
{
    if (audio->thread) {
        write_wishes(audio, (Wishes){.quit = true});
        if (SDL_SemWaitTimeout(audio->finished, QUIT_MILLISECONDS) != 0) {
            SDL_DetachThread(audio->thread); // which may yet use `audio`
            return;
        }
        SDL_WaitThread(audio->thread, NULL);
    }
    if (audio->started) {
        device_close(&audio->device);
        SDL_QuitSubSystem(SDL_INIT_AUDIO);
    }
    effect_free_bank(&audio->bank);
    own_sounds_free(&audio->voices.own);
    free(audio->folder);
    music_free(audio->music);
    SDL_DestroySemaphore(audio->wishes_changed);
    SDL_DestroySemaphore(audio->finished);
    SDL_DestroyMutex(audio->lock);
    free(audio);
}

void audio_reconnect(Audio *audio)
{
    Wishes wishes = read_wishes(audio);
    wishes.losses++;
    write_wishes(audio, wishes);
}

// The ear hears ratios, so a slider that scaled the samples evenly would do little in its top half.
static float gain_of(int32_t volume)
{
    float share = (float)clamp32(volume, 0, FULL_VOLUME) / FULL_VOLUME;
    return share * sqrtf(share);
}

// Screens may say the same thing in every frame, which should not wake the thread.
static void wish_for(Audio *audio, Wishes wishes)
{
    Wishes old = read_wishes(audio);
    if (wishes.effects_gain != old.effects_gain || wishes.music_gain != old.music_gain ||
        wishes.music != old.music || wishes.paused != old.paused ||
        !mood_same(wishes.mood, old.mood)) {
        write_wishes(audio, wishes);
    }
}

void audio_set_volumes(Audio *audio, int32_t effects, int32_t music)
{
    Wishes wishes = read_wishes(audio);
    wishes.effects_gain = gain_of(effects);
    wishes.music_gain = gain_of(music);
    wish_for(audio, wishes);
}

void audio_set_music(Audio *audio, Music music)
{
    Wishes wishes = read_wishes(audio);
    wishes.music = music;
    wish_for(audio, wishes);
}

void audio_follow(Audio *audio, const Game *game)
{
    Wishes wishes = read_wishes(audio);
    wishes.mood = mood_of_game(game);
    wish_for(audio, wishes);
}

void audio_set_folder(Audio *audio, const char *folder)
{
    SDL_LockMutex(audio->lock);
    free(audio->folder);
    audio->folder = folder ? text_duplicate(folder) : NULL;
    SDL_UnlockMutex(audio->lock);
    SDL_SemPost(audio->wishes_changed);
}

void audio_set_paused(Audio *audio, bool paused)
{
    Wishes wishes = read_wishes(audio);
    wishes.paused = paused;
    wish_for(audio, wishes);
}

// These two are called under the lock.
static bool effects_are_heard(const Audio *audio)
{
    return audio->can_play && !audio->wishes.paused && audio->wishes.effects_gain > 0;
}

static void play_cue(Audio *audio, Cue cue, uint64_t now)
{
    bool played = voices_play(&audio->voices, &audio->bank, cue, audio->wishes.effects_gain, now);
    if (played && (cue.effect == EFFECT_WIN || cue.effect == EFFECT_LOSS)) {
        audio->wishes.hush_until = now + FANFARE_MILLISECONDS;
        SDL_SemPost(audio->wishes_changed);
    }
}

void audio_play(Audio *audio, Sound sound)
{
    static const SoundEffect effects[] = {
        [SOUND_CLICK] = EFFECT_CLICK,
        [SOUND_REFUSE] = EFFECT_REFUSE,
        [SOUND_COIN] = EFFECT_COIN,
    };
    SDL_LockMutex(audio->lock);
    if (effects_are_heard(audio)) {
        play_cue(audio, (Cue){.effect = effects[sound]}, SDL_GetTicks64());
    }
    SDL_UnlockMutex(audio->lock);
}

void audio_hear(Audio *audio, const Game *game)
{
    uint64_t now = SDL_GetTicks64();
    SDL_LockMutex(audio->lock);
    for (int32_t i = 0; i < game->events.count && effects_are_heard(audio); i++) {
        Cue cue;
        if (cue_for_event(game->level, &game->events.items[i], &cue)) {
            play_cue(audio, cue, now);
        }
    }
    SDL_UnlockMutex(audio->lock);
}
