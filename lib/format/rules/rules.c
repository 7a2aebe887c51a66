#include "format/rules/syntax.h"
#include "io/unicode.h"

/* Makes the text one line, with one blank where each line ended. */
static Span flatten(Bytes *text)
{
    if (!span_holds((Span){text->items, text->count}, '\n'))
        return span_trim((Span){text->items, text->count});
    size_t length = 0;
    for (Span rest = {text->items, text->count}; rest.length;) {
        const Span line = span_holds(rest, '\n') ? span_line(&rest) : rest, part = span_trim(line);
        rest.length *= line.text != rest.text;
        if (length)
            text->items[length++] = ' ';
        memmove(text->items + length, part.text, part.length);
        length += part.length;
    }
    return span_trim((Span){text->items, length});
}

static bool read_rule(Translator *self, Origins *origins)
{
    Rule *rule = &self->rule;
    const size_t before = self->gates.formula->clauses.count;
    uint32_t root;
    if (!rule_start(rule) || !rule_parse(rule, &root) ||
        (root && !translate_node(self, root, false) && self->gates.left))
        return false;
    const size_t count = self->gates.formula->clauses.count - before;
    if (before + count > MAX_CLAUSES || names_count(rule->names) >= self->gates.left)
        return rule_error(rule, 0, "past the limit of %u variables or %u clauses", MAX_VARIABLE,
                          MAX_CLAUSES);
    return !count || origins_add_rule(origins, (ClauseIndex)before, (uint32_t)count,
                                      rule->lines.items[0], flatten(&rule->text));
}

/* Goes on after a bad line. The last error is the report's, and those before it are passed on. */
static bool read_rules(Translator *self, Origins *origins)
{
    enum { MOST_ERRORS = 20 };
    const Input *input = self->rule.input;
    Report *report = input->report, held = {.warn = report->warn};
    uint32_t errors = 0;
    while (errors <= MOST_ERRORS && rule_peek_line(&self->rule)) {
        if (read_rule(self, origins))
            continue;
        if (input->failed || !report->message[0])
            return false;
        report_pass_on(&held);
        held = *report;
        report->message[0] = '\0';
        errors++;
    }
    if (input->failed || !rule_tell_doubts(&self->rule))
        return false;
    if (errors > MOST_ERRORS)
        return FILE_ERROR(input, "more lines are bad; these were the first %d", MOST_ERRORS);
    return errors ? report_error(report, NULL, 0, "%s", held.message)
                  : rule_check_head(&self->rule);
}

static void renumber_helpers(Literal *literal, Variable named)
{
    if (variable_of(*literal) > named)
        *literal =
            literal_of(named + 1 + MAX_VARIABLE - variable_of(*literal), is_negative(*literal));
}

static bool finish(const Translator *self, Symbols *symbols)
{
    Formula *formula = self->gates.formula;
    const Variable named = names_count(&symbols->names), helpers = MAX_VARIABLE - self->gates.left;
    for (Clause *clause = formula->clauses.items, *end = clause + formula_size(formula);
         helpers && clause < end; clause++)
        if (!clause_is_wide(*clause)) {
            renumber_helpers(&clause->a, named);
            renumber_helpers(&clause->b, named);
        }
    for (size_t i = 0; i < formula->wide_literals.count; i++)
        renumber_helpers(&formula->wide_literals.items[i], named);
    formula->variables = symbols->variables = named + helpers;
    if (helpers) {
        symbols->first_helper = named + 1;
        symbols->last_helper = symbols->variables;
        symbols->projected = true;
    }
    for (Variable variable = 1; variable <= named; variable++)
        if (!ARRAY_PUSH(&symbols->entries, (Symbol){variable, variable - 1, false}) ||
            (helpers && !ARRAY_PUSH(&symbols->shown, variable)))
            return false;
    return symbols_finish(symbols);
}

bool rules_read(Input *input, RuleOptions options, Formula *formula, Symbols *symbols,
                Origins *origins)
{
    Translator self = {
        .rule = {.input = input, .names = &symbols->names},
        .is_linear = options.is_linear,
        .gates = {.formula = formula, .next = MAX_VARIABLE, .step = -1, .left = MAX_VARIABLE}};
    const bool ok = (input_more(input) || FILE_ERROR(input, "no rules: the input is empty")) &&
                    read_rules(&self, origins) && finish(&self, symbols);
    memory_free(self.rule.text.items);
    memory_free(self.rule.lines.items);
    memory_free(self.rule.bare_lines.items);
    memory_free(self.rule.head.items);
    memory_free(self.rule.unquoted.items);
    memory_free(self.rule.nodes.items);
    memory_free(self.clauses.items);
    gates_free(&self.gates);
    return ok;
}
