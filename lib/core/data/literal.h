/* Variables, literals, and their truth values. */
#ifndef DATA_LITERAL_H
#define DATA_LITERAL_H

#include "core/base/compiler.h"

typedef uint32_t Variable;    /* from 1 */
typedef uint32_t Literal;     /* 2 * variable, plus 1 if negated */
typedef uint32_t ClauseIndex; /* from 0, in the order of the input */

/* The limits are 2^30 - 1 variables and 2^31 - 1 clauses. There is no variable 0, so its literal 0
 * can stand for "none". */
#define MAX_VARIABLE UINT32_C(1073741823)
#define MAX_CLAUSES UINT32_C(2147483647)
#define NO_LITERAL UINT32_C(0)
#define NO_CLAUSE UINT32_MAX

static inline Literal literal_of(Variable variable, bool negative)
{
    AUDIT(variable <= MAX_VARIABLE + 1);
    return 2 * variable + negative;
}

static inline Variable variable_of(Literal literal)
{
    return literal >> 1;
}

static inline bool is_negative(Literal literal)
{
    return literal & 1;
}

static inline Literal negation(Literal literal)
{
    return literal ^ 1;
}

/* The length of an array that is indexed by the literals of so many variables. */
static inline uint32_t literal_limit(Variable variables)
{
    return 2 * variables + 2;
}

/* DIMACS writes a literal as its variable, with a minus sign if it is negated. */
static inline int32_t literal_to_dimacs(Literal literal)
{
    const int32_t variable = (int32_t)variable_of(literal);
    return is_negative(literal) ? -variable : variable;
}

static inline Literal literal_from_dimacs(int32_t number)
{
    return literal_of((Variable)(number < 0 ? -number : number), number < 0);
}

/* What is known of a variable. It has a bit for each of its two literals, which is set when that
 * literal is true; VALUE_BITS is both bits. A search may use the higher bits for trial values, and
 * clears them when it is done. The functions below take an array of these, indexed by variable. */
typedef uint8_t Value;

enum { VALUE_UNSET = 0, VALUE_TRUE = 1, VALUE_FALSE = 2, VALUE_BITS = 3 };

/* The value that makes a literal true. */
static inline Value value_for(Literal literal)
{
    return (Value)(1 + (literal & 1));
}

static inline bool is_true(const Value *values, Literal literal)
{
    return values[variable_of(literal)] & value_for(literal);
}

static inline bool is_false(const Value *values, Literal literal)
{
    return is_true(values, negation(literal));
}

static inline bool is_unset(const Value *values, Literal literal)
{
    return !(values[variable_of(literal)] & VALUE_BITS);
}

static inline void make_true(Value *values, Literal literal)
{
    values[variable_of(literal)] = value_for(literal);
}

#endif
