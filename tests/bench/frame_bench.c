// A whole frame of the game screen, in a battle with 2,000 enemies, against bare SDL copying as
// many sprites over a background. Both use the software renderer, in a window that nobody sees.
#include <SDL_image.h>

#include "base/random.h"
#include "bench/bench.h"
#include "bench/hidden_window.h"
#include "platform/platform.h"
#include "ui/play/play.h"

enum {
    WIDTH = 1280,
    HEIGHT = 720,
    COLUMNS = 22,
    ROWS = 14,
    ENEMIES = 2000,
    SPRITE_SIDE = 32, // the game draws these enemies at about this size
    WARMING_FRAMES = 120,
    ROUNDS = 40, // the two take turns, so that a busy machine slows both alike
    FRAMES_A_ROUND = 5,
    MOST_TIMES_BARE = 2,
};

// None of these splits, so the count holds.
static const char *const kinds[] = {"grunt", "runner", "mite",  "brute",
                                    "aegis", "mender", "troll", "moth"};

typedef struct {
    SDL_Window *window;
    SDL_Renderer *renderer;
    SDL_Texture *background;
    SDL_Texture *sprites[COUNT_OF(kinds)];
    SDL_Rect places[ENEMIES];
} Bare;

static SDL_Texture *load_sprite(SDL_Renderer *renderer, const char *kind)
{
    char *name = text_printf("assets/sprites/enemies/%s.svg", kind);
    char *path = platform_resource_path(name);
    SDL_RWops *file = SDL_RWFromFile(path, "rb");
    bench_require(file != NULL, "the sprites can be read");
    SDL_Surface *loaded = IMG_LoadSizedSVG_RW(file, SPRITE_SIDE, SPRITE_SIDE);
    // The format that SDL blends fastest.
    SDL_Surface *surface = SDL_ConvertSurfaceFormat(loaded, SDL_PIXELFORMAT_ARGB8888, 0);
    SDL_Texture *texture = SDL_CreateTextureFromSurface(renderer, surface);
    bench_require(texture != NULL, "the sprites can be drawn");
    SDL_FreeSurface(surface);
    SDL_FreeSurface(loaded);
    SDL_RWclose(file);
    free(path);
    free(name);
    return texture;
}

static void bare_open(Bare *bare)
{
    bare->window = SDL_CreateWindow("Bare", 0, 0, WIDTH, HEIGHT, SDL_WINDOW_HIDDEN);
    bare->renderer = SDL_CreateRenderer(bare->window, -1, SDL_RENDERER_SOFTWARE);
    bench_require(bare->renderer != NULL, "a second window opens");
    SDL_Surface *grass =
        SDL_CreateRGBSurfaceWithFormat(0, WIDTH, HEIGHT, 0, SDL_PIXELFORMAT_RGB888);
    SDL_FillRect(grass, NULL, 0x76a85a);
    bare->background = SDL_CreateTextureFromSurface(bare->renderer, grass);
    SDL_FreeSurface(grass);
    for (int32_t i = 0; i < COUNT_OF(kinds); i++) {
        bare->sprites[i] = load_sprite(bare->renderer, kinds[i]);
    }
    Random random = {1};
    for (int32_t i = 0; i < ENEMIES; i++) {
        int32_t x = random_below(&random, WIDTH - SPRITE_SIDE);
        bare->places[i] =
            (SDL_Rect){x, random_below(&random, HEIGHT - SPRITE_SIDE), SPRITE_SIDE, SPRITE_SIDE};
    }
}

static void bare_frames(void *context)
{
    Bare *bare = context;
    for (int32_t frame = 0; frame < FRAMES_A_ROUND; frame++) {
        SDL_RenderCopy(bare->renderer, bare->background, NULL, NULL);
        for (int32_t i = 0; i < ENEMIES; i++) {
            SDL_RenderCopy(bare->renderer, bare->sprites[i % COUNT_OF(kinds)], NULL,
                           &bare->places[i]);
        }
        SDL_RenderPresent(bare->renderer);
    }
}

static Session *open_field(void)
{
    Text map = {0};
    text_add(&map, "gold = 1000000\nlives = 1000000\n[grid]\n");
    for (int32_t i = 0; i < COLUMNS * ROWS; i++) {
        text_add(&map, i == 0 ? "S" : i == COLUMNS * ROWS - 1 ? "B" : ".");
        text_add(&map, i % COLUMNS == COLUMNS - 1 ? "\n" : "");
    }
    // Flyers are soon across, so they set out last and close together.
    Text waves = {0};
    text_add(&waves, "wave,enemy,count,interval,delay\n");
    for (int32_t i = 0; i < COUNT_OF(kinds); i++) {
        text_format(&waves, "1,%s,%d,%s\n", kinds[i], ENEMIES / COUNT_OF(kinds),
                    text_same(kinds[i], "moth") ? "0.03,22.5" : "0.12,0");
    }
    Session *session = hidden_window_session(text_string(&map), text_string(&waves));
    text_free(&waves);
    text_free(&map);
    return session;
}

// Rows of walls that wind the route to and fro. Every other one is grown into some tower.
static void build_maze(Session *session)
{
    const Catalog *catalog = &session->level->catalog;
    Random random = {2};
    for (int32_t x = 2; x < COLUMNS - 1; x += 3) {
        for (int32_t i = 0; i < ROWS - 1; i++) {
            Cell cell = {x, x % 2 == 0 ? i : ROWS - 1 - i};
            Command command = command_with_tower(COMMAND_BUILD, cell, "wall");
            session_apply(session, &command);
            for (int32_t tries = 0; i % 2 == 0 && tries < catalog->towers.count; tries++) {
                const char *id =
                    catalog->towers.items[random_below(&random, catalog->towers.count)].id;
                command = command_with_tower(COMMAND_UPGRADE, cell, id);
                session_apply(session, &command);
            }
        }
    }
}

static Session *open_battle(void)
{
    Session *session = open_field();
    // Tough enough that all are still there at the end.
    const Catalog *catalog = &session->level->catalog;
    for (int32_t i = 0; i < catalog->enemies.count; i++) {
        catalog->enemies.items[i].health = MAX_AMOUNT;
    }
    build_maze(session);
    session_apply(session, &(Command){.type = COMMAND_WAVE});
    while (session->game->state.next_id <= ENEMIES) {
        session_step(session);
    }
    return session;
}

static void game_frames(void *loop)
{
    for (int32_t frame = 0; frame < FRAMES_A_ROUND; frame++) {
        loop_frame(loop, 1.0f / TICKS_PER_SECOND);
    }
}

int main(void)
{
    Loop *loop = hidden_window_open("1280x720");
    Session *session = open_battle();
    play_open_session(loop_app(loop), session);
    hidden_window_press(SDLK_SPACE);
    for (int32_t frame = 0; frame < WARMING_FRAMES; frame++) {
        loop_frame(loop, 1.0f / TICKS_PER_SECOND);
    }
    Bare *bare = mem_alloc(1, sizeof *bare);
    bare_open(bare);
    SDL_FlushEvents(SDL_FIRSTEVENT, SDL_LASTEVENT);

    const State *state = &session->game->state;
    Ticks first_tick = state->tick;
    double game_seconds = 0;
    double bare_seconds = 0;
    for (int32_t round = 0; round < ROUNDS; round++) {
        game_seconds += bench_best_of(1, game_frames, loop) / ROUNDS;
        bare_seconds += bench_best_of(1, bare_frames, bare) / ROUNDS;
    }
    bench_require(state->tick - first_tick >= ROUNDS * FRAMES_A_ROUND - 1, "the game was running");
    bench_require(state->enemies.count >= ENEMIES, "every enemy stayed on the field");
    bench_note("the mean frame with its tick, %d enemies and %d towers: %.2f ms; bare SDL: %.2f ms",
               state->enemies.count, state->towers.count, game_seconds * 1000 / FRAMES_A_ROUND,
               bare_seconds * 1000 / FRAMES_A_ROUND);
    bool is_met = bench_row("a frame with 2,000 enemies, against bare SDL",
                            game_seconds / bare_seconds, BENCH_AT_MOST, MOST_TIMES_BARE);
    SDL_DestroyRenderer(bare->renderer);
    SDL_DestroyWindow(bare->window);
    free(bare);
    loop_free(loop);
    return is_met ? EXIT_SUCCESS : EXIT_FAILURE;
}
