/* The rigid body's contacts capability. */
#include <string.h>

#include "base/hash.h"
#include "collision/mesh/query.h"
#include "collision/mesh/sweep.h"
#include "problems/rigid_body/checker.h"
#include "trial/trial.h"

enum { MOST_CONTACTS = 64, REMEMBERED_STATES = 2048 };

/* Two contacts say the same within this share of the robot's reach, and about 8 degrees. */
static const double MERGE_DISTANCE = 0.05;
static const double MERGE_COSINE = 0.99;

typedef struct rb_remembered_state {
    uint32_t key;
    rb_blockers blockers;
} remembered_state;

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
    const rb_rigid_checker *c = rb_rigid_checker_of(checker);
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
static rb_blockers *blockers_of(rb_rigid_checker *c, const double *state)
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
    rb_rigid_checker *c = rb_rigid_checker_of(checker);
    const rb_rigid_motion m = rb_rigid_motion_of(c->rigid, from, to);
    const rb_clearance_band band = {c->keep, 0.99 * RB_CONTACT_BAND * checker->problem->size};
    const rb_sweep_result sweep =
        rb_mesh_first_contact(&c->scene, &m.from, &m.to, band, blockers_of(c, from));
    checker->checks += sweep.pieces;
    return sweep.clear ? 1 : rb_min(sweep.t, 1 - 0x1p-53);
}

static double displacement(const rb_problem *problem, const double *from, const double *to)
{
    const rb_rigid *rigid = rb_rigid_of(problem);
    const rb_rigid_motion m = rb_rigid_motion_of(rigid, from, to);
    const double angle = rb_vec_length(rb_quat_turn_between(m.from.rotation, m.to.rotation));
    return rb_vec_distance(m.from.position, m.to.position) + angle * rigid->settings.robot->bvh->reach;
}

const rb_contact_ops rb_rigid_contacts = {
    .closest = closest, .first_contact = first_contact, .displacement = displacement};
