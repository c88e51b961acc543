/* What this program was built from, and how. */
#ifndef BENCH_SUPPORT_BUILD_INFO_H
#define BENCH_SUPPORT_BUILD_INFO_H

typedef struct build_info {
    const char *version;
    const char *commit; /* ends in "-dirty" if the code differed from it; "unknown" without any record */
    const char *compiler;
    const char *flags;
    const char *source_hash; /* 16 hex digits over the program's sources, with or without git */
    const char *source_folder;
} build_info;

build_info this_build(void);

#endif
