# A path's controls against time, one above another. Reads: heading, controls, names, duration.
set label 1 heading at screen 0.5, 1 - 0.22 / height center
set multiplot layout controls, 1 margins 1.0 / width, 1 - 0.3 / width, 0.65 / height, 1 - 0.5 / height \
    spacing 0, 0.2 / height
set xrange [0:duration > 0 ? duration : 1]
set format x ""
do for [i = 1:controls] {
    if (i == controls) { set format x "%g"; set xlabel "time (s)" }
    set yrange [*:*]
    stats data using 1:(column(i + 1)) nooutput
    pad = STATS_max_y > STATS_min_y ? 0.1 * (STATS_max_y - STATS_min_y) : 1
    set yrange [STATS_min_y - pad:STATS_max_y + pad]
    set ytics tic_step(STATS_max_y - STATS_min_y + 2 * pad, 4)
    set ylabel names[i]
    plot data using 1:(column(i + 1)) with steps linetype i
    unset label 1
}
unset multiplot
