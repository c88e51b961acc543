#include "planners/continuum/model/hill_climb.h"

#include <assert.h>

#include "rrtbench/planner.h"

/* A curved type is tried in SIZES sizes, and each instance at HEADINGS + 1 headings of the base. */
enum { STRAIGHT = 0, TYPES = 5, SIZES = 8, HEADINGS = 12, MOST_ROUNDS = 2000 };

/* A step is the turn, in radians, that a change of curvature or torsion would make over the whole length. */
static const double FIRST_STEP = 0.5, LEAST_STEP = 1e-7, STEP_GROWTH = 1.25;
/* A point slides by this share of the length for each radian of the step. */
static const double SLIDE_PER_STEP = 1.0 / 16;
/* A round must cut the cost by this share to count as progress. */
static const double LEAST_GAIN = 1e-4;
/* A climb starts within this share of the curvature bound, so that the operators have room. */
static const double STARTING_CURVATURE = 0.95;

/* The curvature of the five segment types: straight, a bend to each side, and an S to each side. */
static const double TYPE_SHAPES[TYPES][RB_PROFILE_POINTS] = {
    {0, 0, 0, 0, 0}, {0, 0.75, 1, 0.75, 0}, {0, -0.75, -1, -0.75, 0}, {0, 1, 0, -1, 0}, {0, -1, 0, 1, 0}};

/* The paper's operators a and b, for each profile, and c. */
typedef enum climb_operator {
    RAISE_CURVATURE,
    SLIDE_CURVATURE,
    RAISE_TORSION,
    SLIDE_TORSION,
    ROTATE_BASE
} climb_operator;

typedef struct climb_state {
    rb_backbone backbone;
    double
        cost; /* the tip's squared distance from the goal, in backbone lengths; infinite outside the limits */
    bool reached;
} climb_state;

static climb_state evaluate(const rb_climb_query *query, const rb_backbone *backbone)
{
    if (rb_profile_peak(&backbone->curvature) > query->max_curvature ||
        rb_profile_peak(&backbone->torsion) > query->max_torsion ||
        fabs(backbone->heading) > query->max_heading)
        return (climb_state){.cost = INFINITY};
    const double miss = rb_vec_distance(rb_backbone_tip(backbone), query->goal), scale = 1 / query->length;
    return (climb_state){
        .backbone = *backbone, .cost = miss * miss * scale * scale, .reached = miss <= query->tolerance};
}

static void keep_if_better(const rb_climb_query *query, const rb_backbone *backbone, climb_state *best)
{
    const climb_state next = evaluate(query, backbone);
    if (next.cost < best->cost)
        *best = next;
}

/* False if the operator does not apply to this point. The base counts as point 0. */
static bool apply(const rb_climb_query *query, climb_operator kind, int point, double step,
                  rb_backbone *backbone)
{
    if (kind == ROTATE_BASE) {
        backbone->heading += step / RB_PROFILE_POINTS;
        return point == 0;
    }
    const bool twists = kind == RAISE_TORSION || kind == SLIDE_TORSION;
    if (twists && query->max_torsion == 0)
        return false;
    rb_profile *profile = twists ? &backbone->torsion : &backbone->curvature;
    if (kind == SLIDE_CURVATURE || kind == SLIDE_TORSION)
        return rb_profile_slide(profile, point, step * SLIDE_PER_STEP);
    profile->value[point] += step / backbone->length;
    return true;
}

/* Tries every operator both ways, and keeps each change that helps. */
static void climb_round(const rb_climb_query *query, double step, climb_state *state)
{
    for (climb_operator kind = RAISE_CURVATURE; kind <= ROTATE_BASE; kind++)
        for (int point = 0; point < RB_PROFILE_POINTS; point++)
            for (int sign = 1; sign >= -1; sign -= 2) {
                rb_backbone next = state->backbone;
                if (apply(query, kind, point, sign * step, &next))
                    keep_if_better(query, &next, state);
            }
}

/* A pattern search: the step grows after a round that makes progress, and is halved after any other. */
static bool climb(rb_trial *trial, const rb_climb_query *query, climb_state *state)
{
    double step = FIRST_STEP;
    for (int round = 0; !state->reached; round++) {
        if (step < LEAST_STEP || round == MOST_ROUNDS || !rb_trial_next_iteration(trial))
            return false;
        const double before = state->cost;
        climb_round(query, step, state);
        step = state->cost < before * (1 - LEAST_GAIN) ? rb_min(step * STEP_GROWTH, FIRST_STEP) : step / 2;
    }
    return true;
}

/* The size and heading of a segment type that bring the tip nearest the goal. A bend's mean curvature is two
 * thirds of its peak, so the largest size makes one whole turn, if the bound allows. */
static climb_state best_instance(const rb_climb_query *query, int type)
{
    const double largest = rb_min(STARTING_CURVATURE * query->max_curvature, 1.5 * RB_TAU / query->length);
    rb_backbone backbone = rb_backbone_straight(query->length);
    climb_state best = {.cost = INFINITY};
    for (int size = 1; size <= (type == STRAIGHT ? 1 : SIZES); size++) {
        for (int i = 0; i < RB_PROFILE_POINTS; i++)
            backbone.curvature.value[i] = largest * size / SIZES * TYPE_SHAPES[type][i];
        for (int i = 0; i <= HEADINGS; i++) {
            backbone.heading = rb_min(query->max_heading, RB_PI) * (2.0 * i / HEADINGS - 1);
            keep_if_better(query, &backbone, &best);
        }
    }
    return best;
}

static climb_state *cheapest(climb_state starts[TYPES])
{
    climb_state *best = &starts[0];
    for (int type = 1; type < TYPES; type++)
        if (starts[type].cost < best->cost)
            best = &starts[type];
    return best;
}

bool rb_hill_climb(rb_trial *trial, const rb_climb_query *query, rb_backbone *found)
{
    assert(query->tolerance > 0 && query->max_heading > 0);
    *found = rb_backbone_straight(query->length);
    if (evaluate(query, found).reached)
        return true;
    climb_state starts[TYPES];
    for (int type = 0; type < TYPES; type++)
        starts[type] = best_instance(query, type);
    for (climb_state *state = cheapest(starts); state->cost < INFINITY; state = cheapest(starts)) {
        if (climb(trial, query, state)) {
            *found = state->backbone;
            return true;
        }
        state->cost = INFINITY;
    }
    return false;
}
