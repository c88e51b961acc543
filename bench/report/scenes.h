/* Pictures of an experiment's scenes. `run` leaves them in the results folder, since a report reads nothing
 * else, and the page shows those that it finds. */
#ifndef BENCH_REPORT_SCENES_H
#define BENCH_REPORT_SCENES_H

#include "experiment/experiment.h"

/* Draws up to a dozen, unless the experiment asks for no figures. Leaves out any that cannot be drawn. */
void scenes_draw(const experiment *e, const char *folder);
/* Where the SVG of the problem with this label is, if it was drawn. */
const char *scene_image_path(rb_store *store, const char *folder, const char *problem);

#endif
