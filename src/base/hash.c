#include "base/hash.h"

#include <string.h>

enum { LANES = 4 };

static const uint64_t GOLDEN_RATIO = 0x9e3779b97f4a7c15U;

/* The SplitMix64 finaliser (Steele, Lea and Flood, 2014). */
uint64_t rb_hash_word(uint64_t hash, uint64_t word)
{
    uint64_t z = (hash + GOLDEN_RATIO) * 0xd1342543de82ef95U + word;
    z = (z ^ (z >> 30)) * 0xbf58476d1ce4e5b9U;
    z = (z ^ (z >> 27)) * 0x94d049bb133111ebU;
    return z ^ (z >> 31);
}

/* Four independent hashes overlap their multiplications on long input, such as a large tree. */
static uint64_t hash_blocks(uint64_t hash, const unsigned char *bytes, size_t blocks)
{
    uint64_t lanes[LANES] = {0};
    for (size_t i = 0; i < blocks; i++) {
        uint64_t words[LANES];
        memcpy(words, bytes + i * sizeof words, sizeof words);
        for (size_t lane = 0; lane < LANES; lane++) {
            const uint64_t mixed = (lanes[lane] ^ words[lane]) * GOLDEN_RATIO;
            lanes[lane] = mixed ^ (mixed >> 29);
        }
    }
    for (size_t lane = 0; lane < LANES; lane++)
        hash = rb_hash_word(hash, lanes[lane]);
    return hash;
}

uint64_t rb_hash_bytes(uint64_t hash, const void *bytes, size_t size)
{
    const size_t block_size = LANES * sizeof(uint64_t);
    const size_t blocks = size >= 4 * block_size ? size / block_size : 0;
    if (blocks)
        hash = hash_blocks(hash, bytes, blocks);
    for (size_t at = blocks * block_size; at < size; at += sizeof(uint64_t)) {
        uint64_t word = 0;
        memcpy(&word, (const unsigned char *)bytes + at, size - at < sizeof word ? size - at : sizeof word);
        hash = rb_hash_word(hash, word);
    }
    return rb_hash_word(hash, size);
}

uint64_t rb_hash_text(uint64_t hash, const char *text)
{
    return rb_hash_bytes(hash, text, strlen(text));
}
