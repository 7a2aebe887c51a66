/* Wishes: "prefer RULE" and "prefer 5: RULE". A broken wish must cost its weight once, but WCNF
 * charges for each false clause. There are two ways to square that:
 *
 * - If the wish's clauses are exclusive, so that no two can be false together, each may have the
 *   whole weight. A few clauses can be rewritten to be exclusive. This adds no hard clause, so hard
 *   rules that are 2-CNF stay so.
 * - For a larger wish, hard clauses define helpers, and one clause over those has the weight. A
 *   huge weight is treated so too, since its copies might pass the limit on the sum of the
 *   weights. */
#include <inttypes.h>

#include "format/io/unicode.h"
#include "tools/rules/syntax.h"

/* If `rest` starts with what looks like a number and then a colon, the length of the number;
 * otherwise 0. A colon may be part of a name too: a time such as 10:30 is a name, and so is
 * 1e5:a. */
static size_t weight_length(Span rest)
{
    size_t length = minus_length(rest);
    bool has_exponent = false;
    for (; length < rest.length; length++) {
        const char byte = rest.text[length];
        if (length && is_digit(rest.text[length - 1]) && span_holds(span_of("eE"), byte))
            has_exponent = true;
        else if (!is_digit(byte) && !span_holds(span_of("+-.,"), byte))
            break;
    }
    const Span colon = skip_spacing(span_after(rest, length));
    const bool goes_on =
        colon.text == rest.text + length && colon.length > 1 &&
        (has_exponent ? name_length(span_after(colon, 1)) > 0 : is_digit(colon.text[1]));
    return span_starts(colon, ":") && !goes_on ? length : 0;
}

static bool read_weight(Rule *rule, Span word)
{
    const Place place = (Place)(word.text - rule->text.items);
    const Span size = span_after(word, minus_length(word));
    if (!parse_fixed_point(size, &rule->weight) || rule->weight.whole > MAX_WEIGHT)
        return rule_error(rule, place,
                          "'%s' is no weight: expected a number such as 5 or 0.25, with at most %d "
                          "decimal places, up to the limit of %" PRIu64,
                          excerpt(word).text, MOST_PLACES, MAX_WEIGHT);
    return size.length == word.length ||
           rule_error(rule, place,
                      "the weight '%s' is negative; wish for the opposite, which adds %s to every "
                      "cost: 'prefer %s: !(RULE)'",
                      excerpt(word).text, excerpt(size).text, excerpt(size).text);
}

/* Warns of a name such as 1e-3:a or 0.5:2a, which may have been meant as a weight and a rule. A
 * time such as 10:30 gets no warning. */
static void doubt_weight(const Rule *rule, Span name)
{
    const char *colon = memchr(name.text, ':', name.length);
    const Span number = {name.text, colon ? (size_t)(colon - name.text) : 0};
    if (parse_fixed_point(number, &(FixedPoint){0}) && !span_number(number, &(uint64_t){0}))
        rule_warning(
            rule, rule->lines.items[0],
            "taking '%s' as a variable; if it starts with a weight, put a blank after the colon",
            excerpt(name).text);
}

/* If `rest` starts with this whole word, in any letter case, passes over it and any spacing.
 * This is asked of every rule, so one letter is compared first. */
static bool skip_word(Span *rest, const char *word)
{
    const size_t length = strlen(word);
    if (rest->length < length || (rest->text[length - 1] | ' ') != word[length - 1] ||
        !span_among((Span){rest->text, name_length(*rest)}, word))
        return false;
    *rest = skip_spacing(span_after(*rest, length));
    return true;
}

/* The word prefer is not reserved: where an operator or nothing follows it, it is a name. */
bool rule_skip_prefer(Rule *rule)
{
    Span rest = skip_spacing(rule_text_from(rule, 0));
    if (!skip_word(&rest, "prefer"))
        return true;
    const Span number = {rest.text, weight_length(rest)};
    if (!number.length && !starts_operand(rest))
        return true;
    const Span first = {rest.text, name_length(rest)};
    if (!number.length && parse_fixed_point(first, &(FixedPoint){0}) &&
        starts_operand(span_after(rest, first.length)))
        return rule_error(rule, (Place)(rest.text - rule->text.items) + first.length,
                          "expected ':' after the weight");
    rule->is_wish = true;
    if (number.length) {
        if (!read_weight(rule, number))
            return false;
        rest = span_after(skip_spacing(span_after(rest, number.length)), 1);
    } else {
        doubt_weight(rule, first);
        rule->weight = (FixedPoint){1, 0};
    }
    rule->at = (Place)(rest.text - rule->text.items);
    rule->token = TOKEN_OPEN; /* tells the lexer that an operand must follow */
    return span_trim(rest).length || rule_error(rule, rule->at, "expected a rule after the weight");
}

/* Gives a weight to each clause that has none yet: the wish's weight to those from `first` on, and
 * HARD to those before. */
static bool weigh_clauses(Translator *self, ClauseIndex first)
{
    Weights *weights = &self->translation->weights;
    while (weights->count < formula_size(self->gates.formula)) {
        const bool is_hard = weights->count < first;
        const Weight weight =
            is_hard ? HARD : weights_admit(weights, &self->total, self->rule.weight);
        if (weight == HARD && !is_hard)
            return rule_error(&self->rule, 0, "%s", weights_excess(weights).text);
        if (!ARRAY_PUSH(weights, weight))
            return false;
    }
    return true;
}

/* Is the weight so large that some 16 million copies of it would pass the limit on the sum? */
static bool is_huge(FixedPoint weight)
{
    return fixed_point_scale(weight, fixed_point_places(weight)) > MAX_WEIGHT >> 24;
}

/* Adds exclusive clauses, of which one is false just where the clause in `clauses` is false and the
 * first `count` clauses of `given` are all true. Once the rule's work is spent it adds no more, and
 * still returns true. */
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

/* Rewrites the clauses that were added since `before` to be exclusive: each is replaced by clauses
 * that are false only where it is the first false one. `is_done` is false if that took too much
 * work, and the caller must then take the clauses back. */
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
        (formula_size(formula) > first + 1 && is_huge(self->rule.weight))) {
        translate_take_back(self, &before);
        translate_by_helpers(self, root, false);
        first = formula_size(formula);
        gates_require(&self->gates, words_as_literals(&self->clauses));
    }
    if (self->options.is_linear && formula->wide.count > before.wide.count)
        return rule_error(&self->rule, 0,
                          "this wish is not 2-CNF, as --linear asks: it needs a wide clause, so "
                          "that it counts once");
    return !self->gates.failed && weigh_clauses(self, first);
}
