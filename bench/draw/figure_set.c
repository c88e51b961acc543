#include "draw/figure_set.h"

bool album_draw(album *g, figure *f, const char *script, rb_error *error)
{
    if (!figure_draw(f, script, error))
        return false;
    if (!g->listing)
        return true;
    const unsigned drawn = g->plotter.gnuplot_absent ? 0 : f->formats;
    if (!drawn)
        fprintf(g->listing, "  %s/%s.gp\n", g->plotter.folder, f->name);
    for (unsigned format = FIGURE_SVG; format <= FIGURE_GIF; format <<= 1)
        if (drawn & format)
            fprintf(g->listing, "  %s/%s.%s\n", g->plotter.folder, f->name, figure_extension(format));
    return true;
}
