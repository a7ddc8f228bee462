// The music is mixed into memory here, with no device.

#include <math.h>
#include <stdio.h>

#include "platform/platform.h"
#include "support/unit.h"
#include "ui/audio/effect.h"
#include "ui/audio/music.h"

enum {
    SECOND = MIX_RATE * MIX_SIDES, // in samples
};

static float *listen_to(MusicPlayer *player, int32_t seconds)
{
    float *samples = mem_alloc((size_t)seconds * SECOND, sizeof *samples);
    music_mix(player, samples, seconds * MIX_RATE);
    return samples;
}

// The root mean square of the next seconds.
static double loudness(MusicPlayer *player, int32_t seconds)
{
    float *samples = listen_to(player, seconds);
    double power = 0;
    for (int32_t i = 0; i < seconds * SECOND; i++) {
        assert_true(fabsf(samples[i]) < 0.9F);
        power += samples[i] * samples[i];
    }
    free(samples);
    return sqrt(power / (seconds * SECOND));
}

static Soundtrack in_play(Landscape landscape, Intensity intensity, bool boss)
{
    return (Soundtrack){MUSIC_PLAY, {landscape, intensity, boss}, .music_gain = 1};
}

static double loudness_of(Soundtrack soundtrack)
{
    MusicPlayer *player = music_create();
    music_play(player, soundtrack);
    double heard = loudness(player, 12);
    music_free(player);
    return heard;
}

TEST(each_landscape_thickens_with_the_fight_over_a_quiet_ambience)
{
    for (Landscape landscape = 0; landscape < LANDSCAPE_COUNT; landscape++) {
        double calm = loudness_of(in_play(landscape, INTENSITY_CALM, false));
        double skirmish = loudness_of(in_play(landscape, INTENSITY_SKIRMISH, false));
        double battle = loudness_of(in_play(landscape, INTENSITY_BATTLE, false));
        double ambience =
            loudness_of((Soundtrack){MUSIC_PLAY, {.landscape = landscape}, .ambience_gain = 1});
        assert_true(calm > 0.04 && battle < 0.13);
        assert_true(skirmish > 1.1 * calm && battle > 1.1 * skirmish);
        assert_true(ambience > calm / 25 && ambience < calm / 5);
    }
}

static void expect_the_same(MusicPlayer *one, MusicPlayer *other, bool same)
{
    float *first = listen_to(one, 1);
    float *second = listen_to(other, 1);
    float difference = 0;
    for (int32_t i = 0; i < SECOND; i++) {
        difference = fmaxf(difference, fabsf(first[i] - second[i]));
    }
    assert_true(same ? difference < 0.0001F : difference > 0.02F);
    free(first);
    free(second);
}

TEST(layers_join_in_step_and_are_slow_to_leave)
{
    MusicPlayer *steady = music_create();
    MusicPlayer *changing = music_create();
    music_play(steady, in_play(LANDSCAPE_ASH, INTENSITY_BATTLE, false));
    music_play(changing, in_play(LANDSCAPE_ASH, INTENSITY_CALM, false));
    expect_the_same(steady, changing, false);
    music_play(changing, in_play(LANDSCAPE_ASH, INTENSITY_BATTLE, false));
    expect_the_same(steady, changing, false);
    expect_the_same(steady, changing, false);
    expect_the_same(steady, changing, true);
    music_play(changing, in_play(LANDSCAPE_ASH, INTENSITY_CALM, false));
    assert_true(loudness(changing, 1) > 0.9 * loudness(steady, 1));
    assert_true(loudness(changing, 12) < 0.85 * loudness(steady, 12));
    music_free(steady);
    music_free(changing);
}

// Lets the fades finish.
static void change_to(MusicPlayer *player, Soundtrack soundtrack)
{
    music_play(player, soundtrack);
    free(listen_to(player, 2));
}

TEST(a_boss_brings_its_theme_from_the_top_and_takes_it_away)
{
    MusicPlayer *desert = music_create();
    MusicPlayer *snow = music_create();
    change_to(desert, in_play(LANDSCAPE_DESERT, INTENSITY_BATTLE, true));
    change_to(desert, in_play(LANDSCAPE_DESERT, INTENSITY_BATTLE, false));
    change_to(snow, in_play(LANDSCAPE_SNOW, INTENSITY_BATTLE, false));
    expect_the_same(desert, snow, false);
    change_to(desert, in_play(LANDSCAPE_DESERT, INTENSITY_BATTLE, true));
    change_to(snow, in_play(LANDSCAPE_SNOW, INTENSITY_BATTLE, true));
    expect_the_same(desert, snow, true);
    assert_true(loudness(snow, 1) > 0.06);
    change_to(snow, (Soundtrack){.music = MUSIC_NONE});
    assert_true(loudness(snow, 1) == 0);
    music_free(desert);
    music_free(snow);
}

// The sharpest bend in the left side over some frames. A seam is a bend.
static float sharpest_bend(const float *samples, int32_t from, int32_t to)
{
    float sharpest = 0;
    for (int32_t i = from * MIX_SIDES; i < to * MIX_SIDES; i += MIX_SIDES) {
        sharpest = fmaxf(sharpest,
                         fabsf(samples[i - MIX_SIDES] + samples[i + MIX_SIDES] - 2 * samples[i]));
    }
    return sharpest;
}

TEST(each_loop_is_long_and_has_no_seam)
{
    const float codec_noise = 0.003F; // 50 dB below full scale
    const int32_t tail = MIX_RATE / 10;
    for (MusicLoop loop = 0; loop < LOOP_COUNT; loop++) {
        Stream *stream = stream_open(music_loop_names[loop]);
        assert_non_null(stream);
        assert_true(stream_length(stream) > (loop < LOOP_AMBIENCE ? 50 : 25) * MIX_RATE);
        for (int32_t layers = 1; layers <= STREAM_LAYERS; layers++) {
            Fader faders[STREAM_LAYERS] = {0};
            for (int32_t i = 0; i < layers; i++) {
                faders[i] = (Fader){.gain = 1, .goal = 1};
            }
            float *samples = mem_alloc(SECOND, sizeof *samples);
            stream_seek(stream, stream_length(stream) - tail);
            stream_mix(stream, faders, 1, samples, 2 * tail);
            float seam = sharpest_bend(samples, tail - 1, tail + 1);
            assert_true(sharpest_bend(samples, tail + 1, 2 * tail - 1) > 0);
            assert_true(seam < sharpest_bend(samples, 1, tail - 1) + codec_noise);
            free(samples);
        }
        stream_free(stream);
    }
}

// Cut short at that byte, or with that byte spoilt.
static void write_damaged(const Text *whole, int32_t at, bool cut)
{
    char *path = effect_path("damaged", "ogg");
    assert_true(platform_make_parents(path));
    FILE *file = fopen(path, "wb");
    assert_non_null(file);
    fwrite(whole->chars, 1, (size_t)at, file);
    if (!cut) {
        fputc(~whole->chars[at], file);
        fwrite(whole->chars + at + 1, 1, (size_t)(whole->length - at - 1), file);
    }
    fclose(file);
    free(path);
}

TEST(a_damaged_file_is_refused_or_plays_what_it_can)
{
    char start[30000];
    char *path = effect_path("music_meadow", "ogg");
    FILE *file = fopen(path, "rb");
    assert_non_null(file);
    assert_int_equal(fread(start, sizeof start, 1, file), 1);
    fclose(file);
    Text whole = {0};
    text_add_bytes(&whole, start, sizeof start);
    char *resources = platform_resource_path("");
    SDL_setenv("LONGWAY_RESOURCES", SDL_getenv("SCRATCH"), true);

    int32_t opened = 0;
    int32_t tried = 0;
    for (int32_t at = 0; at < whole.length; at += 1000, tried++) {
        write_damaged(&whole, at, tried % 2 == 0);
        Stream *stream = stream_open("damaged");
        if (stream) {
            float *samples = mem_alloc(3 * SECOND, sizeof *samples);
            stream_mix(stream, (Fader[STREAM_LAYERS]){{.gain = 1, .goal = 1}}, 1, samples,
                       3 * MIX_RATE);
            assert_true(sharpest_bend(samples, 1, 3 * MIX_RATE - 1) < 1);
            free(samples);
            opened++;
        }
        stream_free(stream);
    }
    assert_in_range(opened, 1, tried - 1);
    SDL_setenv("LONGWAY_RESOURCES", resources, true);
    text_free(&whole);
    free(resources);
    free(path);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_landscape_thickens_with_the_fight_over_a_quiet_ambience),
        cmocka_unit_test(layers_join_in_step_and_are_slow_to_leave),
        cmocka_unit_test(a_boss_brings_its_theme_from_the_top_and_takes_it_away),
        cmocka_unit_test(each_loop_is_long_and_has_no_seam),
        cmocka_unit_test(a_damaged_file_is_refused_or_plays_what_it_can),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
