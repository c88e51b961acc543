#include "support/comma_locale.h"

#include <locale.h>
#include <stdlib.h>

#include "support/command.h"

/* Few machines have such a locale installed, so this compiles the least one that will do. */
void use_comma_locale(void)
{
    const char *folder = temp_folder();
    write_file(
        folder, "ascii.map",
        "<code_set_name> ANSI_X3.4-1968\n<escape_char> /\nCHARMAP\n<U0000>..<U007F> /x00\nEND CHARMAP\n");
    write_file(folder, "comma.def",
               "LC_NUMERIC\ndecimal_point \",\"\nthousands_sep \"\"\ngrouping -1\nEND LC_NUMERIC\n");
    run_shell("cd '%s' && localedef -c -f ./ascii.map -i ./comma.def ./comma", folder);
    setenv("LOCPATH", folder, 1);
    ck_assert_ptr_nonnull(setlocale(LC_NUMERIC, "comma"));
    ck_assert_str_eq(text_of("%.1f", 0.5), "0,5");
}
