#include "cli/problem_details.h"

#include <stdio.h>
#include <string.h>

#include "collision/mesh/mesh.h"
#include "support/display_text.h"

enum { MOST_NUMBERS = 16 };

/* Measures what a problem draws, so that every kind of problem can be described in one way. */
typedef struct extents {
    rb_canvas canvas;
    rb_bounds by_role[RB_ROLE_NOTE + 1];
} extents;

static void measure(rb_canvas *canvas, const rb_mark *mark)
{
    rb_bounds *bounds = &((extents *)canvas)->by_role[mark->role];
    const double radius = mark->kind == RB_MARK_DISC ? mark->radius : 0;
    const rb_point half = {radius, radius, radius};
    for (size_t i = 0; i < mark->count; i++)
        *bounds = rb_bounds_join(
            *bounds, (rb_bounds){rb_vec_sub(mark->points[i], half), rb_vec_add(mark->points[i], half)});
}

/* Rotations leave rounding errors of about 1e-16, which are printed as zero. */
static void print_numbers(const double *numbers, size_t count)
{
    for (size_t i = 0; i < count && i < MOST_NUMBERS; i++)
        printf("%s%.6g", i == 0 ? "[" : ", ", fabs(numbers[i]) < 1e-12 ? 0 : numbers[i]);
    printf("%s]", count > MOST_NUMBERS ? ", ..." : "");
}

static void print_extent(const char *what, rb_bounds bounds, size_t dimensions)
{
    if (bounds.lower.x > bounds.upper.x) {
        printf("  %s: none\n", what);
        return;
    }
    printf("  %s: from ", what);
    print_numbers((double[]){bounds.lower.x, bounds.lower.y, bounds.lower.z}, dimensions == 2 ? 2 : 3);
    printf(" to ");
    print_numbers((double[]){bounds.upper.x, bounds.upper.y, bounds.upper.z}, dimensions == 2 ? 2 : 3);
    putchar('\n');
}

static void print_lines(rb_store *store, const char *text)
{
    for (size_t length; *text; text += length + (text[length] == '\n')) {
        length = strcspn(text, "\n");
        printf("  %s\n", display_text(store, rb_store_format(store, "%.*s", (int)length, text)));
    }
}

void print_details(rb_store *store, const rb_problem *problem)
{
    const size_t dimensions = problem->workspace.dimensions;
    extents drawn = {.canvas.add = measure};
    for (size_t role = 0; role < RB_COUNT_OF(drawn.by_role); role++)
        drawn.by_role[role] = RB_BOUNDS_EMPTY;
    problem->drawing->world(problem, &drawn.canvas);
    problem->drawing->robot(problem, problem->start, &drawn.canvas);
    printf("  start: ");
    print_numbers(problem->start, problem->space.size);
    putchar('\n');
    print_extent("workspace", (rb_bounds){problem->workspace.lower, problem->workspace.upper}, dimensions);
    print_extent("robot at the start", drawn.by_role[RB_ROLE_ROBOT], dimensions);
    print_extent("obstacles", drawn.by_role[RB_ROLE_OBSTACLE], dimensions);
    if (problem->drawing->describe)
        print_lines(store, problem->drawing->describe(problem, store));
    else
        print_extent("goal", drawn.by_role[RB_ROLE_GOAL], dimensions);
}
