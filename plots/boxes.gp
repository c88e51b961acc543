# A box for each cell, over all of its trials. Data: row, style, then the 5, 25, 50, 75 and 95% quantiles,
# each followed by a flag: 0 known, 1 a lower bound, 2 never (drawn at the right edge).
rows = |labels|
set lmargin at screen real(left_margin) / width
set rmargin at screen 1 - real(right_margin) / width
set tmargin at screen 1 - 0.1 / height
set bmargin at screen 0.9 / height
set yrange [rows + 0.7:0.5]
unset ytics
unset key
set border 1
do for [row = 1:rows] {
    set label headings[row] at screen 0.1 / width, first row font "Helvetica Bold" front
    set label labels[row] at screen 0.25 / width, first row
    set label tallies[row] at screen 1 - (right_margin - 0.15) / width, first row textcolor rgb ink
}
set label "solved" at screen 1 - (right_margin - 0.15) / width, first 1 textcolor rgb ink
set label x_title at graph 0.5, screen 0.44 / height center
set label "Quantiles 5, 25, 50, 75 and 95% of all trials.   > at least this   × ".cross_means \
    at screen 0.5, 0.17 / height center textcolor rgb "#666666"

flag(k) = column(2 * k + 2)
at(k) = flag(k) == 2 ? x_max : column(2 * k + 1) > x_min ? column(2 * k + 1) : x_min
half_height(k) = k == 1 || k == 5 ? 0.17 : 0.33
only_if(condition, x) = condition ? x : NaN
# Bounds crowd at the budget, so only the first and the median are marked.
shows_bound(k) = flag(k) == 1 && (k == 1 || k == 3 || flag(k - 1) == 0)

# Part k runs from quantile k to the next. It is faint or dotted unless its right end is known.
plot for [k = 2:3] data using (only_if(flag(k + 1) == 0, at(k))):1:(at(k)):(at(k + 1)): \
        ($1 - 0.33):($1 + 0.33):(colour($2)) \
        with boxxyerror fillcolor rgb variable fillstyle transparent solid 0.45 noborder, \
    for [k = 2:3] data using (only_if(flag(k + 1) > 0, at(k))):1:(at(k)):(at(k + 1)): \
        ($1 - 0.33):($1 + 0.33):(colour($2)) \
        with boxxyerror fillcolor rgb variable fillstyle transparent solid 0.14 noborder, \
    for [k = 1:4:3] data using (only_if(flag(k + 1) == 0, at(k))):1:(at(k + 1) - at(k)):(0):(colour($2)) \
        with vectors nohead linecolor rgb variable linewidth 1.3, \
    for [k = 1:4:3] data using (only_if(flag(k + 1) > 0, at(k))):1:(at(k + 1) - at(k)):(0):(colour($2)) \
        with vectors nohead linecolor rgb variable linewidth 1.3 dashtype 3, \
    data using (only_if(flag(5) == 1, at(5))):1:(x_max - at(5)):(0):(colour($2)) \
        with vectors nohead linecolor rgb variable linewidth 1.3 dashtype 3, \
    for [k = 1:5] data using (only_if(flag(k) == 0, at(k))):($1 - half_height(k)): \
        (0):(2 * half_height(k)):(colour($2)) \
        with vectors nohead linecolor rgb variable linewidth (k == 3 ? 3 : 1.3), \
    for [k = 1:5] for [side = -1:1:2] data using (only_if(shows_bound(k), at(k))):($1 + side * half_height(k)): \
        (at(k) * ((x_max / x_min) ** (0.04 * half_height(k)) - 1)):(-side * half_height(k)):(colour($2)) \
        with vectors nohead linecolor rgb variable linewidth (k == 3 ? 2.6 : 1.3), \
    data using (only_if(flag(5) == 2, x_max)):1:(colour($2)) with points pointtype 2 linecolor rgb variable
