/* The n-control kinodynamic RRT with a motion database: algorithm 9 of Lee's thesis, 2014. */
#include "planners/control/database.h"
#include "planners/control/lazy_tree.h"
#include "planners/control/local_state.h"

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
    double *local, *seen; /* scratch, a state each */
} planner;

static void start(planner *p, rb_trial *trial, const motion_db_settings *given)
{
    const double tolerance = rb_dynamics_of(trial)->goal_tolerance;
    motion_db_settings *s = &p->settings;
    *p = (planner){.trial = trial,
                   .settings = *given,
                   .database = rb_database_open(trial, &given->database, rb_prepared_block(trial)),
                   .growth = rb_kino_growth_start(trial, &given->kino),
                   .found = RB_ALLOC(trial, uint32_t, (size_t)given->kino.controls),
                   .local = rb_state_new(trial),
                   .seen = rb_state_new(trial)};
    p->tree = rb_lazy_tree_start(&p->growth);
    s->radius = rb_unless_auto(s->radius,
                               rb_database_radius_for(&p->database, AUTO_FOUND * (double)s->kino.controls));
    s->error_threshold = rb_unless_auto(s->error_threshold, AUTO_ERROR * s->radius);
    s->obstacle_threshold = rb_unless_auto(s->obstacle_threshold, AUTO_OBSTACLE * rb_problem_size(trial));
    s->goal_threshold = rb_max(rb_unless_auto(s->goal_threshold, AUTO_GOAL * tolerance), tolerance);
}

/* The thesis's p(n_found): the probability of using the motions found, rather than simulating. */
static double chance_of_use(const planner *p, size_t found)
{
    const double share = (double)found / (double)p->settings.kino.controls;
    return found ? rb_exp(p->settings.exponent * rb_log(share)) : 0;
}

/* Chooses a stored motion and lays its fitted states out in the growth's. False to simulate instead. */
static bool retrieve(planner *p, const double *from, const double *target, size_t *motion)
{
    const rb_local_frame *frame = p->growth.dynamics->local;
    const double *local = rb_local_state(frame, from, p->local);
    const rb_local_query query = {.centre = local,
                                  .radius = p->settings.radius,
                                  .most = (size_t)p->settings.kino.controls,
                                  .random_bits = rb_random_bits(p->trial)};
    const rb_retrieval found = rb_database_retrieve(&p->database, query, from, target, p->found);
    rb_count(p->trial, RETRIEVALS, 1);
    rb_count(p->trial, RETRIEVED_MOTIONS, (double)found.count);
    if (!rb_chance(p->trial, chance_of_use(p, found.count)))
        return false;
    *motion = found.best;
    const rb_control control = rb_database_control(&p->database, *motion);
    for (size_t i = 0; i < rb_database_state_count(&control); i++) {
        rb_database_state(&p->database, *motion, i, local, p->seen);
        frame->absolute(from, p->seen, rb_kino_state(&p->growth, i));
    }
    return true;
}

/* ExtendFromDatabase and CollisionFree. */
static rb_node extend_stored(planner *p, rb_node near, size_t motion)
{
    rb_control control = rb_database_control(&p->database, motion);
    const bool whole = !p->settings.kino.truncate;
    const size_t count = rb_database_state_count(&control);
    const size_t valid =
        rb_kino_valid_steps(&p->growth, rb_tree_state(p->tree.nodes, near), NULL, count, whole);
    rb_count(p->trial, DATABASE_EXTENSIONS, 1);
    if (valid < (whole ? count : 1))
        return RB_NO_NODE;
    control.steps = rb_database_step_of(&control, valid - 1);
    if (control.steps < p->growth.dynamics->min_steps)
        return RB_NO_NODE;
    double *source = p->local, *end = p->seen;
    rb_database_source(&p->database, motion, source);
    rb_database_state(&p->database, motion, valid - 1, source, end);
    return rb_lazy_tree_add_stored(&p->tree, near, &control, source, end);
}

static rb_node extend(planner *p, rb_node near, const double *target)
{
    const double *from = rb_tree_state(p->tree.nodes, near);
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

/* The three conditions of section 5.3.3. Every node in the goal is near it, so no estimate is ever handed in.
 */
static bool needs_validation(const planner *p, rb_node node)
{
    const rb_estimate *estimate = rb_estimate_of(&p->tree, node);
    const double *state = rb_tree_state(p->tree.nodes, node);
    if (estimate->exact)
        return false;
    return estimate->error > p->settings.error_threshold ||
           rb_goal_distance(p->trial, state) <= p->settings.goal_threshold ||
           rb_near_obstacle(p->trial, state, p->settings.obstacle_threshold);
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
    if (!rb_prepared_block(trial))
        return RB_NO_PATH;
    planner p;
    start(&p, trial, settings);
    rb_tree *nodes = p.tree.nodes;

    while (rb_trial_next_iteration(trial)) {
        const double *target = rb_kino_target(&p.growth);
        const rb_node added = extend(&p, rb_tree_nearest(nodes, target), target);
        if (added == RB_NO_NODE)
            continue;
        if (needs_validation(&p, added) && !validate(&p, added))
            continue;
        if (rb_tree_reaches_goal(nodes, added))
            return RB_SOLVED;
    }
    return rb_trial_stop_reason(trial);
}

#define AT(member) offsetof(motion_db_settings, member)

static const rb_param params[] = {
    RB_KINO_PARAMS(AT(kino), "30"),
    {"motions", RB_PARAM_INTEGER, AT(database.motions), "40000", 1, 1e7, "motions in the database", NULL},
    {"database_seed", RB_PARAM_INTEGER, AT(database.seed), "1", 0, 1e15, "which random motions they are",
     NULL},
    {"radius", RB_PARAM_REAL, AT(radius), "auto", RB_LEAST_LENGTH, RB_MOST_LENGTH,
     "t_sim: how far a stored motion's local state may be from the node's", NULL},
    {"exponent", RB_PARAM_REAL, AT(exponent), "0.5", 0, 1,
     "found motions are used with probability (found / controls) to this power", NULL},
    {"mix", RB_PARAM_REAL, AT(mix), "0.85", 0, 1, "how often the database is asked at all", NULL},
    {"error_threshold", RB_PARAM_REAL, AT(error_threshold), "auto", RB_LEAST_LENGTH, RB_MOST_LENGTH,
     "a branch is validated when its accumulated error is above this", NULL},
    {"obstacle_threshold", RB_PARAM_REAL, AT(obstacle_threshold), "auto", RB_LEAST_LENGTH, RB_MOST_LENGTH,
     "or when its new node is this near an obstacle", NULL},
    {"goal_threshold", RB_PARAM_REAL, AT(goal_threshold), "auto", RB_LEAST_LENGTH, RB_MOST_LENGTH,
     "or this near the goal", NULL},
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
    .needs = RB_DYNAMICS | RB_LOCAL_FRAME,
    .settings_size = sizeof(motion_db_settings),
    .params = params,
    .counters = counters,
    .solve = solve,
    .preparation = &rb_database_preparation,
};
