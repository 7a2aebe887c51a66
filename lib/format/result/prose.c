/* An explanation in words: a step a line, and beside each the clause or rule that makes it. */
#include "format/result/explanation.h"

typedef struct {
    const Context *context;
    size_t column; /* the width of the widest step, within reason */
} Page;

static const char arrow[] = " -> ";

static size_t step_width(const Context *context, Step step)
{
    return shown_width(context, step.to) +
           (step.from ? shown_width(context, step.from) + strlen(arrow) : 0);
}

static bool is_helper(const Context *context, Literal literal)
{
    return symbols_is_helper(context->symbols,
                             numbering_key(context->numbering, variable_of(literal)));
}

/* What a rule forces among its helpers is its own affair. */
static bool is_hidden(const Context *context, Step fact)
{
    return is_helper(context, fact.to) && origins_rule(context->origins, fact.clause);
}

static void widen(Page *page, const Steps *steps)
{
    enum { WIDEST = 48 };
    for (size_t i = 0; i < steps->count; i++) {
        const Step step = steps->items[i];
        const size_t width =
            !step.from && is_hidden(page->context, step) ? 0 : step_width(page->context, step);
        page->column = MAX(page->column, MIN(width, (size_t)WIDEST));
    }
}

/* Writes the text with the literal in the place of '+', and its negation in that of '~'. */
static void say(const Context *context, const char *text, Literal literal)
{
    for (; *text; text++)
        if (*text == '+' || *text == '~')
            show_literal(context, *text == '+' ? literal : negation(literal));
        else
            output_char(context->output, *text);
}

static void write_step(const Page *page, Step step)
{
    const Context *context = page->context;
    output_text(context->output, "  ");
    if (step.from) {
        show_literal(context, step.from);
        output_text(context->output, arrow);
    }
    show_literal(context, step.to);
    for (size_t width = step_width(context, step); width < page->column; width++)
        output_char(context->output, ' ');
    output_text(context->output, "    ");
    show_clause(context, step.clause);
    output_char(context->output, '\n');
}

/* Writes the chain from step `next` until it has come to `goal`, and returns the step after that.
 * The steps through a rule's helpers are told as one. */
static size_t write_steps(const Page *page, const Steps *chain, size_t next, Literal goal)
{
    const Context *context = page->context;
    for (Step step = {0}; step.to != goal; write_step(page, step)) {
        step = chain->items[next++];
        const Stretch *rule = origins_rule(context->origins, step.clause);
        while (rule && step.to != goal && is_helper(context, step.to) &&
               rule == origins_rule(context->origins, chain->items[next].clause))
            step.to = chain->items[next++].to;
    }
    return next;
}

/* A path from a literal's negation that turns at a unit clause is the same clauses there and back.
 * Returns that step, from which the second half says it all, or NULL. */
static const Step *turning_unit(const Explanation *explanation)
{
    const Steps *chain = &explanation->chain;
    const Step *middle = chain->count % 2 ? &chain->items[chain->count / 2] : NULL;
    return explanation->kind != EXPLAINS_CYCLE && middle && middle->from == negation(middle->to)
               ? middle
               : NULL;
}

static void write_chain(const Page *page, const Explanation *explanation)
{
    const Steps *chain = &explanation->chain;
    const Step *unit = turning_unit(explanation);
    if (unit) {
        output_char(page->context->output, '\n');
        write_step(page, (Step){NO_LITERAL, unit->to, unit->clause});
        if (chain->count > 1)
            write_steps(page, chain, chain->count / 2 + 1, chain->items[chain->count - 1].to);
        return;
    }
    for (size_t next = 0; next < chain->count;) {
        say(page->context, "\nSuppose +:\n", chain->items[next].from);
        next = write_steps(page, chain, next, negation(chain->items[next].from));
    }
}

static void write_heading(const Context *context, const Explanation *explanation,
                          const char *question)
{
    const Steps *facts = &explanation->facts, *chain = &explanation->chain;
    if (explanation->kind == EXPLAINS_NOTHING) {
        output_escaped(context->output, span_of(question ? question : ""));
        output_text(context->output, question
                                         ? " is not forced: some models have it, and some do not.\n"
                                         : "Nothing to explain: the formula has a model.\n");
    } else if (explanation->kind == EXPLAINS_CYCLE) {
        say(context, "No model: + implies ~, and ~ implies +.\n", chain->items[0].from);
    } else if (explanation->kind == EXPLAINS_CONFLICT) {
        output_text(context->output, facts->count
                                         ? "No model: the forced literals make a clause false.\n"
                                         : "No model: a clause is empty.\n");
    } else {
        const Literal forced =
            chain->count ? negation(chain->items[0].from) : facts->items[facts->count - 1].to;
        if (explanation->kind == EXPLAINS_OPPOSITE)
            say(context, "~ is not forced: its negation is.\n", forced);
        say(context,
            chain->count && !turning_unit(explanation)
                ? "Every model has +, because ~ implies +.\n"
                : "Every model has +, by unit propagation.\n",
            forced);
    }
}

static void write_facts(const Page *page, const char *title, const Steps *facts, size_t first,
                        size_t end)
{
    for (size_t i = first; i < end; i++)
        if (!is_hidden(page->context, facts->items[i])) {
            output_text(page->context->output, title);
            title = "";
            write_step(page, facts->items[i]);
        }
}

static void write_source(const Context *context, const char *before, ClauseIndex clause)
{
    output_text(context->output, before);
    show_clause(context, clause);
    output_char(context->output, '\n');
}

static void write_rules(const Context *context, const Explanation *explanation)
{
    const bool has_rules = context->origins->rules.count;
    if (explanation->is_opposite)
        say(context, "+ is not forced: its negation is.\n", explanation->supposed);
    say(context,
        explanation->supposed ? "Every model has ~, because of these "
                              : "No model: there is a conflict among these ",
        explanation->supposed);
    output_text(context->output, has_rules ? "rules" : "clauses");
    output_text(context->output, ". Each of them is needed.\n\n");
    const Stretch *last = NULL;
    for (size_t i = 0; i < explanation->core.count; i++) {
        const Stretch *rule = origins_rule(context->origins, explanation->core.items[i]);
        if (!rule || rule != last)
            write_source(context, "  ", explanation->core.items[i]);
        last = rule;
    }
}

static void write_story(const Page *page, const Explanation *explanation)
{
    const Context *context = page->context;
    const Steps *facts = &explanation->facts;
    if (explanation->supposed && explanation->clause == NO_CLAUSE)
        return;
    if (explanation->supposed)
        say(context, "\nSuppose +:\n", explanation->supposed);
    write_facts(page, explanation->supposed ? "" : "\nForced, in this order:\n", facts, 0,
                facts->count);
    if (explanation->clause != NO_CLAUSE)
        write_source(context,
                     explanation->cases.count ? "\nEach way to satisfy this fails:\n  "
                                              : "  which breaks ",
                     explanation->clause);
    for (size_t i = 0; i < explanation->cases.count; i++) {
        const Case *one = &explanation->cases.items[i];
        say(context, "\nWith +:\n", one->literal);
        write_facts(page, "", &explanation->chain, one->first, one->end);
        write_source(context, "  which breaks ", one->conflict);
    }
}

void write_prose(const Context *context, const Explanation *explanation, const char *question)
{
    assert(explanation->kind != EXPLAINS_STUCK && explanation->kind != EXPLAINS_TIMEOUT);
    Page page = {context, 0};
    widen(&page, &explanation->facts);
    widen(&page, &explanation->chain);
    if (explanation->kind == EXPLAINS_CORE) {
        write_rules(context, explanation);
        write_story(&page, explanation);
        return;
    }
    write_heading(context, explanation, question);
    write_facts(&page, "\nForced, in this order:\n", &explanation->facts, 0,
                explanation->facts.count);
    write_chain(&page, explanation);
    if (explanation->kind == EXPLAINS_CONFLICT)
        write_source(context, "\nThis clause is false:\n  ", explanation->clause);
}
