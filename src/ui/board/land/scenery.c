#include "ui/board/land/scenery.h"

static const Scenery sceneries[LANDSCAPE_COUNT] = {
    [LANDSCAPE_MEADOW] =
        {
            .folder = "terrain/meadow",
            .wildness = 0.95f,
            .light = COLOR_HEX(0x9cc24e),
            .dark = COLOR_HEX(0x76a944),
            .shade = COLOR_HEX(0x1d3320),
            .margin = COLOR_HEX(0x3c7a48),
            .shore = COLOR_HEX(0xdccb94),
            .foam = COLOR_HEX(0xd9f5f7),
            .shallows = COLOR_HEX(0x6cc8dc),
            .deeps = COLOR_HEX(0x2b88b8),
            .veins = 0.2f,
            .mud = COLOR_HEX(0x7d5b3a),
            .paving = COLOR_HEX(0xbdb5a0),
            .verge = {150, 112, 58, 130},
            .trail = {223, 187, 120, 205},
            .chevron = COLOR_HEX(0xfffbe6),
            .flight = COLOR_HEX(0xcdeeff),
        },
    [LANDSCAPE_DESERT] =
        {
            .folder = "terrain/desert",
            .wildness = 0.45f,
            .light = COLOR_HEX(0xf2d08a),
            .dark = COLOR_HEX(0xe2b068),
            .shade = COLOR_HEX(0x6a3028),
            .margin = COLOR_HEX(0x9aa856),
            .shore = COLOR_HEX(0x93b25a),
            .foam = COLOR_HEX(0xe2fbf0),
            .shallows = COLOR_HEX(0x62d6cc),
            .deeps = COLOR_HEX(0x2596b0),
            .veins = 0.25f,
            .mud = COLOR_HEX(0x8f5f3c),
            .paving = COLOR_HEX(0xc4a894),
            .verge = {122, 70, 38, 170},
            .trail = {192, 132, 80, 205},
            .chevron = COLOR_HEX(0xfff6dc),
            .flight = COLOR_HEX(0x2a62c8),
        },
    [LANDSCAPE_SNOW] =
        {
            .folder = "terrain/snow",
            .wildness = 0.85f,
            .light = COLOR_HEX(0xeef4fc),
            .dark = COLOR_HEX(0xcbdaef),
            .shade = COLOR_HEX(0x34447c),
            .margin = COLOR_HEX(0x9cc0e4),
            .shore = COLOR_HEX(0xa9d3ec),
            .foam = COLOR_HEX(0xffffff),
            .shallows = COLOR_HEX(0x62a8d8),
            .deeps = COLOR_HEX(0x3a7cb8),
            .veins = 0.25f,
            .mud = COLOR_HEX(0x84736a),
            .paving = COLOR_HEX(0x9fabbd),
            .verge = {127, 132, 166, 130},
            .trail = {192, 182, 182, 205},
            .chevron = COLOR_HEX(0xffffff),
            .flight = COLOR_HEX(0x2a62c8),
        },
    [LANDSCAPE_ASH] =
        {
            .folder = "terrain/ash",
            .wildness = 0.5f,
            .light = COLOR_HEX(0x75626a),
            .dark = COLOR_HEX(0x584853),
            .shade = COLOR_HEX(0x1a0e1c),
            .margin = COLOR_HEX(0xe0481c),
            .shore = COLOR_HEX(0x38181a),
            .foam = COLOR_HEX(0xd8481a),
            .shallows = COLOR_HEX(0xf5862a),
            .deeps = COLOR_HEX(0x8a2618),
            .veins = 0.72f,
            .mud = COLOR_HEX(0x5e4130),
            .paving = COLOR_HEX(0x857c88),
            .verge = {60, 46, 54, 130},
            .trail = {172, 152, 137, 205},
            .chevron = COLOR_HEX(0xffe2bc),
            .flight = COLOR_HEX(0xbfe9ff),
        },
};

const Scenery *scenery_get(Landscape landscape)
{
    return &sceneries[landscape];
}
