/* susybsg_evaluate_many, and the splitter that feeds it from a stream. */
#include <stdlib.h>

#include "api/columns.h"
#include "slha/splitter.h"

struct susybsg_splitter {
    slha_splitter state;
};

susybsg_splitter *susybsg_splitter_new(void)
{
    return calloc(1, sizeof(susybsg_splitter));
}

void susybsg_splitter_free(susybsg_splitter *s)
{
    free(s);
}

size_t susybsg_split(susybsg_splitter *s, const char *bytes, size_t size, int at_end, size_t most,
                     const char *inputs[], size_t sizes[], size_t *used)
{
    size_t count = 0;
    for (*used = 0; count < most; count++) {
        const size_t length = slha_split(&s->state, bytes + *used, size - *used, at_end != 0);
        if (length == 0)
            break;
        inputs[count] = bytes + *used;
        sizes[count] = s->state.doubtful_start || s->state.doubtful_end ? SUSYBSG_UNCLEAR : length;
        *used += length;
    }
    return count;
}

typedef struct {
    const char *const *inputs;
    const size_t *sizes;
    settings settings;
    text file;
} spectra;

static void evaluate_text(susybsg_evaluator *e, const char *bytes, size_t size, const settings *s)
{
    evaluator_load(&e->core, bytes, size, NULL);
    evaluate_spectrum(&e->core, s, e->strict, &e->point);
    if (e->core.status == SLHA_COMPRESSED)
        e->point.failure = SUSYBSG_COMPRESSED;
}

static void evaluate_input(susybsg_evaluator *e, size_t i, void *context)
{
    spectra *all = context;
    const char *input = all->inputs[i];
    if (input == NULL) {
        evaluate_settings(&e->core, &all->settings, e->strict, &e->point);
    } else if (all->sizes[i] == SUSYBSG_UNCLEAR) {
        point_fail_as_unclear(&e->point);
    } else if (all->sizes[i] != SUSYBSG_PATH) {
        evaluate_text(e, input, all->sizes[i], &all->settings);
    } else {
        text_clear(&all->file);
        const int error = text_read_file(&all->file, input, SLHA_MAX_BYTES);
        if (error != 0)
            point_fail_to_read(&e->point, NULL, error);
        else
            evaluate_text(e, all->file.bytes, all->file.size, &all->settings);
    }
}

susybsg_status susybsg_evaluate_many(susybsg_evaluator *e, size_t points,
                                     const char *const inputs[], const size_t sizes[], size_t width,
                                     double *const columns[], const char *messages[])
{
    const thread_state callers = handle_enter(e);
    spectra all = {.inputs = inputs, .sizes = sizes, .settings = handle_settings(e)};
    fill_columns(e, points, evaluate_input, &all, width, columns, messages);
    text_free(&all.file);
    handle_parse(e);
    return handle_leave(e, &callers);
}
