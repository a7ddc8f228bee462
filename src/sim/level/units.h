// The units and limits that the rules share.
#pragma once

#include "base/fixed.h"
#include "base/text.h"

enum {
    NAME_SIZE = 128,
    ABOUT_SIZE = 256,

    MAX_MAP_SIDE = 1024,
    MAX_SPAWNS = 64,
    MAX_BASES = 64,
    MAX_WAVES = 10000,
    MAX_WAVE_ENEMIES = 100000,
    MAX_FIELD_ENEMIES = 200000, // more wait at their spawn for room
    MAX_GOLD = 1000000000,
    MAX_LIVES = 1000000000,
    MAX_TICKS = 2000000000, // a year of play; a game that gets here or to MAX_ID is lost
    MAX_ID = 2000000000,
    MAX_STREAK = 100000,
    MAX_DURATION = 3600 * TICKS_PER_SECOND,
    MAX_KINDS = 1024,
    MAX_POWERS = 64,
    MAX_POWERS_TAKEN = 8,
    MAX_POWER_RADIUS = 16 * MILLI,
    MAX_UPGRADES = 4,
    MAX_TARGETS = 32, // of one volley or chain
    MAX_RANGE = 64 * MILLI,
    MAX_SPEED = 60 * MILLI,
    MAX_RATE = TICKS_PER_SECOND * MILLI,
    MAX_MULTIPLIER = 100 * MILLI,

    NO_KIND = -1,
};

// Health, shields and damage stop growing here, so that no sum or product of them overflows.
#define MAX_AMOUNT (INT64_C(1000000000) * MILLI)
#define MAX_TALLY (INT64_MAX / 2)
