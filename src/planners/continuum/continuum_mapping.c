/* The measurement of the paper's figure 14. It plans nothing, but has a planner's form so that the
 * harness can sweep it, draw it and judge its claim. */
#include <string.h>

#include "base/maths.h"
#include "planners/continuum/chain.h"
#include "planners/continuum/internals.h"
#include "planners/continuum/track.h"

/* The bend slides through a pair of links in SHIFTS steps. Their number is even, so the pair is tried both
 * centred on the bend and ending there. The line between two short spirals grows in GAPS steps. */
enum { SHIFTS = 64, GAPS = 4 };
enum { PIECES = 5 }; /* two spirals, with lines before, between and after them */
enum { COUNT_ERROR, COUNT_TURN };

typedef enum turn_padding { PAD_STRETCH, PAD_LINES } turn_padding;

typedef struct mapping_settings {
    double degrees, radius;
    turn_padding pad;
    bool scan;
} mapping_settings;

typedef struct bend_measurement {
    rb_curve curve;
    rb_trial *trial;
    rb_chain chain;
    rb_track track;
    double worst, worst_degrees;
    double *worst_pose;
} bend_measurement;

/* Two spirals that turn opposite ways. The lengths of each and of the line between them are in links. */
typedef struct s_bend {
    double degrees, spiral, gap;
} s_bend;

static rb_point point_at(const rb_curve *curve, double along)
{
    return rb_track_point(&((const bend_measurement *)curve)->track, along);
}

static double radians(double degrees)
{
    return degrees * RB_PI / 180;
}

/* Maps the arm on to the bend, which starts `lead` links from the base. */
static void measure(bend_measurement *m, const s_bend *bend, double lead)
{
    const double link = m->chain.scene.link_length;
    rb_track_clear(&m->track);
    rb_track_extend(&m->track, lead * link, 0);
    rb_track_extend(&m->track, bend->spiral * link, radians(bend->degrees));
    rb_track_extend(&m->track, bend->gap * link, 0);
    rb_track_extend(&m->track, bend->spiral * link, -radians(bend->degrees));
    rb_track_extend(&m->track, link, 0);
    rb_map_every_other_joint(&m->chain, &m->curve);
    const double error = rb_mapping_error(&m->chain, &m->curve, 0);
    if (error > m->worst) {
        m->worst = error;
        m->worst_degrees = bend->degrees;
        rb_angles_of_joints(&m->chain, m->worst_pose);
    }
}

/* Slides the bend through one pair of links, after which the mapping repeats. False if the arm is too short.
 */
static bool slide(bend_measurement *m, const s_bend *bend)
{
    const double half = bend->spiral + bend->gap / 2, first_middle = 2 * ceil(half / 2);
    if (first_middle + 2 + half > (double)(m->chain.scene.links - m->chain.scene.links % 2))
        return false;
    for (int shift = 0; shift < SHIFTS && rb_trial_next_iteration(m->trial); shift++)
        measure(m, bend, first_middle + 2.0 * shift / SHIFTS - half);
    return true;
}

/* Each turn is as tight as the radius allows, but takes up two links at least. */
static bool try_turn(bend_measurement *m, const mapping_settings *s, double degrees)
{
    const double tightest = RB_SPIRAL_PEAK_OVER_MEAN * radians(degrees) * s->radius;
    if (s->pad == PAD_STRETCH || tightest >= 2)
        return slide(m, &(s_bend){.degrees = degrees, .spiral = rb_max(tightest, 2)});
    for (int gap = 0; gap <= GAPS; gap++)
        if (!slide(m,
                   &(s_bend){.degrees = degrees, .spiral = tightest, .gap = 2 * (2 - tightest) * gap / GAPS}))
            return false;
    return true;
}

/* Hands in a path through the pose, so that the verifier checks that the arm can really take it. */
static rb_status pass_through(rb_trial *trial, const double *pose)
{
    const size_t size = rb_state_size(trial);
    double *path = RB_ALLOC(trial, double, 3 * size), *middle = path + size, *end = middle + size;
    memcpy(path, rb_start(trial), size * sizeof *path);
    memcpy(middle, pose, size * sizeof *path);
    if (!rb_goal_sample(trial, end) || !rb_edge_free(trial, path, middle) ||
        !rb_edge_free(trial, middle, end))
        return RB_NO_PATH;
    return rb_path_solves(trial, path, 3) ? RB_SOLVED : RB_NO_PATH;
}

static rb_status solve(rb_trial *trial, const void *settings)
{
    const mapping_settings *s = settings;
    const rb_scene scene = rb_scene_of(trial);
    bend_measurement m = {.curve = {point_at},
                          .trial = trial,
                          .chain = rb_chain_of(trial, &scene),
                          .track = rb_track_new(trial, PIECES),
                          .worst = -1,
                          .worst_pose = rb_state_new(trial)};
    bool fits = try_turn(&m, s, s->degrees);
    for (int degrees = 1; fits && s->scan && degrees < s->degrees; degrees++)
        fits = try_turn(&m, s, degrees);
    /* These are set, not added to, since each of a problem's goals repeats the bend_measurement. */
    *rb_continuum_counter_at(trial, COUNT_ERROR) = rb_max(m.worst, 0);
    *rb_continuum_counter_at(trial, COUNT_TURN) = m.worst_degrees;
    if (rb_trial_stop_reason(trial) != RB_NO_PATH)
        return rb_trial_stop_reason(trial);
    return fits ? pass_through(trial, m.worst_pose) : RB_NO_PATH;
}

static const char *const paddings[] = {"stretch", "lines", NULL};

static const rb_param params[] = {
    {"degrees", RB_PARAM_REAL, offsetof(mapping_settings, degrees), "90", 0, 180,
     "the turning angle of each spiral", NULL},
    {"radius", RB_PARAM_REAL, offsetof(mapping_settings, radius), "1", 0.1, 1000,
     "the least radius of curvature, in links", NULL},
    {"pad", RB_PARAM_CHOICE, offsetof(mapping_settings, pad), "stretch", 0, 0,
     "how a turn shorter than two links is brought up to that: a gentler spiral, or straight lines",
     paddings},
    {"scan", RB_PARAM_BOOL, offsetof(mapping_settings, scan), "false", 0, 0,
     "also try every whole number of degrees below `degrees`", NULL},
    {0},
};

static const rb_counter counters[] = {
    {"mapping_error", "the farthest that a link strayed from the curve, in links"},
    {"worst_degrees", "the turning angle at which it did"},
    {0},
};

const rb_planner rb_planner_continuum_mapping = {
    .name = "continuum-mapping",
    .summary = "Not a planner, so compare it with none: it measures how far a planar arm strays from two "
               "tangent spirals",
    .citation = "A. Hayashi and B. J. Kuipers, Path planning for highly redundant manipulators using a "
                "continuous model, AAAI 1991",
    .needs = RB_EDGES | RB_SKELETON | RB_SCENE,
    .settings_size = sizeof(mapping_settings),
    .params = params,
    .counters = counters,
    .solve = solve,
};
