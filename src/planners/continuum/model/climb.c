#include "planners/continuum/model/climb.h"

#include "planners/continuum/model/frenet.h"

enum { LAST = RB_PROFILE_POINTS - 1, TYPES = 5, SIZES = 8, HEADINGS = 12, MOST_ROUNDS = 2000 };

/* A step is in radians: of the base, or of the turn that a change of curvature would make over the segment.
 */
static const double FIRST_STEP = 0.5, LEAST_STEP = 1e-7;
/* A round must cut the cost by this share to count as progress. */
static const double LEAST_GAIN = 1e-4;
/* A tangent that is one radian off costs as much as missing by this share of the segment's length. */
static const double TURN_WEIGHT = 0.25;

/* Straight, a bend to each side, and an S to each side. */
static const double TYPE_SHAPES[TYPES][RB_PROFILE_POINTS] = {
    {0, 0, 0, 0, 0}, {0, 0.75, 1, 0.75, 0}, {0, -0.75, -1, -0.75, 0}, {0, 1, 0, -1, 0}, {0, -1, 0, 1, 0}};

typedef enum operator_kind {
    RAISE_CURVATURE,
    SLIDE_CURVATURE,
    RAISE_TORSION,
    SLIDE_TORSION,
    ROTATE_BASE
} operator_kind;

typedef struct search {
    const rb_climb_goal *goal;
    const rb_climb_limits *limits;
    rb_pose start; /* of the segment, with the base at heading 0 */
    rb_point base;
    bool joined; /* to a segment before it, which fixes its first point */
} search;

typedef struct candidate {
    rb_backbone_segment segment;
    double heading;
    double cost; /* INFINITY outside the limits */
    bool reached;
} candidate;

static rb_pose tip_of(const search *s, const candidate *c)
{
    rb_backbone_segment segment = c->segment;
    const rb_backbone alone = {.segments = &segment, .count = 1};
    const rb_pose own = rb_backbone_pose_after(&alone, 1), from_base = rb_pose_compose(&s->start, &own);
    const rb_pose base = {s->base, rb_quat_about((rb_point){.z = 1}, c->heading)};
    return rb_pose_compose(&base, &from_base);
}

static void add_miss(candidate *c, double miss, double tolerance, double weight)
{
    if (tolerance == 0)
        return;
    c->cost += miss * miss * weight * weight;
    c->reached = c->reached && fabs(miss) <= tolerance;
}

static void judge(const search *s, candidate *c)
{
    const rb_backbone_segment *segment = &c->segment;
    const rb_climb_goal *goal = s->goal;
    c->reached = rb_profile_peak(&segment->curvature) <= s->limits->max_curvature &&
                 rb_profile_peak(&segment->torsion) <= s->limits->max_torsion &&
                 (s->limits->base_turn == 0 || fabs(c->heading) <= s->limits->base_turn);
    c->cost = c->reached ? 0 : INFINITY;
    if (!c->reached)
        return;
    const rb_pose tip = tip_of(s, c);
    const rb_point tangent = rb_quat_rotate(tip.rotation, (rb_point){.x = 1});
    const double bend_weight = TURN_WEIGHT * TURN_WEIGHT * segment->length;
    add_miss(c, rb_vec_distance(tip.position, goal->position), goal->tolerance, 1 / segment->length);
    add_miss(c, rb_vec_distance(tangent, goal->tangent), goal->tangent_tolerance, TURN_WEIGHT);
    add_miss(c, segment->curvature.value[LAST] - goal->curvature, goal->bend_tolerance, bend_weight);
    add_miss(c, segment->torsion.value[LAST] - goal->torsion, goal->bend_tolerance, bend_weight);
}

/* False if the operator does not apply. */
static bool apply(const search *s, operator_kind kind, int point, double step, candidate *c)
{
    if (kind == ROTATE_BASE) {
        c->heading += step / RB_PROFILE_POINTS;
        return point == 0 && s->limits->base_turn > 0;
    }
    const bool twists = kind == RAISE_TORSION || kind == SLIDE_TORSION;
    if ((twists && s->limits->max_torsion == 0) || (point == 0 && s->joined))
        return false;
    rb_profile *profile = twists ? &c->segment.torsion : &c->segment.curvature;
    if (kind == SLIDE_CURVATURE || kind == SLIDE_TORSION)
        return rb_profile_slide(profile, point, step / 16);
    profile->value[point] += step / c->segment.length;
    return true;
}

/* Tries every operator both ways, and keeps each change that helps. */
static void climb_round(const search *s, double step, candidate *best)
{
    for (operator_kind kind = RAISE_CURVATURE; kind <= ROTATE_BASE; kind++)
        for (int move = 0; move < 2 * RB_PROFILE_POINTS; move++) {
            candidate next = *best;
            if (!apply(s, kind, move / 2, move % 2 ? -step : step, &next))
                continue;
            judge(s, &next);
            if (next.cost < best->cost)
                *best = next;
        }
}

static rb_climb_status climb(rb_trial *trial, const search *s, candidate *c)
{
    double step = FIRST_STEP;
    for (int round = 0; !c->reached; round++) {
        if (step < LEAST_STEP || round == MOST_ROUNDS)
            return RB_CLIMB_STUCK;
        if (!rb_trial_next_iteration(trial))
            return RB_CLIMB_STOPPED;
        const double before = c->cost;
        climb_round(s, step, c);
        step = c->cost < before * (1 - LEAST_GAIN) ? rb_min(step * 1.25, FIRST_STEP) : step / 2;
    }
    return RB_CLIMB_REACHED;
}

static search search_for(const rb_backbone *backbone, const rb_climb_goal *goal,
                         const rb_climb_limits *limits)
{
    const rb_backbone at_origin = {.segments = backbone->segments, .count = backbone->count};
    return (search){goal, limits, rb_backbone_pose_after(&at_origin, backbone->count - 1), backbone->base,
                    backbone->count > 1};
}

static candidate present_shape(const search *s, const rb_backbone *backbone)
{
    candidate c = {.segment = backbone->segments[backbone->count - 1], .heading = backbone->heading};
    judge(s, &c);
    return c;
}

static void adopt(rb_backbone *backbone, const candidate *c)
{
    backbone->segments[backbone->count - 1] = c->segment;
    backbone->heading = c->heading;
}

rb_climb_status rb_climb(rb_trial *trial, rb_backbone *backbone, const rb_climb_goal *goal,
                         const rb_climb_limits *limits)
{
    const search s = search_for(backbone, goal, limits);
    candidate c = present_shape(&s, backbone);
    const rb_climb_status status = climb(trial, &s, &c);
    adopt(backbone, &c);
    return status;
}

static candidate instance_of(const search *s, const candidate *present, int type, double peak)
{
    candidate c = {.segment = rb_backbone_arc(present->segment.length, 0), .heading = present->heading};
    for (int i = 0; i <= LAST; i++)
        c.segment.curvature.value[i] = peak * TYPE_SHAPES[type][i];
    if (s->joined) {
        c.segment.curvature.value[0] = present->segment.curvature.value[0];
        c.segment.torsion.value[0] = present->segment.torsion.value[0];
    }
    return c;
}

/* The largest bend closes on itself, if the bound allows. */
static candidate nearest_instance(const search *s, const candidate *present, int type)
{
    const double largest = rb_min(0.95 * s->limits->max_curvature, 1.5 * RB_TAU / present->segment.length);
    const double turn = rb_min(s->limits->base_turn, RB_PI);
    candidate best = {.cost = INFINITY};
    for (int size = 1; size <= (type == 0 ? 1 : SIZES); size++)
        for (int i = 0; i <= (turn > 0 ? HEADINGS : 0); i++) {
            candidate c = instance_of(s, present, type, largest * size / SIZES);
            if (turn > 0)
                c.heading = turn * (2.0 * i / HEADINGS - 1);
            judge(s, &c);
            if (c.cost < best.cost)
                best = c;
        }
    return best;
}

static candidate *cheapest(candidate starts[TYPES])
{
    candidate *best = &starts[0];
    for (int type = 1; type < TYPES; type++)
        if (starts[type].cost < best->cost)
            best = &starts[type];
    return best;
}

rb_climb_status rb_climb_from_best_type(rb_trial *trial, rb_backbone *backbone, const rb_climb_goal *goal,
                                        const rb_climb_limits *limits)
{
    const search s = search_for(backbone, goal, limits);
    candidate best = present_shape(&s, backbone), starts[TYPES];
    if (best.reached)
        return RB_CLIMB_REACHED;
    for (int type = 0; type < TYPES; type++)
        starts[type] = nearest_instance(&s, &best, type);
    rb_climb_status status = RB_CLIMB_STUCK;
    for (candidate *c = cheapest(starts); status == RB_CLIMB_STUCK && c->cost < INFINITY;
         c = cheapest(starts)) {
        status = climb(trial, &s, c);
        if (c->reached || c->cost < best.cost)
            best = *c;
        c->cost = INFINITY;
    }
    adopt(backbone, &best);
    return status;
}
