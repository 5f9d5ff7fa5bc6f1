// Tokens to syntax. The operators are those of the base, which no certificate can change or hide.
#pragma once

#include <vector>

#include "trusted/check/budget.h"
#include "trusted/check/lexer.h"
#include "trusted/check/syntax.h"

namespace margay::check {

// `tokens` is what Lexer::next_command returned, and is not empty.
Command parse_command(const std::vector<Token>& tokens, ExpressionPool& pool, Budget& budget);

// Reads as much as it can from `next`, which points into such tokens and is moved on.
const Expression* parse_expression(const Token*& next, ExpressionPool& pool, Budget& budget);

}  // namespace margay::check
