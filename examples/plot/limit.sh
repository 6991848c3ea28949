#!/bin/sh
# Usage: limit.sh PICTURE.png
# Draws the lower limit on mH+ in type II, with the prediction of 2020 and today's average.
set -eu
picture=${1:?give the name of the picture}
table=$(mktemp)
trap 'rm -f "$table"' EXIT

susybsg-slha -c nnlo2020 -n -s errors.new_physics=0 -s susy.tanb=50 \
    --scan susy.mHp=180:1200:1021 -f csv >"$table"
gnuplot -c "$(dirname "$0")/limit.gp" "$table" >"$picture"
