#include "search/linear_scan.h"

#include "base/simd.h"

enum { VECTORS = RB_LINEAR_SCAN_BLOCK / RB_LANES_F };

typedef uint32_t words __attribute__((vector_size(RB_VECTOR_BYTES)));
typedef uint16_t halves __attribute__((vector_size(RB_VECTOR_BYTES)));
typedef int32_t scores __attribute__((vector_size(RB_VECTOR_BYTES)));

RB_INLINE words load(const uint32_t *from)
{
    words v;
    memcpy(&v, from, sizeof v);
    return v;
}

/* In each word, the sum of the squares of its two signed halves. */
RB_INLINE words squares(halves gaps)
{
#ifdef RB_X86
    typedef long long native __attribute__((vector_size(RB_VECTOR_BYTES)));
    return (words)RB_X86(madd_epi16)((native)gaps, (native)gaps);
#else
    const scores low = (scores)((words)gaps << 16) >> 16, high = (scores)gaps >> 16;
    return (words)(low * low) + (words)(high * high);
#endif
}

RB_INLINE scores lesser(scores a, scores b)
{
    scores least;
    for (size_t lane = 0; lane < RB_LANES_F; lane++)
        least[lane] = a[lane] < b[lane] ? a[lane] : b[lane];
    return least;
}

RB_INLINE int32_t least_of(scores all)
{
    int32_t lanes[RB_LANES_F], least = RB_LINEAR_SCAN_ABSENT;
    memcpy(lanes, &all, sizeof all);
#pragma GCC unroll 1
    for (size_t lane = 0; lane < RB_LANES_F; lane++)
        least = lanes[lane] < least ? lanes[lane] : least;
    return least;
}

static rb_node find(const rb_linear_scan *scan, rb_node first, int32_t highest)
{
    uint32_t wanted = UINT32_MAX << (size_t)first % RB_LINEAR_SCAN_BLOCK;
    for (size_t block = (size_t)first / RB_LINEAR_SCAN_BLOCK; block < scan->blocks;
         block++, wanted = UINT32_MAX) {
        uint32_t found = 0;
        for (size_t v = 0; v < VECTORS; v++) {
            scores some;
            memcpy(&some, scan->scores + block * RB_LINEAR_SCAN_BLOCK + v * RB_LANES_F, sizeof some);
            found |= rb_vf_bits((rb_vf_mask)(some <= highest)) << v * RB_LANES_F;
        }
        if (found & wanted)
            return (rb_node)(block * RB_LINEAR_SCAN_BLOCK) + __builtin_ctz(found & wanted);
    }
    return RB_NO_NODE;
}

RB_INLINE scores either(scores where, scores yes, scores no)
{
    return (where & yes) | (~where & no);
}

RB_INLINE scores lane_numbers(void)
{
    scores numbers;
    for (int lane = 0; lane < RB_LANES_F; lane++)
        numbers[lane] = lane;
    return numbers;
}

/* Each lane remembers where its least score was. A search for it would end in a mispredicted branch. */
static rb_node score(const rb_linear_scan *scan)
{
    const rb_linear_scan s = *scan;
    const uint32_t *row = s.rows;
    const scores absent = (scores){0} + RB_LINEAR_SCAN_ABSENT;
    scores least = absent, least_at = absent, at = lane_numbers();
    for (size_t block = 0; block < s.blocks; block++) {
        words sums[VECTORS];
        for (size_t v = 0; v < VECTORS; v++)
            sums[v] = load(row + v * RB_LANES_F);
        row += RB_LINEAR_SCAN_BLOCK;
        for (size_t pair = 0; pair < s.pairs; pair++, row += RB_LINEAR_SCAN_BLOCK) {
            const halves point = (halves)((words){0} + s.point[pair]);
            for (size_t v = 0; v < VECTORS; v++)
                sums[v] += squares((halves)load(row + v * RB_LANES_F) - point) >> s.shift;
        }
        for (size_t v = 0; v < VECTORS; v++) {
            memcpy(s.scores + block * RB_LINEAR_SCAN_BLOCK + v * RB_LANES_F, &sums[v], sizeof sums[v]);
            least_at = either((scores)sums[v] < least, at, least_at);
            least = lesser(least, (scores)sums[v]);
            at += RB_LANES_F;
        }
    }
    const int32_t best = least_of(least);
    if (best == RB_LINEAR_SCAN_ABSENT)
        return RB_NO_NODE;
    /* In four lanes, remembering costs more than the search, and the compiler leaves it out. */
    return RB_LANES_F <= 4 ? find(scan, 0, best) : least_of(either(least == best, least_at, absent));
}

static size_t count(const rb_linear_scan *scan, int32_t highest)
{
    int32_t sum = 0;
    for (size_t i = 0; i < scan->blocks * RB_LINEAR_SCAN_BLOCK; i++)
        sum += scan->scores[i] <= highest;
    return (size_t)sum;
}

const rb_linear_scan_kernels RB_KERNELS(rb_linear_scan_kernels) = {
    .score = score, .find = find, .count = count};
