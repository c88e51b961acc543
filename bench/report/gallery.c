#include "report/gallery.h"

bool gallery_allows(gallery *g, size_t page)
{
    g->cut_short |= page >= MOST_PAGES;
    return page < MOST_PAGES;
}

bool gallery_open(gallery *g, figure *f, const char *name, size_t page, rb_error *error)
{
    if (page == 0)
        *RB_APPEND(g->store, g->names, g->name_count) = name;
    const char *file = page ? rb_store_format(g->store, "%s-%zu", name, page + 1) : name;
    *RB_APPEND(g->store, g->pages, g->page_count) = (gallery_page){file, g->caption};
    return figure_open(f, &g->plotter, file, error);
}

void put_data_amount(FILE *data, amount a)
{
    if (isfinite(a.value))
        fprintf(data, " %.6g %d", a.value, a.is_bound);
    else
        fputs(" NaN 2", data);
}
