// Resolves names and checks types: from syntax trees to the formulas of a Problem.
#pragma once

#include <span>

#include "trusted/tptp/reader.h"
#include "trusted/tptp/syntax.h"

namespace margay::tptp {

// Throws InputFailure.
void add_statements(Reading& reading, std::span<const Statement> statements,
                    const SyntaxStore& store, const ReadOptions& options);

}  // namespace margay::tptp
