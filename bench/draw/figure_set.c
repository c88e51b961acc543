#include "draw/figure_set.h"

#include <assert.h>

#include "support/data_folder.h"
#include "support/files.h"

figure_set figure_set_new(rb_store *store, const char *folder, unsigned formats)
{
    const char *scripts = path_join(store, data_folder(), "plots");
    return (figure_set){.store = store,
                        .plotter = {.scripts = scripts, .folder = folder, .formats = formats}};
}

bool figure_page_allowed(figure_set *figures, size_t page)
{
    figures->cut_short |= page >= MOST_PAGES;
    return page < MOST_PAGES;
}

bool figure_page_open(figure_set *figures, figure *f, const char *name, size_t page, rb_error *error)
{
    assert(page < MOST_PAGES);
    const char *file = page ? rb_store_format(figures->store, "%s-%zu", name, page + 1) : name;
    *RB_APPEND(figures->store, figures->pages, figures->page_count) =
        (figure_page){.file = file, .caption = figures->caption, .is_first = page == 0};
    return figure_open(f, &figures->plotter, file, error);
}

void figure_put_amount(FILE *data, amount a)
{
    if (isfinite(a.value))
        fprintf(data, " %.6g %d", a.value, a.is_bound);
    else
        fputs(" NaN 2", data);
}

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
