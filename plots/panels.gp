# Lays out a key, a grid of panels, and a footnote. Lengths are in inches.
# The script that follows runs `eval begin_panel` before it plots each `panel`. That sets `first` and `last`
# to the range of the panel's lines; line n is data block n - 1, drawn in line_styles[n].
across(inches) = real(inches) / width
down(inches) = 1 - real(inches) / height
grid_column(panel) = (panel - 1) % panel_columns
grid_row(panel) = (panel - 1) / panel_columns
left_of(panel) = first_left + grid_column(panel) * column_step
top_of(panel) = first_top + grid_row(panel) * row_step

do for [entry = 1:|key_labels|] {
    key_x = (width - key_columns * key_entry_width) / 2 + (entry - 1) % key_columns * key_entry_width + 0.1
    key_y = down(0.17 + (entry - 1) / key_columns * 0.2)
    style = key_styles[entry]
    set arrow from screen across(key_x), key_y to screen across(key_x + 0.4), key_y nohead linestyle style
    set label "" at screen across(key_x + 0.2), key_y point linestyle style
    set label key_labels[entry] at screen across(key_x + 0.48), key_y
}
set label footnote at screen 0.5, down(height - 0.14) center textcolor rgb "#666666"
do for [panel = 1:|titles|] {
    middle = across(left_of(panel) + panel_width / 2.0)
    set label titles[panel] at screen middle, down(top_of(panel) - 0.18) center
    if (panel + panel_columns > |titles|) {
        set label x_title at screen middle, down(top_of(panel) + panel_height + 0.46) center
    }
    if (grid_column(panel) == 0) {
        set label y_title at screen across(0.16), down(top_of(panel) + panel_height / 2.0) center rotate by 90
    }
}

# Labels are drawn with the first panel alone. Only the leftmost panels label their y ticks.
begin_panel = 'if (panel == 2) { unset label; unset arrow }; eval x_axes[panel]; \
    first = first_lines[panel]; last = first_lines[panel + 1] - 1; \
    set lmargin at screen across(left_of(panel)); \
    set rmargin at screen across(left_of(panel) + panel_width); \
    set tmargin at screen down(top_of(panel)); \
    set bmargin at screen down(top_of(panel) + panel_height); \
    set ytics offset screen (grid_column(panel) == 0 ? 0 : -2), 0'
unset key
set multiplot
