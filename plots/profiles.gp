# Each number of a state against the distance along some paths, a panel for each number.
# Reads: heading, titles, series_of, dash_of, numbers, across, down, longest.
set label 1 heading at screen 0.5, 1 - 0.22 / height center
set multiplot layout down, across margins 0.9 / width, 1 - 0.3 / width, (0.85 + 0.2 * |titles|) / height, \
    1 - 0.5 / height spacing 0.9 / width, 0.2 / height
set xrange [0:longest > 0 ? longest : 1]
set format x ""
set key at screen 0.5, 0.1 / height center bottom
do for [i = 1:numbers] {
    if (i > numbers - across) { set format x "%g"; set xlabel "distance along the path" }
    set yrange [*:*]
    stats data using 1:(column(i + 1)) nooutput
    pad = STATS_max_y > STATS_min_y ? 0.1 * (STATS_max_y - STATS_min_y) : 1
    set yrange [STATS_min_y - pad:STATS_max_y + pad]
    set ytics tic_step(STATS_max_y - STATS_min_y + 2 * pad, 4)
    set ylabel sprintf("number %d", i)
    plot for [k = 1:|titles|] data index k - 1 using 1:(column(i + 1)) with lines \
        linetype int(series_of[k]) dashtype int(dash_of[k]) title titles[k]
    unset label 1
    unset key
}
unset multiplot
