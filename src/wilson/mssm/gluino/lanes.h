/* Short vectors of doubles. The files that include this are compiled once for each width. */
#ifndef WILSON_MSSM_GLUINO_LANES_H
#define WILSON_MSSM_GLUINO_LANES_H

#include <stdint.h>
#include <string.h>

#ifndef LANES
#define LANES 2
#endif

#define JOIN_TOKENS(name, width) name##_##width
#define JOIN(name, width) JOIN_TOKENS(name, width)
#define FOR_LANES(name) JOIN(name, LANES)

/* For functions and loops whose counts are constants, so that their arrays become registers. */
#define INLINED static inline __attribute__((always_inline))
#define UNROLLED _Pragma("GCC unroll 16")

typedef double lanes __attribute__((vector_size(8 * LANES), may_alias));
typedef int64_t lane_bits __attribute__((vector_size(8 * LANES)));
typedef uint64_t lane_words __attribute__((vector_size(8 * LANES)));

static inline lanes lanes_all(double x)
{
    return x - (lanes){0};
}

/* From memory that need not be aligned. */
static inline lanes lanes_load(const double *first)
{
    lanes x;
    memcpy(&x, first, sizeof x);
    return x;
}

static inline void lanes_store(double *first, lanes x)
{
    memcpy(first, &x, sizeof x);
}

/* An initialiser would become a string instruction, which is slow to start. */
INLINED void lanes_clear(lanes *x, int count)
{
    UNROLLED
    for (int i = 0; i < count; i++)
        x[i] = lanes_all(0);
}

/* 0, 1, 2, ... */
static inline lanes lanes_index(void)
{
    lanes index = {0};
    UNROLLED
    for (int lane = 0; lane < LANES; lane++)
        index[lane] = lane;
    return index;
}

/* Counts on through an array of vectors. */
static inline double lane_of(const lanes *x, int lane)
{
    return ((const double *)x)[lane];
}

/* `condition` is the result of comparing vectors. */
static inline lanes lanes_choose(lane_bits condition, lanes yes, lanes no)
{
    return (lanes)((condition & (lane_bits)yes) | (~condition & (lane_bits)no));
}

static inline lanes lanes_abs(lanes x)
{
    return (lanes)((lane_bits)x & INT64_MAX);
}

/* The sums of neighbouring lanes: those of x, and then those of y. */
static inline lanes lanes_pair_sums(lanes x, lanes y)
{
#if LANES == 8
    return (lanes){x[0], x[2], x[4], x[6], y[0], y[2], y[4], y[6]} +
           (lanes){x[1], x[3], x[5], x[7], y[1], y[3], y[5], y[7]};
#elif LANES == 4
    return (lanes){x[0], x[2], y[0], y[2]} + (lanes){x[1], x[3], y[1], y[3]};
#else
    return (lanes){x[0], y[0]} + (lanes){x[1], y[1]};
#endif
}

/* Lane i is the sum of x[i]. */
static inline lanes lanes_sums(const lanes x[LANES])
{
    lanes partial[LANES / 2];
    UNROLLED
    for (int count = LANES / 2; count > 0; count /= 2, x = partial) {
        UNROLLED
        for (int i = 0; i < count; i++)
            partial[i] = lanes_pair_sums(x[2 * i], x[2 * i + 1]);
    }
    return partial[0];
}

/* total[i] is the sum of x[i], for a `count` that is a multiple of LANES. */
INLINED void lanes_add_up(const lanes *x, int count, double *total)
{
    UNROLLED
    for (int i = 0; i < count; i += LANES)
        lanes_store(total + i, lanes_sums(x + i));
}

static inline double lanes_sum(lanes x)
{
#if LANES == 8
    return ((x[0] + x[4]) + (x[2] + x[6])) + ((x[1] + x[5]) + (x[3] + x[7]));
#elif LANES == 4
    return (x[0] + x[2]) + (x[1] + x[3]);
#else
    return x[0] + x[1];
#endif
}

/* An even number of terms, in two chains. */
INLINED lanes lanes_polynomial(const double *coefficient, int terms, lanes x)
{
    lanes even = lanes_all(coefficient[terms - 2]), odd = lanes_all(coefficient[terms - 1]);
    UNROLLED
    for (int k = terms - 4; k >= 0; k -= 2) {
        even = even * (x * x) + coefficient[k];
        odd = odd * (x * x) + coefficient[k + 1];
    }
    return even + odd * x;
}

/* exp(x), and the same less two terms of its Taylor series. */
typedef struct {
    lanes whole, less_two;
} exponentials;

/* For x < 700, each to a few units in its last place, but exp(x) counts as zero up to x = least.
 * With x = n ln 2 + r and |r| < 0.35, the series of exp(r) is exact to rounding. */
INLINED exponentials lanes_exponentials(lanes x, double least)
{
    static const double series[] = {1.0 / 2,        1.0 / 6,         1.0 / 24,
                                    1.0 / 120,      1.0 / 720,       1.0 / 5040,
                                    1.0 / 40320,    1.0 / 362880,    1.0 / 3628800,
                                    1.0 / 39916800, 1.0 / 479001600, 1.0 / 6227020800};
    const double ln2_high = 0x1.62e42feep-1, ln2_low = 0x1.a39ef35793c76p-33;
    const double rounding = 0x1.8p52; /* adding it leaves an integer in the lowest bits */

    const lane_bits counts = x > least;
    const lanes y = (lanes)((lane_bits)x & counts);
    const lanes shifted = y * (1 / (ln2_high + ln2_low)) + (rounding + 1023);
    const lanes n = shifted - (rounding + 1023), r = y - n * ln2_high - n * ln2_low;
    const lanes tail = lanes_polynomial(series, 12, r) * (r * r);
    const lanes power = (lanes)((lane_bits)((lane_words)shifted << 52) & counts);
    const lanes less_one = power * (r + tail) + (power - 1);
    return (exponentials){power * (r + tail) + power, lanes_choose(power == 1, tail, less_one - x)};
}

INLINED lanes lanes_exp(lanes x)
{
    return lanes_exponentials(x, -700).whole;
}

#endif
