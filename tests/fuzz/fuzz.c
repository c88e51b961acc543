/* libFuzzer's entry points. FUZZ_TARGET names a kind of input, and FUZZ_FOLDER a folder to work in. */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "support/input_kinds.h"

static const input_kind *kind;
static const char *folder;

/* NOLINTNEXTLINE(readability-non-const-parameter): libFuzzer sets the signature. */
int LLVMFuzzerInitialize(int *argc, char ***argv)
{
    (void)argc;
    (void)argv;
    const char *name = getenv("FUZZ_TARGET");
    kind = name ? input_kind_named(name) : NULL;
    folder = getenv("FUZZ_FOLDER");
    if (!kind || !folder) {
        fprintf(stderr, "set FUZZ_TARGET to a folder's name in tests/fuzz, and FUZZ_FOLDER to work in\n");
        exit(2);
    }
    input_samples_copy(folder);
    return 0;
}

/* A mutant must not load code, or wait on a device. */
static bool reaches_outside(const uint8_t *data, size_t size)
{
    static const char *const words[] = {"plugins", "/dev", "/proc", "/sys"};
    for (size_t i = 0; i < RB_COUNT_OF(words); i++)
        if (memmem(data, size, words[i], strlen(words[i])))
            return true;
    return false;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    if (reaches_outside(data, size))
        return 0;
    rb_store store = {0};
    rb_error error;
    input_read(&store, kind, folder, (input_bytes){(const char *)data, size}, &error);
    rb_store_free(&store);
    return 0;
}
