#include "results/trial_writer.h"

#include <math.h>

#include "results/csv_writer.h"

void trial_write_header(FILE *stream, const column_layout *layout)
{
    csv_writer out = {.stream = stream};
    for (size_t i = 0; i < FIXED_COLUMN_COUNT; i++)
        csv_put_text(&out, fixed_column_names[i]);
    for (size_t i = 0; i < layout->extra_count; i++)
        csv_put_text(&out, layout->extras[i].name);
    csv_end_row(&out);
}

static double counter_value(const extra_column *column, const finished_trial *t)
{
    const size_t index = column_counter_index(column, t->cell);
    return index < RB_MAX_COUNTERS && !t->never_returned ? t->outcome.counters[index] : NAN;
}

static void put_extra(csv_writer *out, const extra_column *column, const finished_trial *t)
{
    const rb_improvements *paths = &t->outcome.improvements;
    const size_t path_count = t->outcome.status == RB_SOLVED ? paths->count : 0;
    const double post_seconds = t->never_returned ? NAN : t->outcome.post.seconds;
    switch (column->source) {
    case FROM_PROBLEM_SWEEP:
    case FROM_PLANNER_SWEEP: {
        const char *value = column_swept_value(column, t->cell);
        csv_put_value(out, value ? value : "");
        break;
    }
    case FROM_COUNTER:
        csv_put_number(out, counter_value(column, t));
        break;
    case FROM_FIRST_PATH_SECONDS:
        csv_put_number(out, t->outcome.status == RB_SOLVED ? t->outcome.first_path_seconds : NAN);
        break;
    case FROM_FIRST_PATH_LENGTH:
        csv_put_number(out, path_count ? paths->lengths[0] : NAN);
        break;
    case FROM_IMPROVEMENT_SECONDS:
        csv_put_numbers(out, paths->seconds, path_count);
        break;
    case FROM_IMPROVEMENT_LENGTHS:
        csv_put_numbers(out, paths->lengths, path_count);
        break;
    case FROM_RAW_PATH_LENGTH:
        csv_put_number(out, t->never_returned ? NAN : t->outcome.post.raw_length);
        break;
    case FROM_SEARCH_SECONDS:
        csv_put_number(out, t->outcome.seconds - post_seconds);
        break;
    case FROM_POST_SECONDS:
        csv_put_number(out, post_seconds);
        break;
    }
}

static void put_work(csv_writer *out, const finished_trial *t)
{
    const rb_outcome *o = &t->outcome;
    if (t->never_returned) {
        for (int column = COLUMN_CPU_SECONDS; column <= COLUMN_DIGEST; column++)
            csv_put_text(out, "");
        return;
    }
    csv_put_number(out, o->cpu_seconds);
    csv_put_count(out, o->iterations);
    csv_put_count(out, o->nodes);
    csv_put_count(out, o->checks);
    csv_put_number(out, o->path_length);
    csv_put_count(out, o->memory_bytes);
    csv_put_bits(out, o->digest);
}

void trial_write_row(FILE *stream, const column_layout *layout, const finished_trial *t)
{
    const rb_outcome *o = &t->outcome;
    csv_writer out = {.stream = stream};
    csv_put_text(&out, t->cell->problem_label.text);
    csv_put_text(&out, t->cell->planner_label.text);
    csv_put_count(&out, t->cell->problem->dof);
    csv_put_count(&out, t->trial);
    csv_put_bits(&out, t->seed);
    csv_put_text(&out, rb_status_name(o->status));
    csv_put_number(&out, o->seconds);
    put_work(&out, t);
    csv_put_text(&out, t->path_file);
    csv_put_text(&out, t->host);
    for (size_t i = 0; i < layout->extra_count; i++)
        put_extra(&out, &layout->extras[i], t);
    csv_end_row(&out);
}
