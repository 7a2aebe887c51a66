/* Parses a command line by tables of options. The same tables make the text of --help. */
#ifndef COMMON_OPTIONS_H
#define COMMON_OPTIONS_H

#include "format/io/output.h"

typedef ARRAY(const char *) Arguments;

/* The kind of an option decides the type of the variable that its `target` points to. */
typedef enum {
    OPTION_FLAG,    /* bool */
    OPTION_CHOICE,  /* int: the place of the value in `argument`, such as "a|b|c" */
    OPTION_NUMBER,  /* uint64_t, from `least` to `most` */
    OPTION_DECIMAL, /* double, from 0 */
    OPTION_SEED,    /* uint64_t; "random" gives a fresh one */
    OPTION_TEXT,    /* Arguments: every value given */
} OptionKind;

/* One row of a table. A table ends with a row whose name is NULL. */
typedef struct {
    const char *name, *argument, *help; /* `argument` names the value in --help; NULL for a flag */
    void *target;                       /* the variable that gets the value */
    bool *given;                        /* if not NULL, set when the option is used */
    uint64_t least, most;
    OptionKind kind;
    char letter;       /* the short form, as in -q; 0 for none */
    bool ends_parsing; /* is the rest of the command line ignored, as after --help? */
} Option;

/* Each fills the first members of a row, and more may follow: {FLAG(...), .letter = 'q'}. */
#define FLAG(name_, target_, help_) \
    .name = (name_), .help = (help_), .kind = OPTION_FLAG, .target = (target_)
#define VALUE(kind_, name_, argument_, target_, help_) \
    .name = (name_), .argument = (argument_), .help = (help_), .kind = (kind_), .target = (target_)

enum { MAX_TABLES = 6, MAX_OPTIONS = 32 };

typedef struct {
    const char *operands, *summary, *example; /* the text of --help around the options */
    int least_operands, most_operands;
    const Option *tables[MAX_TABLES];       /* in the order in which --help lists them */
    void (*add_to_version)(Output *output); /* writes more lines for --version; may be NULL */
} Program;

typedef struct {
    const Option *items[MAX_OPTIONS];
    int count;
} OptionList;

/* Lists the options of the program's tables, and then those of `last_table`. */
OptionList options_gather(const Program *program, const Option *last_table);

/* Sets the targets, and returns the index of the first operand. Exits on a mistake. */
int options_parse(int argc, char **argv, const Program *program, const OptionList *options);

/* The value of a whole number from `least` to `most`. Exits on anything else, with a message that
 * calls the text `what`. */
uint64_t parse_number(const char *what, const char *text, uint64_t least, uint64_t most);

/* For options that exclude each other: exits if `given`, the number of them that were used, is
 * above 1. `names` lists them for the message. */
void at_most_one_of(int given, const char *names);

#endif
