/* Runs chunks of work on several threads, and delivers them in the order in which they came. */
#ifndef CLI_PIPELINE_H
#define CLI_PIPELINE_H

#include <stdbool.h>

/* A chunk lives in one of a fixed number of slots, which bounds the memory. Calls of fill() never
 * overlap, nor do those of deliver(), and delivery goes on while fill() waits for input. */
typedef struct {
    void *context;
    bool (*fill)(void *context, unsigned slot);                  /* false at the end of the input */
    void (*work)(void *context, unsigned slot, unsigned thread); /* threads count from 0 */
    void (*deliver)(void *context, unsigned slot);
} pipeline_stages;

unsigned pipeline_slots(unsigned threads);

/* The caller's thread is one of the threads. If the system grants fewer, those do all the work. */
void pipeline_run(const pipeline_stages *stages, unsigned threads);

#endif
