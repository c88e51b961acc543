# How each layer of a picture is drawn. A layer is one block of the data file, with a look (what it is), a
# shape (areas, faces, lines, edges or dots) and a series. Edit the colours and widths here.
# "arrived" is a cloud of goal states, and "branch" is a path in the colour of its tree.
is(i, name) = layer_look[i] eq name
animated = format eq "gif"

# Green stands for goals and black for the robot, so trees and notes take the palette's other colours.
array other_colours[6] = [1, 2, 4, 5, 6, 8]
own_colour(i) = colour(other_colours[(layer_series[i] - 1) % 6 + 1])
layer_colour(i) = is(i, "box")       ? 0xBBBBBB \
                : is(i, "obstacle")  ? 0x777777 \
                : is(i, "colliding") ? 0xB4B4B4 \
                : is(i, "goal")      ? colour(3) \
                : is(i, "arrived")   ? colour(3) \
                : is(i, "path")      ? colour(2) \
                : is(i, "start")     ? 0x882255 \
                : is(i, "pose")      ? colour(5) \
                : is(i, "robot")     ? 0x000000 \
                : is(i, "tree")      ? paler(own_colour(i), 0.7) \
                : own_colour(i)
channel(rgb, shift, strength) = int(255 - strength * (255 - ((rgb >> shift) & 255))) << shift
paler(rgb, strength) = channel(rgb, 16, strength) + channel(rgb, 8, strength) + channel(rgb, 0, strength)

line_width(i) = is(i, "box") ? 0.8 : is(i, "pose") ? 1.1 : is(i, "note") ? 1.5 : 2.2
edge_width(i) = is(i, "tree") ? 0.8 : is(i, "obstacle") || is(i, "note") ? 0.7 : is(i, "pose") ? 0.8 : 1.3
dot_size(i) = is(i, "colliding") ? 0.16 : is(i, "note") ? 0.3 : is(i, "pose") ? 0.6 \
            : is(i, "arrived") ? 0.4 : 0.9
opacity(i) = layer_shape[i] eq "faces" ? (is(i, "obstacle") ? 0.07 : 0.12) \
           : is(i, "obstacle") ? 0.45 : is(i, "note") || is(i, "pose") ? 0.16 : 0.4

# A GIF has no translucency, so its fills are pale instead.
fill_style(i) = sprintf("fillcolor rgb %d fillstyle %s solid %g %s", layer_colour(i), \
    animated ? "" : "transparent", opacity(i) * (animated && layer_shape[i] eq "faces" ? 2 : 1), \
    layer_shape[i] eq "faces" ? "noborder" : "border") . sprintf(" linewidth %g", edge_width(i))
layer_style(i) = layer_shape[i] eq "dots" \
    ? sprintf("with points pointtype 7 pointsize %g linecolor rgb %d", point_scale * dot_size(i), layer_colour(i)) \
    : layer_shape[i] eq "lines" || layer_shape[i] eq "edges" \
    ? sprintf("with lines linewidth %g linecolor rgb %d", \
              layer_shape[i] eq "lines" ? line_width(i) : edge_width(i), layer_colour(i)) \
    : "with filledcurves closed " . fill_style(i)

# In the key, faces and fine dots would be too faint as they are.
key_style(i) = layer_shape[i] eq "dots" \
    ? sprintf("with points pointtype 7 pointsize %g linecolor rgb %d", point_scale * 0.6, layer_colour(i)) \
    : layer_shape[i] eq "faces" \
    ? sprintf("with boxes fillcolor rgb %d fillstyle solid 0.2 border linewidth 1", layer_colour(i)) \
    : layer_shape[i] eq "areas" ? "with boxes " . fill_style(i) : layer_style(i)
