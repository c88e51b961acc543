#include "support/arm_fixture.h"

#include "problems/problem_reader.h"

static const char *last_warnings;

static const rb_problem *read_arm(const char *folder, const char *yaml, rb_error *error)
{
    rb_loader loader = {.store = planning_store(), .error = error};
    const char *path = write_file(folder, "problem.yaml", text_of("%s\ntype: urdf-arm\n", yaml));
    rb_yaml *map = rb_yaml_load(loader.store, path, error);
    const rb_problem *problem = map ? rb_problem_read(&loader, map) : NULL;
    last_warnings = "";
    for (size_t i = 0; i < loader.warning_count; i++)
        last_warnings = text_of("%s%s\n", last_warnings, loader.warnings[i]);
    return problem;
}

const char *arm_warnings(void)
{
    return last_warnings;
}

const rb_problem *load_arm(const char *folder, const char *yaml)
{
    rb_error error;
    const rb_problem *problem = read_arm(folder, yaml, &error);
    ck_assert_msg(problem, "%s", error.message);
    return problem;
}

const char *arm_error(const char *folder, const char *yaml)
{
    rb_error error;
    ck_assert_msg(!read_arm(folder, yaml, &error), "this loads:\n%s", yaml);
    return text_of("%s", error.message);
}

static const char *part(const char *parent, const char *link, const char *joint, const char *type,
                        const char *details, const char *at, const char *shape)
{
    return text_of("<joint name='%s' type='%s'><parent link='%s'/><child link='%s'/>%s</joint>\n"
                   "<link name='%s'><collision><origin %s/><geometry>%s</geometry></collision></link>\n",
                   joint, type, parent, link, details, link, at, shape);
}

void write_mixed_robot(const char *folder)
{
    write_file(folder, "wedge.obj",
               "v 0 0 0\nv 2 0 0\nv 0 1 0\nv 0 0 1\nf 1 2 3\nf 1 2 4\nf 1 3 4\nf 2 3 4\n");
    const char *parts[] = {
        part("base", "cart", "rail", "prismatic", "<axis xyz='0 1 0'/><limit lower='-0.3' upper='0.3'/>", "",
             "<box size='0.1 0.1 0.05'/>"),
        part("cart", "column", "turn", "continuous", "<origin xyz='0 0 0.05'/><axis xyz='0 0 -2'/>",
             "xyz='0 0 0.15'", "<cylinder radius='0.03' length='0.3'/>"),
        part("column", "boom", "lift", "revolute",
             "<origin xyz='0 0 0.3' rpy='0.1 0.2 0.3'/><axis xyz='0 1 0'/><limit lower='-2' upper='2'/>",
             "xyz='0.2 0 0' rpy='0.5 0 0'", "<box size='0.3 0.04 0.02'/>"),
        part("boom", "hand", "wrist", "revolute",
             "<origin xyz='0.4 0 0'/><axis xyz='0.3 1 0.2'/><limit lower='-2.5' upper='2.5'/>", "",
             "<mesh filename='wedge.obj' scale='0.05 0.05 0.05'/>"),
        part("hand", "finger", "grip", "prismatic",
             "<origin xyz='0.15 0.03 0'/><axis xyz='0 1 0'/><limit lower='0' upper='0.05'/>", "",
             "<sphere radius='0.015'/>"),
        part(
            "hand", "thumb", "follow", "prismatic",
            "<origin xyz='0.15 0 0'/><axis xyz='0 1 0'/><mimic joint='grip' multiplier='-2' offset='-0.03'/>",
            "", "<capsule radius='0.01' length='0.05'/>"),
        part("hand", "tool", "mount", "fixed", "<origin xyz='0.2 0 0'/><axis xyz='0 0 0'/>", "",
             "<sphere radius='0.005'/>"),
    };
    const char *text = "<robot name='mixed'>\n<link name='base'/>\n";
    for (size_t i = 0; i < RB_COUNT_OF(parts); i++)
        text = text_of("%s%s", text, parts[i]);
    write_file(folder, "mixed.urdf", text_of("%s</robot>\n", text));
}

const char *gantry_urdf(const char *attributes, const char *more)
{
    const char *joints = "";
    const char *const links[] = {"base", "a", "b", "tool"}, *const axes[] = {"1 0 0", "0 1 0", "0 0 1"};
    for (int i = 0; i < 3; i++)
        joints = text_of(
            "%s<joint name='%c' type='prismatic'><parent link='%s'/><child link='%s'/><axis xyz='%s'/>"
            "<limit lower='-2' upper='2'/></joint>\n",
            joints, "xyz"[i], links[i], links[i + 1], axes[i]);
    return text_of(
        "<robot name='gantry' %s>\n<link name='base'/><link name='a'/><link name='b'/>\n"
        "<link name='tool'><collision><geometry><sphere radius='0.05'/></geometry></collision></link>\n"
        "%s%s</robot>",
        attributes, joints, more);
}

bool arm_collides(const rb_problem *problem, const double *state)
{
    rb_error why;
    const bool is_free = rb_state_free(open_trial(problem, rb_simd_widest()), state);
    ck_assert_int_eq(problem->verifier->state_clear(problem, state, 0, &why), is_free);
    return !is_free;
}

bool arm_at_goal(const rb_problem *problem, const double *state)
{
    const bool at_goal = rb_at_goal(open_trial(problem, rb_simd_widest()), state);
    ck_assert_int_eq(problem->verifier->at_goal(problem, 0, state), at_goal);
    return at_goal;
}

const char *planned_joints(const rb_problem *problem)
{
    const rb_model_settings *model = &rb_urdf_arm_settings_of(problem)->model->settings;
    const char *names = "";
    for (size_t link = 0; link < model->robot.link_count; link++)
        if (model->planned[link])
            names = text_of("%s%s%s", names, *names ? " " : "", model->robot.links[link].joint.name);
    return names;
}
