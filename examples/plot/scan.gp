# Draws the tables of plot.sh. Arguments: their folder, the measured BR, its error, and a title.
tables = ARG1
measured = 1e4 * ARG2
error = 1e4 * ARG3

set terminal pngcairo size 1100,440 font "sans,12"
set datafile separator comma
set datafile columnheaders
set multiplot layout 1,2 title "Varying one parameter of " . ARG4 noenhanced
set ylabel "anchored BR(B → X_s γ) × 10^4"
set autoscale xfix
set grid
set offsets 0, 0, 0.1, 0.1
unset key

do for [axis in "mHp tanb"] {
    set xlabel (axis eq "mHp" ? "m_{H^±} [GeV]" : "tan β")
    table(imod) = sprintf("%s/%s-%d.csv", tables, axis, imod)
    x = "susy." . axis
    plot table(3) using x:(measured - error):(measured + error) with filledcurves \
             fillcolor "#d0d0d0" title "measured, ±1σ", \
         table(2) using x:(1e4 * column("br_anchored")) with lines \
             linewidth 2.5 dashtype 2 linecolor "#d55e00" title "imod 2: effective Lagrangian", \
         table(3) using x:(1e4 * column("br_anchored")) with lines \
             linewidth 2.5 linecolor "#0072b2" title "imod 3: full NLO"
    set key bottom left reverse Left samplen 3
}
unset multiplot
