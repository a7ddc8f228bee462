#include "ogg.h"

#include <errno.h>
#include <stdio.h>
#include <vorbis/vorbisenc.h>

#include "base/fixed.h"

enum {
    CHUNK_FRAMES = 4096,
    HEADER_PACKETS = 3,
    SERIAL_NUMBER = 1, // usually random, but every build should give the same bytes
};

static const float quality = 0.2F;

typedef struct {
    FILE *file;
    vorbis_info info;
    vorbis_dsp_state state;
    vorbis_block block;
    ogg_stream_state stream;
} Encoder;

static void write_pages(Encoder *encoder, int (*next_page)(ogg_stream_state *, ogg_page *))
{
    ogg_page page;
    while (next_page(&encoder->stream, &page)) {
        fwrite(page.header, 1, (size_t)page.header_len, encoder->file);
        fwrite(page.body, 1, (size_t)page.body_len, encoder->file);
    }
}

static void write_headers(Encoder *encoder)
{
    vorbis_comment comment;
    ogg_packet packets[HEADER_PACKETS];
    vorbis_comment_init(&comment);
    vorbis_analysis_headerout(&encoder->state, &comment, &packets[0], &packets[1], &packets[2]);
    for (int32_t i = 0; i < HEADER_PACKETS; i++) {
        ogg_stream_packetin(&encoder->stream, &packets[i]);
    }
    write_pages(encoder, ogg_stream_flush);
    vorbis_comment_clear(&comment);
}

// Encodes the frames that have been put in the buffer. None marks the end.
static void encode(Encoder *encoder, int32_t frames)
{
    vorbis_analysis_wrote(&encoder->state, frames);
    while (vorbis_analysis_blockout(&encoder->state, &encoder->block) == 1) {
        ogg_packet packet;
        vorbis_analysis(&encoder->block, &packet);
        ogg_stream_packetin(&encoder->stream, &packet);
        write_pages(encoder, ogg_stream_pageout);
    }
}

static void write_sound(Encoder *encoder, const Track *layers, int32_t count)
{
    for (int32_t done = 0; done < layers->count; done += CHUNK_FRAMES) {
        int32_t frames = min32(CHUNK_FRAMES, layers->count - done);
        float **channels = vorbis_analysis_buffer(&encoder->state, frames);
        for (int32_t i = 0; i < frames; i++) {
            channels[0][i] = layers[0].frames[done + i].left;
            for (int32_t layer = 0; layer < count; layer++) {
                channels[1 + layer][i] = layers[layer].frames[done + i].right;
            }
        }
        encode(encoder, frames);
    }
    encode(encoder, 0);
}

static bool write_file(Encoder *encoder, const Track *layers, int32_t count, const char *path)
{
    encoder->file = fopen(path, "wb");
    if (!encoder->file) {
        return false;
    }
    vorbis_analysis_init(&encoder->state, &encoder->info);
    vorbis_block_init(&encoder->state, &encoder->block);
    ogg_stream_init(&encoder->stream, SERIAL_NUMBER);
    write_headers(encoder);
    write_sound(encoder, layers, count);
    ogg_stream_clear(&encoder->stream);
    vorbis_block_clear(&encoder->block);
    vorbis_dsp_clear(&encoder->state);
    bool written = !ferror(encoder->file);
    return fclose(encoder->file) == 0 && written;
}

bool ogg_write_layers(const Track *layers, int32_t count, const char *path)
{
    Encoder encoder;
    vorbis_info_init(&encoder.info);
    bool written = false;
    if (vorbis_encode_init_vbr(&encoder.info, 1 + count, SAMPLE_RATE, quality) == 0) {
        written = write_file(&encoder, layers, count, path);
    } else {
        errno = EINVAL;
    }
    vorbis_info_clear(&encoder.info);
    return written;
}
