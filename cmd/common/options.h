/* Command lines, from tables. The same tables make --help. */
#ifndef COMMON_OPTIONS_H
#define COMMON_OPTIONS_H

#include "format/io/output.h"

typedef ARRAY(const char *) Arguments;

typedef enum {
    OPTION_FLAG,    /* bool */
    OPTION_CHOICE,  /* int: the place of the value in `argument`, such as "a|b|c" */
    OPTION_NUMBER,  /* uint64_t, from `least` to `most` */
    OPTION_DECIMAL, /* double, from 0 */
    OPTION_SEED,    /* uint64_t; "random" gives a fresh one */
    OPTION_TEXT,    /* Arguments: every value given */
} OptionKind;

/* A table ends with a name of NULL. */
typedef struct {
    const char *name, *argument, *help;
    void *target;
    bool *given; /* if not NULL, set when the option is used */
    uint64_t least, most;
    OptionKind kind;
    char letter;
    bool ends_parsing; /* what follows it is not looked at, as after --help */
} Option;

#define FLAG(name_, target_, help_) \
    .name = (name_), .help = (help_), .kind = OPTION_FLAG, .target = (target_)
#define VALUE(kind_, name_, argument_, target_, help_) \
    .name = (name_), .argument = (argument_), .help = (help_), .kind = (kind_), .target = (target_)

enum { MAX_TABLES = 6, MAX_OPTIONS = 32 };

typedef struct {
    const char *operands, *summary, *example;
    int least_operands, most_operands;
    const Option *tables[MAX_TABLES];
    void (*add_to_version)(Output *output); /* may be NULL */
} Program;

typedef struct {
    const Option *items[MAX_OPTIONS];
    int count;
} OptionList;

/* The options of the program's tables, and then those of one more. */
OptionList options_gather(const Program *program, const Option *last_table);

/* Sets the targets, and returns the index of the first operand. Exits on a mistake. */
int options_parse(int argc, char **argv, const Program *program, const OptionList *options);

/* The value of an operand that is a number. */
uint64_t parse_number(const char *what, const char *text, uint64_t least, uint64_t most);

/* Exits if more than one of some options was given; `names` lists them for the message. */
void at_most_one_of(int given, const char *names);

#endif
