/* LRAT: a step is "NUMBER LITERALS 0 HINTS 0", or "NUMBER d CLAUSES 0". With the step's literals
 * false, each hint must be a unit clause, which makes its last literal true, until one is false. */
#include <inttypes.h>
#include <stdlib.h>

#include "format/check/check.h"
#include "format/text/numbers.h"
#include "io/unicode.h"

typedef struct {
    uint64_t number;
    size_t start, end; /* in `literals` */
} Lemma;

typedef struct {
    Check *check;
    Input *input;
    ARRAY(Lemma) lemmas; /* by ascending number */
    Words literals;
    ARRAY(bool) deleted; /* the formula's clauses, then the lemmas */
    bool *truth;         /* by literal */
    Words made_true;
    uint64_t last; /* the largest number of a clause so far */
    bool refuted;
} Checker;

#define UNKNOWN_CLAUSE SIZE_MAX

/* The proof is wrong. Reading goes on, and only the first such message is kept. */
#define REJECT(checker, ...)                                                             \
    report_error(&(checker)->check->why, (checker)->input->name, (checker)->input->line, \
                 __VA_ARGS__)

/* The next word that is not in a comment. */
static bool next_word(Input *input, Span *word)
{
    for (; input_more(input); input_next_line(input))
        if (input_word(input, word) && !span_is(*word, "c"))
            return true;
    return false;
}

static bool take_number(Input *input, Span word, Integer *number)
{
    if (parse_integer(word, number) && number->size != UINT64_MAX)
        return true;
    return INPUT_ERROR(input, "'%s' is not a number; expected an LRAT proof in text",
                       excerpt(word).text);
}

static bool expect_word(Input *input, Span *word)
{
    return next_word(input, word) ||
           INPUT_ERROR(input, "the proof ends inside a step: it is cut off, or it is DRAT");
}

static bool next_number(Input *input, Integer *number)
{
    Span word;
    return expect_word(input, &word) && take_number(input, word, number);
}

static int compare_lemmas(const void *left, const void *right)
{
    return compare_numbers(((const Lemma *)left)->number, ((const Lemma *)right)->number);
}

/* The place of a clause in `deleted`. */
static size_t find_clause(const Checker *checker, uint64_t number)
{
    const size_t size = formula_size(checker->check->formula);
    if (number <= size)
        return (size_t)number - 1;
    const Lemma *lemma = checker->lemmas.count
                             ? bsearch(&(Lemma){.number = number}, checker->lemmas.items,
                                       checker->lemmas.count, sizeof *lemma, compare_lemmas)
                             : NULL;
    return lemma ? size + (size_t)(lemma - checker->lemmas.items) : UNKNOWN_CLAUSE;
}

static Literals clause_at(const Checker *checker, size_t place)
{
    const Formula *formula = checker->check->formula;
    if (place < formula_size(formula))
        return formula_clause(formula, (ClauseIndex)place);
    const Lemma *lemma = &checker->lemmas.items[place - formula_size(formula)];
    return (Literals){checker->literals.items + lemma->start,
                      (uint32_t)(lemma->end - lemma->start)};
}

static bool suppose(Checker *checker, Literal literal)
{
    checker->truth[literal] = true;
    return ARRAY_PUSH(&checker->made_true, literal);
}

static bool follow_hint(Checker *checker, Integer hint, bool *conflict)
{
    const size_t place = find_clause(checker, hint.size);
    if (hint.negative)
        return !REJECT(checker, "a negative hint: RAT steps are beyond this checker");
    if (place == UNKNOWN_CLAUSE || checker->deleted.items[place])
        return !REJECT(checker, "the hint %" PRIu64 " is no clause, or a deleted one", hint.size);
    if (*conflict)
        return true;

    const Literals clause = clause_at(checker, place);
    Literal last = NO_LITERAL;
    for (uint32_t i = 0; i < clause.width; i++) {
        if (checker->truth[negation(clause.items[i])])
            continue;
        if (last)
            return !REJECT(checker, "the hint %" PRIu64 ", %s, is neither unit nor false",
                           hint.size,
                           clause_text(clause, &checker->check->formula->numbering).text);
        last = clause.items[i];
    }
    *conflict = !last;
    return !last || suppose(checker, last);
}

/* Reads a step's literals, the first of which is at hand, and makes them false. */
static bool read_clause(Checker *checker, Integer number, bool *conflict)
{
    const Formula *formula = checker->check->formula;
    while (number.size) {
        const Literal literal =
            number.size > MAX_VARIABLE
                ? NO_LITERAL
                : renumbered_literal(&formula->numbering, formula->variables,
                                     literal_of((Variable)number.size, number.negative));
        if (!literal) {
            REJECT(checker, "variable %" PRIu64 " is in no clause of the formula", number.size);
        } else if (!checker->truth[negation(literal)]) {
            *conflict |= checker->truth[literal];
            if (!ARRAY_PUSH(&checker->literals, literal) || !suppose(checker, negation(literal)))
                return false;
        }
        if (!next_number(checker->input, &number))
            return false;
    }
    return true;
}

static bool read_addition(Checker *checker, uint64_t number, Integer first)
{
    Lemma lemma = {.number = number, .start = checker->literals.count};
    bool conflict = false;
    if (!read_clause(checker, first, &conflict))
        return false;
    lemma.end = checker->literals.count;
    Integer hint;
    do {
        if (!next_number(checker->input, &hint) ||
            (hint.size && !follow_hint(checker, hint, &conflict)))
            return false;
    } while (hint.size);
    while (checker->made_true.count)
        checker->truth[checker->made_true.items[--checker->made_true.count]] = false;

    if (number <= checker->last)
        return !REJECT(checker, "step %" PRIu64 " is not numbered above the clauses before it",
                       number);
    if (!conflict)
        REJECT(checker, "the hints of step %" PRIu64 " do not end in a conflict", number);
    checker->last = number;
    checker->refuted |= lemma.end == lemma.start;
    return ARRAY_PUSH(&checker->lemmas, lemma) && ARRAY_PUSH(&checker->deleted, false);
}

static bool read_deletion(Checker *checker)
{
    Integer number;
    while (next_number(checker->input, &number)) {
        if (!number.size)
            return true;
        const size_t place = find_clause(checker, number.size);
        if (place != UNKNOWN_CLAUSE)
            checker->deleted.items[place] = true;
    }
    return false;
}

static bool read_steps(Checker *checker)
{
    Input *input = checker->input;
    uint64_t steps = 0;
    for (Span word; next_word(input, &word); steps++) {
        Integer number, first;
        if (!take_number(input, word, &number))
            return false;
        if (number.negative)
            return INPUT_ERROR(input, "a step starts with its number; is this DRAT, and not LRAT?");
        if (!expect_word(input, &word))
            return false;
        if (span_is(word, "d")
                ? !read_deletion(checker)
                : !(take_number(input, word, &first) && read_addition(checker, number.size, first)))
            return false;
    }
    return !input->failed && (steps || FILE_ERROR(input, "no proof: the input is empty"));
}

bool check_lrat(Check *check, Input *proof)
{
    const ClauseIndex size = formula_size(check->formula);
    Checker checker = {.check = check, .input = proof, .last = size, .deleted = {NULL, size, size}};
    const bool ok = ALLOCATE_ZEROED(checker.deleted.items, size) &&
                    ARRAY_RESERVE(&checker.literals, 1) &&
                    ALLOCATE_ZEROED(checker.truth, literal_limit(check->formula->variables)) &&
                    read_steps(&checker);
    if (!checker.refuted)
        report_error(&check->why, proof->name, 0, "the proof never comes to the empty clause");
    check->result = check->why.message[0] ? CHECK_FAILED : CHECK_VERIFIED;
    memory_free(checker.lemmas.items);
    memory_free(checker.literals.items);
    memory_free(checker.deleted.items);
    memory_free(checker.truth);
    memory_free(checker.made_true.items);
    return ok;
}
