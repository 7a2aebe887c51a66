/* While rules are read, names are numbered as they come and helpers down from the top. In the end
 * the helpers move to just after the names, which may also take the numbers that they spell. */
#include "beyond/rules/syntax.h"
#include "core/io/unicode.h"

/* Digits such as ₁₂. A number that is too large to keep stays so. */
static bool subscript_number(Span digits, uint64_t *number)
{
    enum { SUBSCRIPT_ZERO = 0x2080 };
    *number = 0;
    do {
        uint32_t code = 0;
        digits = span_after(digits, unicode_decode(digits, &code));
        if (code - SUBSCRIPT_ZERO > 9)
            return false;
        *number = 10 * MIN(*number, MAX_VARIABLE) + (code - SUBSCRIPT_ZERO);
    } while (digits.length);
    return true;
}

/* x7, x_7, x[7] and x₇ have a stem of one letter; 7 has none. UINT64_MAX for a name of another
 * form. */
static uint64_t spelled_number(Span name, Span *stem)
{
    const bool has_letter = (uint8_t)((name.text[0] | ' ') - 'a') < 26;
    *stem = (Span){name.text,
                   (size_t)has_letter + (has_letter && span_starts(span_after(name, 1), "_"))};
    Span digits = span_after(name, stem->length);
    if (span_starts(digits, "[") && digits.text[digits.length - 1] == ']')
        digits = (Span){digits.text + 1, digits.length - 2};
    uint64_t number;
    return span_number(digits, &number) || subscript_number(digits, &number)
               ? MIN(number, UINT64_MAX - 1)
               : UINT64_MAX;
}

static void doubt_numbers(const Rule *rule)
{
    uint32_t moved = NO_NAME;
    bool all_bare = true, has_zero = false;
    Span first = {0}, stem;
    for (uint32_t i = 0; all_bare && i < names_count(rule->names); i++) {
        const uint64_t number = spelled_number(names_get(rule->names, i), &stem);
        first = i ? first : stem;
        all_bare = number <= MAX_VARIABLE && stem.length && rule->bare_lines.items[i] &&
                   span_equal(stem, first);
        moved = number != i + 1 ? MIN(moved, i) : moved;
        has_zero |= !number;
    }
    if (all_bare && moved != NO_NAME)
        rule_warning(rule, rule->bare_lines.items[moved],
                     "'%s' becomes variable %u, as variables are numbered in the order in which "
                     "they appear; %s",
                     excerpt(names_get(rule->names, moved)).text, moved + 1,
                     has_zero ? "read the answers with --format=names"
                              : "use --keep-numbers, or read the answers with --format=names");
}

/* Names of another form follow the largest number. Sets the symbols' variables to the last. */
static bool keep_numbers(const Rule *rule, Symbols *symbols)
{
    Symbol *entries = symbols->entries.items;
    Span stem;
    symbols->variables = 0;
    for (uint32_t i = 0; i < symbols->entries.count; i++) {
        const Span name = names_get(rule->names, i);
        const uint64_t number = spelled_number(name, &stem);
        const Where where = rule_where(rule, rule->bare_lines.items[i]);
        if (!number || (number > MAX_VARIABLE / 2 && number != UINT64_MAX))
            return report_error(rule->input->report, where.name, where.line,
                                "'%s' cannot keep its number: those go from 1 to %u",
                                excerpt(name).text, MAX_VARIABLE / 2);
        entries[i].variable = number == UINT64_MAX ? 0 : (Variable)number;
        symbols->variables = MAX(symbols->variables, entries[i].variable);
    }
    if (symbols->entries.count && !symbols->variables)
        report_warning(rule->input->report, NULL, 0,
                       "--keep-numbers changes nothing: no name has the form x7 or 7");
    Names taken = {0};
    bool ok = true;
    for (uint32_t i = 0, first; ok && i < symbols->entries.count; i++) {
        entries[i].variable = entries[i].variable ? entries[i].variable : ++symbols->variables;
        const Where where = rule_where(rule, rule->bare_lines.items[i]);
        ok = names_intern(&taken, (Span){(const char *)&entries[i].variable, sizeof(Variable)},
                          &first) &&
             (first == i ||
              report_error(rule->input->report, where.name, where.line,
                           "'%s' and '%s' cannot both keep the number %u",
                           excerpt(names_get(rule->names, first)).text,
                           excerpt(names_get(rule->names, i)).text, entries[i].variable));
    }
    names_free(&taken);
    return ok;
}

static void renumber(Literal *literal, const Symbols *symbols, Variable last_named)
{
    const Variable old = variable_of(*literal);
    if (old)
        *literal =
            literal_of(old <= symbols->entries.count ? symbols->entries.items[old - 1].variable
                                                     : last_named + 1 + MAX_VARIABLE - old,
                       is_negative(*literal));
}

bool translate_numbers(Translator *self)
{
    Formula *formula = &self->translation->formula;
    Symbols *symbols = &self->translation->symbols;
    const Variable named = names_count(&symbols->names), helpers = MAX_VARIABLE - self->gates.left;
    for (symbols->variables = 0; symbols->variables < named; symbols->variables++)
        if (!ARRAY_PUSH(&symbols->entries,
                        (Symbol){symbols->variables + 1, symbols->variables, false}))
            return false;
    if (!self->options.keeps_numbers)
        doubt_numbers(&self->rule);
    else if (!keep_numbers(&self->rule, symbols))
        return false;
    const Variable last = symbols->variables;
    if (last > self->gates.left)
        return FILE_ERROR(self->rule.input, "past the limit of %u variables", MAX_VARIABLE);
    for (ClauseIndex index = 0; index < formula_size(formula); index++)
        if (!clause_is_wide(formula->clauses.items[index])) {
            renumber(&formula->clauses.items[index].a, symbols, last);
            renumber(&formula->clauses.items[index].b, symbols, last);
        }
    for (size_t i = 0; i < formula->wide_literals.count; i++)
        renumber(&formula->wide_literals.items[i], symbols, last);
    formula->variables = symbols->variables = last + helpers;
    symbols->first_helper = helpers ? last + 1 : 0;
    symbols->last_helper = helpers ? last + helpers : 0;
    symbols->named_only = last > named;
    /* Neither helpers nor numbers that no name has may add to the models. */
    symbols->projected = symbols->variables > named;
    for (size_t i = 0; symbols->projected && i < named; i++)
        if (!ARRAY_PUSH(&symbols->shown, symbols->entries.items[i].variable))
            return false;
    return symbols_finish(symbols);
}
