/* The constants of the charged Higgs boson's three-loop C7 and C8. */
#ifndef WILSON_HIGGS_HIGGS_SERIES_H
#define WILSON_HIGGS_HIGGS_SERIES_H

#include "wilson/three_loop/series.h"

/* A charged Higgs that is heavier or lighter than the top quark, at mu = mt. */
extern const series_pair three_loop_heavy_higgs_c7_uu, three_loop_light_higgs_c7_uu;
extern const series_pair three_loop_heavy_higgs_c8_uu, three_loop_light_higgs_c8_uu;
extern const series_pair three_loop_heavy_higgs_c7_ud, three_loop_light_higgs_c7_ud;
extern const series_pair three_loop_heavy_higgs_c8_ud, three_loop_light_higgs_c8_ud;

#endif
