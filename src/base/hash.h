/* A fast 64-bit hash for seeds, digests and input files. Not cryptographic. Its values are stored in
 * results, so they must never change. */
#ifndef RB_BASE_HASH_H
#define RB_BASE_HASH_H

#include "rrtbench/planner.h"

/* As rb_hash_bytes, each continues from `hash`; start from 0. */
uint64_t rb_hash_word(uint64_t hash, uint64_t word);
uint64_t rb_hash_text(uint64_t hash, const char *text);

#endif
