/* BR(B -> Xs gamma) with its uncertainty at the point SPS1a', in each model.
 *
 *     cc sps1ap.c $(pkg-config --cflags --libs susybsg) */
#include <stdio.h>
#include <susybsg.h>

int main(void)
{
    susybsg_sminputs sm;
    susybsg_default_sminputs(&sm);
    susybsg_rate_settings settings;
    susybsg_default_rate_settings(&settings);
    susybsg_model model = {.mususy = 445.2,
                           .susy = {.msq3 = 490.3,
                                    .mstr = 405.8,
                                    .msbr = 521.9,
                                    .msql = 546.2,
                                    .At = -594.4,
                                    .Ab = -981.4,
                                    .mHp = 430.1,
                                    .mg = 612.1,
                                    .M2 = 191.7,
                                    .mu = 391.3,
                                    .tanb = 9.768}};

    for (model.imod = SUSYBSG_IMOD_SM; model.imod <= SUSYBSG_IMOD_FULL; model.imod++) {
        susybsg_wilson wilson;
        susybsg_prediction result;
        susybsg_status status = susybsg_wilson_coeff(&sm, &model, &wilson);
        if (!status)
            status = susybsg_predict(&sm, &settings, &wilson, NULL, &result);
        if (status) {
            fprintf(stderr, "error: %s\n", susybsg_status_message(status));
            return 1;
        }
        for (unsigned bit = 1; bit; bit <<= 1)
            if ((wilson.warnings | result.warnings) & bit)
                fprintf(stderr, "warning: %s\n", susybsg_warning_message(bit));
        printf("imod %d: BR = %.4e +- %.1e\n", model.imod, result.br, result.br_error);
    }
    return 0;
}
