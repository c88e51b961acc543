/* Reading point clouds, good and bad. */
#include "io/clouds/cloud_file.h"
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
    {"a.ply", BYTES("ply\nformat ascii 1.0\n" PLY "1 -2 3\n1 -2 3\n")},
    {"a.ply", BYTES("ply\nformat binary_little_endian 1.0\n" PLY ONE "\xFE\xFF\3" ONE "\xFE\xFF\3")},
    {"a.ply",
     BYTES("ply\nformat binary_big_endian 1.0\n" PLY "\x3F\x80\0\0\xFF\xFE\3\x3F\x80\0\0\xFF\xFE\3")},
};

START_TEST(every_form_of_cloud_gives_the_same_points)
{
    const char *folder = temp_folder(),
               *path = write_bytes(folder, CLOUDS[_i].name, CLOUDS[_i].data, CLOUDS[_i].size);
    rb_cloud_file cloud;
    rb_error error;
    ck_assert_msg(rb_cloud_read(planning_store(), path, RB_POINT_CLOUD, &cloud, &error), "%s", error.message);
    ck_assert_uint_eq(cloud.count, 2);
    for (size_t i = 0; i < 2; i++)
        ck_assert_double_eq(rb_vec_distance(cloud.cubes[i].centre, (rb_point){1, -2, 3}), 0);
    write_bytes(folder, CLOUDS[_i].name, CLOUDS[_i].data, CLOUDS[_i].size - 5);
    ck_assert(!rb_cloud_read(planning_store(), path, RB_POINT_CLOUD, &cloud, &error));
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
    "id,x [m],y [m],z [m]\n7,1,-2,3\n",
    "id x (m) y (m) z (m)\n7 1 -2 3\n",
    "Point ID\tX [mm]\tY [mm]\tZ [mm]\n7\t1000\t-2000\t3000\n",
    "t;x in cm;y_cm;Z / cm\n7;100;-200;300\n",
    "\"Normals:0\",\"Normals:1\",\"Normals:2\",\"Points:0\",\"Points:1\",\"Points:2\"\n0,0,1,1,-2,3\n",
    "Point ID,Points_0,Points_1,Points_2,Points_Magnitude\n7,1,-2,3,3.7\n",
    "Nx,Ny,Nz,Coord. Z,Coord. Y,Coord. X\n0,0,1,3,-2,1\n",
    "velocity_x,pose.position.x,posY,z_pos\n9,1,-2,3\n",
    "# id x y z\n7 1 -2 3\n",
    "#,x,y,z\n7,1,-2,3\n",
    "note,x,y,z\n\"left, low\",1,-2,3\n",
    "Tu\xCC\x88r\xC2\xA0Nr x\xC2\xA0[m] y z\np\xC2\xA0q 1\xC2\xA0 \xC2\xA0-2 3\n",
    "1,-2,3,0.5\n",
    "//X Y Z Coord. Z\n1 -2 3 9\n",
    "note\tx\ty\tz\nleft low\t1\t-2\t3\n",
    "nan nan nan\n1 -2 3\n",
};

START_TEST(a_clouds_titles_stay_over_their_columns)
{
    rb_cloud_file cloud;
    rb_error error;
    const char *path = write_file(temp_folder(), "a.csv", TITLED_CLOUDS[_i]);
    ck_assert_msg(rb_cloud_read(planning_store(), path, RB_POINT_CLOUD, &cloud, &error), "%s", error.message);
    ck_assert_uint_eq(cloud.count, 1);
    ck_assert_uint_eq(cloud.remarks.count, 0);
    ck_assert_double_eq(rb_vec_distance(cloud.cubes[0].centre, (rb_point){1, -2, 3}), 0);
}

static const char *const DOUBTFUL_CLOUDS[][2] = {
    {"0,5 1,5 2,5\n", "a.xyz:1: '0,5' has a comma"},
    {"\"0,5\",\"1,5\",\"2,5\"\n", "a.xyz:1: '0,5' has a comma"},
    {"0,5,1,5,2,5\n1,0,2,0,3,25\n", "a.xyz:1: these may be decimal commas"},
    {"x,y,z\n0,5,1,5,2,5\n", "a.xyz:2: this line has 6 values under 3 titles"},
    {"a,b,c\n1,2,3\n", "a.xyz:1: these titles do not settle"},
    {"id east north up\n7 1 2 3\n", "a.xyz:1: these titles do not settle"},
    {"id,x,y\n1,2,3\n", "a.xyz:1: these titles do not settle"},
    {"x,y,z,x\n1,2,3,4\n", "a.xyz:1: these titles do not settle"},
    {"x,y,z,Points:0,Points:1,Points:2\n1,2,3,4,5,6\n", "a.xyz:1: these titles do not settle"},
    {"x [px],y [px],z [px]\n1,2,3\n", "a.xyz:1: the unit of x, y and z must be"},
    {"x [m/s],y [m/s],z [m/s]\n1,2,3\n", "a.xyz:1: the unit of x, y and z must be"},
    {"x [mm],y,z\n1,2,3\n", "a.xyz:1: only some of x, y and z state their unit"},
    {"id,x,y,z\n7,1,2,3\nTotal,1,2,3\n", "a.xyz:3: 'Total' marks a summary"},
    {"O.5 1 2\n1 2 3\n", "a.xyz:1: 'O.5' is not a number"},
    {"x,y,z\nNA,NA,NA\n1,2,3\n", "a.xyz:2: 'NA' is not a number"},
    {"1,2,3\n#N/A,2,3\n", "a.xyz:2: '#N/A' is not a number"},
    {"1.5\n1 2 3\n", "a.xyz:1: expected x, y and z"},
    {"3\n1 2 3\n", "a.xyz:1: this line counts 3 points, but there are 1"},
    {"1\xC2\xA0"
     "234 2 3\n",
     "it has a no-break space in it"},
    {"1,,3,9\n", "a.xyz:1: '' is not a number"},
    {"\tx\ty\tz\n0\t1\t-2\t3\n", "a.xyz:2: this line has 4 values under 3 titles"},
    {"Point ID x y z w\n7 1 -2 3 9\n", "a.xyz:2: this line has 5 values under 6 titles"},
};

START_TEST(a_cloud_whose_columns_are_in_doubt_is_refused)
{
    rb_cloud_file cloud;
    rb_error error;
    const char *path = write_file(temp_folder(), "a.xyz", DOUBTFUL_CLOUDS[_i][0]);
    ck_assert(!rb_cloud_read(planning_store(), path, RB_POINT_CLOUD, &cloud, &error));
    assert_contains(error.message, DOUBTFUL_CLOUDS[_i][1]);
}

#define FLOATS "property float x\nproperty float y\nproperty float z\n"

/* Each file, and its error or else the line and text of its warning. */
static const char *const SLIPS[][4] = {
    {"a.xyz", "Scan of the lab\n1 2 3\n", NULL, "1: ignoring text above the points"},
    {"a.csv", "Scan 2\nid,x,y,z\n7,1,2,3\n", NULL, "1: ignoring text above the points"},
    {"a.xyz", "# columns: id x y z\n7 1 2 3\n", NULL, "1: this comment has not one title for each column"},
    {"a.pcd", "FIELDS x y z\nVIEWPOINT 0 0 1 1 0 0 0\nPOINTS 1\nDATA ascii\n1 2 3\n", NULL,
     "2: VIEWPOINT is not applied"},
    {"a.pcd", "FIELDS x y z\nVIEWPOINT 0 0 0 1 0 0 0\nPOINTS 1\nDATA ascii\n1 2 3\n", NULL, NULL},
    {"a.pcd", "FIELDS x y z\nWIDTH 2\nPOINTS 1\nDATA ascii\n1 2 3\n", "WIDTH times HEIGHT is 2"},
    {"a.pcd", "FIELDS x y z x\nPOINTS 1\nDATA ascii\n1 2 3 4\n", "each be one field of one number"},
    {"a.pcd", "FIELDS x y z\nPONTS 1\n",
     "a.pcd:2: this line does not belong in a PCD header: unknown keyword 'PONTS'; did"},
    {"a.pcd", "FIELDS x y z\nPOINTS 1\nDATA binary\n000000000000111111111111",
     "more points than the header's 1"},
    {"a.ply", "ply\nelement vertex 1\n" FLOATS "end_header\n1 2 3\n4 5 6\n",
     "a.ply:8: there are more points"},
    {"a.ply", "ply\nelement vertex 1\nproprety int id\n" FLOATS "end_header\n", "did you mean 'property'?"},
    {"a.ply", "ply\nunits mm\nelement vertex 1\n" FLOATS "end_header\n1 2 3\n", NULL,
     "2: ignoring the unknown keyword 'units'"},
    {"a.ply", "ply\nelement vertex 1\n" FLOATS "element face 1\nend_header\n1 2 3\n3 0 0 0\n", NULL,
     "6: ignoring the element 'face'"},
};

START_TEST(what_is_not_honoured_is_refused_or_named)
{
    rb_cloud_file cloud;
    rb_error error;
    const char *const *slip = SLIPS[_i], *path = write_file(temp_folder(), slip[0], slip[1]);
    ck_assert_int_eq(rb_cloud_read(planning_store(), path, RB_POINT_CLOUD, &cloud, &error), !slip[2]);
    if (slip[2]) {
        assert_contains(error.message, slip[2]);
        return;
    }
    ck_assert_uint_eq(cloud.remarks.count, slip[3] != NULL);
    if (slip[3])
        assert_contains(text_of("%zu: %s", cloud.remarks.items->line, cloud.remarks.items->text), slip[3]);
}

START_TEST(a_clouds_warning_reaches_the_user)
{
    const char *folder = temp_folder();
    write_file(folder, "a.xyz", "Scan of the lab\n9 9 9\n");
    write_file(
        folder, "r.urdf",
        "<robot name='r'><link name='a'/><link name='b'><collision><geometry><sphere radius='1'/></geometry>"
        "</collision></link><joint name='j' type='continuous'><parent link='a'/><child "
        "link='b'/></joint></robot>");
    const char *problem =
        "{type: urdf-arm, urdf: r.urdf, start: 0, goal: {joints: 1}, obstacles: [{cloud: a.xyz}]}";
    const command_result result = run_rrtbench("check '%s'", write_file(folder, "p.yaml", problem));
    assert_status(result, 0);
    assert_contains(result.err, "a.xyz:1: ignoring text above the points");
}

Suite *test_suite(void)
{
    Suite *suite = suite_create("cloud files");
    TCase *tests = tcase_create("cloud files");
    tcase_add_loop_test(tests, every_form_of_cloud_gives_the_same_points, 0, RB_COUNT_OF(CLOUDS));
    tcase_add_loop_test(tests, a_clouds_titles_stay_over_their_columns, 0, RB_COUNT_OF(TITLED_CLOUDS));
    tcase_add_loop_test(tests, a_cloud_whose_columns_are_in_doubt_is_refused, 0,
                        RB_COUNT_OF(DOUBTFUL_CLOUDS));
    tcase_add_loop_test(tests, what_is_not_honoured_is_refused_or_named, 0, RB_COUNT_OF(SLIPS));
    tcase_add_test(tests, a_clouds_warning_reaches_the_user);
    suite_add_tcase(suite, tests);
    return suite;
}
