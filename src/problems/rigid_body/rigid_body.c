#include <assert.h>

#include "problems/rigid_body/rigid.h"

/* As shares of the bounds' diagonal, and so of half a turn. The resolution is OMPL's. */
static const double DEFAULT_STEP = 0.1;
static const double DEFAULT_RESOLUTION = 0.01;

static rb_space space_of(rb_rigid *rigid)
{
    static const bool yaw_wraps[RB_SE2_SIZE] = {false, false, true};
    const rb_rigid_body_settings *s = &rigid->settings;
    const size_t dimensions = s->planar ? 2 : 3, size = s->planar ? RB_SE2_SIZE : RB_SE3_SIZE;
    const double lower[] = {s->bounds.lower.x, s->bounds.lower.y, s->bounds.lower.z};
    const double upper[] = {s->bounds.upper.x, s->bounds.upper.y, s->bounds.upper.z};
    const double rotation_bound = s->planar ? RB_PI : 1;
    for (size_t i = 0; i < size; i++) {
        rigid->lower[i] = i < dimensions ? lower[i] : -rotation_bound;
        rigid->upper[i] = i < dimensions ? upper[i] : rotation_bound;
    }
    rigid->parts[0] = (rb_part){RB_PART_VECTOR, dimensions, 1};
    rigid->parts[1] = s->planar ? (rb_part){RB_PART_VECTOR, 1, s->rotation_weight / 2}
                                : (rb_part){RB_PART_ROTATION, 4, s->rotation_weight};
    return (rb_space){.size = size,
                      .parts = rigid->parts,
                      .part_count = RB_COUNT_OF(rigid->parts),
                      .metric = RB_METRIC_SUM,
                      .lower = rigid->lower,
                      .upper = rigid->upper,
                      .wraps = s->planar ? yaw_wraps : NULL};
}

const rb_problem *rb_rigid_body_create(rb_store *store, const rb_rigid_body_settings *settings)
{
    assert(settings->robot && settings->robot->mesh.count > 0 && settings->world);
    rb_rigid *rigid = RB_NEW(store, rb_rigid, 1);
    rigid->settings = *settings;
    rigid->diagonal = rb_vec_distance(settings->bounds.lower, settings->bounds.upper);
    rigid->problem = (rb_problem){
        .type = "rigid-body",
        .space = space_of(rigid),
        .dof = settings->planar ? 3 : 6,
        .start = rigid->settings.start,
        .goal_count = 1,
        .workspace = {settings->planar ? 2 : 3, settings->bounds.lower, settings->bounds.upper},
        .size = rb_max(rigid->diagonal, settings->robot->bvh->reach),
        .default_step = DEFAULT_STEP * rigid->diagonal,
        .edges = rb_edges_with_default(settings->edges, DEFAULT_RESOLUTION * rigid->diagonal),
        .checker_ops = &rb_rigid_checker_ops,
        .verifier = &rb_rigid_verifier,
        .drawing = &rb_rigid_drawing,
        .contacts = &rb_rigid_contacts,
    };
    return &rigid->problem;
}

const rb_rigid_body_settings *rb_rigid_body_settings_of(const rb_problem *problem)
{
    return problem->checker_ops == &rb_rigid_checker_ops ? &rb_rigid_of(problem)->settings : NULL;
}
