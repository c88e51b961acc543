# The median best path length against time. Data: seconds, the median, and the ends of its 95% interval,
# of which the upper is 0 while it is open.
do for [panel = 1:|titles|] {
    eval begin_panel
    plot for [n = first:last] data index n - 1 using 1:($3 > y_min ? $3 : y_min):($4 > 0 && $4 < y_max ? $4 : y_max) \
            with filledcurves fillcolor rgb colour(line_styles[n]) fillstyle transparent solid 0.15 noborder, \
        for [n = first:last] data index n - 1 using 1:2 with linespoints linestyle line_styles[n] pointinterval 12
}
unset multiplot
