/* The table of inputs. */
#include "spectrum/entries/inputs.h"

#include <stdbool.h>
#include <stddef.h>

/* clang-format off */
#define SM(name)   {"sminputs." #name, true,  offsetof(susybsg_sminputs, name)}
#define SUSY(name) {"susy." #name,     false, offsetof(susybsg_model, susy.name)}
#define THDM(name) {"thdm." #name,     false, offsetof(susybsg_model, name)}

static const struct {
    const char *setting;
    bool in_sm;
    size_t offset;
} inputs[INPUT_COUNT] = {
    [INPUT_AZINV] = SM(azinv),     [INPUT_ASMZ] = SM(asmz),     [INPUT_MZ] = SM(mz),
    [INPUT_MBMB] = SM(mbmb),       [INPUT_MTPOLE] = SM(mtpole), [INPUT_MW] = SM(mw),
    [INPUT_HSM] = SM(hsm),         [INPUT_MHP] = SUSY(mHp),     [INPUT_TANB] = SUSY(tanb),
    [INPUT_MSQ3] = SUSY(msq3),     [INPUT_MSQL] = SUSY(msql),   [INPUT_MSTR] = SUSY(mstr),
    [INPUT_MSBR] = SUSY(msbr),     [INPUT_AT] = SUSY(At),       [INPUT_AB] = SUSY(Ab),
    [INPUT_MU] = SUSY(mu),         [INPUT_M1] = SUSY(M1),       [INPUT_M2] = SUSY(M2),
    [INPUT_MG] = SUSY(mg),         [INPUT_MTDRBAR] = SUSY(mtdrbar),
    [INPUT_ZETA_U] = THDM(zeta_u), [INPUT_ZETA_D] = THDM(zeta_d),
};
/* clang-format on */

const char *input_setting(input_id id)
{
    return inputs[id].setting;
}

double input_value(const susybsg_sminputs *sm, const susybsg_model *model, input_id id)
{
    const char *base = inputs[id].in_sm ? (const char *)sm : (const char *)model;
    return *(const double *)(base + inputs[id].offset);
}
