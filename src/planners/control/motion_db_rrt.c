/* The n-control kinodynamic RRT with a motion database: algorithm 9 of Lee's thesis, 2014. */
#include "base/maths.h"
#include "planners/control/database.h"
#include "planners/control/lazy_tree.h"

typedef struct motion_db_settings {
    rb_database_settings database;
    rb_kino_settings kino;
    double radius, exponent, mix;
    double error_threshold, obstacle_threshold, goal_threshold;
} motion_db_settings;

enum {
    RETRIEVALS = RB_KINO_COUNTED,
    RETRIEVED_MOTIONS,
    DATABASE_EXTENSIONS,
    VALIDATIONS,
    VALIDATED_MOTIONS,
    REMOVED_NODES
};

static const double AUTO_FOUND = 2;        /* motions within the radius, for each control wanted */
static const double AUTO_ERROR = 0.5;      /* radii */
static const double AUTO_OBSTACLE = 0.002; /* of the problem's size */
static const double AUTO_GOAL = 2;         /* goal tolerances */

typedef struct planner {
    rb_trial *trial;
    motion_db_settings settings; /* with nothing left to `auto` */
    rb_database database;
    rb_kino_growth growth;
    rb_lazy_tree tree;
    uint32_t *found;
} planner;

static double or_else(double setting, double automatic)
{
    return setting == RB_AUTO ? automatic : setting;
}

static void start(planner *p, rb_trial *trial, const motion_db_settings *given)
{
    const rb_problem *problem = trial->spec.problem;
    motion_db_settings *s = &p->settings;
    *p = (planner){.trial = trial,
                   .settings = *given,
                   .database = rb_database_open(problem, &given->database, trial->spec.prepared->bytes),
                   .growth = rb_kino_growth_start(trial, &given->kino),
                   .found = RB_ALLOC(trial, uint32_t, (size_t)given->kino.controls)};
    p->tree = rb_lazy_tree_start(&p->growth);
    s->radius =
        or_else(s->radius, rb_database_radius_for(&p->database, AUTO_FOUND * (double)s->kino.controls));
    s->error_threshold = or_else(s->error_threshold, AUTO_ERROR * s->radius);
    s->obstacle_threshold = or_else(s->obstacle_threshold, AUTO_OBSTACLE * problem->size);
    s->goal_threshold = rb_max(or_else(s->goal_threshold, AUTO_GOAL * problem->dynamics->goal_tolerance),
                               problem->dynamics->goal_tolerance);
}

/* p(n_found) */
static double trust(const planner *p, size_t found)
{
    const double share = (double)found / (double)p->settings.kino.controls;
    return found ? rb_exp(p->settings.exponent * rb_log(share)) : 0;
}

/* Chooses a stored motion and lays its fitted states out in the growth's. False to simulate instead. */
static bool retrieve(planner *p, const double *from, const double *target, size_t *motion)
{
    const rb_local_frame *frame = p->growth.dynamics->local;
    double local[RB_MAX_DYNAMIC_STATE], seen[RB_MAX_DYNAMIC_STATE];
    rb_local_state(frame, from, local);
    const rb_local_query query = {local, p->settings.radius, (size_t)p->settings.kino.controls,
                                  &p->trial->rng};
    const rb_retrieval found = rb_database_retrieve(&p->database, query, from, target, p->found);
    rb_count(p->trial, RETRIEVALS, 1);
    rb_count(p->trial, RETRIEVED_MOTIONS, (double)found.count);
    if (!rb_chance(p->trial, trust(p, found.count)))
        return false;
    *motion = found.best;
    for (size_t i = 0; i < rb_database_state_count(rb_database_control(&p->database, *motion)); i++) {
        rb_database_state(&p->database, *motion, i, local, seen);
        frame->absolute(from, seen, rb_kino_state(&p->growth, i));
    }
    return true;
}

/* ExtendFromDatabase and CollisionFree. */
static rb_node extend_stored(planner *p, rb_node near, size_t motion)
{
    rb_control control = *rb_database_control(&p->database, motion);
    const bool whole = !p->settings.kino.truncate;
    const size_t count = rb_database_state_count(&control);
    const size_t valid =
        rb_kino_valid_steps(&p->growth, rb_tree_state(p->tree.motions.nodes, near), NULL, count, whole);
    rb_count(p->trial, DATABASE_EXTENSIONS, 1);
    if (valid < (whole ? count : 1))
        return RB_NO_NODE;
    control.steps = rb_database_step_of(&control, valid - 1);
    if (control.steps < p->growth.dynamics->min_steps)
        return RB_NO_NODE;
    double source[RB_MAX_DYNAMIC_STATE], end[RB_MAX_DYNAMIC_STATE];
    rb_database_source(&p->database, motion, source);
    rb_database_state(&p->database, motion, valid - 1, source, end);
    return rb_lazy_tree_add_stored(&p->tree, near, &control, source, end);
}

static rb_node extend(planner *p, rb_node near, const double *target)
{
    const double *from = rb_tree_state(p->tree.motions.nodes, near);
    if (rb_chance(p->trial, p->settings.mix)) {
        const double began = rb_part_begin(p->trial);
        size_t motion = 0;
        const bool retrieved = retrieve(p, from, target, &motion);
        rb_part_end(p->trial, RB_RETRIEVAL_SECONDS, began);
        if (retrieved)
            return extend_stored(p, near, motion);
    }
    rb_control control;
    const double *reached = rb_kino_extend(&p->growth, from, target, &control);
    return reached ? rb_lazy_tree_add_simulated(&p->tree, near, &control, reached) : RB_NO_NODE;
}

/* The three conditions. The third holds for every node in the goal, so no estimate is ever handed in. */
static bool needs_validation(const planner *p, rb_node node)
{
    const rb_dynamics *dynamics = p->growth.dynamics;
    const rb_estimate *estimate = rb_estimate_of(&p->tree, node);
    const double *state = rb_tree_state(p->tree.motions.nodes, node);
    return !estimate->exact &&
           (estimate->error > p->settings.error_threshold ||
            dynamics->goal_distance(p->trial->spec.problem, state) <= p->settings.goal_threshold ||
            dynamics->near_obstacle(p->trial->checker, state, p->settings.obstacle_threshold));
}

static bool validate(planner *p, rb_node node)
{
    const double began = rb_part_begin(p->trial);
    const size_t validated = p->tree.validated, removed = p->tree.removed;
    const bool sound = rb_lazy_tree_validate(&p->tree, node);
    rb_count(p->trial, VALIDATIONS, 1);
    rb_count(p->trial, VALIDATED_MOTIONS, (double)(p->tree.validated - validated));
    rb_count(p->trial, REMOVED_NODES, (double)(p->tree.removed - removed));
    rb_part_end(p->trial, RB_VALIDATION_SECONDS, began);
    return sound;
}

static rb_status solve(rb_trial *trial, const void *settings)
{
    if (!trial->spec.prepared)
        return RB_NO_PATH;
    planner p;
    start(&p, trial, settings);
    rb_tree *nodes = p.tree.motions.nodes;

    while (rb_trial_next_iteration(trial)) {
        const double *target = rb_kino_target(&p.growth);
        const rb_node added = extend(&p, rb_tree_nearest(nodes, target), target);
        if (added == RB_NO_NODE || (needs_validation(&p, added) && !validate(&p, added)))
            continue;
        if (rb_at_goal(trial, rb_tree_state(nodes, added))) {
            rb_motion_tree_solves(&p.tree.motions, added);
            return RB_SOLVED;
        }
    }
    return rb_trial_stop_reason(trial);
}

#define AT(member) offsetof(motion_db_settings, member)

static const rb_param params[] = {
    RB_KINO_PARAMS(AT(kino), "30"),
    {"motions", RB_PARAM_INTEGER, AT(database.motions), "40000", 1, 1e7, "motions in the database", NULL},
    {"database_seed", RB_PARAM_INTEGER, AT(database.seed), "1", 0, 1e15, "which random motions they are",
     NULL},
    {"radius", RB_PARAM_REAL, AT(radius), "auto", 1e-12, 1e12,
     "t_sim: how far a stored motion's local state may be from the node's", NULL},
    {"exponent", RB_PARAM_REAL, AT(exponent), "0.5", 0, 1,
     "found motions are used with probability (found / controls) to this power", NULL},
    {"mix", RB_PARAM_REAL, AT(mix), "0.85", 0, 1, "how often the database is asked at all", NULL},
    {"error_threshold", RB_PARAM_REAL, AT(error_threshold), "auto", 1e-12, 1e12,
     "a branch is validated when its accumulated error is above this", NULL},
    {"obstacle_threshold", RB_PARAM_REAL, AT(obstacle_threshold), "auto", 1e-12, 1e12,
     "or when its new node is this near an obstacle", NULL},
    {"goal_threshold", RB_PARAM_REAL, AT(goal_threshold), "auto", 1e-12, 1e12, "or this near the goal", NULL},
    {0},
};

static const rb_counter counters[] = {
    RB_KINO_COUNTERS,
    {"retrievals", "times that the database was asked"},
    {"retrieved_motions", "motions that it gave"},
    {"database_extensions", "iterations that used a stored motion"},
    {"validations", "branches validated"},
    {"validated_motions", "motions simulated to validate them"},
    {"removed_nodes", "nodes that validation cut from the tree"},
    {0},
};

const rb_planner rb_planner_motion_db_rrt = {
    .name = "motion-db-rrt",
    .summary = "kino-rrt that looks motions up in a database, and simulates them only to validate",
    .citation = "J. Lee, Sampling-based motion planning algorithm to handle a narrow passage problem, "
                "PhD thesis, KAIST, 2014, chapter 5",
    .needs = RB_DYNAMICS,
    .settings_size = sizeof(motion_db_settings),
    .params = params,
    .counters = counters,
    .solve = solve,
    .preparation = &rb_database_preparation,
};
