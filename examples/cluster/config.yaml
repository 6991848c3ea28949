# The scan that the Snakefile runs. Override keys with --config KEY=VALUE or --configfile FILE.
program: susybsg-slha
spectra: [../spectra/sps1ap.slha]  # relative to the working directory; [] with -n among the options
options: [-c, modern]              # add --stream for files of many spectra
scan:
  - susy.mHp=200:1000:81
  - susy.tanb=5:50:46
shards: 8
