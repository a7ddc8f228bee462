#include "ui/audio/stream.h"

#include <math.h>
#define OV_EXCLUDE_STATIC_CALLBACKS
#include <vorbis/vorbisfile.h>

#include "base/fixed.h"
#include "base/mem.h"
#include "ui/audio/effect.h"

struct Stream {
    OggVorbis_File file;
    int32_t layers;
};

// Chained files are refused, since their channels could change on the way.
static bool suits_the_mixer(OggVorbis_File *file)
{
    const vorbis_info *info = ov_info(file, 0);
    return ov_streams(file) == 1 && info->rate == MIX_RATE && info->channels >= MIX_SIDES &&
           info->channels <= 1 + STREAM_LAYERS;
}

Stream *stream_open(const char *name)
{
    char *path = effect_path(name, "ogg");
    Stream *stream = mem_alloc(1, sizeof *stream);
    if (ov_fopen(path, &stream->file) != 0) {
        effect_warn_unread(path, "it is missing, or is not Ogg Vorbis");
        free(stream);
        stream = NULL;
    } else if (!suits_the_mixer(&stream->file)) {
        effect_warn_unread(path, "it must be one stream of 2 to 4 channels at 32,000 Hz");
        stream_free(stream);
        stream = NULL;
    } else {
        stream->layers = ov_info(&stream->file, 0)->channels - 1;
    }
    free(path);
    return stream;
}

void stream_free(Stream *stream)
{
    if (stream) {
        ov_clear(&stream->file);
        free(stream);
    }
}

int64_t stream_length(Stream *stream)
{
    return ov_pcm_total(&stream->file, -1);
}

void stream_seek(Stream *stream, int64_t frame)
{
    ov_pcm_seek(&stream->file, frame);
}

// How many frames it gave: none only if the file is damaged from its very start.
static int32_t decode(Stream *stream, float ***channels, int32_t frames)
{
    long count = ov_read_float(&stream->file, channels, frames, NULL);
    if (count <= 0) {
        stream_seek(stream, 0);
        count = ov_read_float(&stream->file, channels, frames, NULL);
    }
    return max32((int32_t)count, 0);
}

static float advance(Fader *fader)
{
    fader->gain = fader->gain < fader->goal ? fminf(fader->gain + fader->step, fader->goal)
                                            : fmaxf(fader->gain - fader->step, fader->goal);
    return fader->gain;
}

void stream_mix(Stream *stream, Fader faders[STREAM_LAYERS], float volume, float *out,
                int32_t frames)
{
    while (frames > 0) {
        float **channels = NULL;
        int32_t count = decode(stream, &channels, frames);
        if (count == 0) {
            return;
        }
        for (int32_t i = 0; i < count; i++, out += MIX_SIDES) {
            float middle = 0;
            for (int32_t layer = 1; layer < stream->layers; layer++) {
                middle += advance(&faders[layer]) * channels[1 + layer][i];
            }
            float gain = advance(&faders[0]) * volume;
            out[0] += gain * (channels[0][i] + middle);
            out[1] += gain * (channels[1][i] + middle);
        }
        frames -= count;
    }
}
