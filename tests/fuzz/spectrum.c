/* libFuzzer target: any bytes as a spectrum or as WCxf, through to the output. */
#include "tests/fuzz/outcome.h"

#include <string.h>

#include "formats/merge.h"
#include "slha/characters.h"
#include "slha/splitter.h"
#include "tests/slha/same_index.h"

/* The stream is cut at the same places whether it arrives at once or in steps. */
static void check_splitting(const char *bytes, size_t size)
{
    slha_splitter at_once = {0}, in_steps = {0};
    for (size_t done = 0, arrived = 0; done < size;) {
        size_t cut;
        while ((cut = slha_split(&in_steps, bytes + done, arrived - done, arrived == size)) == 0) {
            assert(arrived < size);
            arrived = arrived + 97 < size ? arrived + 97 : size;
        }
        const size_t expected = slha_split(&at_once, bytes + done, size - done, true);
        assert(cut == expected && in_steps.lines == at_once.lines);
        assert(marks_give_same_index(bytes + done, cut, &in_steps.marks));
        done += cut;
    }
}

/* Only a spectrum comes out again, and only without our earlier results does it do so whole. */
typedef enum { SPECTRUM, WITH_RESULTS, NO_SPECTRUM } input_kind;

static input_kind filter(text *out, const char *bytes, size_t size, const settings *s)
{
    evaluator e = {0};
    point p;
    evaluator_load(&e, bytes, size, NULL);
    evaluate_spectrum(&e, s, false, &p);
    check_outcome(&p);
    merge_results(out, &e.document, &p);
    const bool is_spectrum = !e.is_wcxf && (!e.has_results || e.document.block_count > 0);
    const input_kind kind = !is_spectrum ? NO_SPECTRUM : e.has_results ? WITH_RESULTS : SPECTRUM;
    evaluator_free(&e);
    return kind;
}

/* But for the blanks, which a line loses at its start when it becomes a comment. */
static bool is_subsequence(const char *bytes, size_t size, const text *longer)
{
    size_t found = 0;
    for (size_t i = 0; i <= longer->size; i++) {
        while (found < size && (bytes[found] == 0 || slha_is_blank(bytes[found])))
            found++;
        found += i < longer->size && found < size && longer->bytes[i] == bytes[found];
    }
    return found == size;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const char *const imods[] = {"auto", "auto", "auto", "0", "1", "2", "3", "4", "5"};
    const char *bytes = (const char *)data;
    check_splitting(bytes, size);

    settings s;
    text why = {0}, once = {0}, twice = {0};
    settings_init(&s);
    settings_parse(&s, setting_find("imod", &why), imods[size % 9], &why);
    static const char *const sources[] = {"auto", "auto", "best", "poles", "running"};
    settings_parse(&s, setting_find("parameters", &why), sources[size % 5], &why);
    const input_kind kind = filter(&once, bytes, size, &s);
    assert(kind != SPECTRUM || is_subsequence(bytes, size, &once));
    filter(&twice, once.bytes, once.size, &s);
    assert(kind == NO_SPECTRUM ||
           (twice.size == once.size && memcmp(once.bytes, twice.bytes, once.size) == 0));
    text_free(&once);
    text_free(&twice);
    return 0;
}
