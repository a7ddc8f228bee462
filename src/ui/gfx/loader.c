#include "ui/gfx/loader.h"

#include "base/mem.h"
#include "base/text.h"

typedef enum {
    STAGE_WAITING,
    STAGE_READING,
    STAGE_READY,
} Stage;

typedef struct {
    LoadOrder order;
    Stage stage;
    bool is_wanted; // since the last renewal
    SDL_Surface *image;
} Load;

struct Loader {
    SDL_Thread *thread;
    SDL_mutex *lock; // of the rest
    SDL_cond *has_work;
    LIST(Load) loads;
    bool must_stop;
};

static Load *find_load(Loader *loader, uint64_t key)
{
    for (int32_t i = 0; i < loader->loads.count; i++) {
        if (loader->loads.items[i].order.key == key) {
            return &loader->loads.items[i];
        }
    }
    return NULL;
}

static Load *next_load(Loader *loader)
{
    Load *next = NULL;
    for (int32_t i = 0; i < loader->loads.count; i++) {
        Load *load = &loader->loads.items[i];
        if (load->stage == STAGE_WAITING &&
            (!next || next->order.is_ahead > load->order.is_ahead)) {
            next = load;
        }
    }
    return next;
}

static void remove_load(Loader *loader, int32_t index)
{
    free(loader->loads.items[index].order.path);
    free(loader->loads.items[index].order.recipe);
    loader->loads.items[index] = loader->loads.items[--loader->loads.count];
}

static int run(void *data)
{
    Loader *loader = data;
    SDL_LockMutex(loader->lock);
    while (!loader->must_stop) {
        Load *next = next_load(loader);
        if (!next) {
            SDL_CondWait(loader->has_work, loader->lock);
            continue;
        }
        next->stage = STAGE_READING;
        Load load = *next; // the list may move meanwhile
        SDL_UnlockMutex(loader->lock);
        load.image = load.order.read(load.order.path, load.order.recipe);
        load.stage = STAGE_READY;
        SDL_LockMutex(loader->lock);
        *find_load(loader, load.order.key) = load;
    }
    SDL_UnlockMutex(loader->lock);
    return 0;
}

Loader *loader_create(void)
{
    Loader *loader = mem_alloc(1, sizeof *loader);
    loader->lock = SDL_CreateMutex();
    loader->has_work = SDL_CreateCond();
    if (loader->lock && loader->has_work) {
        loader->thread = SDL_CreateThread(run, "pictures", loader);
    }
    if (!loader->thread) {
        loader_free(loader);
        return NULL;
    }
    return loader;
}

void loader_free(Loader *loader)
{
    if (!loader) {
        return;
    }
    SDL_LockMutex(loader->lock);
    loader->must_stop = true;
    SDL_CondSignal(loader->has_work);
    SDL_UnlockMutex(loader->lock);
    SDL_WaitThread(loader->thread, NULL);
    for (int32_t i = loader->loads.count - 1; i >= 0; i--) {
        SDL_FreeSurface(loader->loads.items[i].image);
        remove_load(loader, i);
    }
    free(loader->loads.items);
    SDL_DestroyCond(loader->has_work);
    SDL_DestroyMutex(loader->lock);
    free(loader);
}

// What was ordered ahead for a zoom that has moved on.
static void drop_other_sizes(Loader *loader, uint64_t subject)
{
    for (int32_t i = loader->loads.count - 1; i >= 0; i--) {
        const Load *load = &loader->loads.items[i];
        if (load->stage == STAGE_WAITING && load->order.is_ahead &&
            load->order.subject == subject) {
            remove_load(loader, i);
        }
    }
}

void loader_order(Loader *loader, LoadOrder order)
{
    SDL_LockMutex(loader->lock);
    Load *load = find_load(loader, order.key);
    if (load) {
        load->is_wanted = true;
        load->order.is_ahead &= order.is_ahead;
    } else {
        drop_other_sizes(loader, order.subject);
        order.path = order.path ? text_duplicate(order.path) : NULL;
        order.recipe = mem_copy(order.recipe, 1, order.recipe_size);
        LIST_PUSH(&loader->loads, (Load){order, .is_wanted = true});
        SDL_CondSignal(loader->has_work);
    }
    SDL_UnlockMutex(loader->lock);
}

typedef struct {
    Exhibit exhibit;
    int32_t size;
} ExhibitRecipe;

static SDL_Surface *read_exhibit(char *path, const void *recipe)
{
    ExhibitRecipe copy = *(const ExhibitRecipe *)recipe;
    copy.exhibit.path = path;
    return gallery_read(&copy.exhibit, copy.size);
}

void loader_order_exhibit(Loader *loader, uint64_t key, const Exhibit *exhibit, int32_t size,
                          bool is_ahead)
{
    ExhibitRecipe recipe = {*exhibit, size};
    loader_order(loader, (LoadOrder){key, exhibit->key, is_ahead, read_exhibit, exhibit->path,
                                     &recipe, sizeof recipe});
}

void loader_renew(Loader *loader)
{
    SDL_LockMutex(loader->lock);
    for (int32_t i = loader->loads.count - 1; i >= 0; i--) {
        Load *load = &loader->loads.items[i];
        if (load->stage == STAGE_WAITING && !load->is_wanted && !load->order.is_ahead) {
            remove_load(loader, i);
        } else {
            load->is_wanted = false;
        }
    }
    SDL_UnlockMutex(loader->lock);
}

bool loader_take(Loader *loader, uint64_t *key, SDL_Surface **image)
{
    SDL_LockMutex(loader->lock);
    int32_t index = loader->loads.count - 1;
    while (index >= 0 && loader->loads.items[index].stage != STAGE_READY) {
        index--;
    }
    if (index >= 0) {
        *key = loader->loads.items[index].order.key;
        *image = loader->loads.items[index].image;
        remove_load(loader, index);
    }
    SDL_UnlockMutex(loader->lock);
    return index >= 0;
}
