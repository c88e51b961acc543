#include "draw/figure_set.h"

bool figure_draw_and_list(figure_set *figures, figure *f, const char *script, rb_error *error)
{
    if (!figure_draw(f, script, error))
        return false;
    if (!figures->listing)
        return true;
    const unsigned drawn = figures->plotter.gnuplot_absent ? 0 : f->formats;
    if (!drawn)
        fprintf(figures->listing, "  %s/%s.gp\n", figures->plotter.folder, f->name);
    for (unsigned format = FIGURE_SVG; format <= FIGURE_GIF; format <<= 1)
        if (drawn & format)
            fprintf(figures->listing, "  %s/%s.%s\n", figures->plotter.folder, f->name,
                    figure_extension(format));
    return true;
}
