# A picture's page: a heading, a grid of panels and a key, once or for each frame of an animation.
# Commands are put together from numbers only; text is always named by its variable.
columns = panels > 1 ? 2 : 1
rows = panels > 2 ? 2 : 1

range_of(p, k) = 1.0 * panel_ranges[4 * (p - 1) + k]
axis_of(p, k) = panel_axes[2 * (p - 1) + k]
oblique(p) = axis_of(p, 1) == 0
span(p, k) = range_of(p, 2 * k) > range_of(p, 2 * k - 1) ? range_of(p, 2 * k) - range_of(p, 2 * k - 1) : 1
padding(p, k) = span(p, k) * (oblique(p) ? 0.1 : 0.02)

# The box's corners on the page. Bit a - 1 of a corner's number says that it is at the top of axis a.
corner(p, c, k) = 1.0 * panel_corners[16 * (p - 1) + 2 * c + k]
along(p, c, a, t, k) = (1 - t) * corner(p, c, k) + t * corner(p, c + 2 ** (a - 1), k)
# Axes 1 and 2 are labelled along the nearest edge of the floor, and axis 3 along the leftmost upright.
lesser(p, c, d, k) = corner(p, c, k) <= corner(p, d, k) ? c : d
labelled_edge(p, a) = a == 3 ? lesser(p, lesser(p, 0, 1, 1), lesser(p, 2, 3, 1), 1) : lesser(p, 0, 3 - a, 2)

key_entries = ""
key_count = 0
key_letters = 0
array still_layers[panels]
array frame_layers[frames + 1]
do for [p = 1:panels] { still_layers[p] = "" }
do for [f = 1:frames + 1] { frame_layers[f] = "" }
do for [i = 1:layers] {
    clause = sprintf(", data index %d using 1:2 %s", i - 1, layer_style(i))
    if (layer_frame[i] == 0) {
        still_layers[layer_panel[i]] = still_layers[layer_panel[i]] . clause
    } else {
        frame_layers[layer_frame[i]] = frame_layers[layer_frame[i]] . clause
    }
    if (layer_title[i] ne "") {
        key_entries = key_entries . sprintf(", keyentry %s title layer_title[%d]", key_style(i), i)
        key_count = key_count + 1
        if (strlen(layer_title[i]) > key_letters) { key_letters = strlen(layer_title[i]) }
    }
}

# In inches. The key gets the rows that its entries need.
key_columns = floor(0.92 * width / (0.095 * (key_letters + 7)))
if (key_columns < 1) { key_columns = 1 }
head = 0.5
foot = 0.2 + 0.225 * ceil(1.0 * key_count / key_columns)
cell_width = 1.0 * width / columns
cell_height = (height - head - foot) / rows

set clip two
unset grid
rest = frames > 0 ? 12 : 0  # frames for which an animation holds its end
do for [shown = 1:(frames > 0 ? frames + rest : 1)] {
    frame = frames > 0 && shown > frames ? frames : shown
    set multiplot
    unset key
    do for [p = 1:panels] {
        left = (p - 1) % columns * cell_width
        bottom = foot + (rows - 1 - (p - 1) / columns) * cell_height
        set lmargin at screen (left + (oblique(p) ? 0.3 : 0.85)) / width
        set rmargin at screen (left + cell_width - 0.25) / width
        set bmargin at screen (bottom + (oblique(p) ? 0.05 : 0.55)) / height
        set tmargin at screen (bottom + cell_height) / height
        set xrange [range_of(p, 1) - padding(p, 1):range_of(p, 2) + padding(p, 1)]
        set yrange [range_of(p, 3) - padding(p, 2):range_of(p, 4) + padding(p, 2)]
        set size ratio (stretched && !oblique(p) ? 0 : -1)
        unset label
        if (oblique(p)) {
            unset border; unset tics; unset xlabel; unset ylabel
            do for [a = 1:3] {
                c = labelled_edge(p, a)
                side = a == 3 || along(p, c, a, 0.5, 1) < (corner(p, 0, 1) + corner(p, 3, 1)) / 2 ? -1 : 1
                do for [j = 0:2] {
                    t = 0.5 + 0.44 * (j - 1)
                    set label (j == 1 ? axis_names[a] : sprintf("%.3g", box_bounds[2 * a - 1 + j / 2])) \
                        at along(p, c, a, t, 1), along(p, c, a, t, 2) center textcolor rgb ink front \
                        offset side * (a == 3 ? 2.8 : 1.6), (a == 3 ? 0 : -0.8)
                }
            }
        } else {
            set border 15 back linecolor rgb ink linewidth 1
            longest = span(p, 1) > span(p, 2) ? span(p, 1) : span(p, 2)
            set xtics nomirror out scale 0.6 tic_step(stretched ? span(p, 1) : longest, 7)
            set ytics nomirror out scale 0.6 tic_step(stretched ? span(p, 2) : longest, 7)
            set xlabel axis_names[axis_of(p, 1)] offset 0, 0.4
            set ylabel axis_names[axis_of(p, 2)] norotate offset 1, 0
        }
        eval "plot NaN" . still_layers[p] . frame_layers[frame]
    }

    unset label; unset border; unset tics; unset xlabel; unset ylabel
    set size noratio
    set margins at screen 0.02, at screen 0.98, at screen 0, at screen foot / height
    set label heading at screen 0.5, 1 - 0.16 / height center
    set label remark at screen 0.5, 1 - 0.37 / height center textcolor rgb 0x666666
    set key inside top center horizontal maxcols key_columns samplen 1.5
    eval "plot [0:1][0:1] NaN" . key_entries
    unset multiplot
}
