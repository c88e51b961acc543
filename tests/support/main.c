#include <ftw.h>
#include <stdio.h>
#include <stdlib.h>

#include "support/suite.h"
#include "support/temp_files.h"

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *walk)
{
    (void)status, (void)kind, (void)walk;
    return remove(path);
}

int main(void)
{
    /* Check's own 4 seconds are there to catch hangs, but a busy machine exceeds them too. */
    setenv("CK_DEFAULT_TIMEOUT", "120", 0);
    /* Here and not in the Makefile, so that a test run by hand also keeps out of the home folder. */
    setenv("RRTBENCH_CACHE", "none", 1);
    setvbuf(stdout, NULL, _IOLBF, 0);

    const char *parent = getenv("TMPDIR");
    const char *pattern = text_of("%s/rrtbench-test-XXXXXX", parent && *parent ? parent : "/tmp");
    char *root = mkdtemp((char *)pattern);
    if (!root) {
        perror(pattern);
        return EXIT_FAILURE;
    }
    setenv(TEMP_ROOT_VARIABLE, root, 1);

    SRunner *runner = srunner_create(test_suite());
    srunner_run_all(runner, CK_ENV);
    const int failed = srunner_ntests_failed(runner);
    printf("tally %d %d\n", srunner_ntests_run(runner) - failed, failed);
    srunner_free(runner);

    if (failed)
        printf("Temporary files are kept in %s\n", root);
    else
        nftw(root, remove_entry, 16, FTW_DEPTH | FTW_PHYS);
    return failed ? EXIT_FAILURE : EXIT_SUCCESS;
}
