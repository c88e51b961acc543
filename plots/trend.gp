# A measure over runs. Data: the run's number, its value, and a mark: 1 a step for the worse, 2 for the better.
# Labels are thinned to fit, counting back from the latest run.
runs = |run_labels|
stride = ceil(runs * label_inches / panel_width)
do for [panel = 1:|titles|] {
    eval begin_panel
    unset logscale x
    set xrange [0.5:runs + 0.5]
    set xtics ("" 1)
    do for [run = 1:runs] {
        set xtics add (((runs - run) % stride == 0 ? tic_text(run_labels[run]) : "") run)
    }
    plot for [n = first:last] data index n - 1 using 1:2 with linespoints linestyle line_styles[n], \
        for [n = first:last] data index n - 1 using 1:($3 == 1 ? $2 : NaN) with points \
            pointtype 6 pointsize 2 * point_scale linewidth 2 linecolor rgb "#CC0000", \
        for [n = first:last] data index n - 1 using 1:($3 == 2 ? $2 : NaN) with points \
            pointtype 4 pointsize 2 * point_scale linewidth 2 linecolor rgb "#007A33"
}
unset multiplot
