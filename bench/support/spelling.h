/* Text that looks the same but is spelt otherwise: macOS decomposes accents, and text pasted from a web page
 * has no-break spaces. */
#ifndef BENCH_SUPPORT_SPELLING_H
#define BENCH_SUPPORT_SPELLING_H

#include "base/store.h"

/* A normal form, for comparing only: plain spaces, none at the ends, and accents composed as in Unicode's
 * NFC. It composes Latin, modern Greek, Cyrillic, kana and Hangul. */
const char *plain_spelling(rb_store *store, const char *text);
bool reads_alike(const char *a, const char *b);

#endif
