# The style that every figure shares. Reads: figure, format, and optionally width and height in inches.
if (!exists("width")) { width = 6.4 }
if (!exists("height")) { height = 4.2 }
if (!exists("frame_delay")) { frame_delay = 5 }  # hundredths of a second
data = "./" . figure . ".dat"

# Markup stays off everywhere, so that labels are shown as they were typed.
# Sizes differ by terminal so that the formats look alike.
if (format eq "svg") {
    set terminal svg size 96 * width, 96 * height dynamic noenhanced \
        font "Helvetica,13" background "white" rounded
    point_scale = 1.0
}
if (format eq "pdf") {
    set terminal pdfcairo size width, height noenhanced \
        font "Helvetica,14" background "white" rounded linewidth 1.4
    point_scale = 0.94
}
if (format eq "png") {
    set terminal pngcairo size 192 * width, 192 * height noenhanced \
        font "Helvetica,10" fontscale 1.95 background "white" rounded linewidth 2
    point_scale = 2.75
}
if (format eq "gif") {
    set terminal gif animate delay frame_delay loop 0 size 96 * width, 96 * height noenhanced \
        font "Helvetica,10" background "white" rounded
    point_scale = 1.25
}
set pointsize 0.8 * point_scale  # a plot that gives its own size multiplies it by point_scale
set output "./" . figure . "." . format

# Okabe and Ito's palette, which stays distinct with any colour blindness; yellow, faint on white, is last.
# Series count from 1. Dashes and markers differ too, for print in grey.
array series_colours[8] = [0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x000000, 0xC9BC1F]
array series_markers[7] = [7, 5, 9, 13, 11, 6, 4]
colour(series) = series_colours[(int(series) - 1) % 8 + 1]
marker(series) = series_markers[(int(series) - 1) % 7 + 1]
dash(series) = (int(series) - 1) % 5 + 1
ink = 0x333333
do for [series = 1:64] {
    set linetype series linecolor rgb colour(series) linewidth 2 pointtype marker(series)
    set style line series linecolor rgb colour(series) linewidth 2 pointtype marker(series) \
        dashtype dash(series)
}

set border 3 back linecolor rgb ink linewidth 1
set tics nomirror out scale 0.6, 0.3 textcolor rgb ink
set grid back linetype -1 linewidth 1 linecolor rgb "#E4E4E4"
set key noautotitle Left reverse samplen 2.5 spacing 1.15
set style fill transparent solid 0.18 noborder

# `set xtics ("label" 1)` reads a label as a number format, so text needs its percent signs doubled there.
tic_text(text) = strstrt(text, "%") == 0 ? text \
    : text[1:strstrt(text, "%")] . "%" . tic_text(text[strstrt(text, "%") + 1:*])

# The least round step (1, 2 or 5 times a power of ten) that cuts a span into at most `most` parts.
round_up(x, unit) = unit * (x <= unit ? 1 : x <= 2 * unit ? 2 : x <= 5 * unit ? 5 : 10)
tic_step(span, most) = round_up(1.0 * span / most, 10.0 ** floor(log10(1.0 * span / most)))
