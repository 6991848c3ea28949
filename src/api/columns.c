/* The loop that susybsg_scan and susybsg_evaluate_many share. */
#include "api/columns.h"

#include <string.h>

#include "formats/results.h"

/* The messages follow each other in a text, each with its zero and then the names of its warnings.
 * Points tend to repeat them, so one that is among the last few is not stored again. */
enum { RECENT = 16 };
typedef struct {
    text *all;
    size_t start[RECENT], count;
    text places; /* for each point, where its message starts */
} message_store;

const char *susybsg_column(size_t index)
{
    return result_column(index) != NULL ? result_name(result_column(index)) : NULL;
}

const char *susybsg_scan_warning_names(const char *message)
{
    return message + strlen(message) + 1;
}

void susybsg_interrupt(susybsg_evaluator *e)
{
    atomic_store(&e->interrupted, true);
}

static void store_message(message_store *store, const point *p)
{
    text *all = store->all;
    const size_t fresh = all->size;
    result_message(all, p);
    text_char(all, '\0');
    result_warning_names(all, p);
    text_char(all, '\0');
    size_t place = fresh;
    for (size_t k = 0; !all->failed && place == fresh && k < store->count && k < RECENT; k++) {
        if (memcmp(all->bytes + store->start[k], all->bytes + fresh, all->size - fresh) == 0)
            place = store->start[k];
    }
    if (place == fresh)
        store->start[store->count++ % RECENT] = fresh;
    else
        all->size = fresh;
    text_append(&store->places, &place, sizeof place);
}

static void hand_out_messages(const message_store *store, const char *messages[])
{
    for (size_t i = 0, place; i < store->places.size / sizeof place; i++) {
        memcpy(&place, store->places.bytes + i * sizeof place, sizeof place);
        messages[i] = store->all->bytes + place;
    }
}

void fill_columns(susybsg_evaluator *e, size_t points, point_maker *make, void *context,
                  size_t width, double *const columns[], const char *messages[])
{
    text_clear(&e->output);
    message_store store = {.all = &e->output};
    susybsg_status status = SUSYBSG_OK;
    for (size_t i = 0; i < points && status == SUSYBSG_OK; i++) {
        make(e, i, context);
        const result_number *column;
        for (size_t c = 0; c < width && (column = result_column(c)) != NULL; c++) {
            if (columns[c] != NULL)
                columns[c][i] = result_value(column, &e->point);
        }
        if (messages != NULL)
            store_message(&store, &e->point);
        if (e->point.failure == SUSYBSG_NO_MEMORY || e->output.failed || store.places.failed)
            status = SUSYBSG_NO_MEMORY;
        else if (atomic_load(&e->interrupted) && atomic_exchange(&e->interrupted, false))
            status = SUSYBSG_INTERRUPTED;
    }
    if (status == SUSYBSG_OK && messages != NULL)
        hand_out_messages(&store, messages);
    text_free(&store.places);
    point_start(&e->point);
    if (status != SUSYBSG_OK)
        point_fail(&e->point, status, 0, susybsg_status_message(status));
}
