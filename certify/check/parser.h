// Tokens to syntax. The operators are those of the base, which no certificate can change or hide.
#pragma once

#include <vector>

#include "certify/check/budget.h"
#include "certify/check/lexer.h"
#include "certify/check/syntax.h"

namespace margay::check {

// `tokens` is what Lexer::next_command returned, and is not empty.
Command parse_command(const std::vector<Token>& tokens, ExpressionPool& pool, Budget& budget);

}  // namespace margay::check
