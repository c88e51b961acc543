/* All that a URDF may hold. A rule with no attributes is for an element that has no bearing on planning.
 * Declared in urdf_file.h. */
#include "io/urdf/urdf_file.h"

#define ORIGIN \
    { \
        .name = "origin", .attributes = RB_NAMES("xyz", "rpy", "quat_xyzw"), .once = true \
    }

static const rb_xml_rule GEOMETRY[] = {
    {.name = "box", .attributes = RB_NAMES("size")},
    {.name = "sphere", .attributes = RB_NAMES("radius")},
    {.name = "cylinder", .attributes = RB_NAMES("radius", "length")},
    {.name = "capsule", .attributes = RB_NAMES("radius", "length")},
    {.name = "mesh", .attributes = RB_NAMES("filename", "scale")},
    {0},
};

static const rb_xml_rule COLLISION[] = {
    ORIGIN,
    {.name = "geometry", .attributes = RB_NAMES("name"), .children = GEOMETRY},
    {.name = "material"},
    {.name = "contact_coefficients"},
    {.name = "surface"},
    {.name = "verbose"},
    {0},
};

static const rb_xml_rule LINK[] = {
    {.name = "collision", .attributes = RB_NAMES("name", "group"), .children = COLLISION},
    {.name = "visual"},
    {.name = "inertial"},
    {.name = "material"},
    {.name = "contact"},
    {.name = "surface"},
    {.name = "gravity"},
    {.name = "kinematic"},
    {.name = "gazebo"},
    {.name = "sensor"},
    {.name = "self_filter"},
    {0},
};

static const rb_xml_rule JOINT[] = {
    ORIGIN,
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
    {.name = "dynamics"},
    {.name = "calibration"},
    {.name = "joint_properties"},
    {0},
};

static const rb_xml_rule ROBOT[] = {
    {.name = "link", .attributes = RB_NAMES("name", "type"), .children = LINK},
    {.name = "joint", .attributes = RB_NAMES("name", "type", "dont_collapse"), .children = JOINT},
    {.name = "material"},
    {.name = "transmission"},
    {.name = "gazebo"},
    {.name = "ros2_control"},
    {.name = "mujoco"},
    {.name = "sensor"},
    {0},
};

const rb_xml_rule rb_urdf_rules = {
    .name = "robot", .attributes = RB_NAMES("name", "version", "path"), .children = ROBOT};
