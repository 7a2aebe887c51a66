/* Rules over named variables become CNF, or WCNF if some are wishes. twosat-rules(5) has the
 * language. */
#ifndef RULES_RULES_H
#define RULES_RULES_H

#include "format/text/input.h"
#include "tools/wishes/wishes.h"

typedef struct {
    bool is_linear;     /* refuse a rule that does not reduce to 2-CNF */
    bool is_hard_only;  /* leave the wishes out, though not their names */
    bool keeps_numbers; /* x7 is variable 7 */
    bool extends;       /* the translation starts with a formula, whose names the rules may use */
    bool names_files;   /* note with each rule which file it is from */
} RuleOptions;

/* All zero at first, or a formula as it was read. */
typedef struct {
    Formula formula;
    Symbols symbols;
    Origins origins;
    Weights weights; /* by clause; its items are NULL if there is no wish */
} Translation;

/* Gives the next text, or NULL after the last. The name of each must last. */
typedef Input *NextInput(void *context);

/* Reads one text or more, as if they were one. New variables are numbered as they first appear, and
 * helpers after them all. Free the translation even if this fails. */
bool rules_read(NextInput *next, void *context, RuleOptions options, Translation *translation);

void translation_free(Translation *translation);

#endif
