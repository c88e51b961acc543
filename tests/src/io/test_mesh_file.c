#include "io/mesh/mesh_file.h"
#include "support/suite.h"

static rb_store store;

#define FACET(a, b, c) \
    "facet normal 0 0 1\nouter loop\nvertex " a "\nvertex " b "\nvertex " c "\nendloop\nendfacet\n"
#define PLY_HEADER(format) \
    "ply\nformat " format \
    " 1.0\ncomment a rectangle\nelement vertex 4\nproperty float x\nproperty float y\n" \
    "property float z\nelement face 1\nproperty list uchar int vertex_indices\nend_header\n"
#define COLLADA(x, lines) COLLADA_IN("", x, lines)
#define COLLADA_IN(unit, x, lines) \
    "<?xml version=\"1.0\"?>\n<COLLADA version=\"1.4.1\"><asset>" unit "<up_axis>Z_UP</up_axis></asset>\n" \
    "<library_geometries><geometry id=\"g\"><mesh><source id=\"s\"><float_array id=\"a\" count=\"18\">" \
    "0 0 0 " x " 0 0 2 1 0 0 1 0 7 0 0 7 1 0</float_array><technique_common>" \
    "<accessor source=\"#a\" count=\"6\" stride=\"3\"><param name=\"X\" type=\"float\"/>" \
    "<param name=\"Y\" type=\"float\"/><param name=\"Z\" type=\"float\"/></accessor></technique_common>" \
    "</source><vertices id=\"v\"><input semantic=\"POSITION\" source=\"#s\"/></vertices>\n" \
    "<triangles count=\"2\"><input semantic=\"VERTEX\" source=\"#v\" offset=\"0\"/><p>0 1 2 0 2 3</p>" \
    "</triangles>" lines "</mesh></geometry></library_geometries>\n" \
    "<library_visual_scenes><visual_scene id=\"w\"><node id=\"n\"><translate>0 0 3</translate>" \
    "<instance_geometry url=\"#g\"/></node></visual_scene></library_visual_scenes>\n" \
    "<scene><instance_visual_scene url=\"#w\"/></scene></COLLADA>"
#define LINES "<lines count=\"1\"><input semantic=\"VERTEX\" source=\"#v\" offset=\"0\"/><p>4 5</p></lines>"
#define TEXT(name, text) \
    { \
        name, text, sizeof(text) - 1 \
    }

/* Little-endian floats. */
#define F0 "\0\0\0\0"
#define F1 "\0\0\x80\x3f"
#define F2 "\0\0\0\x40"
#define F3 "\0\0\x40\x40"
#define TEN "          "

/* Each is the rectangle from (0, 0, 3) to (2, 1, 3), and is not whole until its last byte. */
static const struct {
    const char *name, *bytes;
    size_t size;
} rectangles[] = {
    TEXT("a.dae", COLLADA("2", "")),
    TEXT("a.STL", "solid a\n" FACET("0 0 3", "2 0 3", "2 1 3") FACET("0 0 3", "2 1 3", "0 1 3") "endsolid"),
    TEXT("b.stl", "solid     " TEN TEN TEN TEN TEN TEN TEN "\2\0\0\0" F0 F0 F1 F0 F0 F3 F2 F0 F3 F2 F1 F3
                  "\0\0" F0 F0 F1 F0 F0 F3 F2 F1 F3 F0 F1 F3 "\0\0"),
    TEXT("a.ply", PLY_HEADER("ascii") "0 0 3\n2 0 3\n2 1 3\n0 1 3\n4 0 1 2 3"),
    TEXT("b.ply", PLY_HEADER("binary_little_endian") F0 F0 F3 F2 F0 F3 F2 F1 F3 F0 F1 F3
         "\4\0\0\0\0\1\0\0\0\2\0\0\0\3\0\0\0"),
    TEXT("a.g", "1 4 1 4\n1 1\n0 0 3 2 0 3\n2.0e+00 1 3 0.0E+00 1 3\n1 2 3-4"),
    TEXT("a.obj", "\xEF\xBB\xBFv 0 0 3\r\nv 2 0 3\r\nv 2 1 3\r\nv 0 1 3\r\nmtllib absent.mtl\r\nf 1 2 3\r\nf "
                  "3 2 1\r\nf 1 3 4"),
};
enum { WITH_COUNTS = RB_COUNT_OF(rectangles) - 1 };

static rb_mesh_file read_mesh(const char *path, rb_mesh_up up)
{
    rb_mesh_file file;
    rb_error error;
    ck_assert_msg(rb_mesh_read(&store, path, up, &file, &error), "%s", error.message);
    return file;
}

static const char *failure(const char *path)
{
    rb_mesh_file file;
    rb_error error;
    ck_assert_msg(!rb_mesh_read(&store, path, RB_MESH_Y_UP, &file, &error), "%s was read", path);
    ck_assert_ptr_eq(strstr(error.message, path), error.message);
    return text_of("%s", error.message);
}

static void assert_near(rb_point p, double x, double y, double z)
{
    ck_assert_msg(rb_vec_distance(p, (rb_point){x, y, z}) < 1e-6, "(%g, %g, %g)", p.x, p.y, p.z);
}

START_TEST(each_format_gives_the_same_rectangle)
{
    const rb_mesh_file file =
        read_mesh(write_bytes(temp_folder(), rectangles[_i].name, rectangles[_i].bytes, rectangles[_i].size),
                  RB_MESH_AS_WRITTEN);
    ck_assert_uint_eq(file.mesh.count, 2);
    ck_assert_uint_eq(file.read_count, _i < WITH_COUNTS ? 2 : 3);
    assert_near(rb_mesh_bounds(file.mesh).lower, 0, 0, 3);
    assert_near(rb_mesh_bounds(file.mesh).upper, 2, 1, 3);
    for (int i = 0; i < 2; i++)
        ck_assert_double_eq_tol(rb_vec_length(rb_triangle_normal(&file.mesh.triangles[i])), 2, 1e-6);
}

START_TEST(a_file_cut_anywhere_is_refused)
{
    const char *folder = temp_folder();
    for (size_t size = 0; size < rectangles[_i].size; size++) {
        const char *message = failure(write_bytes(folder, rectangles[_i].name, rectangles[_i].bytes, size));
        if (size == 0 || size == rectangles[_i].size - 4)
            assert_contains(message, size ? "truncated" : "empty");
    }
}

START_TEST(collada_is_turned_y_up_and_its_lines_count_in_the_mean)
{
    const char *path = write_file(temp_folder(), "a.dae", COLLADA("2", LINES));
    const rb_mesh_file turned = read_mesh(path, RB_MESH_Y_UP);
    assert_near(rb_mesh_bounds(turned.mesh).lower, 0, 3, -1);
    assert_near(rb_mesh_bounds(turned.mesh).upper, 2, 3, 0);
    assert_near(turned.vertex_mean, 3, 3, -0.5);
    assert_near(read_mesh(path, RB_MESH_AS_WRITTEN).vertex_mean, 3, 0.5, 3);
}

START_TEST(colladas_unit_is_applied_and_reported)
{
    static const char *const texts[] = {COLLADA_IN("<unit name=\"inch\" meter=\"0.0254\"/>", "2", ""),
                                        COLLADA_IN("<unit meter=\"0,0254\"/>", "2", ""), COLLADA("2", "")};
    const double unit = _i < 2 ? 0.0254 : 1;
    const rb_mesh_file file = read_mesh(write_file(temp_folder(), "a.dae", texts[_i]), RB_MESH_AS_WRITTEN);
    ck_assert_double_eq(file.unit, unit);
    assert_near(rb_mesh_bounds(file.mesh).upper, 2 * unit, unit, 3 * unit);
}

START_TEST(loosely_typed_text_loses_nothing)
{
    static const char *const loose[][2] = {
        {"a.obj", "v 0 0 3 # 1 of 4\n  v .2e1 0 3\n\nv 2 1 3\nv .0 1 3\nf 1 2 3\n\tf 1 3 4 # last"},
        {"a.ply", PLY_HEADER("ascii") "0 0 3\n\n\n  \n .2e1 0 3\n2 1 3\n.0 1 3\n4 0 1 2 3"}};
    const rb_mesh_file file = read_mesh(write_file(temp_folder(), loose[_i][0], loose[_i][1]), RB_MESH_Y_UP);
    ck_assert_uint_eq(file.mesh.count, 2);
    assert_near(rb_mesh_bounds(file.mesh).lower, 0, 0, 3);
    assert_near(file.vertex_mean, 1, 0.5, 3);
}

START_TEST(a_concave_byu_polygon_keeps_its_area)
{
    const rb_mesh_file file = read_mesh(
        write_file(temp_folder(), "dart.byu", "1 4 1 4 0\n1 1\n0 0 0 2 1 0 4 0 0 2 3 0\n1 2 3 -4\n"),
        RB_MESH_Y_UP);
    ck_assert_double_eq(rb_vec_length(rb_triangle_normal(&file.mesh.triangles[0])) +
                            rb_vec_length(rb_triangle_normal(&file.mesh.triangles[1])),
                        8);
    assert_near(file.vertex_mean, 2, 1, 0);
}

#define FAR_A "5000000.2 0 0"
#define FAR_B "5000000.2 1 0"
#define FAR_C "5000000.3 1 1"
#define FAR_D "5000000.3 0 1"
#define TRIANGLE_PLY(format, type) \
    "ply\nformat " format " 1.0\nelement vertex 3\nproperty " type \
    " x\nproperty float y\nproperty float z\n" \
    "element face 1\nproperty list uchar int vertex_indices\nend_header\n"
#define D2 "\xCD\xCC\xCC\x0C\xD0\x12\x53\x41" /* 5000000.2 */
#define D3 "\x33\x33\x33\x13\xD0\x12\x53\x41"

/* Floats are half a unit apart there. */
static const struct {
    const char *name, *bytes;
    size_t size;
} far_meshes[] = {
    TEXT("a.obj",
         "v " FAR_A "\nv " FAR_B "\nv " FAR_C "\nv " FAR_D "\nvn 1 0 0\nf 1//1 2//1 -2//1 -1//1 # a quad\n"),
    TEXT("a.stl", "solid\n" FACET(FAR_A, FAR_B, FAR_C) "endsolid\n"),
    TEXT("a.ply", TRIANGLE_PLY("ascii", "float") FAR_A "\n" FAR_B "\n" FAR_C "\n3 0 1 2\n"),
    TEXT("b.ply", TRIANGLE_PLY("binary_little_endian", "double") D2 F0 F0 D2 F1 F0 D3 F1 F1
         "\3\0\0\0\0\1\0\0\0\2\0\0\0"),
    TEXT("a.g", "1 3 1 3\n1 1\n" FAR_A " " FAR_B " " FAR_C "\n1 2 -3\n"),
};

START_TEST(a_far_mesh_keeps_its_place)
{
    const rb_mesh_file file =
        read_mesh(write_bytes(temp_folder(), far_meshes[_i].name, far_meshes[_i].bytes, far_meshes[_i].size),
                  RB_MESH_Y_UP);
    ck_assert_uint_eq(file.mesh.count, _i == 0 ? 2 : 1);
    assert_near(rb_mesh_bounds(file.mesh).lower, 5000000.2, 0, 0);
    assert_near(rb_mesh_bounds(file.mesh).upper, 5000000.3, 1, 1);
    ck_assert_double_eq_tol(file.vertex_mean.x, _i == 0 ? 5000000.25 : 5000000.2 + 0.1 / 3, 1e-6);
    ck_assert_uint_eq(file.remarks.count, 0);
}

START_TEST(a_long_number_is_read_in_full_or_refused)
{
    const char *folder = temp_folder(), *format = "1 3 1 3\n1 1\n0 0 0 0 1 0 %0*d 0 0\n1 2 -3\n";
    const char *path = write_file(folder, "a.g", text_of(format, 200, 7));
    assert_near(rb_mesh_bounds(read_mesh(path, RB_MESH_Y_UP).mesh).upper, 7, 1, 0);
    assert_contains(failure(write_file(folder, "b.g", text_of(format, 600, 7))),
                    "line 3: a coordinate must be");
}

START_TEST(a_near_mesh_keeps_the_floats_that_stored_digests_rest_on)
{
    const char *path = write_file(temp_folder(), "a.obj", "v 0.1 0 0\nv 1 0 0\nv 1 1 0\nf 1 2 3\n");
    ck_assert_double_eq(rb_mesh_bounds(read_mesh(path, RB_MESH_Y_UP).mesh).lower.x, 0.1F);
}

START_TEST(far_collada_is_refused_and_large_collada_is_named)
{
    const char *folder = temp_folder(), *text = COLLADA("2", ""), *shift = strstr(text, "0 0 3</translate>");
    const char *far = text_of("%.*s5000000.2%s", (int)(shift - text), text, shift + 1);
    assert_contains(failure(write_file(folder, "far.dae", far)), "may move a corner by 0.6");
    rb_mesh_file file;
    rb_error error;
    const char *large = write_file(folder, "large.dae", COLLADA("1000.1", ""));
    ck_assert(rb_mesh_read_within(&store, large, RB_MESH_Y_UP, 1e-5, &file, &error));
    ck_assert_uint_eq(file.remarks.count, 1);
    assert_contains(file.remarks.items->text, "the tolerance is 1e-05");
    ck_assert(!rb_mesh_read_within(&store, large, RB_MESH_Y_UP, 1e-7, &file, &error));
}

#define OBJ "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n"
static const char *const passed_over[][3] = {
    {"a.obj", OBJ "g a\nusemtl b\ns off\nF 3 2 1\n",
     "8: ignoring the unknown statement 'F'; did you mean 'f'?"},
    {"a.obj", OBJ "surf 0 1 0 1 1 2 3\nend\n", "5: ignoring free-form curves and surfaces"},
    {"a.stl", "solid\nunits mm\n" FACET("0 0 0", "1 0 0", "0 1 0") "endsolid a\n",
     "2: ignoring the unknown keyword 'units'"},
    {"a.ply", PLY_HEADER("ascii") "0 0 3\n2 0 3\n2 1 3\n0 1 3\n3 0 1 2\n3 0 2 3\n",
     "16: ignoring what follows"},
    {"a.dae", COLLADA("2", "<spline/>"), "4: ignoring <spline>"},
};

START_TEST(what_assimp_passes_over_is_named)
{
    const rb_mesh_file file =
        read_mesh(write_file(temp_folder(), passed_over[_i][0], passed_over[_i][1]), RB_MESH_Y_UP);
    ck_assert_uint_eq(file.remarks.count, 1);
    assert_contains(text_of("%zu: %s", file.remarks.items->line, file.remarks.items->text),
                    passed_over[_i][2]);
}

static const char *const faults[][3] = {
    {"a.obj", "v 0 0 0 1 1\n", "line 1: a vertex has 5 numbers"},
    {"a.obj", "v 0 1_0 0\n", "line 1: a coordinate must be"},
    {"a.3ds", "x", "must end in .dae"},
    {"a.obj", "# nothing\nv 0 0 0\n", "no triangles"},
    {"a.obj", "v 0 0 0\nv nan 0 0\nv 0 1 0\nf 1 2 3\n", "line 2: a coordinate must be a finite number"},
    {"a.obj", "v 0 0 0\nv 1e300 0 0\nv 0 1 0\nf 1 2 3\n", "not finite"},
    {"a.obj", "v 0 0 0\nv 1e20 0 0\nv 0 1 0\nf 1 2 3\n", "beyond"},
    {"a.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\nf 1 2", "line 5: truncated"},
    {"a.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\nv 1", "line 5: truncated"},
    {"a.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 9\n", "out of range"},
    {"a.stl", "solid\n" FACET("0 0 0", "inf 0 0", "0 1 0") "endsolid\n",
     "line 5: a coordinate must be a finite"},
    {"a.stl", "solid\n" FACET("0 0 0", "1 0 0", "1 1 0\nvertex 0 1 0") "endsolid\n",
     "line 9: a facet has 4 vertices"},
    {"a.ply", "ply\nformat ascii 1.0\nelement vertex 1\nproperty float X\nend_header\n0\n",
     "named x, y and z"},
    {"a.ply", "ply\nformat ascii 1.0\nelement tristrips 1\n", "line 3: triangle strips are not read"},
    {"a.stl", "solid nothing\nendsolid nothing\n", "no triangles"},
    {"a.ply", PLY_HEADER("ascii") "0 0 3\n2 nan 3\n2 1 3\n0 1 3\n4 0 1 2 3\n",
     "line 12: a value must be a finite"},
    {"a.ply", PLY_HEADER("ascii") "0 0 3\n2 0 3\n2 1 3\n0 1 3\n4 0 1 2 99999999\n", "out of range"},
    {"a.ply", PLY_HEADER("ascii") "0 0 3\n2 0\n3\n2 1 3\n0 1 3\n3 0 1 2\n",
     "line 12: a row must be one line"},
    {"a.ply", PLY_HEADER("ascii") "0 0 3 2 0 3\n2 1 3\n0 1 3\n3 0 1 2\n", "line 11: a row must be one line"},
    {"a.ply", PLY_HEADER("ascii") "0 0 3\n2 0 3\n2 1 3\n0 1 3\n3 0 1\n2\n",
     "line 15: a row must be one line"},
    {"a.ply",
     TRIANGLE_PLY("ascii", "float w\ncomment here\nproperty float") "9 0 0 0\n9 1 0 0\n9 0 1 0\n3 0 1 2\n",
     "line 6: a property must directly follow"},
    {"a.ply", TRIANGLE_PLY("binary_little_endian", "float w\n \nproperty float"),
     "line 6: a property must directly follow"},
    {"a.ply", TRIANGLE_PLY("ascii", "float") "0 0 0\n1 0 0\n0 1 0\n3 0.0 1.0 2.0\n",
     "line 13: '0.0' has an integer type"},
    {"a.ply", TRIANGLE_PLY("ascii", "float") "0 0 0\n1 0 0\n0 1 0\n3.0 0 1 2\n",
     "line 13: '3.0' has an integer type"},
    {"a.ply", TRIANGLE_PLY("ascii", "int") "0 0 0\n1.5 0 0\n0 1 0\n3 0 1 2\n",
     "line 11: '1.5' has an integer type"},
    {"a.ply", "ply\nformat ascii 1.0\nelement camera 1\nproperty float a\nelement vertex 3\n",
     "line 5: the vertices and faces must come before"},
    {"a.ply", PLY_HEADER("ascii") "0 0 3\n2 0 3\n2 1 3\n0 1 3\n\v3 0 1 2\n", "a stray control character"},
    {"a.ply", TRIANGLE_PLY("binary_little_endian", "float\r"), "a stray control character"},
    {"a.ply", TRIANGLE_PLY("binary_little_endian", "float w\n\n\nproperty float"),
     "line 7: a property must directly follow"},
    {"a.ply", "ply\nformat ascii 1.0\nelement face 1\nelement face 1\n",
     "line 4: the vertices and faces must come"},
    {"a.ply", "ply\nformat ascii 1.0\nelement 99999999 1\nproperty list uchar int a\nend_header\n1 0\n",
     "no triangles"},
    {"a.dae", COLLADA("nan", ""), "not finite"},
    {"a.dae", "<html></html>", "not COLLADA"},
    {"a.dae", "\n\n" COLLADA("2", "<lines>"), "line 6: not valid XML"},
    {"a.g", "1 3 1 3\n1 1\n0 0 0 1 0 0 0 NaN 0\n1 2 -3\n", "line 3: a coordinate must be a finite"},
    {"a.g", "1 3 1 3\n1 1\n0 0 0 1 0 0 0 1 0\n1 2 -4\n", "line 4: there is no vertex -4"},
    {"a.g", "1 3 1 3\n1 1\n0 0 0 1 0 0 0 1 0\n1 2 -3\n3 2 -1\n", "line 5: '3' follows the last polygon"},
    {"a.g", "1 99999999999 1 3\n1 1\n0 0 0\n", "truncated"},
    {"a.g", "0 0 0 0\n", "no triangles"},
};

START_TEST(a_fault_is_named)
{
    const char *message = failure(write_file(temp_folder(), faults[_i][0], faults[_i][1]));
    assert_contains(message, faults[_i][2]);
}

/* Each replaces the first text with the second. */
static const char *const overruns[][3] = {
    {"count=\"18\"", "count=\"17\"", "line 3: this accessor reads past the 17 values of its array"},
    {"count=\"18\"", "", "past the 0 values"},
    {"count=\"18\"", "count=\"-1\"", "line 3: `count` must be a whole number"},
    {"count=\"6\"", "count=\"7\"", "past the 18 values"},
    {"stride=\"3\"", "stride=\"4\"", "past the 18 values"},
    {"stride=\"3\"", "stride=\"3\" offset=\"1\"", "past the 18 values"},
};

START_TEST(a_collada_accessor_must_stay_within_its_array)
{
    const char *text = COLLADA("2", LINES), *at = strstr(text, overruns[_i][0]);
    text = text_of("%.*s%s%s", (int)(at - text), text, overruns[_i][1], at + strlen(overruns[_i][0]));
    assert_contains(failure(write_file(temp_folder(), "a.dae", text)), overruns[_i][2]);
}

START_TEST(a_missing_file_or_a_folder_is_named)
{
    const char *folder = temp_folder();
    assert_contains(failure(path_in(folder, "absent.stl")), "No such file");
    write_file(folder, "folder.stl/file", "");
    assert_contains(failure(path_in(folder, "folder.stl")), "not a regular file");
}

Suite *test_suite(void)
{
    Suite *suite = suite_create("mesh files");
    TCase *tests = tcase_create("mesh files");
    tcase_set_timeout(tests, 20);
    tcase_add_loop_test(tests, each_format_gives_the_same_rectangle, 0, RB_COUNT_OF(rectangles));
    tcase_add_loop_test(tests, a_file_cut_anywhere_is_refused, 0, WITH_COUNTS);
    tcase_add_test(tests, collada_is_turned_y_up_and_its_lines_count_in_the_mean);
    tcase_add_loop_test(tests, colladas_unit_is_applied_and_reported, 0, 3);
    tcase_add_loop_test(tests, loosely_typed_text_loses_nothing, 0, 2);
    tcase_add_test(tests, a_concave_byu_polygon_keeps_its_area);
    tcase_add_loop_test(tests, a_far_mesh_keeps_its_place, 0, RB_COUNT_OF(far_meshes));
    tcase_add_test(tests, a_long_number_is_read_in_full_or_refused);
    tcase_add_test(tests, a_near_mesh_keeps_the_floats_that_stored_digests_rest_on);
    tcase_add_test(tests, far_collada_is_refused_and_large_collada_is_named);
    tcase_add_loop_test(tests, what_assimp_passes_over_is_named, 0, RB_COUNT_OF(passed_over));
    tcase_add_loop_test(tests, a_fault_is_named, 0, RB_COUNT_OF(faults));
    tcase_add_loop_test(tests, a_collada_accessor_must_stay_within_its_array, 0, RB_COUNT_OF(overruns));
    tcase_add_test(tests, a_missing_file_or_a_folder_is_named);
    suite_add_tcase(suite, tests);
    return suite;
}
