// A refutation as an argument in numbered lines. Each line follows from those that it cites.
#pragma once

#include "certify/explain/explanation.h"
#include "kernel/clause.h"

namespace margay::explain {

enum class Detail : uint8_t { kLines, kInferences };

Explanation explain_proof(const Clauses& clauses, const Clause* refutation, Detail detail);

}  // namespace margay::explain
