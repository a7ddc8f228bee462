#include "balance/parallel.h"

#include <pthread.h>
#include <stdatomic.h>
#include <unistd.h>

enum {
    MAX_THREADS = 32
};

typedef struct {
    MeasuresList *levels;
    LevelJob *job;
    const void *context;
    atomic_int left;
} Work;

static void *take_levels(void *shared)
{
    Work *work = shared;
    for (int32_t i = --work->left; i >= 0; i = --work->left) {
        work->job(&work->levels->items[i], work->context);
    }
    return NULL;
}

void parallel_for_levels(MeasuresList *levels, LevelJob *job, const void *context)
{
    Work work = {levels, job, context, levels->count};
    pthread_t threads[MAX_THREADS];
    int64_t wanted = min64(sysconf(_SC_NPROCESSORS_ONLN) - 1, MAX_THREADS);
    int32_t count = 0;
    while (count < wanted && pthread_create(&threads[count], NULL, take_levels, &work) == 0) {
        count++;
    }
    take_levels(&work);
    for (int32_t i = 0; i < count; i++) {
        pthread_join(threads[i], NULL);
    }
}
