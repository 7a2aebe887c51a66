#include "tools/incremental/aliases.h"

/* A variable as a key for the table of names. Its top bit is set so that the last byte is not zero,
 * which lets the table keep the key in the slot itself, and compare it without a cache miss. */
static Span key_of(Variable variable, char bytes[4])
{
    for (uint32_t i = 0; i < 4; i++)
        bytes[i] = (char)((variable | UINT32_C(1) << 31) >> 8 * i);
    return (Span){bytes, 4};
}

bool aliases_add(Aliases *aliases, Literal literal, size_t size, Literal *alias)
{
    const Variable variable = variable_of(literal);
    if (variable > aliases->direct && !names_count(&aliases->others) && is_compact(variable, size))
        aliases->direct = variable;
    *alias = literal;
    if (variable <= aliases->direct)
        return true;
    char bytes[4];
    uint32_t number;
    if (!names_intern(&aliases->others, key_of(variable, bytes), &number))
        return false;
    *alias = literal_of(aliases->direct + 1 + number, is_negative(literal));
    return true;
}

Literal aliases_find(const Aliases *aliases, Literal literal)
{
    if (variable_of(literal) <= aliases->direct)
        return literal;
    char bytes[4];
    const uint32_t number = names_find(&aliases->others, key_of(variable_of(literal), bytes));
    return number == NO_NAME ? NO_LITERAL
                             : literal_of(aliases->direct + 1 + number, is_negative(literal));
}

Variable aliases_original(const Aliases *aliases, Variable alias)
{
    if (alias <= aliases->direct)
        return alias;
    const Span key = names_get(&aliases->others, alias - aliases->direct - 1);
    Variable variable = 0;
    for (uint32_t i = 0; i < 4; i++)
        variable |= (uint32_t)(uint8_t)key.text[i] << 8 * i;
    return variable & MAX_VARIABLE;
}
