# An estimate against a swept key. Data: x, then the estimate and the ends of its 95% interval, each
# followed by a flag: 0 known, 1 a lower bound, 2 never. An interval with an open end runs off the panel.
known(y) = $3 == 0 ? y : NaN
low(unused) = $4 > y_min ? $4 : y_min
high(unused) = $7 == 0 ? $6 : y_max
arrow_length(y) = y_min > 0 ? y * ((y_max / y_min) ** (0.15 / panel_height) - 1) : 0.05 * (y_max - y_min)
do for [panel = 1:|titles|] {
    eval begin_panel
    plot for [n = first:last] data index n - 1 using 1:(known(low(0))):(known(high(0))) with filledcurves \
            fillcolor rgb colour(line_styles[n]) fillstyle transparent solid (last - first < 4 ? 0.18 : 0.08), \
        for [n = first:last] data index n - 1 using 1:(known(low(0))):(0):(high(0) - low(0)) \
            with vectors nohead linecolor rgb colour(line_styles[n]) linewidth 0.8, \
        for [n = first:last] data index n - 1 using 1:(known($2)) with linespoints linestyle line_styles[n], \
        for [n = first:last] data index n - 1 using 1:($3 == 1 ? $2 : NaN):(0):(arrow_length($2)) \
            with vectors head size screen 0.011, 30 fixed linecolor rgb colour(line_styles[n]) linewidth 1.5, \
        for [n = first:last] data index n - 1 using 1:($3 == 1 ? $2 : NaN) with points \
            linestyle line_styles[n], \
        for [n = first:last] data index n - 1 using 1:($3 == 2 ? y_max : NaN) with points \
            linestyle line_styles[n] pointtype 2
}
unset multiplot
