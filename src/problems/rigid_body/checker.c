/* The fast side of a rigid body: states, edges and contacts. */
#include <string.h>

#include "core/hash.h"
#include "core/trial.h"
#include "geometry/mesh/query.h"
#include "geometry/mesh/sweep.h"
#include "problems/rigid_body/rigid.h"

enum { MOST_CONTACTS = 64, REMEMBERED_STATES = 2048 };

/* Two contacts say the same within this share of the robot's reach, and about 8 degrees. */
static const double MERGE_DISTANCE = 0.05;
static const double MERGE_COSINE = 0.99;

typedef struct remembered_state {
    uint32_t key;
    rb_blockers blockers;
} remembered_state;

typedef struct rigid_checker {
    rb_checker checker;
    rb_trial *trial;
    remembered_state *remembered; /* by hash; made when first needed */
    const rb_rigid *rigid;
    rb_mesh_scene scene;
    double keep; /* the clearance of all that is called free */
} rigid_checker;

typedef struct motion {
    rb_pose from, to;
} motion;

static rigid_checker *own(rb_checker *checker)
{
    return (rigid_checker *)checker;
}

static rb_checker *begin(const rb_problem *problem, rb_trial *trial)
{
    const rb_rigid *rigid = rb_rigid_of(problem);
    rigid_checker *checker = RB_ALLOC(trial, rigid_checker, 1);
    *checker = (rigid_checker){
        .trial = trial,
        .rigid = rigid,
        .scene = {rigid->settings.robot->hierarchy, rigid->settings.world->hierarchy, trial->spec.simd},
        .keep = RB_PLANNING_MARGIN * problem->size / 2};
    return &checker->checker;
}

static motion motion_of(const rb_rigid *rigid, const double *from, const double *to)
{
    if (!rigid->settings.planar)
        return (motion){rb_rigid_pose(rigid, from), rb_rigid_pose(rigid, to)};
    const double turn = rb_clamp(rb_wrap_angle(to[2] - from[2]), -RB_RIGID_WIDEST_YAW, RB_RIGID_WIDEST_YAW);
    const double end[RB_SE3_SIZE] = {to[0], to[1], from[2] + turn};
    return (motion){rb_rigid_pose(rigid, from), rb_rigid_pose(rigid, end)};
}

/* As OMPL counts an edge's checks: the larger of its shift and its turn, where half a turn is as long as the
 * bounds' diagonal. */
static double travel_of(const rb_rigid *rigid, rb_point shift, double angle)
{
    return rb_max(rb_vec_length(shift), angle / RB_PI * rigid->diagonal);
}

static double travel(const rb_problem *problem, const double *from, const double *to)
{
    const rb_rigid *rigid = rb_rigid_of(problem);
    if (rigid->settings.planar)
        return travel_of(rigid, (rb_point){to[0] - from[0], to[1] - from[1], 0},
                         fabs(rb_wrap_angle(to[2] - from[2])));
    const motion m = motion_of(rigid, from, to);
    return travel_of(rigid, rb_vec_sub(m.to.position, m.from.position),
                     rb_vec_length(rb_quat_turn_between(m.from.rotation, m.to.rotation)));
}

static bool pose_free(rigid_checker *c, const rb_pose *pose)
{
    c->checker.checks++;
    return !rb_mesh_within(&c->scene, pose, c->keep);
}

static bool state_free(rb_checker *checker, const double *state)
{
    const rb_pose pose = rb_rigid_pose(own(checker)->rigid, state);
    return pose_free(own(checker), &pose);
}

static bool samples_free(rigid_checker *c, const motion *m)
{
    if (!pose_free(c, &m->to))
        return false;
    const rb_point shift = rb_vec_sub(m->to.position, m->from.position);
    const rb_point turn = rb_quat_turn_between(m->from.rotation, m->to.rotation), axis = rb_vec_unit(turn);
    const double angle = rb_vec_length(turn);
    rb_edge_samples samples =
        rb_edge_samples_of(travel_of(c->rigid, shift, angle), c->checker.problem->edges.resolution);
    for (double t = 0; rb_edge_samples_next(&samples, &t);) {
        const rb_pose pose = {rb_vec_along(m->from.position, shift, t),
                              rb_quat_multiply(rb_quat_about(axis, angle * t), m->from.rotation)};
        if (!pose_free(c, &pose))
            return false;
    }
    return true;
}

static bool edge_free(rb_checker *checker, const double *from, const double *to)
{
    rigid_checker *c = own(checker);
    const motion m = motion_of(c->rigid, from, to);
    if (checker->problem->edges.mode == RB_EDGES_SAMPLED)
        return samples_free(c, &m);
    const rb_sweep_result sweep =
        rb_mesh_sweep(&c->scene, &m.from, &m.to, (rb_clearance_band){c->keep, 2 * c->keep});
    checker->checks += sweep.pieces;
    return sweep.clear;
}

static bool at_goal(rb_checker *checker, const double *state)
{
    const rb_rigid_body_settings *settings = &own(checker)->rigid->settings;
    return fabs(state[0] - settings->goal[0]) <= settings->tolerance &&
           rb_space_distance(&checker->problem->space, state, settings->goal) <= settings->tolerance;
}

static bool sample_goal(rb_checker *checker, rb_rng *rng, double *state)
{
    (void)rng;
    memcpy(state, own(checker)->rigid->settings.goal, checker->problem->space.size * sizeof *state);
    return true;
}

const rb_planning_ops rb_rigid_planning = {
    .begin = begin,
    .state_free = state_free,
    .edge_free = edge_free,
    .at_goal = at_goal,
    .sample_goal = sample_goal,
    .travel = travel,
};

/* ---- Contacts ---- */

static void add_contact(const rb_rigid *rigid, const rb_mesh_contact *pair, rb_point origin,
                        rb_contacts *contacts)
{
    const rb_point n = pair->normal, moment = rb_vec_cross(rb_vec_sub(pair->on_robot, origin), n);
    const double in_plane[] = {n.x, n.y, moment.z},
                 in_space[] = {n.x, n.y, n.z, moment.x, moment.y, moment.z};
    const size_t dof = rigid->problem.dof;
    memcpy(contacts->gradients + contacts->count * dof, rigid->settings.planar ? in_plane : in_space,
           dof * sizeof(double));
    contacts->gaps[contacts->count++] = pair->distance;
}

static void closest(rb_checker *checker, const double *state, double within, rb_contacts *contacts)
{
    const rigid_checker *c = own(checker);
    const rb_pose pose = rb_rigid_pose(c->rigid, state);
    const rb_contact_search search = {within, MERGE_DISTANCE * c->scene.robot->reach, MERGE_COSINE};
    rb_mesh_contact pairs[MOST_CONTACTS];
    const size_t room = contacts->capacity < MOST_CONTACTS ? contacts->capacity : MOST_CONTACTS;
    const size_t count = rb_mesh_contacts(&c->scene, &pose, &search, pairs, room);
    checker->checks++;
    contacts->count = 0;
    for (size_t i = 0; i < count; i++)
        add_contact(c->rigid, &pairs[i], pose.position, contacts);
}

/* A state takes the place of any other with a like hash. */
static rb_blockers *blockers_of(rigid_checker *c, const double *state)
{
    if (!c->remembered)
        c->remembered = memset(RB_ALLOC(c->trial, remembered_state, REMEMBERED_STATES), 0,
                               REMEMBERED_STATES * sizeof *c->remembered);
    const uint64_t hash = rb_hash_bytes(0, state, c->checker.problem->space.size * sizeof *state);
    remembered_state *place = &c->remembered[hash % REMEMBERED_STATES];
    const uint32_t key = (uint32_t)(hash >> 32);
    if (place->key != key)
        *place = (remembered_state){.key = key};
    return &place->blockers;
}

static double first_contact(rb_checker *checker, const double *from, const double *to)
{
    rigid_checker *c = own(checker);
    const motion m = motion_of(c->rigid, from, to);
    const rb_clearance_band band = {c->keep, 0.99 * RB_CONTACT_BAND * checker->problem->size};
    const rb_sweep_result sweep =
        rb_mesh_first_contact(&c->scene, &m.from, &m.to, band, blockers_of(c, from));
    checker->checks += sweep.pieces;
    return sweep.clear ? 1 : rb_min(sweep.t, 1 - 0x1p-53);
}

static double displacement(const rb_problem *problem, const double *from, const double *to)
{
    const rb_rigid *rigid = rb_rigid_of(problem);
    const motion m = motion_of(rigid, from, to);
    const double angle = rb_vec_length(rb_quat_turn_between(m.from.rotation, m.to.rotation));
    return rb_vec_distance(m.from.position, m.to.position) + angle * rigid->settings.robot->hierarchy->reach;
}

const rb_contact_ops rb_rigid_contacts = {
    .closest = closest, .first_contact = first_contact, .displacement = displacement};
