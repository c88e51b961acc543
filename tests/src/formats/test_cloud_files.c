/* Reading point clouds, good and bad. */
#include "formats/sensed/sensed_file.h"
#include "support/arm_fixture.h"
#include "support/command.h"
#include "support/suite.h"

#define BYTES(text) text, sizeof(text) - 1
#define PCD "FIELDS i x y z\nSIZE 1 4 4 4\nTYPE U F F F\nWIDTH 2\nDATA "
#define PLY "element vertex 2\nproperty float x\nproperty short y\nproperty uchar z\nend_header\n"
#define ONE "\0\0\x80\x3F"
#define MINUS_TWO "\0\0\0\xC0"
#define THREE "\0\0\x40\x40"

/* Each holds (1, -2, 3) twice. */
static const struct {
    const char *name, *data;
    size_t size;
} CLOUDS[] = {
    {"a.xyz", BYTES("# scan\r\n1 -2 3 255\r\nnan 0 0 0\r\n\r\n1e0\t-2.0\t3 0")},
    {"a.csv", BYTES("\xEF\xBB\xBF"
                    "id,z,y,x\n7,3,-2,1\n8, 3, -2, 1\n")},
    {"a.pcd", BYTES(PCD "ascii\n9 1 -2 3\n9 1 -2 3\n")},
    {"a.pcd", BYTES(PCD "binary\n\n" ONE MINUS_TWO THREE "\n" ONE MINUS_TWO THREE)},
    {"a.pcd", BYTES(PCD "binary_compressed\n\x17\0\0\0\x1A\0\0\0\5\0\0" ONE "\x40\3\3" MINUS_TWO
                        "\x40\3\3" THREE "\x40\3")},
    {"a.ply", BYTES("ply\nformat ascii 1.0\n" PLY "1 -2 3\n1 -2 3\n3 0 1 1\n")},
    {"a.ply", BYTES("ply\nformat binary_little_endian 1.0\n" PLY ONE "\xFE\xFF\3" ONE "\xFE\xFF\3")},
    {"a.ply",
     BYTES("ply\nformat binary_big_endian 1.0\n" PLY "\x3F\x80\0\0\xFF\xFE\3\x3F\x80\0\0\xFF\xFE\3")},
};

START_TEST(every_form_of_cloud_gives_the_same_points)
{
    const char *folder = temp_folder(),
               *path = write_bytes(folder, CLOUDS[_i].name, CLOUDS[_i].data, CLOUDS[_i].size);
    rb_sensed cloud;
    rb_error error;
    ck_assert_msg(rb_sensed_read(planning_store(), path, RB_SENSED_CLOUD, &cloud, &error), "%s",
                  error.message);
    ck_assert_uint_eq(cloud.count, 2);
    for (size_t i = 0; i < 2; i++)
        ck_assert_double_eq(rb_vec_distance(cloud.cubes[i].centre, (rb_point){1, -2, 3}), 0);
    write_bytes(folder, CLOUDS[_i].name, CLOUDS[_i].data, CLOUDS[_i].size - (_i == 5 ? 12 : 5));
    ck_assert(!rb_sensed_read(planning_store(), path, RB_SENSED_CLOUD, &cloud, &error));
    assert_contains(error.message, path);
}

/* As pandas, R, a spreadsheet and CloudCompare write the point (1, -2, 3). */
static const char *const TITLED_CLOUDS[] = {
    ",x,y,z\n0,1,-2,3\n",
    "\"\",\"x\",\"y\",\"z\"\n\"1\",1,-2,3\n",
    "Point ID,X,Y,Z\r\n7,1,-2,3\r\n,,,\r\n",
    "id;note;x;y;z;w\n7;;1;-2;3;9\n",
    "name,x,y,z\np1,1,-2,3\n",
    "//X Y Z Scalar field\n1\n1 -2 3 9\n",
};

START_TEST(a_clouds_titles_stay_over_their_columns)
{
    rb_sensed cloud;
    rb_error error;
    const char *path = write_file(temp_folder(), "a.csv", TITLED_CLOUDS[_i]);
    ck_assert_msg(rb_sensed_read(planning_store(), path, RB_SENSED_CLOUD, &cloud, &error), "%s",
                  error.message);
    ck_assert_uint_eq(cloud.count, 1);
    ck_assert_double_eq(rb_vec_distance(cloud.cubes[0].centre, (rb_point){1, -2, 3}), 0);
}

static const char *const DOUBTFUL_CLOUDS[][2] = {
    {"0,5 1,5 2,5\n", "a.xyz:1: '0,5' has a comma"},
    {"\"0,5\",\"1,5\",\"2,5\"\n", "a.xyz:1: '\"0' is not a number"},
    {"1,,3,9\n", "a.xyz:1: '' is not a number"},
    {"\tx\ty\tz\n0\t1\t-2\t3\n", "a.xyz:2: this line has 4 values under 3 titles"},
    {"Point ID x y z w\n7 1 -2 3 9\n", "a.xyz:2: this line has 5 values under 6 titles"},
};

START_TEST(a_cloud_whose_columns_are_in_doubt_is_refused)
{
    rb_sensed cloud;
    rb_error error;
    const char *path = write_file(temp_folder(), "a.xyz", DOUBTFUL_CLOUDS[_i][0]);
    ck_assert(!rb_sensed_read(planning_store(), path, RB_SENSED_CLOUD, &cloud, &error));
    assert_contains(error.message, DOUBTFUL_CLOUDS[_i][1]);
}

Suite *test_suite(void)
{
    Suite *suite = suite_create("cloud files");
    TCase *tests = tcase_create("cloud files");
    tcase_add_loop_test(tests, every_form_of_cloud_gives_the_same_points, 0, RB_COUNT_OF(CLOUDS));
    tcase_add_loop_test(tests, a_clouds_titles_stay_over_their_columns, 0, RB_COUNT_OF(TITLED_CLOUDS));
    tcase_add_loop_test(tests, a_cloud_whose_columns_are_in_doubt_is_refused, 0,
                        RB_COUNT_OF(DOUBTFUL_CLOUDS));
    suite_add_tcase(suite, tests);
    return suite;
}
