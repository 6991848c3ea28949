#!/bin/sh
# Usage: plot.sh SPECTRUM PICTURE.png
# Varies mH+ and tan(beta) about a spectrum with imod 2 and 3, and draws the result with gnuplot.
set -eu
spectrum=${1:?give a spectrum} picture=${2:?give the name of the picture}
tables=$(mktemp -d)
trap 'rm -rf "$tables"' EXIT

for imod in 2 3; do
    for axis in mHp=200:1500:131 tanb=3:40:149; do
        # Status 1 only says that some rows are errors; they leave gaps in the curves.
        susybsg-slha -m "$imod" -f csv --scan "susy.$axis" "$spectrum" \
            >"$tables/${axis%=*}-$imod.csv" || [ $? -eq 1 ]
    done
done

setting() {
    susybsg-slha --print-config | sed -n "s/^ *$1: //p"
}
gnuplot -c "$(dirname "$0")/scan.gp" "$tables" "$(setting measured)" "$(setting measured_error)" \
    "$(basename "$spectrum")" >"$picture"
