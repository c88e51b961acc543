/* The dynamic domain of Yershova, Jaillet, Simeon and LaValle, ICRA 2005. A node from which an extension has
 * failed is on the boundary, and from then on accepts only samples within a radius. */
#ifndef RB_PLANNERS_GEOMETRIC_DYNAMIC_DOMAIN_H
#define RB_PLANNERS_GEOMETRIC_DYNAMIC_DOMAIN_H

#include "rrtbench.h"

typedef struct rb_dynamic_domain {
    rb_trial *trial;
    rb_tree *tree;
    double radius;        /* a distance, or RB_AUTO; an infinite one accepts every sample */
    rb_array on_boundary; /* a bool by node */
    size_t boundary_count;
} rb_dynamic_domain;

rb_dynamic_domain rb_dynamic_domain_start(rb_trial *trial, rb_tree *tree, double radius);
/* The node nearest the sample, or RB_NO_NODE if that node does not accept it. */
rb_node rb_dynamic_domain_nearest(const rb_dynamic_domain *domain, const double *sample);
/* False if the node was on the boundary already. */
bool rb_dynamic_domain_mark(rb_dynamic_domain *domain, rb_node node);

#endif
