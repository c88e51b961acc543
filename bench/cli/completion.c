#include "cli/completion.h"

#include <string.h>

#include "experiment/bundled.h"
#include "planners/registry.h"
#include "support/shell_words.h"

/* Words are matched by a loop, since `compgen -W` would expand what is in a file's name. */
static const char opening[] = "# Written by `rrtbench --bash-completion`.\n"
                              "_rrtbench() {\n"
                              "    local typed=${COMP_WORDS[COMP_CWORD]} before=${COMP_WORDS[COMP_CWORD-1]}\n"
                              "    local words=() options=() operands=() valued=() word\n";

static const char closing[] =
    "    if ((COMP_CWORD == 1)) || [[ ${COMP_WORDS[1]} == help ]]; then words=(\"${commands[@]}\")\n"
    "    elif [[ $before == --planner ]]; then words=(\"${planners[@]}\")\n"
    "    elif [[ \" ${valued[*]} \" == *\" $before \"* ]]; then words=()\n"
    "    elif [[ $typed == -* ]]; then words=(\"${options[@]}\" --help)\n"
    "    else words=(\"${operands[@]}\"); fi\n"
    "    COMPREPLY=()\n"
    "    for word in \"${words[@]}\"; do [[ $word != \"$typed\"* ]] || COMPREPLY+=(\"$word\"); done\n"
    "    # Files stand beside bundled experiments. With no word at all, bash offers files itself.\n"
    "    if ((${#COMPREPLY[@]})) && [[ ${words[0]} == \"${operands[0]-}\" ]]; then\n"
    "        compopt -o filenames 2>/dev/null\n"
    "        mapfile -t -O \"${#COMPREPLY[@]}\" COMPREPLY < <(compgen -f -- \"$typed\")\n"
    "    fi\n"
    "}\n"
    "complete -o default -F _rrtbench rrtbench\n";

static void put_word(const char *word, FILE *out)
{
    fputc(' ', out);
    put_shell_word(out, word);
}

static void put_names(rb_store *store, const command *const *commands, FILE *out)
{
    fputs("    local commands=(", out);
    for (const command *const *c = commands; *c; c++)
        put_word((*c)->name, out);
    fputs(" --help --version )\n    local planners=(", out);
    for (const rb_planner *const *p = rb_planners; *p; p++)
        put_word((*p)->name, out);
    fputs(" )\n    local experiments=(", out);
    size_t count;
    const bundled_experiment *bundled = bundled_experiments(store, &count);
    for (size_t i = 0; i < count; i++)
        put_word(bundled[i].name, out);
    fputs(" )\n", out);
}

static void put_case(const command *c, FILE *out)
{
    fprintf(out, "    %s)\n        options=(", c->name);
    for (const command_option *o = c->options; o && o->name; o++)
        fprintf(out, " --%s", o->name);
    fputs(" )\n        valued=(", out);
    for (const command_option *o = c->options; o && o->name; o++) {
        if (o->value)
            fprintf(out, " --%s", o->name);
        if (o->value && o->letter)
            fprintf(out, " -%c", o->letter);
    }
    const bool takes_experiment = c->operands && strstr(c->operands, "FILE");
    fprintf(out, " )%s ;;\n", takes_experiment ? "\n        operands=(\"${experiments[@]}\")" : "");
}

void completion_print(rb_store *store, const command *const *commands, FILE *out)
{
    fputs(opening, out);
    put_names(store, commands, out);
    fputs("    case ${COMP_WORDS[1]} in\n", out);
    for (const command *const *c = commands; *c; c++)
        put_case(*c, out);
    fputs("    esac\n", out);
    fputs(closing, out);
}
