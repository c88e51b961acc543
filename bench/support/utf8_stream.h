/* Reading a UTF-16 or UTF-32 file as UTF-8, in constant memory, for files too large for base/text/text.h. */
#ifndef BENCH_SUPPORT_UTF8_STREAM_H
#define BENCH_SUPPORT_UTF8_STREAM_H

#include <stdbool.h>
#include <stdio.h>

/* Like fopen for reading. Any other file is passed on as it is, and `recoded` says which happened. A
 * byte-order mark is kept. A read fails with EILSEQ where the encoding is broken. */
FILE *utf8_stream_open(const char *path, bool *recoded);

#endif
