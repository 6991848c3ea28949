/* Chooses the writer. */
#include "formats/formats.h"

#include <strings.h>

#include "formats/merge.h"

static const struct {
    const char *name;
    void (*write)(text *, const point *);
} formats[] = {[FORMAT_SLHA] = {"slha", NULL},
               [FORMAT_CSV] = {"csv", csv_write},
               [FORMAT_JSON] = {"json", json_write},
               [FORMAT_WCXF] = {"wcxf", wcxf_write},
               [FORMAT_REPORT] = {"report", report_write}};

bool format_named(const char *name, output_format *format)
{
    for (*format = FORMAT_SLHA; *format <= FORMAT_REPORT; ++*format) {
        if (strcasecmp(name, formats[*format].name) == 0)
            return true;
    }
    return false;
}

void format_write(text *out, output_format format, const slha_document *document, const point *p)
{
    if (format == FORMAT_SLHA)
        merge_results(out, document, p);
    else
        formats[format].write(out, p);
}
