#include "support/command.h"

#include <limits.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>

const char *rrtbench_path(void)
{
    const char *named = getenv("RRTBENCH_PROGRAM");
    char path[PATH_MAX];
    ck_assert_msg(realpath(named ? named : "build/rrtbench", path) != NULL, "rrtbench is not built");
    return text_of("%s", path);
}

__attribute__((format(printf, 2, 0))) static command_result run(const char *prefix, const char *format,
                                                                va_list arguments)
{
    char *words = NULL;
    ck_assert_int_ge(vasprintf(&words, format, arguments), 0);
    const char *folder = temp_folder();
    const char *out = path_in(folder, "out");
    const char *err = path_in(folder, "err");
    const int status = system(text_of("exec </dev/null >'%s' 2>'%s'; %s%s", out, err, prefix, words));
    free(words);
    ck_assert_int_ne(status, -1);
    return (command_result){.status = WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status),
                            .out = read_file(out),
                            .err = read_file(err)};
}

command_result run_rrtbench(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const command_result result = run(text_of("'%s' ", rrtbench_path()), format, arguments);
    va_end(arguments);
    return result;
}

command_result run_shell(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const command_result result = run("", format, arguments);
    va_end(arguments);
    return result;
}
