// A WebAssembly module of its own, by which the page unpacks what it fetches, the game included.
// LZMA makes that a fifth smaller than anything that a browser can unpack by itself.
#include <lzma.h>
#include <stdlib.h>

enum {
    FIRST_ROOM = 4 << 20,
};

typedef struct {
    uint8_t *bytes;
    size_t size;
} Unpacked;

// NULL if the bytes are damaged. The page throws the whole module away, so nothing is freed.
Unpacked *unpack(const uint8_t *packed, size_t size);

Unpacked *unpack(const uint8_t *packed, size_t size)
{
    lzma_stream stream = {.next_in = packed, .avail_in = size};
    Unpacked *result = calloc(1, sizeof *result);
    lzma_ret status = result ? lzma_alone_decoder(&stream, UINT64_MAX) : LZMA_MEM_ERROR;
    for (size_t room = FIRST_ROOM; status == LZMA_OK; room *= 2) {
        result->bytes = realloc(result->bytes, room);
        stream.next_out = result->bytes + result->size;
        stream.avail_out = room - result->size;
        status = result->bytes ? lzma_code(&stream, LZMA_FINISH) : LZMA_MEM_ERROR;
        result->size = (size_t)stream.total_out;
    }
    return status == LZMA_STREAM_END ? result : NULL;
}
