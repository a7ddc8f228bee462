// Writes the effects, or one loop of music or ambience, into a folder, the same each time. `make`
// runs it.

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "ambience.h"
#include "base/mem.h"
#include "base/text.h"
#include "ogg.h"
#include "recipe.h"
#include "score.h"

static bool save_effects(const char *folder, const Recipe *recipes)
{
    bool saved = true;
    for (const Recipe *recipe = recipes; saved && recipe->name; recipe++) {
        char *path = text_printf("%s/%s.wav", folder, recipe->name);
        Track track = recipe_render(recipe);
        saved = track_write_wav(&track, path);
        if (!saved) {
            perror(path);
        }
        free(track.frames);
        free(path);
    }
    return saved;
}

// How many layers it has; none if there is no loop of that name.
static int32_t render_loop(const char *name, Track layers[MAX_LAYERS])
{
    static const Piece *const pieces[] = {&score_menu, &score_meadow, &score_desert,
                                          &score_snow, &score_ash,    &score_boss};
    for (int32_t i = 0; i < COUNT_OF(pieces); i++) {
        if (strcmp(pieces[i]->name, name) == 0) {
            return piece_render(pieces[i], layers);
        }
    }
    return ambience_render(name, layers) ? 1 : 0;
}

static bool save_loop(const char *folder, const char *name)
{
    Track layers[MAX_LAYERS];
    int32_t count = render_loop(name, layers);
    if (count == 0) {
        fprintf(stderr, "There is no music or ambience called \"%s\"\n", name);
        return false;
    }
    char *path = text_printf("%s/%s.ogg", folder, name);
    bool saved = ogg_write_layers(layers, count, path);
    if (!saved) {
        perror(path);
    }
    for (int32_t i = 0; i < count; i++) {
        free(layers[i].frames);
    }
    free(path);
    return saved;
}

int main(int argc, char **argv)
{
    if (argc != 3) {
        fputs("Usage: generate-sounds FOLDER effects|LOOP\n", stderr);
        return EXIT_FAILURE;
    }
    const char *folder = argv[1];
    bool saved = strcmp(argv[2], "effects") == 0 ? save_effects(folder, recipes_battle) &&
                                                       save_effects(folder, recipes_powers) &&
                                                       save_effects(folder, recipes_signals)
                                                 : save_loop(folder, argv[2]);
    return saved ? EXIT_SUCCESS : EXIT_FAILURE;
}
