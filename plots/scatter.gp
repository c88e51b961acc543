# A point for each scene. Data: x and y, each followed by a flag: 0 known, 1 a lower bound, 2 never.
place(value, flag) = flag == 2 ? x_max : value < x_min ? x_min : value
only(wanted) = wanted ? place($3, $4) : NaN
set title heading
set xlabel x_title offset 0, 0.5
set ylabel y_title
set size square
set arrow from x_min, y_min to x_max, y_max nohead linecolor rgb "#888888" dashtype 2 back
set key below horizontal maxcols 2 samplen 1 height 1
plot data using (place($1, $2)):(only($2 == 0 && $4 == 0)) with points linetype 1 pointtype 7 \
        title "both known", \
    data using (place($1, $2)):(only($2 > 0 && $4 == 0)) with points linetype 3 pointtype 12 linewidth 1.2 \
        title "here or further right", \
    data using (place($1, $2)):(only($2 == 0 && $4 > 0)) with points linetype 2 pointtype 8 linewidth 1.2 \
        title "here or higher", \
    data using (place($1, $2)):(only($2 > 0 && $4 > 0)) with points linecolor rgb "#777777" pointtype 2 \
        title "neither known"
