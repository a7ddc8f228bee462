#include "ui/audio/device.h"

#include <math.h>

#include "ui/audio/voices.h"

enum {
    BUFFER_FRAMES = 1024,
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

static void feed_music(void *music, Uint8 *bytes, int size)
{
    music_mix(music, (float *)bytes, size / (int)(MIX_SIDES * sizeof(float)));
}

void device_open(SoundDevice *device, MusicPlayer *music)
{
    // Allowing no changes makes SDL convert for a device that wants another format.
    if (Mix_OpenAudioDevice(MIX_RATE, MIX_FORMAT, MIX_SIDES, BUFFER_FRAMES, NULL, 0) == 0) {
        device->is_open = true;
        voices_allocate();
        Mix_HookMusic(feed_music, music);
        Mix_SetPostMix(limit, device);
    }
}

void device_close(SoundDevice *device)
{
    if (device->is_open) {
        Mix_HookMusic(NULL, NULL);
        Mix_SetPostMix(NULL, NULL);
        Mix_CloseAudio();
        Mix_Quit();
        device->is_open = false;
    }
}
