/* Every thread fills, works and delivers in turn, so N threads keep just N cores busy. */
#include "cli/pipeline.h"

#include <pthread.h>
#include <stdatomic.h>

#include "cli/memory.h"

typedef struct {
    const pipeline_stages *stages;
    unsigned slots;
    atomic_uint threads; /* that have started */

    pthread_mutex_t input_lock; /* guards the next two */
    unsigned long long filled;
    bool input_ended;

    pthread_mutex_t output_lock; /* guards the rest */
    pthread_cond_t slot_freed;
    unsigned long long delivered;
    bool *done, delivering;
} pipeline;

unsigned pipeline_slots(unsigned threads)
{
    return 4 * threads - 3;
}

static bool take_chunk(pipeline *p, unsigned *slot)
{
    pthread_mutex_lock(&p->input_lock);
    if (!p->input_ended) {
        pthread_mutex_lock(&p->output_lock);
        while (p->filled - p->delivered == p->slots)
            pthread_cond_wait(&p->slot_freed, &p->output_lock);
        pthread_mutex_unlock(&p->output_lock);
        *slot = (unsigned)(p->filled++ % p->slots);
        p->input_ended = !p->stages->fill(p->stages->context, *slot);
    }
    const bool taken = !p->input_ended;
    pthread_mutex_unlock(&p->input_lock);
    return taken;
}

/* Whoever finishes the oldest chunk delivers it, and the finished ones behind it. */
static void hand_in(pipeline *p, unsigned slot)
{
    pthread_mutex_lock(&p->output_lock);
    p->done[slot] = true;
    while (!p->delivering && p->done[p->delivered % p->slots]) {
        const unsigned oldest = (unsigned)(p->delivered % p->slots);
        p->delivering = true;
        pthread_mutex_unlock(&p->output_lock);
        p->stages->deliver(p->stages->context, oldest);
        pthread_mutex_lock(&p->output_lock);
        p->delivering = p->done[oldest] = false;
        p->delivered++;
        pthread_cond_signal(&p->slot_freed);
    }
    pthread_mutex_unlock(&p->output_lock);
}

static void *run_thread(void *argument)
{
    pipeline *p = argument;
    const unsigned thread = atomic_fetch_add(&p->threads, 1);
    for (unsigned slot = 0; take_chunk(p, &slot);) {
        p->stages->work(p->stages->context, slot, thread);
        hand_in(p, slot);
    }
    return NULL;
}

void pipeline_run(const pipeline_stages *stages, unsigned threads)
{
    pipeline p = {.stages = stages,
                  .slots = pipeline_slots(threads),
                  .input_lock = PTHREAD_MUTEX_INITIALIZER,
                  .output_lock = PTHREAD_MUTEX_INITIALIZER,
                  .slot_freed = PTHREAD_COND_INITIALIZER};
    p.done = allocated(calloc(p.slots, sizeof *p.done));
    pthread_t *others = allocated(calloc(threads, sizeof *others));
    unsigned started = 0;
    while (started + 1 < threads && pthread_create(&others[started], NULL, run_thread, &p) == 0)
        started++;
    run_thread(&p);
    while (started > 0)
        pthread_join(others[--started], NULL);
    free(others);
    free(p.done);
}
