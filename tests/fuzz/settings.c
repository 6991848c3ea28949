/* libFuzzer target: any bytes as YAML settings, through to the output. */
#include "tests/fuzz/outcome.h"

#include <string.h>

#include "formats/merge.h"

static const char spectrum[] =
    "Block MASS\n 37 430\n 1000021 612\n"
    "Block HMIX Q= 445\n 1 391\n 2 9.8\n 3 245\nBlock MSOFT Q= 445\n 2 192\n 3 591\n"
    "Block YU Q= 445\n 3 3 0.87\nBlock YD Q= 445\n 3 3 0.14\n"
    "Block TU Q= 445\n 3 2 9\n 3 3 -515\nBlock TD Q= 445\n 2 3 1\n 3 3 -133\n"
    "Block MSQ2 Q= 445\n 1 1 3e5\n 2 2 3e5\n 2 3 2e3\n 3 3 2.4e5\n"
    "Block MSU2 Q= 445\n 1 1 2.8e5\n 2 2 2.8e5\n 3 3 1.6e5\n"
    "Block MSD2 Q= 445\n 1 1 2.8e5\n 2 2 2.8e5\n 3 3 2.7e5\n";

/* What --print-config writes reads back, and is written the same again. */
static void check_printing(const settings *s)
{
    text first = {0}, second = {0}, why = {0};
    settings again;
    long line;
    settings_write(&first, s, false);
    settings_init(&again);
    const bool reads_back = settings_read_yaml(&again, first.bytes, first.size, &line, &why);
    assert(reads_back);
    settings_write(&second, &again, false);
    assert(first.size == second.size && memcmp(first.bytes, second.bytes, first.size) == 0);
    text_free(&first);
    text_free(&second);
}

static void evaluate(const settings *s)
{
    evaluator e = {0};
    point p;
    text out = {0};
    evaluator_load(&e, spectrum, sizeof spectrum - 1, NULL);
    evaluate_settings(&e, s, false, &p);
    check_outcome(&p);
    evaluate_spectrum(&e, s, false, &p);
    check_outcome(&p);
    merge_results(&out, &e.document, &p);
    evaluator_load(&e, out.bytes, out.size, NULL);
    assert(e.document.byte_count == sizeof spectrum - 1); /* no text escaped from our blocks */
    text_free(&out);
    evaluator_free(&e);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    settings s;
    text why = {0};
    long line;
    settings_init(&s);
    if (settings_read_yaml(&s, (const char *)data, size, &line, &why)) {
        check_printing(&s);
        evaluate(&s);
    } else {
        assert(why.size > 0);
    }
    text_free(&why);
    return 0;
}
