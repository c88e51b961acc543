#include "compare/drift.h"

#include <math.h>

#include "stats/distributions.h"

/* With fewer, one changed cell could not be told from the rest. */
enum { FEWEST_CELLS = 4 };

/* Cells do not feel a drift alike: one that waits on memory suffers more from a busy neighbour. */
#define UNEVEN_SHARE_OF_SHIFT 0.5
#define UNEVEN_SHARE_OF_STEADY 0.25
#define MAD_TO_DEVIATION 1.4826 /* from a normal sample's median absolute deviation to its standard one */

/* The median cell's shift in each block. A whole run might have been as slow as any one block, so the spread
 * of these is used as it is, and is not turned into a standard error. */
static number_list block_shifts(rb_store *scratch, const timing *cells, size_t count)
{
    number_list shifts = {0};
    for (size_t block = 0; block < RUN_BLOCKS; block++) {
        number_list offsets = {0};
        for (const timing *c = cells; c < cells + count; c++)
            if (!isnan(c->block_means[block]))
                number_list_add(scratch, &offsets, c->block_means[block] - c->evidence.change.point);
        if (offsets.count > 0)
            number_list_add(scratch, &shifts, number_list_median(offsets));
    }
    return shifts;
}

/* From the median absolute deviation, so that the cells that did change hardly widen it. */
static double scatter_about(number_list points, double centre)
{
    for (size_t i = 0; i < points.count; i++)
        points.items[i] = fabs(points.items[i] - centre);
    return MAD_TO_DEVIATION * number_list_median(points);
}

/* The drift to allow one cell, in one direction. `shared` is the allowance for a change that all cells share.
 * Unless the median cell's `shift` passes that by two wanders, it may be drift that hits this one harder. */
static double allowance_for_one(double shared, double shift, double wander, double uneven)
{
    const bool is_past = shift - 2 * fmax(wander, 0) > shared;
    return fmin(is_past ? shared : shared + UNEVEN_SHARE_OF_SHIFT * shift, shift + uneven);
}

drift drift_measure(const timing *same_work, size_t count, double steady, double tail)
{
    rb_store scratch = {0};
    number_list points = {0};
    for (size_t i = 0; i < count; i++)
        number_list_add(&scratch, &points, same_work[i].evidence.change.point);
    const number_list shifts = block_shifts(&scratch, same_work, count);
    drift d = {.cell_count = count,
               .shift = number_list_median(points),
               .wander = number_list_deviation(shifts),
               .slower = steady};
    if (shifts.count > 1)
        d.slower = fmax(steady, d.wander * student_quantile(1 - tail, (double)shifts.count - 1));
    d.faster = d.slower;

    /* Where most cells kept their time, the machine did, and one that stands out has changed. */
    if (count >= FEWEST_CELLS) {
        const double scatter = scatter_about(points, d.shift) * student_quantile(1 - tail, (double)count - 1);
        const double uneven =
            fmax(scatter, fmax(UNEVEN_SHARE_OF_SHIFT * fabs(d.shift), UNEVEN_SHARE_OF_STEADY * steady));
        d.slower = allowance_for_one(d.slower, fmax(d.shift, 0), d.wander, uneven);
        d.faster = allowance_for_one(d.faster, fmax(-d.shift, 0), d.wander, uneven);
    }
    rb_store_free(&scratch);
    return d;
}
