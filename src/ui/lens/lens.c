#include "sim/query.h"
#include "ui/lens/lens_state.h"

#define SLOWEST_PACE 30.0f   // cells a second
#define LONGEST_SHOWING 8.0f // seconds

enum {
    MOST_PAIRS = 1 << 20, // of a cell and a set visited: a search of more would stall the window
};

static Cell start_of(const Lens *lens)
{
    return lens->map->course.spawns.items[lens->spawn];
}

static void restart(Lens *lens)
{
    probe_start(lens->probe, start_of(lens), lens->algorithm);
    lens->status = (ProbeStatus){.cost = COST_NO_ROUTE};
    lens->found.cells.count = 0;
    lens->route.cells.count = 0;
    lens->steps_owed = 0;
}

static void take_status(Lens *lens, ProbeStatus status)
{
    lens->status = status;
    if (status.is_done) {
        lens->is_playing = false;
        probe_own_route(lens->probe, &lens->found);
        probe_route(lens->probe, &lens->route);
    }
}

static void finish(Lens *lens)
{
    take_status(lens, probe_run(lens->probe, start_of(lens), lens->algorithm));
}

static void drop_sky(Lens *lens)
{
    if (lens->sky != NULL) {
        sky_free(lens->sky);
        lens->sky = NULL;
    }
}

// On a new sky each time, so that its count of expansions is of this flight alone.
static void fly(Lens *lens)
{
    drop_sky(lens);
    if (lens->shows_air) {
        lens->sky = sky_create(&lens->air, &lens->map->course.bases);
        sky_aim(lens->sky, &lens->map->course.spawns);
        lens->flight_length = sky_route(lens->sky, cell_centre(start_of(lens)), &lens->flight);
        lens->polygons = sky_polygons(lens->sky);
    }
}

static void compare(Lens *lens)
{
    fly(lens);
    if (lens->probe == NULL) {
        return;
    }
    for (Algorithm algorithm = 0; algorithm < ALGORITHM_COUNT; algorithm++) {
        lens->results[algorithm] = probe_run(lens->probe, start_of(lens), algorithm);
    }
    restart(lens);
}

static bool is_too_large(const Map *map)
{
    const Course *course = &map->course;
    return course->visit == VISIT_ANY &&
           (map->width * map->height << course->checkpoint_count) > MOST_PAIRS;
}

static void copy_board(Lens *lens, const Game *game)
{
    lens->version = query_board_version(game);
    lens->ground = grid_copy(query_ground(game));
    lens->air = grid_copy(query_air(game));
    lens->probe = is_too_large(lens->map) ? NULL : probe_create(&lens->ground, &lens->map->course);
    compare(lens);
}

static void drop_board(Lens *lens)
{
    drop_sky(lens);
    probe_free(lens->probe);
    grid_free(&lens->ground);
    grid_free(&lens->air);
}

Lens *lens_create(const Game *game)
{
    Lens *lens = mem_alloc(1, sizeof *lens);
    lens->map = &game->level->map;
    lens->is_playing = true;
    copy_board(lens, game);
    return lens;
}

void lens_free(Lens *lens)
{
    if (lens != NULL) {
        drop_board(lens);
        free(lens->found.cells.items);
        free(lens->route.cells.items);
        free(lens->flight.items);
        free(lens);
    }
}

void lens_act(Lens *lens, LensAction action)
{
    // Whatever is asked of the walkers' search brings it back into view.
    if (action != LENS_SPAWN) {
        lens->shows_air = action == LENS_LAYER && !lens->shows_air;
    }
    if (lens->probe == NULL && action != LENS_SPAWN && action != LENS_LAYER) {
        return;
    }
    if (lens->status.is_done && (action == LENS_STEP || action == LENS_PLAY)) {
        restart(lens);
    }
    switch (action) {
    case LENS_STEP:
        lens->is_playing = false;
        take_status(lens, probe_step(lens->probe));
        break;
    case LENS_PLAY:
        lens->is_playing = !lens->is_playing;
        break;
    case LENS_FINISH:
        finish(lens);
        break;
    case LENS_ALGORITHM:
        lens->algorithm = (lens->algorithm + 1) % ALGORITHM_COUNT;
        lens->is_playing = true;
        restart(lens);
        break;
    case LENS_SPAWN:
        lens->spawn = (lens->spawn + 1) % lens->map->course.spawns.count;
        lens->is_playing = true;
        compare(lens);
        break;
    case LENS_LAYER:
        fly(lens);
        break;
    }
}

void lens_update(Lens *lens, const Game *game, float seconds)
{
    if (lens->version != query_board_version(game)) {
        bool was_done = lens->status.is_done;
        drop_board(lens);
        copy_board(lens, game);
        if (was_done) {
            finish(lens);
        }
    }
    if (!lens_is_playing(lens)) {
        return;
    }
    // One pace for all three, so that the one that does less work is seen to finish sooner.
    float most = (float)lens->results[ALGORITHM_DIJKSTRA].expanded;
    lens->steps_owed += seconds * fmaxf(SLOWEST_PACE, most / LONGEST_SHOWING);
    while (lens->is_playing && lens->steps_owed >= 1) {
        take_status(lens, probe_step(lens->probe));
        lens->steps_owed--;
    }
}

bool lens_is_playing(const Lens *lens)
{
    return lens->is_playing && !lens->shows_air && lens->probe != NULL;
}
