/* All that a URDF may hold. Declared in urdf_file.h. */
#include "io/urdf/urdf_file.h"

#define ORIGIN .name = "origin", .attributes = RB_NAMES("xyz", "rpy", "quat_xyzw"), .once = true

static const rb_xml_rule GEOMETRY[] = {
    {.name = "box", .attributes = RB_NAMES("size")},
    {.name = "sphere", .attributes = RB_NAMES("radius")},
    {.name = "cylinder", .attributes = RB_NAMES("radius", "length")},
    {.name = "capsule", .attributes = RB_NAMES("radius", "length")},
    {.name = "mesh", .attributes = RB_NAMES("filename", "scale")},
    {0},
};

static const rb_xml_rule COLLISION[] = {
    {ORIGIN},
    {.name = "geometry", .attributes = RB_NAMES("name"), .children = GEOMETRY},
    {0},
};

static const rb_xml_rule LINK[] = {
    {.name = "collision",
     .attributes = RB_NAMES("name", "group"),
     .children = COLLISION,
     .irrelevant = RB_NAMES("material", "contact_coefficients", "surface", "verbose")},
    {0},
};

static const rb_xml_rule JOINT[] = {
    {ORIGIN},
    {.name = "parent", .attributes = RB_NAMES("link"), .once = true},
    {.name = "child", .attributes = RB_NAMES("link"), .once = true},
    {.name = "axis", .attributes = RB_NAMES("xyz"), .once = true},
    {.name = "limit",
     .attributes = RB_NAMES("lower", "upper", "effort", "velocity", "acceleration", "deceleration", "jerk",
                            "current", "command_effort", "gear_velocity"),
     .once = true},
    {.name = "safety_controller",
     .attributes = RB_NAMES("soft_lower_limit", "soft_upper_limit", "k_position", "k_velocity"),
     .once = true},
    {.name = "mimic", .attributes = RB_NAMES("joint", "multiplier", "offset"), .once = true},
    {0},
};

static const rb_xml_rule ROBOT[] = {
    {.name = "link",
     .attributes = RB_NAMES("name", "type"),
     .children = LINK,
     .irrelevant = RB_NAMES("visual", "inertial", "material", "contact", "surface", "gravity", "kinematic",
                            "gazebo", "sensor", "self_filter")},
    {.name = "joint",
     .attributes = RB_NAMES("name", "type", "dont_collapse"),
     .children = JOINT,
     .irrelevant = RB_NAMES("dynamics", "calibration", "joint_properties")},
    {0},
};

const rb_xml_rule rb_urdf_rules = {
    .name = "robot",
    .attributes = RB_NAMES("name", "version", "path"),
    .children = ROBOT,
    .irrelevant = RB_NAMES("material", "transmission", "gazebo", "ros2_control", "mujoco", "sensor")};
