/* What SR-RRT knows of each node of its tree, with the links that a breadth-first search needs. */
#ifndef RB_PLANNERS_RETRACTION_SURVEY_H
#define RB_PLANNERS_RETRACTION_SURVEY_H

#include "search/array.h"

typedef enum rb_site {
    RB_SITE_OPEN,      /* not in contact */
    RB_SITE_CONTACT,   /* in contact, and never tested */
    RB_SITE_NO_BRIDGE, /* in contact, and every bridge line-test has failed */
    RB_SITE_PASSAGE,   /* in contact, and one has passed */
} rb_site;

typedef struct rb_surveyed {
    double radius; /* d_NN, the length of its shortest edge; 0 for a root with no child */
    rb_node youngest_child, older_sibling;
    rb_site site;
} rb_surveyed;

typedef struct rb_survey {
    const rb_tree *tree;
    rb_array nodes;
} rb_survey;

/* The tree must hold only its root. */
rb_survey rb_survey_start(const rb_tree *tree);
/* Call once for each new node, in order. */
void rb_survey_add(rb_survey *survey, rb_node node, rb_site site);

static inline rb_surveyed *rb_surveyed_at(const rb_survey *survey, rb_node node)
{
    return rb_array_at(&survey->nodes, (size_t)node);
}

/* The node itself, and then those fewest edges from it that are not cut. Gives their number. */
size_t rb_survey_around(const rb_survey *survey, rb_node node, size_t most, rb_node *found);

#endif
