/* The installed headers and libraries, as the authors of plug-ins and programs meet them. */
#include <stdio.h>

#include "base/store.h"
#include "support/command.h"
#include "support/installing.h"
#include "support/suite.h"
#include "support/trials.h"

/* A program that links a sanitised library must be sanitised too. */
#ifdef __SANITIZE_ADDRESS__
#define OWN_FLAGS "-fsanitize=address,undefined"
#else
#define OWN_FLAGS ""
#endif

static rb_store store;
static const char *prefix;

static void install(void)
{
    prefix = rb_store_text(&store, installed_copy());
}

/* A folder that holds the installed examples. */
static const char *workplace(void)
{
    const char *folder = temp_folder();
    assert_status(run_shell("cp '%s'/share/doc/rrtbench/docs/examples/*.* '%s'", prefix, folder), 0);
    return folder;
}

static command_result run_in(const char *folder, const char *script)
{
    return run_shell("root=$PWD; cd '%s' && export PKG_CONFIG_PATH='%s/lib/pkgconfig' PATH='%s/bin':$PATH "
                     "RRTBENCH_CACHE=none; "
                     "cc() { command cc " OWN_FLAGS " \"$@\"; }; set -e; %s",
                     folder, prefix, prefix, script);
}

/* The commands are those in the example's own comment. */
static command_result run_example(const char *folder, const char *name)
{
    return run_in(
        folder,
        text_of("eval \"$(sed -n 's/^ \\*     //p' %s.c | sed 's/^rrtbench run .*/& -j 1 -o out/')\"", name));
}

static bool lacks_cxx(void)
{
    const bool lacks = run_shell("command -v c++").status != 0;
    if (lacks)
        puts("skipped a test of C++, for want of a compiler");
    return lacks;
}

static const struct {
    const char *name, *column, *solved_rows, *problem;
    size_t count;
} examples[] = {
    {"greedy", ",steps,blocked", "greedy.*,solved,", NULL, 40},
    {"roadmap", ",searches", ",roadmap,.*,solved,", "--problem 'reach[links=5]' --planner roadmap", 40},
    {"pendulum", ",witnesses", "^pendulum.*,solved,", "--problem 'pendulum[torque=6]' --planner kino-rrt",
     80},
};

START_TEST(an_example_plug_in_builds_runs_and_replays)
{
    const char *folder = workplace();
    const command_result run = run_example(folder, examples[_i].name);
    assert_status(run, 0);
    assert_contains(read_file(path_in(folder, "out/trials.csv")), examples[_i].column);
    ck_assert_str_eq(run_in(folder, text_of("grep -c '%s' out/trials.csv", examples[_i].solved_rows)).out,
                     text_of("%zu\n", examples[_i].count));
    if (!examples[_i].problem)
        return;
    const command_result replay =
        run_in(folder, text_of("rrtbench replay out %s --no-animation; cat out/replay/*/*/*scene.svg",
                               examples[_i].problem));
    assert_status(replay, 0);
    assert_contains(replay.out, "the digest matches");
    assert_contains(replay.out, _i == 1 ? ">graph<" : ">obstacles<");
}

static const char *const ways_to_build[] = {
    NULL,
    "c++ " OWN_FLAGS
    " -x c++ -Wall -Wextra -pedantic -Werror solve.c -o solve $(pkg-config --cflags --libs rrtbench)",
    "cc solve.c -o solve $(pkg-config --cflags --libs --static rrtbench | sed "
    "'s/-lrrtbench/-l:librrtbench.a/'); ! ldd solve | grep librrtbench",
};

START_TEST(the_example_program_prints_a_valid_path)
{
    if (_i == 1 && lacks_cxx())
        return;
    const char *folder = workplace();
    assert_status(_i == 0 ? run_example(folder, "solve") : run_in(folder, ways_to_build[_i]), 0);
    const command_result result = run_in(
        folder,
        "scene=$root/configs/scenes/baxter-2.yaml; ./solve $scene >path; rrtbench check $scene --path path");
    assert_status(result, 0);
    assert_contains(result.out, "valid: ");
    const command_result bad = run_in(folder, "./solve absent.yaml");
    assert_status(bad, 2);
    ck_assert_str_eq(bad.err, "cannot open absent.yaml: No such file or directory\n");
    ck_assert_uint_le(count_of(read_file(path_in(folder, "solve.c")), "\n"), 30);
}

START_TEST(built_in_planners_give_the_same_rows_as_plug_ins)
{
    const char *folder = temp_folder();
    write_file(folder, "e.yaml",
               "trials: 3\nbudget: {iterations: 400, seconds: 100}\nproblems:\n"
               "  - {file: scenes/reach.yaml, links: 8, planners: [rrt, rrt-connect, dd-rrt, mgb-rrt, "
               "goal-rrt, rrt-star, bi-rrt-star, ts-rrt, hybrid-rrt, prot, rrrt, sr-rrt]}\n"
               "  - {file: scenes/s-tunnel.yaml, planners: [rrt-star, sr-rrt]}\n"
               "  - {file: scenes/car-park.yaml, planners: [kino-rrt, sst, {type: motion-db-rrt, motions: "
               "2000}]}\n");
    /* Nothing of the source but the planners is within the compiler's reach. */
    const command_result result =
        run_in(folder, "ln -s $root/configs/scenes .; cp -r $root/src/planners .; rm -r planners/continuum; "
                       "mv planners/registry.* .; "
                       "sed 's,planners/registry,registry,' registry.h >all.c; "
                       "echo \"RB_PLUGIN($(grep -o '&rb_planner_[a-z_]*' registry.c | grep -v continuum | "
                       "paste -sd,));\" >>all.c; "
                       "command cc -O1 -shared -fPIC -fvisibility=hidden -I. $(pkg-config --cflags rrtbench) "
                       "all.c $(find planners -name '*.c') -o all.so; "
                       "rrtbench run e.yaml -j 1 --no-report -o built-in; rrtbench run e.yaml -j 1 "
                       "--no-report -o plug-in --set plugins=all.so");
    assert_status(result, 0);
    ck_assert_uint_eq(count_of(result.err, "not the built-in one"), 15);
    const char *expected = rows_without_times(path_in(folder, "built-in"));
    ck_assert_uint_eq(count_of(expected, "\n"), 3 * 17);
    ck_assert(strcmp(rows_without_times(path_in(folder, "plug-in")), expected) == 0);
}

START_TEST(each_header_stands_alone_and_leaves_a_plug_ins_names_free)
{
    if (_i == 1 && lacks_cxx())
        return;
    const command_result result = run_in(
        temp_folder(), text_of("for header in rrtbench.h $(cd $root/src && ls rrtbench/*.h); do printf "
                               "'#include <%%s>\\ndouble gamma, y1, index, time, E;\\n' $header | "
                               "%s -Wall -Wextra -pedantic -Werror -fno-builtin -fsyntax-only $(pkg-config "
                               "--cflags rrtbench) -; done",
                               _i ? "c++ -x c++ -std=c++11" : "cc -x c -std=c99"));
    assert_status(result, 0);
}

/* Shell functions that list the functions that headers declare, and that a binary exports. */
static const char name_lists[] =
    "declared() { grep -hE '^[a-z].*rb_[a-z0-9_]+\\(' \"$@\" | grep -v '^static\\|^typedef' |\n"
    "    grep -oE 'rb_[a-z0-9_]+\\(' | tr -d '(' | sort; }\n"
    "exported() { nm -D --defined-only \"$1\" | grep -o ' rb_.*' | tr -d ' ' | sort; }\n";

START_TEST(the_library_and_the_program_export_all_that_the_headers_declare_and_no_more)
{
    const char *folder = temp_folder();
    const command_result result = run_in(
        folder, text_of("%s at='%s'\n"
                        "declared \"$at\"/include/rrtbench/*.h >declared\n"
                        "exported \"$at\"/lib/librrtbench.so | diff declared -\n"
                        "exported \"$at\"/bin/rrtbench | diff declared -\n"
                        "declared $root/tests/compatibility/release-0.1.0/plugin/rrtbench.h >released\n"
                        "comm -13 declared released",
                        name_lists, prefix));
    assert_status(result, 0);
    ck_assert_str_eq(result.out, "");
    ck_assert_uint_eq(count_of(read_file(path_in(folder, "released")), "\n"), 40);
}

START_TEST(the_library_links_nothing_that_prints_or_exits)
{
    const command_result result =
        run_shell("nm -D -u '%s/lib/librrtbench.so' | sed 's/@.*//; s/.* //'", prefix);
    assert_contains(result.out, "\nmemcpy\n");
    for (const char *const *name = (const char *const[]){"stdout", "stderr", "printf", "puts", "putchar",
                                                         "perror", "exit", "_exit", "GOMP_parallel", NULL};
         *name; name++)
        assert_lacks(result.out, text_of("\n%s\n", *name));
}

START_TEST(a_plug_in_may_link_the_library_and_use_the_older_pkg_config_folder)
{
    const command_result result =
        run_in(workplace(), text_of("PKG_CONFIG_PATH='%s/share/pkgconfig'; "
                                    "cc -shared -fPIC greedy.c -o greedy.so $(pkg-config --cflags --libs "
                                    "rrtbench); rrtbench run greedy.yaml --trials 1 --no-report",
                                    prefix));
    assert_status(result, 0);
}

/* Its vector's destructor would be skipped when the trial runs out of memory. */
static const char cxx_planner[] =
    "#include <rrtbench.h>\n#include <cstdio>\n#include <vector>\n"
    "struct held { std::vector<double> numbers; ~held() { std::fprintf(stderr, \"freed %zu\\n\", "
    "numbers.size()); } };\n"
    "static rb_status solve(rb_trial *trial, const void *) {\n"
    "    held *h = new held{std::vector<double>(50000)};\n"
    "    rb_trial_on_end(trial, [](void *data) { delete static_cast<held *>(data); }, h);\n"
    "    rb_count_memory(trial, 400000);\n"
    "    rb_trial_alloc(trial, 700000, 1);\n"
    "    return RB_NO_PATH;\n}\n"
    "static const rb_planner planner = {\"cxx\", \"\", nullptr, RB_EDGES, 0, nullptr, nullptr, solve, false, "
    "nullptr};\n"
    "RB_PLUGIN(&planner);\n";

START_TEST(a_cxx_planner_is_cleaned_up_when_memory_runs_out)
{
    if (lacks_cxx())
        return;
    const char *folder = temp_folder();
    write_file(folder, "p.cpp", cxx_planner);
    const command_result result = run_in(
        folder,
        "c++ -shared -fPIC $(pkg-config --cflags rrtbench) p.cpp -o p.so; rrtbench run "
        "$root/configs/scenes/t-trap.yaml --set plugins=p.so "
        "--planner cxx --set budget.memory_mb=1 --trials 2 -j 1 --no-report -o out; cat out/trials.csv");
    assert_status(result, 0);
    ck_assert_uint_eq(count_of(result.err, "freed 50000"), 2);
    ck_assert_uint_eq(count_of(result.out, ",out-of-memory,"), 2);
}

Suite *test_suite(void)
{
    Suite *suite = suite_create("installed api");
    TCase *all = tcase_create("all");
    tcase_set_timeout(all, 120);
    tcase_add_unchecked_fixture(all, install, NULL);
    tcase_add_loop_test(all, an_example_plug_in_builds_runs_and_replays, 0, RB_COUNT_OF(examples));
    tcase_add_loop_test(all, the_example_program_prints_a_valid_path, 0, RB_COUNT_OF(ways_to_build));
    tcase_add_test(all, built_in_planners_give_the_same_rows_as_plug_ins);
    tcase_add_loop_test(all, each_header_stands_alone_and_leaves_a_plug_ins_names_free, 0, 2);
    tcase_add_test(all, the_library_and_the_program_export_all_that_the_headers_declare_and_no_more);
    tcase_add_test(all, the_library_links_nothing_that_prints_or_exits);
    tcase_add_test(all, a_plug_in_may_link_the_library_and_use_the_older_pkg_config_folder);
    tcase_add_test(all, a_cxx_planner_is_cleaned_up_when_memory_runs_out);
    suite_add_tcase(suite, all);
    return suite;
}
