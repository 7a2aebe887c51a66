/* "prefer RULE" and "prefer 5: RULE". A broken wish must cost its weight once. If no two of its
 * clauses can be false together, each may have that weight, and a few clauses can be rewritten so.
 * The hard clauses are then just those of the other rules. For a larger wish, hard clauses define a
 * helper; and so they do for a huge weight, lest its copies pass the limit on the sum. */
#include <inttypes.h>

#include "beyond/rules/syntax.h"
#include "core/io/unicode.h"

/* The length of what looks like a number and a colon, or 0. A time such as 10:30 is a name. */
static size_t weight_length(Span rest)
{
    size_t length = 0;
    while (length < rest.length &&
           (is_digit(rest.text[length]) || span_holds(span_of("+-.,"), rest.text[length])))
        length++;
    const Span colon = skip_spacing(span_after(rest, length));
    return span_starts(colon, ":") && !(colon.text == rest.text + length && colon.length > 1 &&
                                        is_digit(colon.text[1]))
               ? length
               : 0;
}

/* Wherever an operator or nothing follows it, the word is a name. */
bool rule_skip_prefer(Rule *rule)
{
    const Span line = skip_spacing(rule_text_from(rule, 0)), word = {line.text, name_length(line)};
    if (!span_among(word, "prefer"))
        return true;
    Span rest = skip_spacing(span_after(line, word.length));
    const Span number = {rest.text, weight_length(rest)};
    if (!number.length && !starts_operand(rest))
        return true;
    const Span first = {rest.text, name_length(rest)};
    if (!number.length && span_number(first, &(uint64_t){0}) &&
        starts_operand(span_after(rest, first.length)))
        return rule_error(rule, (Place)(rest.text - rule->text.items) + first.length,
                          "expected ':' after the weight");
    rule->weight = 1;
    if (number.length && (!span_number(number, &rule->weight) || rule->weight > MAX_WEIGHT))
        return rule_error(
            rule, (Place)(rest.text - rule->text.items),
            "'%s' is no weight: expected a whole number from 0 to the limit of %" PRIu64,
            excerpt(number).text, MAX_WEIGHT);
    if (number.length)
        rest = span_after(skip_spacing(span_after(rest, number.length)), 1);
    rule->at = (Place)(rest.text - rule->text.items);
    rule->token = TOKEN_OPEN; /* as after which an operand must come */
    return span_trim(rest).length || rule_error(rule, rule->at, "expected a rule after the weight");
}

static bool weigh_up_to(Translator *self, ClauseIndex end, Weight weight)
{
    Weights *weights = &self->translation->weights;
    while (weights->count < end) {
        if (weight != HARD && (self->total = weight_sum(self->total, weight)) == HARD)
            return rule_error(&self->rule, 0,
                              "the weights up to here add up to more than the limit of %" PRIu64,
                              MAX_WEIGHT);
        if (!ARRAY_PUSH(weights, weight))
            return false;
    }
    return true;
}

/* Adds clauses that are false, one at a time, just where `clauses` is false and none of the first
 * `count` of the `given` ones is. Stops once the rule's work is spent. */
static bool add_unless_broken(Translator *self, const Formula *given, ClauseIndex count)
{
    Words *clause = &self->clauses;
    const size_t width = clause->count;
    if (!rule_spend(&self->rule, 1 + width))
        return true;
    if (!count) {
        gates_require(&self->gates, words_as_literals(clause));
        return !self->gates.failed;
    }
    const Literals earlier = formula_clause(given, count - 1);
    if (clauses_clash(earlier, words_as_literals(clause)))
        return add_unless_broken(self, given, count - 1);
    /* A case for each literal that may be the first true one of the earlier clause. */
    for (uint32_t i = 0; i < earlier.width; i++) {
        const Literal opposite = negation(earlier.items[i]);
        if (clauses_clash(LITERALS(opposite), words_as_literals(clause)))
            continue;
        if (!ARRAY_PUSH(clause, opposite) || !add_unless_broken(self, given, count - 1))
            return false;
        clause->items[clause->count - 1] = earlier.items[i];
    }
    clause->count = width;
    return true;
}

/* Rewrites the clauses that were added since `before`, and tells whether it got to the end. */
static bool make_exclusive(Translator *self, const Formula *before, bool *is_done)
{
    const Formula *formula = self->gates.formula;
    Formula given = {0};
    bool ok = true;
    for (ClauseIndex index = formula_size(before); ok && index < formula_size(formula); index++)
        ok = formula_add(&given, formula_clause(formula, index), 0);
    translate_take_back(self, before);
    self->rule.work = 0;
    self->rule.most_work = 8 * (uint64_t)MOST_EXCLUSIVE * MOST_EXCLUSIVE;
    for (ClauseIndex index = 0; ok && index < formula_size(&given); index++) {
        const Literals clause = formula_clause(&given, index);
        self->clauses.count = 0;
        ok = ARRAY_APPEND(&self->clauses, clause.items, clause.width) &&
             add_unless_broken(self, &given, index);
    }
    *is_done = self->rule.work <= self->rule.most_work;
    formula_free(&given);
    return ok;
}

bool translate_wish(Translator *self, uint32_t root)
{
    const Formula *formula = self->gates.formula, before = *formula;
    ClauseIndex first = formula_size(formula);
    bool is_done;
    if (self->options.is_hard_only)
        return true;
    if (!ARRAY_RESERVE(&self->translation->weights, 1) || !translate_briefly(self, root, &is_done))
        return false;
    if (is_done && formula_size(formula) - first <= MOST_EXCLUSIVE &&
        !are_exclusive(formula, first, formula_size(formula)) &&
        !make_exclusive(self, &before, &is_done))
        return false;
    if (!is_done || !are_exclusive(formula, first, formula_size(formula)) ||
        (formula_size(formula) > first + 1 && self->rule.weight > MAX_WEIGHT >> 24)) {
        translate_take_back(self, &before);
        translate_by_helpers(self, root, false);
        first = formula_size(formula);
        gates_require(&self->gates, words_as_literals(&self->clauses));
    }
    if (self->options.is_linear && formula->wide.count > before.wide.count)
        return rule_error(&self->rule, 0,
                          "this wish is not 2-CNF, as --linear asks: it needs a wide clause, so "
                          "that it counts once");
    return !self->gates.failed && weigh_up_to(self, first, HARD) &&
           weigh_up_to(self, formula_size(formula), self->rule.weight);
}
