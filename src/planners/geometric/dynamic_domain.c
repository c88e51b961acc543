#include "planners/geometric/dynamic_domain.h"

#include <math.h>

/* The automatic radius is a displacement of this share of the problem's size. */
static const double AUTO_RADIUS = 0.2;

rb_dynamic_domain rb_dynamic_domain_start(rb_trial *trial, rb_tree *tree, double radius)
{
    return (rb_dynamic_domain){
        .trial = trial, .tree = tree, .radius = radius, .on_boundary = rb_array_start(trial, sizeof(bool))};
}

static bool is_on_boundary(const rb_dynamic_domain *domain, rb_node node)
{
    return (size_t)node < domain->on_boundary.count &&
           *(const bool *)rb_array_at(&domain->on_boundary, (size_t)node);
}

static bool is_within_radius(const rb_dynamic_domain *domain, rb_neighbour near, const double *sample)
{
    if (domain->radius != RB_AUTO)
        return near.distance <= domain->radius;
    return rb_displacement(domain->trial, rb_tree_state(domain->tree, near.node), sample) <
           AUTO_RADIUS * rb_problem_size(domain->trial);
}

rb_node rb_dynamic_domain_nearest(const rb_dynamic_domain *domain, const double *sample)
{
    /* Where no node would accept a far sample, the search need not look far. */
    const bool all_on_boundary =
        domain->boundary_count > 0 && domain->boundary_count == rb_tree_size(domain->tree);
    const double reach = all_on_boundary && domain->radius != RB_AUTO ? domain->radius : INFINITY;
    const rb_neighbour near = rb_vertices_nearest(rb_tree_vertices(domain->tree), sample, reach);
    if (near.node == RB_NO_NODE || !is_on_boundary(domain, near.node))
        return near.node;
    return is_within_radius(domain, near, sample) ? near.node : RB_NO_NODE;
}

bool rb_dynamic_domain_mark(rb_dynamic_domain *domain, rb_node node)
{
    if (isinf(domain->radius) || is_on_boundary(domain, node))
        return false;
    *(bool *)rb_array_extend_to(&domain->on_boundary, (size_t)node) = true;
    domain->boundary_count++;
    return true;
}
