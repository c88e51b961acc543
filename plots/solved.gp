# The share of trials solved against time. A line ends with the cell's longest trial.
# Data: seconds, share, the ends of its 95% interval, and a mark (1: a marker, 2: the end).
do for [panel = 1:|titles|] {
    eval begin_panel
    last_band = last - first < 4 ? last : 0  # more bands than four would hide the lines
    plot for [n = first:last_band] data index n - 1 using 1:3:4 with filledcurves \
            fillcolor rgb colour(line_styles[n]) fillstyle transparent solid 0.13 noborder, \
        for [n = first:last] data index n - 1 using 1:2 with lines linestyle line_styles[n], \
        for [n = first:last] data index n - 1 using ($5 == 2 && $2 == 0 ? x_min : NaN):2:($1 - x_min):(0) \
            with vectors nohead linestyle line_styles[n], \
        for [n = first:last] data index n - 1 using 1:($5 > 0 ? $2 : NaN) with points linestyle line_styles[n]
}
unset multiplot
