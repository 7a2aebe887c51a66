#include "algorithm/encode/at_most_one.h"
#include "format/rules/syntax.h"
#include "io/unicode.h"

typedef struct {
    Rule rule;
    Formula *formula;
    Variable helpers; /* until the end, numbered down from MAX_VARIABLE */
    Words clauses;
    Names seen; /* the short clauses of the part at hand, as bytes */
} Translator;

static Span key_of(const Clause *clause)
{
    return (Span){(const char *)clause, sizeof *clause};
}

static bool add_once(Translator *self, Clause clause)
{
    const uint32_t before = names_count(&self->seen);
    uint32_t number;
    return names_intern(&self->seen, key_of(&clause), &number) &&
           (number < before || ARRAY_PUSH(&self->formula->clauses, clause));
}

static bool refuse_wide(Rule *rule, Place place, const Literal *clause, size_t width)
{
    Excerpt names[3];
    for (size_t i = 0; i < 3; i++)
        names[i] = excerpt(names_get(rule->names, variable_of(clause[i]) - 1));
    if (!rule->doubted_caret && rule->caret_line >= rule->lines.items[0])
        rule->doubted_caret = rule->caret_line;
    return rule_error(rule, place,
                      "this is not 2-CNF: it needs the clause (%s%s | %s%s | %s%s%s), of %zu "
                      "literals, and two are the most",
                      is_negative(clause[0]) ? "!" : "", names[0].text,
                      is_negative(clause[1]) ? "!" : "", names[1].text,
                      is_negative(clause[2]) ? "!" : "", names[2].text, width > 3 ? " | ..." : "",
                      width);
}

/* A wide clause may go if it holds a short one. */
static bool excuse_wide(Translator *self, Place place, const Literal *clause, size_t width)
{
    if (names_find(&self->seen, key_of(&(Clause){NO_LITERAL, NO_LITERAL})) != NO_NAME)
        return true;
    for (size_t i = 0; i < width && names_count(&self->seen); i++) {
        if (!rule_spend(&self->rule, width - i, place))
            return false;
        for (size_t j = i; j < width; j++)
            if (names_find(&self->seen, key_of(&(Clause){clause[i], clause[j]})) != NO_NAME)
                return true;
    }
    return refuse_wide(&self->rule, place, clause, width);
}

static bool add_expanded(Translator *self, uint32_t node, bool negated)
{
    const Words *clauses = &self->clauses;
    self->clauses.count = self->rule.work = 0;
    bool ok = rule_expand(&self->rule, node, negated, &self->clauses);
    for (int wide = 0; wide <= 1; wide++)
        for (size_t start = 0, end = 0; ok && start < clauses->count; start = ++end) {
            while (clauses->items[end])
                end++;
            const Literal *clause = &clauses->items[start];
            const size_t width = end - start;
            if (width <= 2 && !wide)
                ok = add_once(self, (Clause){clause[0], clause[width == 2]});
            else if (width > 2 && wide)
                ok = excuse_wide(self, self->rule.nodes.items[node].place, clause, width);
        }
    names_free(&self->seen);
    return ok;
}

static bool add_long_list(Translator *self, const Node *node)
{
    const Node *nodes = self->rule.nodes.items;
    Words *list = &self->clauses;
    list->count = 0;
    for (uint32_t child = node->child; child; child = nodes[child].sibling)
        if (!ARRAY_PUSH(list, literal_of(nodes[child].variable, nodes[child].negated)))
            return false;
    const Variable first = MAX_VARIABLE - self->helpers;
    self->helpers += (uint32_t)list->count - 1;
    return add_ladder(self->formula, (Literals){list->items, (uint32_t)list->count}, first, -1);
}

static bool is_long_list(const Node *nodes, const Node *node)
{
    uint32_t count = 0;
    for (uint32_t child = node->child; child; child = nodes[child].sibling)
        count++;
    return count > MOST_IN_PAIRS;
}

/* The parts of a conjunction are rules in their own right. */
static bool add_node(Translator *self, uint32_t index, bool negated)
{
    const Node *nodes = self->rule.nodes.items, *node = &nodes[index];
    const bool inverted = negated != node->negated;
    if (node->kind == TOKEN_AT_MOST_ONE && !inverted && is_long_list(nodes, node))
        return add_long_list(self, node);
    if (node->kind != (inverted ? TOKEN_OR : TOKEN_AND))
        return add_expanded(self, index, negated);
    for (uint32_t child = node->child; child; child = nodes[child].sibling)
        if (!add_node(self, child, inverted))
            return false;
    return true;
}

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
    const size_t before = self->formula->clauses.count;
    uint32_t root;
    if (!rule_start(rule) || !rule_parse(rule, &root) || (root && !add_node(self, root, false)))
        return false;
    const size_t count = self->formula->clauses.count - before;
    if (before + count > MAX_CLAUSES ||
        (uint64_t)names_count(rule->names) + self->helpers > MAX_VARIABLE)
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

static bool finish(const Translator *self, Symbols *symbols)
{
    const Variable named = names_count(&symbols->names);
    Literal *literals = (Literal *)self->formula->clauses.items;
    for (size_t i = 0; i < 2 * self->formula->clauses.count; i++)
        if (variable_of(literals[i]) > named)
            literals[i] = literal_of(named + 1 + MAX_VARIABLE - variable_of(literals[i]),
                                     is_negative(literals[i]));
    self->formula->variables = symbols->variables = named + self->helpers;
    if (self->helpers) {
        symbols->first_helper = named + 1;
        symbols->last_helper = symbols->variables;
        symbols->projected = true;
    }
    for (Variable variable = 1; variable <= named; variable++)
        if (!ARRAY_PUSH(&symbols->entries, (Symbol){variable, variable - 1, false}) ||
            (self->helpers && !ARRAY_PUSH(&symbols->shown, variable)))
            return false;
    return symbols_finish(symbols);
}

bool rules_read(Input *input, Formula *formula, Symbols *symbols, Origins *origins)
{
    Translator self = {.rule = {.input = input, .names = &symbols->names}, .formula = formula};
    const bool ok = (input_more(input) || FILE_ERROR(input, "no rules: the input is empty")) &&
                    read_rules(&self, origins) && finish(&self, symbols);
    memory_free(self.rule.text.items);
    memory_free(self.rule.lines.items);
    memory_free(self.rule.bare_lines.items);
    memory_free(self.rule.head.items);
    memory_free(self.rule.unquoted.items);
    memory_free(self.rule.nodes.items);
    memory_free(self.clauses.items);
    return ok;
}
