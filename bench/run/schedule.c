#include "run/schedule.h"

#include <assert.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "base/hash.h"

static void group_cells(schedule *s, rb_store *store, const cell *cells)
{
    problem_cells *groups = RB_NEW(store, problem_cells, s->cell_count);
    for (size_t first = 0, end = 0; first < s->cell_count; first = end) {
        while (end < s->cell_count &&
               strcmp(cells[end].problem_label.text, cells[first].problem_label.text) == 0)
            end++;
        for (size_t i = first; i < end; i++)
            groups[i] =
                (problem_cells){.problem = s->problem_count, .first_cell = first, .cell_count = end - first};
        s->problem_count++;
    }
    s->groups = groups;
}

static uint64_t count_owned(const schedule *s)
{
    if (s->shard.count == 1)
        return s->trials * s->cell_count;
    uint64_t count = 0;
    for (uint64_t trial = 0; trial < s->trials; trial++)
        for (size_t i = 0; i < s->cell_count; i += s->groups[i].cell_count)
            count += schedule_owns(s, (task){i, trial}) ? s->groups[i].cell_count : 0;
    return count;
}

bool schedule_init(schedule *s, rb_store *store, const experiment *e, shard part, rb_error *error)
{
    assert(part.index >= 1 && part.index <= part.count);
    *s = (schedule){.trials = e->trials, .cell_count = e->cell_count, .shard = part};
    if (e->cell_count && e->trials > MOST_TRIALS / e->cell_count)
        return rb_fail(error,
                       "%" PRIu64 " trials of each of %zu cells are more than the %" PRIu64
                       " that a run may hold",
                       e->trials, e->cell_count, MOST_TRIALS);
    group_cells(s, store, e->cells);
    s->total = count_owned(s);
    s->done_bits = RB_NEW(store, uint64_t, s->trials * s->cell_count / 64 + 1);
    s->early_crashes = RB_NEW(store, uint8_t, s->cell_count);
    s->given_up = RB_NEW(store, bool, s->cell_count);
    return true;
}

/* Each trial's problems are dealt to the shards in turn. Starting the deal at a scrambled problem keeps a
 * slow one from always landing on the same shards. Stored shards rely on this rule: it must not change. */
bool schedule_owns(const schedule *s, task t)
{
    assert(t.cell < s->cell_count);
    if (t.trial >= s->trials)
        return false;
    const uint64_t problems = s->problem_count;
    const uint64_t turn = (s->groups[t.cell].problem + rb_hash_word(0, t.trial) % problems) % problems;
    return (t.trial * problems + turn) % s->shard.count == s->shard.index - 1;
}

static bool is_done(const schedule *s, task t)
{
    const uint64_t bit = t.trial * s->cell_count + t.cell;
    return s->done_bits[bit / 64] >> bit % 64 & 1;
}

bool schedule_mark_done(schedule *s, task t)
{
    assert(schedule_owns(s, t));
    if (is_done(s, t))
        return false;
    const uint64_t bit = t.trial * s->cell_count + t.cell;
    s->done_bits[bit / 64] |= UINT64_C(1) << bit % 64;
    s->done++;
    s->abandoned -= s->given_up[t.cell];
    return true;
}

static bool is_early(const schedule *s, task t)
{
    size_t before = 0;
    for (uint64_t trial = 0; trial < t.trial && before < CRASHES_TO_GIVE_UP; trial++)
        before += schedule_owns(s, (task){t.cell, trial});
    return before < CRASHES_TO_GIVE_UP;
}

bool schedule_note_crash(schedule *s, task t)
{
    assert(is_done(s, t));
    if (!is_early(s, t))
        return false;
    if (++s->early_crashes[t.cell] < CRASHES_TO_GIVE_UP)
        return false;
    uint64_t left = 0;
    for (task other = {t.cell, 0}; other.trial < s->trials; other.trial++)
        left += schedule_owns(s, other) && !is_done(s, other);
    s->abandoned += left;
    s->given_up[t.cell] = left > 0;
    return left > 0;
}

uint64_t schedule_left(const schedule *s)
{
    return s->total - s->done - s->abandoned;
}

static task task_at(const schedule *s, uint64_t position)
{
    const uint64_t trial = position / s->cell_count;
    const size_t turn = position % s->cell_count;
    const problem_cells *group = &s->groups[turn];
    /* A shard gets about one trial in `count`. Rotating that slowly lets it see every order of planners. */
    const uint64_t rotation = trial / s->shard.count;
    return (task){group->first_cell + (turn - group->first_cell + rotation) % group->cell_count, trial};
}

bool schedule_take(schedule *s, task *t)
{
    while (s->next_position < s->trials * s->cell_count) {
        *t = task_at(s, s->next_position++);
        if (schedule_owns(s, *t) && !is_done(s, *t) && !s->given_up[t->cell])
            return true;
    }
    return false;
}

bool shard_parse(const char *text, shard *part, rb_error *error)
{
    enum { MOST_SHARDS = 1000000 };
    char *end = NULL;
    part->index = strtoull(text, &end, 10);
    part->count = *end == '/' ? strtoull(end + 1, &end, 10) : 0;
    if (*end || text[strspn(text, "0123456789/")] || part->index < 1 || part->index > part->count ||
        part->count > MOST_SHARDS)
        return rb_fail(error, "--shard takes I/N with I from 1 to N, and N at most %d, not '%s'", MOST_SHARDS,
                       text);
    return true;
}
