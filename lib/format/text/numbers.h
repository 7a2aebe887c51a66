/* Numbers and literals as people write them. */
#ifndef TEXT_NUMBERS_H
#define TEXT_NUMBERS_H

#include "core/base/report.h"
#include "details/symbols.h"

typedef struct {
    uint64_t size; /* UINT64_MAX if it does not fit */
    bool negative;
    bool plain; /* no plus sign and no pasted minus sign */
} Integer;

enum { LONGEST_NUMBER = 1000 }; /* bytes; a longer number may have been cut by input_word */

/* The length in bytes of the plus or minus sign that the word starts with, or 0. */
size_t plus_minus_length(Span word);

/* Is the word an optional sign and then digits? */
bool parse_integer(Span word, Integer *integer);

/* Is the word a number from 1 to MAX_VARIABLE? */
bool parse_variable(Span word, Variable *variable);

/* Does the text hold nothing but numbers and blanks? */
bool is_numeric(Span text);

/* As symbols_find, but the name may stand in double quotes. */
Variable variable_named(const Symbols *symbols, Span name);

/* A literal from a command line: a variable's name or number, negated by a leading '-', '!',
 * '~' or not sign. Names are tried first. The report says why it is none of this formula's. */
bool parse_literal(Span text, const Symbols *symbols, Literal *literal, Report *report);

/* Replaces the symbols' projection by the variables of some lists, each parted by commas, of
 * names, numbers and ranges such as 3-7. Without a list, checks the projection that is there. */
bool parse_projection(const char *const *lists, size_t count, Symbols *symbols, Report *report);

#endif
