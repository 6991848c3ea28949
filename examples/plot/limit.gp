# Draws the table of limit.sh, which is the argument. docs/nnlo.md has the published values' sources.
table = ARG1
measured = 3.43
error = 0.221
published_limit = 480
$published << END
mHp,br
194.98,5.0766
316.23,4.4222
478.63,4.0097
954.99,3.6092
END

set datafile separator comma
set datafile columnheaders
br(unused) = 1e4 * column("br")
sigma(unused) = 1e4 * column("br_error")

# At 95%, one-sided, the rate is 1.645 combined errors above the average.
stats table using "susy.mHp":(abs((br(0) - measured) / sqrt(sigma(0)**2 + error**2) - 1.645)) nooutput
limit = STATS_pos_min_y

set terminal pngcairo size 820,440 font "sans,12"
set title "Type II at NNLO, tan β = 10"
set xlabel "m_{H^±} [GeV]"
set ylabel "BR(B → X_s γ) × 10^4"
set autoscale xfix
set yrange [3:5.6]
set key top right
set style fill transparent solid 0.3 noborder
set arrow from limit, graph 0 to limit, graph 1 nohead linewidth 2 linecolor "#0072b2" front
set arrow from published_limit, graph 0 to published_limit, graph 1 nohead linewidth 2 dashtype 2 \
    linecolor "#d55e00" front
set label sprintf("95%% limit: %.0f GeV", limit) at limit + 12, 4.8 textcolor "#0072b2"
set label sprintf("published: %.0f GeV", published_limit) at limit + 12, 4.6 textcolor "#d55e00"

plot table using "susy.mHp":(measured - error):(measured + error) with filledcurves \
         fillcolor "#808080" title "measured in 2015, ±1σ", \
     table using "susy.mHp":(br(0) - sigma(0)):(br(0) + sigma(0)) with filledcurves \
         fillcolor "#0072b2" title "susybsg-slha -c nnlo2015, ±1σ", \
     table using "susy.mHp":(br(0)) with lines linewidth 2.5 linecolor "#0072b2" notitle, \
     $published using "mHp":"br" with points pointtype 7 pointsize 1.3 linecolor "#d55e00" \
         title "Misiak et al. 2015"
