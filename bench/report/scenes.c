#include "report/scenes.h"

#include <string.h>

#include "base/yaml/yaml.h"
#include "draw/scene.h"
#include "experiment/report_settings.h"
#include "support/files.h"

enum { MOST_SCENES = 12, MOST_OF_ONE_NAME = 4 };

#define SCENES_FOLDER "scenes"

const char *scene_image_path(rb_store *store, const char *folder, const char *problem)
{
    return rb_store_format(store, "%s/" SCENES_FOLDER "/%s.svg", folder, safe_file_name(store, problem));
}

/* The number of problems from `first` on that have its name. */
static size_t family_size(const experiment *e, size_t first)
{
    size_t end = first;
    while (end < e->problem_count && strcmp(e->problems[end].label.name, e->problems[first].label.name) == 0)
        end++;
    return end - first;
}

/* Every family gets its share of the pictures, spread from its first member to its last. */
static void draw_families(rb_store *store, figure_set *figures, const experiment *e)
{
    size_t families = 0, drawn = 0;
    for (size_t first = 0; first < e->problem_count; first += family_size(e, first))
        families++;
    for (size_t first = 0; first < e->problem_count && drawn < MOST_SCENES; first += family_size(e, first)) {
        const size_t size = family_size(e, first);
        size_t shown = size < MOST_OF_ONE_NAME ? size : MOST_OF_ONE_NAME;
        while (shown > 1 && shown * families > MOST_SCENES)
            shown--;
        for (size_t i = 0; i < shown; i++, drawn++) {
            const labelled_problem *p = &e->problems[first + (i ? i * (size - 1) / (shown - 1) : 0)];
            const scene_request request = {.name = safe_file_name(store, p->label.text),
                                           .heading = p->label.text,
                                           .problem = p->problem};
            rb_error left_out;
            scene_draw_bare(figures, request, &left_out);
        }
    }
}

void scenes_draw(const experiment *e, const char *folder)
{
    rb_store store = {0};
    rb_error left_out;
    report_settings settings;
    figure_set figures = figure_set_new(&store, path_join(&store, folder, SCENES_FOLDER), FIGURE_SVG);
    if (report_settings_read(&store, rb_yaml_get(e->resolved, "report"), &settings, &left_out) &&
        settings.formats != REPORT_NO_FIGURES && make_folders(figures.plotter.folder, &left_out))
        draw_families(&store, &figures, e);
    rb_store_free(&store);
}
