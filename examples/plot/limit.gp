# Draws the table of limit.sh, which is the argument. The measurement is HFLAV's average of 2024.
table = ARG1
measured = 3.49
error = 0.19

set datafile separator comma
set datafile columnheaders
br(unused) = 1e4 * column("br")
sigma(unused) = 1e4 * column("br_error")
pull(unused) = (br(0) - measured) / sqrt(sigma(0)**2 + error**2)

# At 95%, the rate is 1.645 combined errors above the average if one-sided, and 1.96 if two-sided.
stats table using "susy.mHp":(abs(pull(0) - 1.645)) nooutput
one_sided = STATS_pos_min_y
stats table using "susy.mHp":(abs(pull(0) - 1.96)) nooutput
two_sided = STATS_pos_min_y

set terminal pngcairo size 820,440 font "sans,12"
set title "Type II at NNLO, tan β = 50"
set xlabel "m_{H^±} [GeV]"
set ylabel "BR(B → X_s γ) × 10^4"
set autoscale xfix
set yrange [3:5.6]
set key top right
set style fill transparent solid 0.3 noborder
set arrow from one_sided, graph 0 to one_sided, graph 1 nohead linewidth 2 linecolor "#0072b2" front
set arrow from two_sided, graph 0 to two_sided, graph 1 nohead linewidth 2 dashtype 2 \
    linecolor "#d55e00" front
set label sprintf("95%%, one-sided: %.0f GeV", one_sided) at one_sided + 12, 4.8 textcolor "#0072b2"
set label sprintf("95%%, two-sided: %.0f GeV", two_sided) at one_sided + 12, 4.6 textcolor "#d55e00"

plot table using "susy.mHp":(measured - error):(measured + error) with filledcurves \
         fillcolor "#808080" title "HFLAV's average, ±1σ", \
     table using "susy.mHp":(br(0) - sigma(0)):(br(0) + sigma(0)) with filledcurves \
         fillcolor "#0072b2" title "susybsg-slha -c nnlo2020, ±1σ", \
     table using "susy.mHp":(br(0)) with lines linewidth 2.5 linecolor "#0072b2" notitle
