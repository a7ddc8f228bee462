// SDL's disk driver writes what the mixer would have sent to the speakers.

#include <math.h>
#include <stdio.h>

#include "platform/platform.h"
#include "support/reading.h"
#include "support/unit.h"
#include "ui/audio/device.h"
#include "ui/audio/voices.h"

enum {
    MAP_WIDTH = 20,
    PATIENCE_MILLISECONDS = 60000,
    GRUNT = 0,
    BOSS = 1,
    SECOND = MIX_RATE * MIX_SIDES, // in samples
};

typedef struct {
    float *samples;
    int64_t count;
} Capture;

typedef struct {
    TowerKind towers[EFFECT_SHOT_COUNT];
    EnemyKind enemies[2];
    PowerKind powers[2];
    Level level;
    Game game;
} Scene;

static void load_bank(EffectBank *bank)
{
    for (SoundEffect effect = 0; effect < EFFECT_COUNT; effect++) {
        effect_load(bank, effect);
    }
}

// It has a tower for each family's effect, at that effect's index.
static Scene *scene_create(void)
{
    Scene *scene = mem_alloc(1, sizeof *scene);
    for (int32_t i = 0; i < COUNT_OF(scene->towers); i++) {
        scene->towers[i] = (TowerKind){.tier = 1, .family = i, .look = LOOK_SHELL};
        text_copy(scene->towers[i].id, ID_SIZE, effect_kinds[i].name);
    }
    scene->enemies[BOSS].boss = true;
    scene->level.map.width = MAP_WIDTH;
    scene->level.catalog.towers.items = scene->towers;
    scene->level.catalog.enemies.items = scene->enemies;
    scene->level.catalog.powers.items = scene->powers;
    scene->game.level = &scene->level;
    return scene;
}

static void scene_free(Scene *scene)
{
    free(scene->game.events.items);
    free(scene);
}

static void add_storm(Scene *scene)
{
    for (int32_t i = 0; i < COUNT_OF(scene->towers); i++) {
        LIST_PUSH(&scene->game.events, (Event){EVENT_FIRED, {2 * i * MILLI, 0}, .kind = i});
    }
    // A win or a loss would hush the music.
    for (EventType type = 0; type < EVENT_WON; type++) {
        LIST_PUSH(&scene->game.events, (Event){type, .kind = GRUNT});
        LIST_PUSH(&scene->game.events, (Event){type, .kind = BOSS});
    }
}

static const char *capture_path(void)
{
    return SDL_getenv("SDL_DISKAUDIOFILE");
}

// The driver waits `delay` milliseconds after each buffer, so a test need not take real time.
static void begin_capture(const char *delay)
{
    char *path = platform_user_path("capture.raw");
    assert_true(platform_make_parents(path));
    remove(path);
    SDL_setenv("SDL_AUDIODRIVER", "disk", true);
    SDL_setenv("SDL_DISKAUDIOFILE", path, true);
    SDL_setenv("SDL_DISKAUDIODELAY", delay, true);
    free(path);
}

static int64_t count_captured(void)
{
    return platform_file_facts(capture_path()).size / (int64_t)sizeof(float);
}

static Capture read_capture(void)
{
    Capture capture = {.count = count_captured()};
    capture.samples = mem_alloc((size_t)capture.count, sizeof(float));
    FILE *file = fopen(capture_path(), "rb");
    assert_non_null(file);
    assert_int_equal(fread(capture.samples, sizeof(float), (size_t)capture.count, file),
                     capture.count);
    fclose(file);
    return capture;
}

static float peak_of(const float *samples, int64_t count, int64_t stride)
{
    float peak = 0;
    for (int64_t i = 0; i < count; i += stride) {
        assert_true(isfinite(samples[i]));
        peak = fmaxf(peak, fabsf(samples[i]));
    }
    return peak;
}

static void be_patient(uint64_t since)
{
    assert_true(SDL_GetTicks64() - since < PATIENCE_MILLISECONDS);
    SDL_Delay(1);
}

static void wait_for_samples(int64_t count)
{
    int64_t goal = count_captured() + count;
    for (uint64_t start = SDL_GetTicks64(); count_captured() < goal;) {
        be_patient(start);
    }
}

static void wait_for_device(bool open)
{
    for (uint64_t start = SDL_GetTicks64(); (Mix_QuerySpec(NULL, NULL, NULL) != 0) != open;) {
        be_patient(start);
    }
}

// Of the last quarter of a second.
static float latest_peak(void)
{
    Capture capture = read_capture();
    int64_t count = capture.count < SECOND / 4 ? capture.count : SECOND / 4;
    float peak = peak_of(capture.samples + capture.count - count, count, 1);
    free(capture.samples);
    return peak;
}

static void wait_for_music(bool playing)
{
    uint64_t start = SDL_GetTicks64();
    do {
        wait_for_samples(SECOND / 4);
        be_patient(start);
    } while (playing ? latest_peak() < 0.05F : latest_peak() > 0);
}

static Audio *start_with_music(const char *delay)
{
    begin_capture(delay);
    Audio *audio = audio_create();
    audio_set_music(audio, MUSIC_MENU);
    audio_set_volumes(audio, 100, 100);
    wait_for_music(true);
    return audio;
}

TEST(a_storm_at_full_volume_is_heard_and_does_not_clip)
{
    Scene *scene = scene_create();
    add_storm(scene);
    Audio *audio = start_with_music("32");
    int64_t first = count_captured();
    for (uint64_t start = SDL_GetTicks64(); count_captured() < first + 3 * SECOND;) {
        audio_hear(audio, &scene->game);
        audio_play(audio, SOUND_CLICK);
        be_patient(start);
    }
    audio_free(audio);

    Capture capture = read_capture();
    float peak = peak_of(capture.samples, capture.count, 1);
    assert_true(peak > 0.7F); // the music alone peaks at about 0.5
    assert_true(peak < 0.95F);
    free(capture.samples);
    scene_free(scene);
}

TEST(music_makes_way_for_a_fanfare_and_comes_back)
{
    Scene *scene = scene_create();
    LIST_PUSH(&scene->game.events, (Event){.type = EVENT_WON});
    Audio *audio = start_with_music("2");
    audio_hear(audio, &scene->game);
    wait_for_music(false);
    wait_for_music(true);
    audio_free(audio);
    scene_free(scene);
}

TEST(the_device_rests_while_paused_or_muted)
{
    Audio *audio = start_with_music("8");
    audio_set_paused(audio, true);
    wait_for_device(false);
    audio_play(audio, SOUND_CLICK);
    audio_set_paused(audio, false);
    wait_for_device(true);
    audio_set_volumes(audio, 0, 0);
    wait_for_device(false);
    audio_free(audio);
}

TEST(with_no_driver_or_no_device_nothing_plays)
{
    static const char *const drivers[] = {"none-such", "disk"};
    Scene *scene = scene_create();
    add_storm(scene);
    SDL_setenv("SDL_DISKAUDIOFILE", "/", true);
    for (int32_t i = 0; i < COUNT_OF(drivers); i++) {
        SDL_setenv("SDL_AUDIODRIVER", drivers[i], true);
        Audio *audio = audio_create();
        audio_set_volumes(audio, 100, 100);
        audio_set_music(audio, MUSIC_MENU);
        SDL_Delay(100);
        audio_hear(audio, &scene->game);
        assert_false(Mix_QuerySpec(NULL, NULL, NULL));
        audio_free(audio);
    }
    scene_free(scene);
}

typedef struct {
    SoundDevice device;
    MusicPlayer *music;
    EffectBank bank;
    Voices voices;
} Desk;

static Desk *desk_open(const char *delay)
{
    Desk *desk = mem_alloc(1, sizeof *desk);
    load_bank(&desk->bank);
    begin_capture(delay);
    assert_int_equal(SDL_InitSubSystem(SDL_INIT_AUDIO), 0);
    desk->music = music_create();
    device_open(&desk->device, desk->music);
    assert_true(desk->device.is_open);
    return desk;
}

static void desk_close(Desk *desk)
{
    device_close(&desk->device);
    SDL_QuitSubSystem(SDL_INIT_AUDIO);
    music_free(desk->music);
    effect_free_bank(&desk->bank);
    free(desk);
}

// The voice is paused, so it stays busy however slowly the test runs.
static bool hold(Desk *desk, SoundEffect effect, uint64_t now)
{
    bool played = voices_play(&desk->voices, &desk->bank, (Cue){.effect = effect}, 1, now);
    Mix_Pause(-1);
    return played;
}

TEST(a_battle_is_limited_and_signals_still_sound)
{
    Desk *desk = desk_open("100");
    assert_true(hold(desk, EFFECT_BLAST, 0));
    assert_false(hold(desk, EFFECT_BLAST, effect_kinds[EFFECT_BLAST].spacing - 1));
    int32_t blasts = 1;
    uint64_t now = 0;
    for (int32_t i = 0; i < 100; i++) {
        now += 5000;
        blasts += hold(desk, EFFECT_BLAST, now);
        assert_true(hold(desk, EFFECT_UPGRADE, now));
    }
    assert_int_equal(blasts, BATTLE_VOICES);
    assert_true(hold(desk, EFFECT_LEAK, now));
    assert_int_equal(Mix_Playing(-1), BATTLE_VOICES + SIGNAL_VOICES);
    desk_close(desk);
}

TEST(a_signal_that_keeps_coming_is_softer)
{
    Desk *desk = desk_open("100");
    assert_true(hold(desk, EFFECT_LEAK, 0));
    assert_true(hold(desk, EFFECT_LEAK, effect_kinds[EFFECT_LEAK].spacing));
    assert_true(hold(desk, EFFECT_LEAK, 10000));
    assert_int_equal(Mix_Volume(BATTLE_VOICES, -1), MIX_MAX_VOLUME);
    assert_in_range(Mix_Volume(BATTLE_VOICES + 1, -1), MIX_MAX_VOLUME / 3, MIX_MAX_VOLUME * 2 / 3);
    assert_int_equal(Mix_Volume(BATTLE_VOICES + 2, -1), MIX_MAX_VOLUME);
    desk_close(desk);
}

TEST(a_levels_own_sound_takes_an_effects_place_or_is_named_by_a_tower)
{
    char *source = effect_path("coin", "wav");
    Text bytes = {0};
    Report report = {0};
    assert_true(text_file_read_raw(source, MEBIBYTE, &bytes, &report));
    static const char *const names[] = {"Wave.WAV", "ping.wav", "leak.wav"};
    for (int32_t i = 0; i < COUNT_OF(names); i++) {
        char *path = reading_scratch_path(names[i]);
        assert_true(platform_replace_file(path, bytes.chars, i < 2 ? (size_t)bytes.length : 20));
        free(path);
    }
    Desk *desk = desk_open("100");
    OwnSounds *own = &desk->voices.own;
    *own = own_sounds_load(SDL_getenv("SCRATCH"), &report);
    reading_expect_problem(&report, "leak.wav: warning: this sound is not played");
    assert_int_equal(own->count, 2);
    assert_true(hold(desk, EFFECT_WAVE, 0) && hold(desk, EFFECT_LEAK, 0));
    assert_true(voices_play(&desk->voices, &desk->bank, (Cue){EFFECT_GUN, .own = "ping"}, 1, 0));
    assert_ptr_equal(Mix_GetChunk(BATTLE_VOICES), own_sounds_find(own, "wave"));
    assert_ptr_equal(Mix_GetChunk(BATTLE_VOICES + 1), desk->bank.takes[EFFECT_LEAK]);
    assert_ptr_equal(Mix_GetChunk(0), own_sounds_find(own, "ping"));
    Mix_HaltChannel(-1);
    own_sounds_free(own);
    desk_close(desk);
    report_free(&report);
    text_free(&bytes);
    free(source);
}

TEST(a_cue_on_the_left_is_louder_on_the_left)
{
    Desk *desk = desk_open("1");
    assert_true(voices_play(&desk->voices, &desk->bank, (Cue){EFFECT_GUN, .pan = -1}, 1, 0));
    wait_for_samples(SECOND);
    desk_close(desk);

    Capture capture = read_capture();
    float right = peak_of(capture.samples + 1, capture.count - 1, MIX_SIDES);
    assert_true(right > 0);
    assert_true(peak_of(capture.samples, capture.count, MIX_SIDES) > 2 * right);
    free(capture.samples);
}

TEST(missing_files_are_silent)
{
    char *resources = platform_resource_path("");
    SDL_setenv("LONGWAY_RESOURCES", SDL_getenv("SCRATCH"), true);
    Desk *desk = desk_open("1");
    music_play(desk->music, (Soundtrack){MUSIC_PLAY, .music_gain = 1, .ambience_gain = 1});
    assert_false(hold(desk, EFFECT_WIN, 0));
    wait_for_samples(SECOND);
    desk_close(desk);
    SDL_setenv("LONGWAY_RESOURCES", resources, true);
    free(resources);

    Capture capture = read_capture();
    assert_true(peak_of(capture.samples, capture.count, 1) == 0);
    free(capture.samples);
}

TEST(every_effect_is_there_and_starts_and_ends_without_a_click)
{
    EffectBank bank = {0};
    load_bank(&bank);
    for (int32_t i = 0; i < EFFECT_COUNT; i++) {
        for (int32_t j = 0; j < effect_kinds[i].takes; j++) {
            const Mix_Chunk *take = &bank.takes[i][j];
            const float *samples = (const float *)take->abuf;
            int64_t count = take->alen / (Uint32)sizeof(float);
            assert_in_range(count, SECOND / 20, 4 * SECOND);
            float peak = peak_of(samples, count, 1);
            assert_true(peak > 0.1F && peak < 0.7F);
            assert_true(fabsf(samples[0]) < peak / 10);
            assert_true(fabsf(samples[count - 1]) < peak / 100);
            assert_true(j == 0 || take->alen > bank.takes[i][j - 1].alen);
        }
    }
    effect_free_bank(&bank);
}

TEST(sound_comes_back_when_a_lost_device_does)
{
    Audio *audio = start_with_music("8");
    char *path = text_duplicate(capture_path());
    char *aside = text_printf("%s.old", path);
    assert_int_equal(rename(path, aside), 0);
    // While a folder stands in its file's place, the device cannot be opened.
    char *inside = text_printf("%s/file", path);
    assert_true(platform_make_parents(inside));
    audio_reconnect(audio);
    wait_for_device(false);
    SDL_Delay(100);
    assert_int_equal(remove(path), 0);
    wait_for_device(true);
    wait_for_music(true);
    wait_for_samples(SECOND / 10);
    audio_free(audio);
    free(inside);
    free(aside);
    free(path);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_storm_at_full_volume_is_heard_and_does_not_clip),
        cmocka_unit_test(music_makes_way_for_a_fanfare_and_comes_back),
        cmocka_unit_test(the_device_rests_while_paused_or_muted),
        cmocka_unit_test(with_no_driver_or_no_device_nothing_plays),
        cmocka_unit_test(a_battle_is_limited_and_signals_still_sound),
        cmocka_unit_test(a_signal_that_keeps_coming_is_softer),
        cmocka_unit_test(a_levels_own_sound_takes_an_effects_place_or_is_named_by_a_tower),
        cmocka_unit_test(a_cue_on_the_left_is_louder_on_the_left),
        cmocka_unit_test(missing_files_are_silent),
        cmocka_unit_test(every_effect_is_there_and_starts_and_ends_without_a_click),
        cmocka_unit_test(sound_comes_back_when_a_lost_device_does),
    };
    int failed = cmocka_run_group_tests(tests, NULL, NULL);
    SDL_Quit();
    return failed;
}
