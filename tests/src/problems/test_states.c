/* Files of states with a row of titles. */
#include "problems/states.h"
#include "support/command.h"
#include "support/suite.h"
#include "support/yaml_problem.h"

static rb_store store;
static rb_error error;

static bool read_poses(const char *text, rb_path *rows)
{
    const rb_problem *body =
        problem_from_yaml("{type: rigid-body, robot: {box: {size: 1}}, bounds: {min: 0, max: 9},"
                          "start: {position: [1, 1, 1]}, goal: {position: [2, 2, 2]}}");
    return rb_states_read(&store, write_file(temp_folder(), "s.csv", text), body, 0, rows, &error);
}

static const char *const same_pose[] = {
    "x,y,z,qx,qy,qz,qw\n1,2,3,0,1,0,0\n",
    "# poses\n\"a\" b c d e f g\n1 2 3 0 1 0 0\n",
    "qw;qx;qy;qz;Z [m];Y [m];X [m];;\n0;0;1;0;3;2;1;;\n",
    "position.x\tposition.y\tposition.z\torientation.w\torientation.x\torientation.y\torientation."
    "z\n1\t2\t3\t0\t0\t1\t0\n",
    "\xC2\xA0"
    "1,\xC2\xA0"
    "2,3\xC2\xA0,0,1,0,0\xC2\xA0\n\xC2\xA0\n",
};

START_TEST(titles_put_each_number_in_its_place)
{
    rb_path rows;
    ck_assert_msg(read_poses(same_pose[_i], &rows), "%s", error.message);
    ck_assert_uint_eq(rows.count, 1);
    ck_assert_mem_eq(rows.rows, ((const double[]){1, 2, 3, 0, 1, 0, 0}), 7 * sizeof(double));
}

static const char *const doubts[][2] = {
    {"id,x,y,z,qx,qy,qz,qw\n", "s.csv:1: expected 7 numbers or titles, found 8"},
    {"x,y,z,qw,a,b,c\n", "s.csv:1: the titles are in another order than the state's, and none is 'qx'"},
    {"x [mm],y,z,qx,qy,qz,qw\n", "s.csv:1: 'x [mm]': states are in radians"},
    {"a,b,c,d,e,f,g (deg)\n", "s.csv:1: 'g (deg)': states are in radians"},
    {"NA,NA,NA,NA,NA,NA,NA\n", "s.csv:1: 'NA' is not a number"},
    {"l,2,3,0,1,0,0\n", "s.csv:1: 'l' is not a number"},
    {"a,b,c,d,e,f,g\na,b,c,d,e,f,g\n", "s.csv:2: 'a' is not a number"},
    {"a,b,c,d,e,f,g\n", "holds no states"},
};

START_TEST(a_doubtful_first_line_is_refused)
{
    rb_path rows;
    ck_assert(!read_poses(doubts[_i][0], &rows));
    assert_contains(error.message, doubts[_i][1]);
}

#define SLIDE(name, parent, child, axis) \
    "<joint name='" name "' type='prismatic'><parent link='" parent "'/><child link='" child \
    "'/><axis xyz='" axis "'/><limit lower='-9' upper='9'/></joint>"

START_TEST(an_arms_columns_go_by_the_names_of_its_joints)
{
    const char *folder = temp_folder();
    write_file(folder, "r.urdf",
               "<robot name='r'><link name='a'/><link name='b'/><link name='c'><collision><geometry><sphere "
               "radius='1'/>"
               "</geometry></collision></link>" SLIDE("rail", "a", "b", "1 0 0")
                   SLIDE("cart", "b", "c", "0 1 0") "</robot>");
    write_file(folder, "wall.xyz", "5 0 0\n");
    const char *problem = write_file(
        folder, "p.yaml",
        "{type: urdf-arm, urdf: r.urdf, start: 0, goal: {joints: 1}, obstacles: [{cloud: wall.xyz}]}");
    const char *states = write_file(folder, "s.csv", "cart,rail\n0,5\n5,0\n");
    ck_assert_str_eq(run_rrtbench("check '%s' --states '%s'", problem, states).out, "collides\nfree\n");
}

Suite *test_suite(void)
{
    Suite *suite = suite_create("states");
    TCase *tests = tcase_create("states");
    tcase_add_loop_test(tests, titles_put_each_number_in_its_place, 0, RB_COUNT_OF(same_pose));
    tcase_add_loop_test(tests, a_doubtful_first_line_is_refused, 0, RB_COUNT_OF(doubts));
    tcase_add_test(tests, an_arms_columns_go_by_the_names_of_its_joints);
    suite_add_tcase(suite, tests);
    return suite;
}
