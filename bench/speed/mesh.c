/* Mesh queries beside FCL's, on the same cleaned meshes and the same poses. */
#include "base/clock.h"
#include "collision/mesh/query.h"
#include "speed/peers/fcl_meshes.h"
#include "speed/support/mesh_scenes.h"
#include "speed/support/rows.h"
#include "speed/support/trials.h"

enum {
    POSES = 2000,
    DISTANCE_POSES = 100,
    ROUNDS = 11,
    BISECTIONS = 6,
    MOST_TRIES = 100000,
    TIMES_FASTER = 5
};

static const double DISTANCE_TOLERANCE = 1e-6; /* of the world's radius */

typedef struct mesh_queries {
    rb_mesh_scene ours;
    const fcl_meshes *peer; /* NULL to time ours */
    bool distance;          /* or else collision */
    const rb_pose *poses;
    size_t count;
    double *answers;
} mesh_queries;

static double answer(const mesh_queries *work, const rb_pose *pose)
{
    if (!work->peer)
        return work->distance ? rb_mesh_distance(&work->ours, pose, INFINITY)
                              : rb_mesh_collides(&work->ours, pose);
    const rb_point p = pose->position;
    const rb_quat q = pose->rotation;
    const double numbers[] = {p.x, p.y, p.z, q.x, q.y, q.z, q.w};
    return work->distance ? fcl_meshes_distance(work->peer, numbers)
                          : fcl_meshes_collide(work->peer, numbers);
}

static double time_queries(void *context, size_t round)
{
    (void)round;
    const mesh_queries *work = context;
    const double start = rb_cpu_clock();
    for (size_t i = 0; i < work->count; i++)
        work->answers[i] = answer(work, &work->poses[i]);
    return (rb_cpu_clock() - start) / (double)work->count;
}

/* Side 0 is FCL. Each of our vector levels gets a row, once its answers are found to agree with FCL's. */
static void compare(rb_store *store, const char *name, mesh_queries with_peer, speed_goal goal)
{
    const simd_levels levels = levels_to_time(chosen_simd());
    mesh_queries queries[1 + MOST_LEVELS];
    speed_side sides[1 + MOST_LEVELS];
    for (size_t i = 0; i <= levels.count; i++) {
        queries[i] = with_peer;
        queries[i].answers = RB_NEW(store, double, with_peer.count);
        if (i > 0) {
            queries[i].peer = NULL;
            queries[i].ours.level = levels.at[i - 1];
        }
        sides[i] = (speed_side){time_queries, &queries[i]};
        time_queries(&queries[i], 0);
    }
    const samples *seconds = measure_sides(store, sides, 1 + levels.count, round_count(ROUNDS));
    const double tolerance = with_peer.distance ? DISTANCE_TOLERANCE * with_peer.ours.world->radius : 0;
    for (size_t i = 1; i <= levels.count; i++) {
        for (size_t k = 0; k < with_peer.count; k++)
            if (fabs(queries[i].answers[k] - queries[0].answers[k]) > tolerance)
                give_up("%s: at pose %zu we answer %g and FCL %g", name, k, queries[i].answers[k],
                        queries[0].answers[k]);
        print_speedup(rb_store_format(store, "%s, %s", name, rb_simd_name(queries[i].ours.level)), seconds[i],
                      seconds[0], goal);
    }
}

static rb_pose pose_where(const rb_mesh_scene *scene, rb_rng *rng, rb_bounds bounds, bool collides)
{
    for (int tries = 0; tries < MOST_TRIES; tries++) {
        const rb_pose pose = random_pose(rng, bounds);
        if (rb_mesh_collides(scene, &pose) == collides)
            return pose;
    }
    give_up("found no %s pose", collides ? "colliding" : "free");
}

/* A free pose near a contact, found by bisecting an edge from a free pose to one that collides. */
static rb_pose near_contact(const rb_mesh_scene *scene, rb_rng *rng, rb_bounds bounds)
{
    rb_pose clear = pose_where(scene, rng, bounds, false);
    rb_pose colliding = pose_where(scene, rng, bounds, true);
    for (int i = 0; i < BISECTIONS; i++) {
        const rb_pose middle = pose_between(&clear, &colliding, 0.5);
        if (rb_mesh_collides(scene, &middle))
            colliding = middle;
        else
            clear = middle;
    }
    return clear;
}

static fcl_meshes *peer_of(rb_store *store, mesh_pair meshes)
{
    return fcl_meshes_new(mesh_coordinates(store, meshes.robot), meshes.robot.count,
                          mesh_coordinates(store, meshes.world), meshes.world.count);
}

static void compare_scene(rb_store *store, const char *name, mesh_pair meshes)
{
    const rb_mesh_scene scene = {.robot = rb_mesh_bvh_build(store, meshes.robot),
                                 .world = rb_mesh_bvh_build(store, meshes.world),
                                 .level = chosen_simd()};
    const rb_bounds bounds = rb_mesh_bounds(meshes.world);
    rb_pose *uniform = RB_NEW(store, rb_pose, POSES), *near = RB_NEW(store, rb_pose, POSES);
    rb_rng rng = rb_rng_seeded(1);
    for (size_t i = 0; i < POSES; i++) {
        uniform[i] = random_pose(&rng, bounds);
        near[i] = near_contact(&scene, &rng, bounds);
    }
    fcl_meshes *peer = peer_of(store, meshes);
    compare(store, rb_store_format(store, "%s, uniform", name),
            (mesh_queries){scene, peer, .poses = uniform, .count = POSES}, AT_LEAST(TIMES_FASTER));
    compare(store, rb_store_format(store, "%s, close", name),
            (mesh_queries){scene, peer, .poses = near, .count = POSES}, AT_LEAST(TIMES_FASTER));
    compare(store, rb_store_format(store, "%s, distance", name),
            (mesh_queries){scene, peer, .distance = true, .poses = near, .count = DISTANCE_POSES}, NO_GOAL);
    fcl_meshes_free(peer);
}

static void compare_generated(rb_store *store)
{
    rb_rng rng = rb_rng_seeded(1);
    const rb_mesh plank = box_mesh(store, (rb_point){-1, -0.4, -0.1}, (rb_point){1, 0.4, 0.1});
    const rb_mesh slivers = ring_mesh(store, 0.15, 12, 42), ring = ring_mesh(store, 0.2, 49, 14);
    compare_scene(store, "planks", (mesh_pair){plank, scattered_mesh(store, &rng, plank, 25, 5)});
    compare_scene(store, "slivers", (mesh_pair){slivers, slivers});
    compare_scene(store, "100 rings", (mesh_pair){ring, scattered_mesh(store, &rng, ring, 100, 12)});
}

static void compare_omplapp(rb_store *store, const char *folder)
{
    /* The name, and the files of the robot and the world. */
    static const char *const scenes[][3] = {{"Easy", "Easy_robot", "Easy_env"},
                                            {"cubicles", "cubicles_robot", "cubicles_env"},
                                            {"Twistycool", "Twistycool_robot", "Twistycool_env"},
                                            {"alpha-1.5", "alpha_robot", "alpha_env-1.5"},
                                            {"Apartment", "Apartment_robot", "Apartment_env"}};
    for (size_t i = 0; i < RB_COUNT_OF(scenes); i++) {
        mesh_pair meshes;
        rb_error error;
        if (!read_omplapp_pair(store, rb_store_format(store, "%s/%s.dae", folder, scenes[i][1]),
                               rb_store_format(store, "%s/%s.dae", folder, scenes[i][2]), &meshes, &error))
            give_up("%s", error.message);
        compare_scene(store, scenes[i][0], meshes);
    }
}

int main(void)
{
    rb_store store = {0};
    print_heading("Mesh queries: how many times faster than FCL's OBBRSS", round_count(ROUNDS));
    compare_generated(&store);
    const char *folder = omplapp_folder(&store);
    if (folder)
        compare_omplapp(&store, folder);
    else
        print_note("OMPL.app's meshes were skipped: DATA names no folder that holds omplapp/.");
    print_note(
        "Collision is timed at uniform poses, and at free ones close to a contact; distance at the latter.");
    rb_store_free(&store);
    return 0;
}
