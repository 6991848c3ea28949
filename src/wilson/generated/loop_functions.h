/* Written by write_loop_functions.py from loop_functions.txt. Do not edit. */
#ifndef GENERATED_LOOP_FUNCTIONS_H
#define GENERATED_LOOP_FUNCTIONS_H

#include "numerics/loop_argument.h"

double A0t(const loop_argument *a);
double F0t(const loop_argument *a);
double E0t(const loop_argument *a);
double A1t(const loop_argument *a);
double A1t_log(const loop_argument *a);
double F1t(const loop_argument *a);
double F1t_log(const loop_argument *a);
double inami_lim_B(const loop_argument *a);
double inami_lim_C(const loop_argument *a);
double inami_lim_D(const loop_argument *a);
double F7_1(const loop_argument *a);
double F8_1(const loop_argument *a);
double F7_2(const loop_argument *a);
double F8_2(const loop_argument *a);
double F7_3(const loop_argument *a);
double F8_3(const loop_argument *a);
double EH(const loop_argument *a);
double G7H_uu(const loop_argument *a);
double G7H_ud(const loop_argument *a);
double G8H_uu(const loop_argument *a);
double G8H_ud(const loop_argument *a);
double Delta7H_uu(const loop_argument *a);
double Delta7H_ud(const loop_argument *a);
double Delta8H_uu(const loop_argument *a);
double Delta8H_ud(const loop_argument *a);
double G1t(const loop_argument *a);
double G1t_log(const loop_argument *a);
double E1t(const loop_argument *a);
double E1t_log(const loop_argument *a);
double C7t2_log(const loop_argument *a);
double C7t2_log2(const loop_argument *a);
double C8t2_log(const loop_argument *a);
double C8t2_log2(const loop_argument *a);
double C3H2_uu(const loop_argument *a);
double C3H2_uu_log(const loop_argument *a);
double C4H2_uu(const loop_argument *a);
double C4H2_uu_log(const loop_argument *a);
double C7H2_uu_log(const loop_argument *a);
double C7H2_uu_log2(const loop_argument *a);
double C7H2_ud_log(const loop_argument *a);
double C7H2_ud_log2(const loop_argument *a);
double C8H2_uu_log(const loop_argument *a);
double C8H2_uu_log2(const loop_argument *a);
double C8H2_ud_log(const loop_argument *a);
double C8H2_ud_log2(const loop_argument *a);
double gluino_f7(const loop_argument *a);
double gluino_g7(const loop_argument *a);
double gluino_f8(const loop_argument *a);
double gluino_g8(const loop_argument *a);
double chargino_h40(const loop_argument *a);
double chargino_h11(const loop_argument *a);
double chargino_h11_log(const loop_argument *a);
double chargino_h21(const loop_argument *a);
double chargino_h21_log(const loop_argument *a);
double chargino_h51(const loop_argument *a);
double chargino_h51_log(const loop_argument *a);
double chargino_h61(const loop_argument *a);
double chargino_h61_log(const loop_argument *a);

#define EACH_OF_LOOP_FUNCTIONS(DO) \
    DO(A0t) \
    DO(F0t) \
    DO(E0t) \
    DO(A1t) \
    DO(A1t_log) \
    DO(F1t) \
    DO(F1t_log) \
    DO(inami_lim_B) \
    DO(inami_lim_C) \
    DO(inami_lim_D) \
    DO(F7_1) \
    DO(F8_1) \
    DO(F7_2) \
    DO(F8_2) \
    DO(F7_3) \
    DO(F8_3) \
    DO(EH) \
    DO(G7H_uu) \
    DO(G7H_ud) \
    DO(G8H_uu) \
    DO(G8H_ud) \
    DO(Delta7H_uu) \
    DO(Delta7H_ud) \
    DO(Delta8H_uu) \
    DO(Delta8H_ud) \
    DO(G1t) \
    DO(G1t_log) \
    DO(E1t) \
    DO(E1t_log) \
    DO(C7t2_log) \
    DO(C7t2_log2) \
    DO(C8t2_log) \
    DO(C8t2_log2) \
    DO(C3H2_uu) \
    DO(C3H2_uu_log) \
    DO(C4H2_uu) \
    DO(C4H2_uu_log) \
    DO(C7H2_uu_log) \
    DO(C7H2_uu_log2) \
    DO(C7H2_ud_log) \
    DO(C7H2_ud_log2) \
    DO(C8H2_uu_log) \
    DO(C8H2_uu_log2) \
    DO(C8H2_ud_log) \
    DO(C8H2_ud_log2) \
    DO(gluino_f7) \
    DO(gluino_g7) \
    DO(gluino_f8) \
    DO(gluino_g8) \
    DO(chargino_h40) \
    DO(chargino_h11) \
    DO(chargino_h11_log) \
    DO(chargino_h21) \
    DO(chargino_h21_log) \
    DO(chargino_h51) \
    DO(chargino_h51_log) \
    DO(chargino_h61) \
    DO(chargino_h61_log)

#endif
