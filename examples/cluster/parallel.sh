#!/bin/sh
# Usage: parallel.sh SPECTRUM > scan.csv
# A grid in eight shards under GNU parallel; with --sshloginfile they run on other machines.
# sort puts the points back in order, and keeps one of the eight headers.
seq 8 | parallel -q susybsg-slha -f csv --shard {}/8 --scan susy.mHp=200:1000:41 \
    --scan susy.tanb=5:50:46 "${1:?give a spectrum}" | LC_ALL=C sort -u -t, -k1,1n
