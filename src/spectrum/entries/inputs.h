/* The inputs of the library that a file can give, and the settings that stand in for them. */
#ifndef SPECTRUM_ENTRIES_INPUTS_H
#define SPECTRUM_ENTRIES_INPUTS_H

#include "susybsg.h"

typedef enum {
    NO_INPUT,
    INPUT_AZINV,
    INPUT_ASMZ,
    INPUT_MZ,
    INPUT_MBMB,
    INPUT_MTPOLE,
    INPUT_MW,
    INPUT_HSM,
    INPUT_MHP,
    INPUT_TANB,
    INPUT_ZETA_U,
    INPUT_ZETA_D,
    INPUT_MSQ3,
    INPUT_MSQL,
    INPUT_MSTR,
    INPUT_MSBR,
    INPUT_AT,
    INPUT_AB,
    INPUT_MU,
    INPUT_M1,
    INPUT_M2,
    INPUT_MG,
    INPUT_MTDRBAR,
    INPUT_COUNT
} input_id;

/* Such as "susy.mHp". */
const char *input_setting(input_id id);

double input_value(const susybsg_sminputs *sm, const susybsg_model *model, input_id id);

#endif
