/* The functions of rrtbench/task_space.h. */
#include <math.h>
#include <string.h>

#include "search/tree.h"
#include "trial/trial.h"

static const rb_problem *problem_with(const rb_trial *trial, rb_capability capability)
{
    assert(rb_capabilities(trial) & capability);
    (void)capability;
    return trial->spec.problem;
}

/* ---- The tip ---- */

rb_point rb_task_sample(rb_trial *trial)
{
    const rb_workspace *box = &trial->spec.problem->workspace;
    rb_point point = {0};
    point.x = rb_rng_between(&trial->rng, box->lower.x, box->upper.x);
    point.y = rb_rng_between(&trial->rng, box->lower.y, box->upper.y);
    if (box->dimensions == 3)
        point.z = rb_rng_between(&trial->rng, box->lower.z, box->upper.z);
    return point;
}

rb_point rb_task_goal(const rb_trial *trial)
{
    const rb_problem *problem = problem_with(trial, RB_TASK_SPACE);
    return problem->task->goal(problem, trial->checker->goal);
}

rb_point rb_task_tip(rb_trial *trial, const double *state)
{
    return problem_with(trial, RB_TASK_SPACE)->task->tip(trial->checker, state);
}

bool rb_task_steer(rb_trial *trial, const rb_task_control *control, const double *from, rb_point target,
                   const double *posture, double *state)
{
    return problem_with(trial, RB_TASK_SPACE)
        ->task->steer(trial->checker, control, from, target, posture, state);
}

double rb_task_step(const rb_trial *trial, const rb_task_control *control)
{
    return rb_problem_tip_step(trial->spec.problem, control);
}

/* The workspace as a space, so that tips are searched as states are. */
typedef struct tip_store {
    rb_vertices vertices;
    rb_space space;
    rb_part part;
    double lower[3], upper[3];
} tip_store;

static rb_vertices *new_tip_store(rb_trial *trial)
{
    const rb_workspace *box = rb_workspace_of(trial);
    tip_store *tips = RB_ALLOC(trial, tip_store, 1);
    *tips = (tip_store){
        .space = {.size = box->dimensions,
                  .parts = &tips->part,
                  .part_count = 1,
                  .lower = tips->lower,
                  .upper = tips->upper},
        .part = {.kind = RB_PART_VECTOR, .size = box->dimensions, .weight = 1},
        .lower = {box->lower.x, box->lower.y, box->lower.z},
        .upper = {box->upper.x, box->upper.y, box->upper.z},
    };
    tips->vertices = rb_vertices_start(&trial->search, &tips->space);
    return &tips->vertices;
}

/* The tree's tips, with at least those of its first `count` nodes. */
static rb_vertices *tips_of(rb_tree *tree, size_t count)
{
    if (!tree->tips)
        tree->tips = new_tip_store(tree->trial);
    for (rb_node node = (rb_node)tree->tips->states.count; (size_t)node < count; node++) {
        const rb_point tip = rb_task_tip(tree->trial, rb_vertex_at(&tree->vertices, node));
        rb_vertices_add(tree->tips, (const double[]){tip.x, tip.y, tip.z});
        if (rb_tree_link_of(tree, node)->cut)
            rb_vertex_hide(tree->tips, node, true);
    }
    return tree->tips;
}

rb_point rb_tree_tip(rb_tree *tree, rb_node node)
{
    const rb_vertices *tips = tips_of(tree, (size_t)node + 1);
    const double *tip = rb_vertex_at(tips, node);
    return (rb_point){tip[0], tip[1], tips->space->size > 2 ? tip[2] : 0};
}

rb_node rb_tree_nearest_tip(rb_tree *tree, rb_point target)
{
    const double query[] = {target.x, target.y, target.z};
    return rb_vertices_nearest(tips_of(tree, tree->links.count), query, INFINITY).node;
}

rb_node rb_tree_extend_tip(rb_tree *tree, rb_node from, rb_point target, const rb_task_control *control)
{
    if (!rb_task_steer(tree->trial, control, rb_vertex_at(&tree->vertices, from), target, NULL,
                       tree->scratch))
        return RB_NO_NODE;
    return rb_tree_add_if_free(tree, from, tree->scratch);
}

/* ---- Links ---- */

size_t rb_link_count(const rb_trial *trial)
{
    const rb_problem *problem = problem_with(trial, RB_LINKS);
    return problem->links->count(problem);
}

const char *rb_link_name(const rb_trial *trial, size_t link)
{
    assert(link < rb_link_count(trial));
    const rb_problem *problem = trial->spec.problem;
    return problem->links->name ? problem->links->name(problem, link) : "";
}

rb_frame rb_link_frame(rb_trial *trial, const double *state, size_t link)
{
    assert(link < rb_link_count(trial));
    return trial->spec.problem->links->frame(trial->checker, state, link);
}

void rb_link_jacobian(rb_trial *trial, const double *state, size_t link, double *jacobian)
{
    assert(link < rb_link_count(trial));
    memset(jacobian, 0, 6 * rb_state_size(trial) * sizeof *jacobian);
    trial->spec.problem->links->jacobian(trial->checker, state, link, jacobian);
}

/* ---- The skeleton ---- */

rb_skeleton rb_skeleton_of(rb_trial *trial, const double *state)
{
    return problem_with(trial, RB_SKELETON)->skeleton->pose(trial->checker, state);
}

rb_side_obstacles rb_side_obstacles_of(rb_trial *trial, const double *state, size_t first_link)
{
    return problem_with(trial, RB_SKELETON)->skeleton->side_obstacles(trial->checker, state, first_link);
}
