/* `rrtbench claims`: one page with the verdicts of many results folders. */
#include <string.h>

#include "cli/command.h"
#include "report/claims/reproduction_page.h"
#include "support/files.h"

static const command_option options[] = {
    {.name = "output", .letter = 'o', .value = "FILE", .help = "write the page there, and do not print it"},
    {.name = "see",
     .value = "PREFIX=PAGE",
     .help = "link the experiments whose names start so to a page",
     .repeats = true},
    {.name = "rules", .value = "PAGE", .help = "link to a page that explains the verdicts"},
    {0},
};

static bool read_links(const arguments *given, rb_store *store, page_links *links, rb_error *error)
{
    const word_list see = option_list(given, "see");
    discussion *discussions = RB_NEW(store, discussion, see.count);
    for (size_t i = 0; i < see.count; i++) {
        const char *pair = see.items[i], *sign = strchr(pair, '=');
        if (!sign || !sign[1])
            return rb_fail(error, "--see takes PREFIX=PAGE, not '%s'", pair);
        discussions[i] = (discussion){rb_store_format(store, "%.*s", (int)(sign - pair), pair), sign + 1};
    }
    *links = (page_links){option_text(given, "rules"), discussions, see.count};
    return true;
}

static exit_status write_claims(const arguments *given, rb_store *store, rb_error *error)
{
    page_links links;
    if (!read_links(given, store, &links, error))
        return EXIT_BAD_INPUT;
    reproduction all = {0};
    for (size_t i = 0; i < given->operands.count; i++)
        if (!reproduction_add(store, &all, given->operands.items[i], error))
            return EXIT_BAD_INPUT;
    if (all.run_count == 0) {
        rb_fail(error, "no folder holds a trial yet");
        return EXIT_BAD_INPUT;
    }

    const char *path = option_text(given, "output");
    atomic_file file = {.stream = stdout};
    if (path && !atomic_file_open(&file, path, error))
        return EXIT_FAILED;
    reproduction_print(&all, &links, file.stream);
    return !path || atomic_file_commit(&file, error) ? EXIT_DONE : EXIT_FAILED;
}

const command claims_command = {
    .name = "claims",
    .summary = "judge the papers' claims in many results folders, on one Markdown page",
    .details =
        "Of several folders of one experiment, the fullest is taken. The page says which runs have\n"
        "fewer trials or smaller budgets than the bundled experiment. Verdicts leave the exit status 0.",
    .operands = "DIR...",
    .min_operands = 1,
    .max_operands = SIZE_MAX,
    .options = options,
    .example = "rrtbench claims results/papers/* results/papers-quick/* -o reproduction.md",
    .run = write_claims,
};
