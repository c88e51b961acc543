/* A MoveIt scene's objects and frames, while its operations are played in order. */
#ifndef RB_PROBLEMS_URDF_ARM_READER_MOVEIT_WORLD_H
#define RB_PROBLEMS_URDF_ARM_READER_MOVEIT_WORLD_H

#include "problems/urdf_arm/reader/moveit_shapes.h"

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
    size_t link;               /* that holds it, or RB_NO_LINK */
    rb_frame pose;             /* in that link, or in the world */
    rb_posed_shapes shapes;    /* these two are in its own frame */
    rb_named_frames subframes; /* named ID/NAME */
    rb_yaml *touch_links;
    bool removed;
    bool superseded; /* the scene attached it, and the request's own list has not named it yet */
} rb_scene_object;

typedef struct rb_moveit_world {
    rb_scene_object *objects;
    size_t object_count;
    rb_named_frames fixed; /* in the world */
    rb_frame *links;       /* where each is, in the state that the message being played was recorded in */
    bool is_at_start;      /* the request's start state is being played */
} rb_moveit_world;

/* moveit_frames.c */
bool rb_world_read_fixed_frames(rb_arm_reading *r);
bool rb_world_is_identity(const rb_frame *frame);
/* Warns if a robot's state gives its base in a frame that is not the world's. */
void rb_world_check_base_frame(rb_arm_reading *r, const rb_yaml *state);
/* NULL if there is none, or for "". */
rb_scene_object *rb_world_object(const rb_moveit_world *world, const char *id);
/* The frame that a message's header names, within a link or, for RB_NO_LINK, the world. */
void rb_world_find_frame(rb_arm_reading *r, const rb_yaml *message, size_t *link, rb_frame *frame);
/* Restates a frame that is within one link as within another. Either may be RB_NO_LINK. */
rb_frame rb_world_restate(const rb_moveit_world *world, const rb_frame *frame, size_t from, size_t to);

/* moveit_objects.c: each plays one CollisionObject or AttachedCollisionObject. */
bool rb_world_play_object(rb_arm_reading *r, const rb_yaml *message);
bool rb_world_play_attachment(rb_arm_reading *r, const rb_yaml *message);

#endif
