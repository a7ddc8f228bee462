#include "recipe.h"

Track recipe_render(const Recipe *recipe)
{
    Random random = {0};
    Track track = track_create(recipe->seconds, false);
    for (int32_t i = 0; i < MAX_TONES && recipe->tones[i].gain > 0; i++) {
        tone_add(&track, &recipe->tones[i], &random);
    }
    for (int32_t i = 0; i < MAX_NOTES && recipe->notes[i].name; i++) {
        instrument_play(&track, recipe->notes[i], &random);
    }
    track_reverberate(&track, recipe->reverb, recipe->seconds);
    track_fade_out(&track, recipe->seconds / 3);
    track_normalise(&track, recipe->peak);
    track_make_mono(&track);
    return track;
}
