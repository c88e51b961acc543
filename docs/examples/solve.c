/* Loads a problem, solves it and prints the path. It is both C and C++.
 *
 *     cc solve.c -o solve $(pkg-config --cflags --libs rrtbench)
 *     ./solve "$(pkg-config --variable=prefix rrtbench)/share/rrtbench/configs/scenes/t-trap.yaml"
 */
#include <rrtbench.h>
#include <stdio.h>

int main(int argc, char **argv)
{
    rb_error error = {"usage: solve PROBLEM_FILE [PLANNER]"};
    rb_problem *problem = argc > 1 ? rb_problem_load(argv[1], NULL, &error) : NULL;
    const char *planner = argc > 2 ? argv[2] : "{type: rrt-connect, shortcut: true}";
    rb_result *result = problem ? rb_solve(problem, planner, NULL, 1, NULL, &error) : NULL;
    for (size_t i = 0; rb_problem_warning(problem, i); i++)
        fprintf(stderr, "warning: %s\n", rb_problem_warning(problem, i));
    rb_problem_free(problem);
    if (!result) {
        fprintf(stderr, "%s\n", error.message);
        return 2;
    }
    fprintf(stderr, "%s, with a length of %g\n", rb_status_name(result->status), result->path_length);
    for (size_t i = 0; i < result->rows * result->columns; i++)
        printf("%.17g%c", result->path[i], (i + 1) % result->columns ? ' ' : '\n');
    const bool solved = result->status == RB_SOLVED;
    rb_result_free(result);
    return solved ? 0 : 1;
}
