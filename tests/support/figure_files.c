#include "support/figure_files.h"

#include <stdlib.h>

#include "support/suite.h"

figure_set temp_figure_set(void)
{
    return (figure_set){.plotter = {.scripts = "plots", .folder = temp_folder(), .formats = FIGURE_SVG}};
}

const char *figure_file(const figure_set *figures, const char *name)
{
    return read_file(path_in(figures->plotter.folder, name));
}

strokes read_layer(rb_store *store, const char *data, const char *kind, size_t nth)
{
    strokes found = {0};
    const char *header = text_of(": %s\n", kind), *at = data;
    for (size_t i = 0; i <= nth; i++) {
        at = strstr(at, header);
        if (!at)
            return found;
        at += strlen(header);
    }
    const bool dots = strstr(kind, "dots") != NULL;
    rb_point previous = {0};
    for (bool joined = false; *at && *at != '#'; at++) {
        if (*at == '\n') {
            joined = false;
            continue;
        }
        char *end = NULL;
        rb_point p = {.x = strtod(at, &end)};
        p.y = strtod(end, &end);
        at = end;
        if (dots || joined)
            strokes_add(&found, store, dots ? p : previous, p);
        previous = p;
        joined = true;
    }
    return found;
}
