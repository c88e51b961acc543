/* Mesh queries beside FCL's, on the same cleaned meshes and the same poses. */
#include "base/clock.h"
#include "collision/mesh/query.h"
#include "rrtbench/solve.h"
#include "speed/peers/fcl_meshes.h"
#include "speed/support/mesh_scenes.h"
#include "speed/support/rows.h"
#include "speed/support/side_by_side.h"

enum { POSES = 2000, DISTANCE_POSES = 100, ROUNDS = 11, BISECTIONS = 6 };

typedef struct job {
    rb_mesh_scene ours;
    const fcl_meshes *peer; /* NULL to time ours */
    bool distance;
    const rb_pose *poses;
    size_t count;
    double *answers;
} job;

static double answer(const job *j, const rb_pose *pose)
{
    if (!j->peer)
        return j->distance ? rb_mesh_distance(&j->ours, pose, INFINITY) : rb_mesh_collides(&j->ours, pose);
    const rb_point p = pose->position;
    const rb_quat q = pose->rotation;
    const double numbers[] = {p.x, p.y, p.z, q.x, q.y, q.z, q.w};
    return j->distance ? fcl_meshes_distance(j->peer, numbers) : fcl_meshes_collide(j->peer, numbers);
}

static double time_job(void *context, size_t round)
{
    (void)round;
    const job *j = context;
    const double start = rb_cpu_clock();
    for (size_t i = 0; i < j->count; i++)
        j->answers[i] = answer(j, &j->poses[i]);
    return (rb_cpu_clock() - start) / (double)j->count;
}

/* A row for each level from AVX2 up, or for the baseline if that is all there is. */
static void compare(rb_store *store, const char *work, job with_peer, speed_goal goal)
{
    const rb_simd widest = rb_simd_widest();
    const size_t count = widest == RB_SIMD_AVX512 ? 3 : 2;
    job jobs[3] = {with_peer, with_peer, with_peer};
    side sides[3];
    for (size_t i = 0; i < count; i++) {
        jobs[i].peer = i == 0 ? with_peer.peer : NULL;
        jobs[i].ours.level = i == 2 ? RB_SIMD_AVX2 : widest;
        jobs[i].answers = RB_NEW(store, double, with_peer.count);
        sides[i] = (side){.measure = time_job, .context = &jobs[i]};
        time_job(&jobs[i], 0);
    }
    measure_sides(store, sides, count, round_count(ROUNDS));
    const double tolerance = with_peer.distance ? 1e-6 * with_peer.ours.world->radius : 0;
    for (size_t i = 1; i < count; i++) {
        for (size_t k = 0; k < with_peer.count; k++)
            if (fabs(jobs[i].answers[k] - jobs[0].answers[k]) > tolerance)
                give_up("%s: at pose %zu we answer %g and FCL %g", work, k, jobs[i].answers[k],
                        jobs[0].answers[k]);
        print_speedup(rb_store_format(store, "%s, %s", work, rb_simd_name(jobs[i].ours.level)),
                      sides[i].seconds, sides[0].seconds, goal);
    }
}

static rb_pose pose_where(const rb_mesh_scene *scene, rb_rng *rng, rb_bounds bounds, bool collides)
{
    for (int tries = 0; tries < 100000; tries++) {
        const rb_pose pose = random_pose(rng, bounds);
        if (rb_mesh_collides(scene, &pose) == collides)
            return pose;
    }
    give_up("found no %s pose", collides ? "colliding" : "free");
}

/* Free, and within 1/64 of an edge of a pose that collides. */
static rb_pose close_call(const rb_mesh_scene *scene, rb_rng *rng, rb_bounds bounds)
{
    rb_pose ends[2] = {pose_where(scene, rng, bounds, false)};
    ends[1] = pose_where(scene, rng, bounds, true);
    for (int i = 0; i < BISECTIONS; i++) {
        const rb_pose middle = pose_between(&ends[0], &ends[1], 0.5);
        ends[rb_mesh_collides(scene, &middle)] = middle;
    }
    return ends[0];
}

static fcl_meshes *peer_of(rb_store *store, mesh_pair meshes)
{
    return fcl_meshes_new(mesh_coordinates(store, meshes.robot), meshes.robot.count,
                          mesh_coordinates(store, meshes.world), meshes.world.count);
}

static void compare_scene(rb_store *store, const char *name, mesh_pair meshes)
{
    const rb_mesh_scene scene = {rb_mesh_bvh_build(store, meshes.robot),
                                 rb_mesh_bvh_build(store, meshes.world), rb_simd_widest(), NULL};
    const rb_bounds bounds = rb_mesh_bounds(meshes.world);
    rb_pose *uniform = RB_NEW(store, rb_pose, POSES), *near = RB_NEW(store, rb_pose, POSES);
    rb_rng rng = rb_rng_seeded(1);
    for (size_t i = 0; i < POSES; i++) {
        uniform[i] = random_pose(&rng, bounds);
        near[i] = close_call(&scene, &rng, bounds);
    }
    fcl_meshes *peer = peer_of(store, meshes);
    compare(store, rb_store_format(store, "%s, uniform", name),
            (job){scene, peer, false, uniform, POSES, NULL}, AT_LEAST(5));
    compare(store, rb_store_format(store, "%s, close", name), (job){scene, peer, false, near, POSES, NULL},
            AT_LEAST(5));
    compare(store, rb_store_format(store, "%s, distance", name),
            (job){scene, peer, true, near, DISTANCE_POSES, NULL}, NO_GOAL);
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
