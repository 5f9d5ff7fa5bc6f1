// Resolves names and checks types: from syntax trees to the formulas of a Problem.
#pragma once

#include <optional>
#include <span>

#include "trusted/problem/problem.h"
#include "trusted/tptp/limits.h"
#include "trusted/tptp/modal_logic.h"
#include "trusted/tptp/syntax.h"

namespace margay::tptp {

// Returns the logic, if the statements specify one. Throws InputFailure.
std::optional<ModalLogic> add_statements(Problem& problem, std::span<const Statement> statements,
                                         const SyntaxStore& store, const ReadLimits& limits);

}  // namespace margay::tptp
