# Reads the two tables that run.sh leaves in the folder `work`.
set terminal svg size 900,360 font "sans,12" background "white"
set fit quiet nolog
set multiplot layout 1,2
set key top left Left reverse
set grid
set yrange [0:*]

a = b = 1
fit a * x work."/sizes" using ($1 / 1e6):2 via a
fit b * x work."/sizes" using ($1 / 1e6):3 via b
set title "Time on the family sparse"
set xlabel "millions of variables"
set ylabel "seconds"
set xrange [0:*]
plot work."/sizes" using ($1 / 1e6):3 title "pipeline" pt 5 ps 0.7 lc "#b2182b", \
    b * x title sprintf("%.3f s a million", b) lc "#b2182b" dt 2, \
    work."/sizes" using ($1 / 1e6):2 title "cnf-solve" pt 7 ps 0.7 lc "#1c4e80", \
    a * x title sprintf("%.3f s a million", a) lc "#1c4e80"

set title "The walk on the family path"
set xlabel "variables, n"
set ylabel "thousands of flips"
plot work."/flips" using 1:($2 / 1e3) title "mean of 200 seeds" pt 7 ps 0.7 lc "#1c4e80", \
    x * x / 1e3 title "n²" lc "#1c4e80"
unset multiplot
