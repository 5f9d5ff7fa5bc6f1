// From input formulas to the unit clauses that saturation starts from: split at the top, select
// axioms, unfold definitions, add heuristic instances. Each is a rule with a certificate, except
// selection, which only leaves out.
#pragma once

#include <span>

#include "calculus/context.h"
#include "prover/preprocess/definition_table.h"
#include "prover/strategy/strategy.h"

namespace margay {

class Preprocessor {
 public:
  Preprocessor(Context& context, const Strategy& strategy)
      : context_(context), strategy_(strategy), definitions_(context, strategy) {}

  ClauseList run(std::span<const InputFormula> input);
  // For a formula that enters once the search has begun. It may lengthen definitions().kept().
  void late(const InputFormula& formula, ClauseList& out);
  const DefinitionTable& definitions() const { return definitions_; }

 private:
  bool is_replaced_by_solution(const Clause* formula, ClauseList& solutions);

  Context& context_;
  const Strategy& strategy_;
  DefinitionTable definitions_;
};

inline ClauseList preprocess(Context& context, std::span<const InputFormula> input,
                             const Strategy& strategy) {
  return Preprocessor(context, strategy).run(input);
}

}  // namespace margay
