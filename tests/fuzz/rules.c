/* The reader of rules: what it makes is exact DIMACS, which reads back the same. */
#include "format/rules/rules.h"
#include "format/cnf/writer.h"
#include "support/text.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    Report report = {0};
    Input input;
    Formula formula = {0};
    Symbols symbols = {0};
    Origins origins = {0};
    open_text(&input, (Span){(const char *)data, size}, at_once, &report);
    if (rules_read(&input, (RuleOptions){.is_linear = size % 4 == 0}, &formula, &symbols,
                   &origins)) {
        Bytes bytes = {0};
        Output *output = start_text(&bytes);
        cnf_write(output, &formula, &symbols, &origins);
        char *again = describe_cnf(finish_text(output), READ_STRICT, at_once);
        REQUIRE(strcmp(again, bytes.items) == 0);
        memory_free(again);
        memory_free(bytes.items);
    } else {
        REQUIRE(report.message[0]);
    }
    formula_free(&formula);
    symbols_free(&symbols);
    origins_free(&origins);
    input_close(&input);
    return 0;
}
