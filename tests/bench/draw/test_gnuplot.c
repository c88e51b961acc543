#include <math.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/stat.h>

#include "draw/gnuplot.h"
#include "support/command.h"
#include "support/suite.h"

static const char titled_line[] = "set title typed\nset xtics (tic_text(typed) 1)\n"
                                  "plot data using 1:2 with lines linestyle 1 title texts[1]\n";

static plotter new_plotter(const char *script, unsigned formats)
{
    const char *scripts = temp_folder();
    write_file(scripts, "style.gp", read_file("plots/style.gp"));
    write_file(scripts, "test.gp", script);
    const char *folder = path_in(temp_folder(), "it's `a` \"$(folder)\"\n@here");
    ck_assert_int_eq(mkdir(folder, 0700), 0);
    return (plotter){.scripts = scripts, .folder = folder, .formats = formats};
}

static bool draw(plotter *p, const char *text, rb_error *error)
{
    figure f;
    ck_assert(figure_open(&f, p, "line", error));
    figure_set_text(&f, "typed", text);
    figure_set_texts(&f, "texts", &text, 1);
    figure_set_numbers(&f, "numbers", (const double[]){2, -0.125, INFINITY}, 3);
    fputs("0 0\n2 1\n", f.data);
    return figure_draw(&f, "test.gp", error);
}

static const char *output(const plotter *p, const char *name)
{
    return read_file(path_in(p->folder, name));
}

START_TEST(draws_every_format)
{
    rb_error error;
    plotter p = new_plotter(titled_line, FIGURE_SVG | FIGURE_PDF | FIGURE_PNG | FIGURE_GIF);
    ck_assert_msg(draw(&p, "plain", &error), "%s", error.message);
    ck_assert(!p.gnuplot_absent);
    ck_assert_mem_eq(output(&p, "line.pdf"), "%PDF", 4);
    ck_assert_mem_eq(output(&p, "line.png"), "\x89PNG", 4);
    ck_assert_mem_eq(output(&p, "line.gif"), "GIF89a", 6);
    const char *svg = output(&p, "line.svg");
    assert_contains(svg, "</svg>");
    assert_lacks(svg, "<script");
    assert_lacks(svg, "onclick");
    for (const char *at = svg; (at = strstr(at, "href=")); at++)
        ck_assert_int_eq(at[strlen("href='")], '#');
}
END_TEST

#define GAP "\xe2\x80\x8b"
static const struct {
    const char *typed, *in_svg;
} texts[] = {
    {"`touch ran` @data $x", "`touch ran` @data $x"},
    {"\"; system('touch ran'); \"1", "\"; system('touch ran'); \"1"},
    {"a\n!touch ran\r\tb", "a !touch ran  b"},
    {"a_b^2 {/Bold x} ~y # \\101\\n\\", "a_b^2 {/Bold x} ~y # \\101\\n\\"},
    {"50%s %d", "50%s %d"},
    {"<script>&#x41;&lt; & ]]>", "&lt;script>&amp;" GAP "#x41;&amp;" GAP "lt; &amp; ]" GAP "]>"},
    {"\\U+221E caf\xc3\xa9 \xff\xc3", "\\" GAP "U+221E caf\xc3\xa9 \xef\xbf\xbd\xef\xbf\xbd"},
};

START_TEST(text_is_neither_run_nor_typeset)
{
    rb_error error;
    plotter p = new_plotter(titled_line, FIGURE_SVG);
    ck_assert_msg(draw(&p, texts[_i].typed, &error), "%s", error.message);
    ck_assert(!file_exists(path_in(p.folder, "ran")));
    int found = 0;
    const char *expected = text_of(">%s</text>", texts[_i].in_svg);
    for (const char *at = output(&p, "line.svg"); (at = strstr(at, expected)); at++)
        found++;
    ck_assert_int_eq(found, 3); /* title, tic and key */
}
END_TEST

START_TEST(script_runs_by_hand_after_the_folder_moves)
{
    rb_error error;
    plotter p = new_plotter("set title sprintf('%g %g %g', numbers[1], numbers[2], numbers[3])\nplot data\n",
                            FIGURE_PDF);
    ck_assert(draw(&p, "", &error));
    const char *moved = path_in(temp_folder(), "moved");
    ck_assert_int_eq(rename(p.folder, moved), 0);
    const command_result run = run_shell("cd '%s' && gnuplot -e \"format='svg'\" line.gp", moved);
    assert_status(run, 0);
    assert_contains(read_file(path_in(moved, "line.svg")), ">2 -0.125 nan<");
}
END_TEST

START_TEST(failure_gives_the_cause_and_leaves_no_image)
{
    rb_error error;
    plotter p = new_plotter("plot data using 1:(misspelt)\n", FIGURE_SVG);
    write_file(p.folder, "line.png", "stale");
    signal(SIGCHLD, _i ? SIG_IGN : SIG_DFL); /* a launcher may leave it ignored */
    ck_assert(!draw(&p, "", &error));
    assert_contains(error.message, "undefined variable: misspelt");
    ck_assert(!file_exists(path_in(p.folder, "line.svg")));
    ck_assert(!file_exists(path_in(p.folder, "line.png")));
}
END_TEST

START_TEST(without_gnuplot_script_and_data_are_written)
{
    rb_error error;
    plotter p = new_plotter(titled_line, FIGURE_SVG);
    const char *path = text_of("%s", getenv("PATH"));
    setenv("PATH", temp_folder(), 1);
    const bool drawn = draw(&p, "", &error);
    setenv("PATH", path, 1);
    ck_assert(drawn && p.gnuplot_absent);
    ck_assert_str_eq(output(&p, "line.dat"), "0 0\n2 1\n");
    assert_contains(output(&p, "line.gp"), titled_line);
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("gnuplot");
    TCase *tests = tcase_create("figures");
    tcase_add_test(tests, draws_every_format);
    tcase_add_loop_test(tests, text_is_neither_run_nor_typeset, 0, RB_COUNT_OF(texts));
    tcase_add_test(tests, script_runs_by_hand_after_the_folder_moves);
    tcase_add_loop_test(tests, failure_gives_the_cause_and_leaves_no_image, 0, 2);
    tcase_add_test(tests, without_gnuplot_script_and_data_are_written);
    suite_add_tcase(suite, tests);
    return suite;
}
