/* What `replay` draws of PROT's working. The outlines are built apart from the tests in region.c, so that
 * accepted samples inside them are evidence for both. */
#ifndef RB_PLANNERS_TASK_SPACE_PROT_DRAWING_H
#define RB_PLANNERS_TASK_SPACE_PROT_DRAWING_H

#include "planners/task_space/region.h"

/* A sample that passed the test of its nearest node. */
typedef struct rb_accepted_sample {
    rb_point point;
    rb_node node;
} rb_accepted_sample;

/* The reachable area, the detour domain, the base line and its ends. */
void rb_region_draw(const rb_region *region, const rb_workspace *workspace, rb_canvas *canvas);
/* The samples, evenly thinned if many, and the pose and region of the constrained node that accepted most.
 * `regions` holds an rb_region for each node. */
void rb_prot_draw(rb_trial *trial, const rb_tree *tree, const rb_array *regions, const rb_array *samples);

#endif
