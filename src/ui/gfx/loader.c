#include "ui/gfx/loader.h"

#include "base/text.h"

typedef enum {
    STAGE_WAITING,
    STAGE_READING,
    STAGE_READY,
} Stage;

typedef struct {
    LoadOrder order;
    Exhibit exhibit; // a copy, of which only the path is its own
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
    free(loader->loads.items[index].exhibit.path);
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
        load.image = gallery_read(&load.exhibit, load.order.size);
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
    for (int32_t i = 0; i < loader->loads.count; i++) {
        SDL_FreeSurface(loader->loads.items[i].image);
        free(loader->loads.items[i].exhibit.path);
    }
    free(loader->loads.items);
    SDL_DestroyCond(loader->has_work);
    SDL_DestroyMutex(loader->lock);
    free(loader);
}

// What was ordered ahead for a zoom that has moved on.
static void drop_other_sizes(Loader *loader, const Exhibit *exhibit)
{
    for (int32_t i = loader->loads.count - 1; i >= 0; i--) {
        const Load *load = &loader->loads.items[i];
        if (load->stage == STAGE_WAITING && load->order.is_ahead &&
            load->exhibit.key == exhibit->key) {
            remove_load(loader, i);
        }
    }
}

void loader_order(Loader *loader, const Exhibit *exhibit, LoadOrder order)
{
    SDL_LockMutex(loader->lock);
    Load *load = find_load(loader, order.key);
    if (load) {
        load->is_wanted = true;
        load->order.is_ahead &= order.is_ahead;
    } else {
        drop_other_sizes(loader, exhibit);
        Load added = {order, *exhibit, .is_wanted = true};
        added.exhibit.path = exhibit->path ? text_duplicate(exhibit->path) : NULL;
        LIST_PUSH(&loader->loads, added);
        SDL_CondSignal(loader->has_work);
    }
    SDL_UnlockMutex(loader->lock);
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
