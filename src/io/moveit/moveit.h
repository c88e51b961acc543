/* MoveIt's PlanningScene and MotionPlanRequest: their fields, shapes, frames and objects. */
#ifndef RB_IO_MOVEIT_MOVEIT_H
#define RB_IO_MOVEIT_MOVEIT_H

#include "io/moveit/ros_message.h"
#include "io/urdf/packages.h"
#include "io/urdf/robot.h"

typedef struct rb_posed_shape {
    rb_object shape; /* a plane is a point on it, with z as its normal */
    bool is_plane;
    rb_frame pose;
} rb_posed_shape;

typedef struct rb_posed_shapes {
    rb_posed_shape *items;
    size_t count;
} rb_posed_shapes;

typedef struct rb_named_frame {
    const char *name;
    rb_frame frame;
} rb_named_frame;

typedef struct rb_named_frames {
    rb_named_frame *items;
    size_t count;
} rb_named_frames;

typedef struct rb_scene_object {
    const char *id; /* "" for none */
    const rb_yaml *at;
    size_t link;               /* that it is attached to, or RB_NO_LINK */
    rb_frame pose;             /* in that link, or in the world */
    rb_posed_shapes shapes;    /* these two are in its own frame */
    rb_named_frames subframes; /* named ID/NAME */
    rb_yaml *touch_links;
    bool removed;
    bool superseded; /* the scene attached it, and the request's own list has not named it yet */
} rb_scene_object;

/* A scene and a request while they are read. The caller sets the members before the gap. */
typedef struct rb_moveit {
    rb_loader *loader;
    rb_error *error;
    rb_store *scratch; /* holds the lists; meshes and octomaps go in the loader's store */
    rb_packages *packages;
    const rb_robot *robot;
    const char *world_frame;     /* what the SRDF calls it, or NULL */
    const rb_frame *link_frames; /* in the robot's state that goes with the message being applied */

    const rb_yaml *scene, *request; /* either may be NULL */
    rb_scene_object *objects;
    size_t object_count;
    rb_object octomap;     /* its name is NULL if no cell is occupied */
    rb_named_frames fixed; /* in the world */
    bool is_at_start;      /* the request's start state is being applied */
} rb_moveit;

/* messages.c: loads the files that a problem's mapping names, and checks their fields. */
bool rb_moveit_load(rb_moveit *m, const rb_yaml *problem);
/* folder.c: a mapping for each pair of files in `moveit_folder`, as rb_problem_type's `split` asks. */
rb_yaml *rb_moveit_split_folder(rb_loader *loader, rb_yaml *map);
/* objects.c: these carry out the operations on objects, first the scene's and then the request's. */
bool rb_moveit_apply_scene(rb_moveit *m);
bool rb_moveit_apply_start_state(rb_moveit *m);

/* shapes.c: reads a message's primitives, meshes and planes, in that order. */
bool rb_moveit_read_shapes(rb_moveit *m, const rb_yaml *message, rb_posed_shapes *shapes);
/* Gives the shapes the poses that a message lists, if it lists any. */
bool rb_moveit_read_new_poses(rb_moveit *m, const rb_yaml *message, const rb_posed_shapes *shapes);
/* The shape where it is when its owner is at `frame`. */
rb_object rb_posed_shape_placed(const rb_posed_shape *shape, const rb_frame *frame);
/* regions.c: a PositionConstraint's regions, placed at `frame`. */
bool rb_moveit_read_regions(rb_moveit *m, const rb_yaml *message, const rb_frame *frame, rb_objects *regions);
/* octomap.c: reads an OctomapWithPose, which may be NULL, into `octomap`. */
bool rb_moveit_read_octomap(rb_moveit *m, const rb_yaml *placed);

/* frames.c */
bool rb_moveit_add_fixed_frame(rb_moveit *m, const rb_yaml *message);
bool rb_moveit_is_identity(const rb_frame *frame);
/* Warns if a robot's state gives its base in a frame that is not the world's. */
void rb_moveit_check_base_frame(rb_moveit *m, const rb_yaml *state);
/* The frame that a message's header names, within a link or, for RB_NO_LINK, the world. */
void rb_moveit_header_frame(rb_moveit *m, const rb_yaml *message, size_t *link, rb_frame *frame);
/* Expresses a frame that is given in one link in another. RB_NO_LINK stands for the world. */
rb_frame rb_moveit_reexpress(const rb_moveit *m, const rb_frame *frame, size_t from, size_t to);

#endif
