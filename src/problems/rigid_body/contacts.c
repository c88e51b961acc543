/* The rigid body's contacts capability. */
#include <string.h>

#include "base/hash.h"
#include "collision/mesh/query.h"
#include "collision/mesh/sweep.h"
#include "problems/rigid_body/rigid.h"
#include "trial/trial.h"

enum { MOST_CONTACTS = 64, CACHED_STATES = 2048 };

/* Two contacts are merged if they are within this share of the robot's reach, and about 8 degrees. */
static const double MERGE_DISTANCE = 0.05, MERGE_COSINE = 0.99;

typedef struct rb_cached_blockers {
    uint32_t key;
    rb_blockers blockers;
} cached_blockers;

static void add_contact(const rb_rigid *rigid, const rb_mesh_contact *pair, rb_point origin,
                        rb_contacts *contacts)
{
    const rb_point n = pair->normal, moment = rb_vec_cross(rb_vec_sub(pair->on_robot, origin), n);
    const double in_plane[] = {n.x, n.y, moment.z};
    const double in_space[] = {n.x, n.y, n.z, moment.x, moment.y, moment.z};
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

/* A direct-mapped cache: a state evicts any other that has its slot. A false match does no harm, since
 * blockers are only hints. */
static rb_blockers *blockers_of(rb_rigid_checker *c, const double *state)
{
    if (!c->blocker_cache)
        c->blocker_cache = memset(RB_ALLOC(c->trial, cached_blockers, CACHED_STATES), 0,
                                  CACHED_STATES * sizeof *c->blocker_cache);
    const uint64_t hash = rb_hash_bytes(0, state, c->checker.problem->space.size * sizeof *state);
    cached_blockers *place = &c->blocker_cache[hash % CACHED_STATES];
    const uint32_t key = (uint32_t)(hash >> 32);
    if (place->key != key)
        *place = (cached_blockers){.key = key};
    return &place->blockers;
}

/* The band ends just inside RB_CONTACT_BAND, to allow for rounding. A blocked edge must give less than 1. */
static double first_contact(rb_checker *checker, const double *from, const double *to)
{
    rb_rigid_checker *c = rb_rigid_checker_of(checker);
    const rb_edge_poses ends = rb_rigid_edge_poses(c->rigid, from, to);
    const rb_clearance_band band = {c->keep, 0.99 * RB_CONTACT_BAND * checker->problem->size};
    const rb_sweep_result sweep =
        rb_mesh_first_contact(&c->scene, &ends.from, &ends.to, band, blockers_of(c, from));
    checker->checks += sweep.pieces;
    return sweep.clear ? 1 : rb_min(sweep.t, 1 - 0x1p-53);
}

static double displacement(const rb_problem *problem, const double *from, const double *to)
{
    const rb_rigid *rigid = rb_rigid_of(problem);
    const rb_edge_poses ends = rb_rigid_edge_poses(rigid, from, to);
    const rb_rigid_motion motion = rb_rigid_motion_between(&ends.from, &ends.to);
    return rb_vec_length(motion.shift) + motion.angle * rigid->settings.robot->bvh->reach;
}

const rb_contact_ops rb_rigid_contacts = {
    .closest = closest, .first_contact = first_contact, .displacement = displacement};
