/* What must hold for every point, whatever the input. */
#ifndef TESTS_FUZZ_OUTCOME_H
#define TESTS_FUZZ_OUTCOME_H

#undef NDEBUG
#include <assert.h>
#include <math.h>
#include <stdint.h>

#include "formats/formats.h"
#include "point/evaluate.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* A point has a finite result or a reason, and a line in each format that has one a point. */
static inline void check_outcome(point *p)
{
    p->label = (point_label){.number = 1, .source = "fuzz", .spectrum = 1};
    const susybsg_prediction *r = &p->prediction;
    assert(p->ok || p->note_count > 0);
    assert(!p->ok || (r->br >= 0 && isfinite(r->br + r->br_error + r->br_sm + r->pull)));

    void (*const writers[])(text *, const point *) = {csv_write, json_write, wcxf_write};
    text out = {0};
    for (size_t i = 0; i < sizeof writers / sizeof *writers; i++) {
        out.size = 0;
        writers[i](&out, p);
        for (size_t k = 0; k < out.size; k++)
            assert(out.bytes[k] != '\r' && (out.bytes[k] == '\n') == (k + 1 == out.size));
    }
    report_write(&out, p);
    text_free(&out);
}

#endif
