# A metric for each trial. Data: the trial, the value, and a flag: 0 solved, 1 not. Crosses are unsolved.
do for [panel = 1:|titles|] {
    eval begin_panel
    plot for [n = first:last] data index n - 1 using 1:2 with lines linestyle line_styles[n] linewidth 0.6, \
        for [n = first:last] data index n - 1 using 1:($3 == 0 ? $2 : NaN) with points \
            linestyle line_styles[n] pointsize 0.45 * point_scale, \
        for [n = first:last] data index n - 1 using 1:($3 == 1 ? $2 : NaN) with points \
            linestyle line_styles[n] pointtype 2
}
unset multiplot
