/* The gluino and the bino. */
#include "spectrum/mssm/gauginos.h"

#include "spectrum/entries/extpar.h"
#include "spectrum/entries/phases.h"
#include "spectrum/entries/value.h"

/* GeV. The library's range for M1, without the zero that asks for the GUT relation. */
#define LIGHTEST_BINO 1e-3
#define HEAVIEST_BINO 1e7

/* For its sign or its phase, which do not run. Returns 0 where only MASS has them. */
static double complex gluino_parameter(reader *r, const table *soft)
{
    if (has_complex(r, soft, 3) || has_lost_entry(r, soft, 3))
        return read_complex(r, soft, 3, INPUT_MG);
    const table *extpar = real_table(r, BLOCK_EXTPAR);
    const double complex m3 = has_complex(r, extpar, 3) ? read_complex(r, extpar, 3, INPUT_MG) : 0;
    reader_warn(r, WARN_FALLBACK, 0, "MSOFT 3 is missing; the gluino mass takes its sign from %s",
                m3 != 0 ? "EXTPAR 3" : "MASS");
    return m3;
}

/* The pole mass with the sign of M3, which some generators put in MASS and others do not. */
double complex read_gluino(reader *r, const table *soft)
{
    susybsg_susy *p = &r->result->model.susy;
    const bool before = mute_if(r, !is_open(p->mg));
    const double complex m3 = gluino_parameter(r, soft);
    double complex mg = m3;
    if (soft->id == BLOCK_EXTPAR && !table_has(r->mass, 1000021) && m3 != 0) {
        reader_warn(r, WARN_FALLBACK, line_of(soft, 3),
                    "MASS 1000021 is missing; the gluino mass is M3 (%s)", cite(soft, 3).text);
    } else {
        const double pole = table_need(r, r->mass, 1000021, INPUT_MG);
        if (pole < 0 && creal(m3) > 0 && cimag(m3) == 0 && soft->id == BLOCK_MSOFT &&
            table_has(soft, 3))
            reader_warn(r, WARN_MASSES_DISAGREE, line_of(soft, 3),
                        "%s is negative and %s is not; the sign of MSOFT 3 is used",
                        cite(r->mass, 1000021).text, cite(soft, 3).text);
        const double size = isnan(pole) ? 1 : fabs(pole); /* a setting still gets the phase */
        mg = m3 == 0 ? pole : cimag(m3) == 0 ? copysign(size, creal(m3)) : size * m3 / cabs(m3);
    }
    take_complex(&p->mg, &p->phase_mg, mg);
    r->muted = before;
    return has_complex(r, soft, 3) ? m3 : NAN;
}

void read_bino(reader *r, const table *soft)
{
    susybsg_model *model = &r->result->model;
    if (!has_complex(r, soft, 1) && extpar_is_low_scale(r))
        soft = real_table(r, BLOCK_EXTPAR);
    const bool is_wanted = is_open(model->susy.M1), before = mute_if(r, true);
    const double complex m1 = read_complex(r, soft, 1, INPUT_M1);
    r->muted = before;
    if (isnan(creal(m1))) {
        if (is_wanted && model->thresholds == SUSYBSG_THRESHOLDS_FULL)
            reader_warn(r, WARN_FALLBACK, 0,
                        "MSOFT 1 is missing; susy.M1 follows from M2 by the GUT relation");
        return;
    }
    take_complex(&model->susy.M1, &model->susy.phase_M1, m1);
    if (is_wanted)
        model->susy.M1 = copysign(fmin(fmax(fabs(model->susy.M1), LIGHTEST_BINO), HEAVIEST_BINO),
                                  model->susy.M1);
}
