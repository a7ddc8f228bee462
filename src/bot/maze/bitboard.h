// A set of cells of a small board, held in four vector registers.
//
// Each row is a lane of 32 bits, and the rows are dealt to the vectors in turn. The rows above and
// below are then the same lane of the next vectors, so a flood takes a step in a few instructions.
#pragma once

#include <stdbool.h>
#include <stdint.h>

enum {
    BITBOARD_VECTORS = 4,
    BITBOARD_ROWS = 16,    // the last stays empty, as a border on both sides
    BITBOARD_COLUMNS = 32, // likewise
    BITBOARD_SPOTS = BITBOARD_ROWS * BITBOARD_COLUMNS,
};

// A cell, as row * BITBOARD_COLUMNS + column.
typedef uint16_t Spot;

typedef uint32_t Lanes __attribute__((vector_size(16)));

typedef union {
    Lanes vectors[BITBOARD_VECTORS];
    uint32_t rows[BITBOARD_ROWS];
} Bitboard;

// A step off any edge lands on the border.
static inline Spot spot_step(Spot spot, int32_t across, int32_t down)
{
    return (Spot)((uint32_t)(spot + across + down * BITBOARD_COLUMNS) % BITBOARD_SPOTS);
}

static inline uint32_t bitboard_lane(Spot spot)
{
    uint32_t row = spot / BITBOARD_COLUMNS;
    return row % BITBOARD_VECTORS * (BITBOARD_ROWS / BITBOARD_VECTORS) + row / BITBOARD_VECTORS;
}

static inline bool bitboard_has(const Bitboard *board, Spot spot)
{
    return board->rows[bitboard_lane(spot)] >> spot % BITBOARD_COLUMNS & 1;
}

static inline void bitboard_flip(Bitboard *board, Spot spot)
{
    board->rows[bitboard_lane(spot)] ^= UINT32_C(1) << spot % BITBOARD_COLUMNS;
}

static inline Bitboard bitboard_and(Bitboard a, Bitboard b)
{
    return (Bitboard){{a.vectors[0] & b.vectors[0], a.vectors[1] & b.vectors[1],
                       a.vectors[2] & b.vectors[2], a.vectors[3] & b.vectors[3]}};
}

static inline Bitboard bitboard_or(Bitboard a, Bitboard b)
{
    return (Bitboard){{a.vectors[0] | b.vectors[0], a.vectors[1] | b.vectors[1],
                       a.vectors[2] | b.vectors[2], a.vectors[3] | b.vectors[3]}};
}

static inline Bitboard bitboard_xor(Bitboard a, Bitboard b)
{
    return (Bitboard){{a.vectors[0] ^ b.vectors[0], a.vectors[1] ^ b.vectors[1],
                       a.vectors[2] ^ b.vectors[2], a.vectors[3] ^ b.vectors[3]}};
}

static inline bool bitboard_any(Bitboard board)
{
    typedef uint64_t Halves __attribute__((vector_size(16)));
    const Lanes *v = board.vectors;
    Halves all = (Halves)(v[0] | v[1] | v[2] | v[3]);
    return all[0] | all[1];
}

// The cells one straight step from any of a set.
static inline Bitboard bitboard_beside(Bitboard board)
{
    const Lanes *v = board.vectors;
    Lanes above = {v[3][3], v[3][0], v[3][1], v[3][2]};
    Lanes below = {v[0][1], v[0][2], v[0][3], v[0][0]};
    return (Bitboard){{
        v[0] << 1 | v[0] >> 1 | above | v[1],
        v[1] << 1 | v[1] >> 1 | v[0] | v[2],
        v[2] << 1 | v[2] >> 1 | v[1] | v[3],
        v[3] << 1 | v[3] >> 1 | v[2] | below,
    }};
}
