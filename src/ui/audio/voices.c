#include "ui/audio/voices.h"

#include <math.h>

enum {
    GROUP_BATTLE = 1,
    GROUP_SIGNAL = 2,
    TAKES_TO_CHOOSE_FROM = 3,
    FULL_SIDE = 255,
};

// What each busy voice of the battle does to the next sound.
static const float crowd_spacing = 0.35F;
static const float crowd_softening = 0.06F;
// An even beat of shots would sound like a machine, whatever the towers were doing.
static const float spacing_wander = 0.4F;
static const float gain_wander = 0.25F;
// A signal that comes again within two more spacings has made its point.
static const float repeat_gain = 0.55F;
// Full separation is tiring in headphones.
static const float stereo_width = 0.6F;

void voices_allocate(void)
{
    Mix_AllocateChannels(BATTLE_VOICES + SIGNAL_VOICES);
    Mix_GroupChannels(0, BATTLE_VOICES - 1, GROUP_BATTLE);
    Mix_GroupChannels(BATTLE_VOICES, BATTLE_VOICES + SIGNAL_VOICES - 1, GROUP_SIGNAL);
}

static float count_busy_battle_voices(void)
{
    int busy = 0;
    for (int channel = 0; channel < BATTLE_VOICES; channel++) {
        busy += Mix_Playing(channel);
    }
    return (float)busy;
}

// Negative if there is none to be had.
static int claim_channel(bool is_signal)
{
    int channel = Mix_GroupAvailable(is_signal ? GROUP_SIGNAL : GROUP_BATTLE);
    if (channel < 0 && is_signal) {
        channel = Mix_GroupOldest(GROUP_SIGNAL);
        if (channel >= 0) {
            Mix_HaltChannel(channel);
        }
    }
    return channel;
}

static float wander(Random *random)
{
    return (float)random_below(random, MILLI) / MILLI;
}

static Uint8 side_volume(float away)
{
    return (Uint8)(FULL_SIDE * (1 - stereo_width * fminf(fmaxf(away, 0), 1)));
}

static Mix_Chunk *choose_take(Voices *voices, EffectBank *bank, Cue cue)
{
    Mix_Chunk *own = own_sounds_find(&voices->own, cue.own);
    own = own ? own : own_sounds_find(&voices->own, effect_kinds[cue.effect].name);
    if (own) {
        return own;
    }
    int32_t take = cue.depth + random_below(&voices->random, TAKES_TO_CHOOSE_FROM);
    return &bank->takes[cue.effect][min32(take, effect_kinds[cue.effect].takes - 1)];
}

bool voices_play(Voices *voices, EffectBank *bank, Cue cue, float gain, uint64_t now)
{
    if (now < voices->due[cue.effect]) {
        return false;
    }
    bool is_signal = cue.effect >= EFFECT_FIRST_SIGNAL;
    Mix_Chunk *take = choose_take(voices, bank, cue);
    int channel = take->alen > 0 ? claim_channel(is_signal) : -1;
    if (channel < 0) {
        return false;
    }
    float spacing = (float)effect_kinds[cue.effect].spacing;
    if (is_signal) {
        uint64_t was_due = voices->due[cue.effect];
        gain *= was_due > 0 && (float)(now - was_due) < 2 * spacing ? repeat_gain : 1;
    } else {
        float busy = count_busy_battle_voices();
        spacing *= 1 + busy * crowd_spacing * (1 - spacing_wander * wander(&voices->random));
        gain *= (1 - gain_wander * wander(&voices->random)) / (1 + busy * crowd_softening);
    }
    voices->due[cue.effect] = now + (uint64_t)spacing;
    Mix_Volume(channel, (int)ceilf(gain * MIX_MAX_VOLUME));
    Mix_SetPanning(channel, side_volume(cue.pan), side_volume(-cue.pan));
    return Mix_PlayChannel(channel, take, 0) >= 0;
}
