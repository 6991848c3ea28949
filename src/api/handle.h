/* What a susybsg_evaluator holds. */
#ifndef API_HANDLE_H
#define API_HANDLE_H

#include <locale.h>
#include <stdatomic.h>

#include "numerics/arithmetic.h"
#include "point/evaluate.h"

typedef enum { NO_SPECTRUM, HAS_SPECTRUM, LOST_SPECTRUM } spectrum_state;

struct susybsg_evaluator {
    settings settings;
    bool strict;
    parameters configured; /* the values after the last YAML text */

    spectrum_state state;
    text slha, source;
    evaluator core;

    point point;    /* its notes also tell why any other call failed */
    bool evaluated; /* the point belongs to the settings and the spectrum */
    text output;

    locale_t c_locale; /* the calling thread's, while text is read or written */
    atomic_bool interrupted;
};

/* What a call changes in its thread, and puts back. */
typedef struct {
    locale_t locale;
    fenv_t arithmetic;
} thread_state;

thread_state handle_borrow_thread(const susybsg_evaluator *e);
void handle_return_thread(const thread_state *callers);

/* The same for a call that outdates the point. The second returns the call's status, the point's.
 */
thread_state handle_enter(susybsg_evaluator *e);
susybsg_status handle_leave(susybsg_evaluator *e, const thread_state *callers);

/* The settings as the program would have them, with all single ones as one layer. */
settings handle_settings(const susybsg_evaluator *e);

/* False, and fails the point, after a load that failed. */
bool handle_has_input(susybsg_evaluator *e);

/* Parses the evaluator's own spectrum. */
void handle_parse(susybsg_evaluator *e);

void handle_evaluate(susybsg_evaluator *e, const settings *s);

#endif
