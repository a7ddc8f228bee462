#include "ui/audio/device.h"

#include <math.h>

#include "ui/audio/voices.h"

enum {
    BUFFER_FRAMES = 1024,
    FADE_OUT_MILLISECONDS = 350,
    FADE_IN_MILLISECONDS = 1200,
    FADE_POLL_MILLISECONDS = 25,
    FOR_EVER = -1,
};

static const float ceiling = 0.9F;
static const float recovery = 4.0F / MIX_RATE; // in a frame; all the way takes a quarter second

// Turns the whole mix down at once when it would clip, and slowly back up.
static void limit(void *context, Uint8 *bytes, int size)
{
    SoundDevice *device = context;
    float *frame = (float *)bytes;
    for (const float *end = (float *)(bytes + size); frame < end; frame += MIX_SIDES) {
        float peak = fmaxf(fabsf(frame[0]), fabsf(frame[1]));
        float needed = peak > ceiling ? 1 - ceiling / peak : 0;
        device->held_back = fmaxf(device->held_back - recovery, needed);
        frame[0] *= 1 - device->held_back;
        frame[1] *= 1 - device->held_back;
    }
}

void device_open(SoundDevice *device)
{
    // Allowing no changes makes SDL convert for a device that wants another format.
    if (Mix_OpenAudioDevice(MIX_RATE, MIX_FORMAT, MIX_SIDES, BUFFER_FRAMES, NULL, 0) == 0) {
        device->is_open = true;
        voices_allocate();
        Mix_SetPostMix(limit, device);
    }
}

// Mix_FreeMusic would wait for the end of the fade, which never comes if the device has gone.
static void stop_music(SoundDevice *device, int fade)
{
    if (device->stream) {
        device->places[device->playing] = fmax(Mix_GetMusicPosition(device->stream), 0);
        Mix_FadeOutMusic(fade);
        for (int left = 2 * fade; left > 0 && Mix_PlayingMusic(); left -= FADE_POLL_MILLISECONDS) {
            SDL_Delay(FADE_POLL_MILLISECONDS);
        }
        Mix_HaltMusic();
        Mix_FreeMusic(device->stream);
    }
    device->stream = NULL;
    device->playing = MUSIC_NONE;
}

void device_close(SoundDevice *device)
{
    if (device->is_open) {
        stop_music(device, 0);
        Mix_SetPostMix(NULL, NULL);
        Mix_CloseAudio();
        Mix_Quit();
        device->is_open = false;
    }
}

static void start_music(SoundDevice *device, Music music)
{
    static const char *const names[MUSIC_COUNT] = {
        [MUSIC_MENU] = "music_menu",
        [MUSIC_PLAY] = "music_play",
    };
    char *path = effect_path(names[music]);
    device->playing = music;
    device->stream = Mix_LoadMUS(path);
    if (device->stream) {
        Mix_FadeInMusicPos(device->stream, FOR_EVER, FADE_IN_MILLISECONDS, device->places[music]);
    } else {
        effect_warn_unread(path);
    }
    free(path);
}

void device_play_music(SoundDevice *device, Music music, float gain)
{
    if (music != device->playing) {
        stop_music(device, FADE_OUT_MILLISECONDS);
    }
    Mix_VolumeMusic((int)ceilf(gain * MIX_MAX_VOLUME));
    if (music != device->playing) {
        start_music(device, music);
    }
}
