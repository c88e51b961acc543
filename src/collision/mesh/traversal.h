/* A simultaneous traversal of two BVHs, which yields the pairs of triangles that may be within a limit.
 *
 * This is the broad phase. It works in floats and only rules pairs out, with slack for its rounding; the
 * queries test what is left in doubles. It yields the same pairs in the same order at every vector level. */
#ifndef RB_COLLISION_MESH_TRAVERSAL_H
#define RB_COLLISION_MESH_TRAVERSAL_H

#include "base/deadline.h"
#include "base/dispatch.h"
#include "collision/mesh/bvh.h"
#include "collision/mesh/split.h"

/* A robot mesh and the world that it moves in. */
typedef struct rb_mesh_scene {
    const rb_mesh_bvh *robot, *world;
    rb_simd level;
    rb_deadline *deadline; /* optional; once it passes, a query answers as if the meshes touched */
} rb_mesh_scene;

/* Opening a node, or measuring a pair of triangles in doubles, in the deadline's units of work. */
enum { RB_MESH_STEP_WORK = 16 };

static inline bool rb_mesh_out_of_time(rb_deadline *deadline)
{
    return deadline && rb_deadline_passed(deadline, RB_MESH_STEP_WORK);
}

/* On the stack it names two slots, each as node * RB_MESH_SLOTS + slot. Once yielded, two triangles. */
typedef struct rb_mesh_pair {
    uint32_t robot, world;
    float gap; /* less the slack, this is a lower bound on their distance */
} rb_mesh_pair;

/* The other mesh's pose and motion, in the coordinates of the mesh whose node fills the lanes. */
typedef struct rb_traversal_view {
    float axis[3][3], origin[3]; /* the other mesh's frame */
    float drift[3], spin[3];     /* in a sweep, the robot's point x moves by up to +-(drift + spin cross x) */
    float sag[3];                /* along spin, and as long as the traversal's sag */
} rb_traversal_view;

typedef struct rb_traversal {
    const rb_mesh_node *robot, *world;
    const struct rb_traversal_kernels *kernels;
    rb_traversal_view from_world, from_robot;
    float sag;   /* the most that the robot's points stray from those straight lines */
    float slack; /* for rounding */
    float limit; /* with the slack added */
    rb_deadline *deadline;
    bool abandoned; /* at the deadline, with pairs left to yield */
    size_t height;
    rb_mesh_pair stack[2 * RB_SPLIT_MAX_DEPTH * RB_MESH_SLOTS];
} rb_traversal;

/* Each gives the next pair, or false when there are no more. */
typedef struct rb_traversal_kernels {
    bool (*next)(rb_traversal *traversal, rb_mesh_pair *pair);
    /* With tighter gaps and nearer pairs first, for searches that lower the limit as they go. */
    bool (*next_nearest)(rb_traversal *traversal, rb_mesh_pair *pair);
    /* After rb_traversal_sweep. */
    bool (*next_swept)(rb_traversal *traversal, rb_mesh_pair *pair);
} rb_traversal_kernels;

RB_DECLARE_KERNELS(rb_traversal_kernels, rb_traversal_kernels);

void rb_traversal_start(rb_traversal *traversal, const rb_mesh_scene *scene, const rb_frame *robot,
                        double limit);
/* Starts a traversal that covers a motion: from its middle, the robot moves both ways by up to `shift` while
 * it turns about its origin by up to `turn`, an axis times an angle. */
void rb_traversal_sweep(rb_traversal *traversal, const rb_mesh_scene *scene, const rb_frame *middle,
                        rb_point shift, rb_point turn, double limit);

/* The factor makes sure that rounding to a float cannot lower the limit. */
static inline void rb_traversal_set_limit(rb_traversal *traversal, double limit)
{
    traversal->limit = (float)(limit * (1 + 0x1p-20)) + traversal->slack;
}

#endif
