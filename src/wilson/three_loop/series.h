/* Three-loop functions of a mass ratio, which are known only as series. */
#ifndef WILSON_THREE_LOOP_SERIES_H
#define WILSON_THREE_LOOP_SERIES_H

/* A function of u, the square of the lighter mass over the heavier one. */
typedef struct {
    double near[17];  /* of (1 - u)^k */
    double far[4][6]; /* of ln^j(u) u^k */
    double border;    /* the u at which the two agree best */
} series_pair;

/* For 0 < u <= LARGEST_SERIES_RATIO. The two series are blended about the border, so that a scan
 * meets no jump. */
#define LARGEST_SERIES_RATIO 1.5
double sum_series(const series_pair *f, double u);

/* The SM, with u = mW^2 / mt^2: the top quark's part at mu = mt, and the charm's at mu = mW. */
extern const series_pair three_loop_top_c7, three_loop_top_c8;
extern const series_pair three_loop_charm_c7, three_loop_charm_c8;

#endif
