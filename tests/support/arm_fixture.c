#include "support/arm_fixture.h"

#include "formats/problem_reader.h"

static const rb_problem *read_arm(const char *folder, const char *yaml, rb_error *error)
{
    rb_loader loader = {.store = planning_store(), .error = error};
    const char *path = write_file(folder, "problem.yaml", text_of("%s\ntype: urdf-arm\n", yaml));
    rb_yaml *map = rb_yaml_load(loader.store, path, error);
    return map ? rb_problem_read(&loader, map, (const char *const[]){NULL}) : NULL;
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
