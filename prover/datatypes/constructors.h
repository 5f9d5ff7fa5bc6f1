// Equations between the constructors of a datatype simplify at once: one between different
// constructors is false, and one with the same on both sides is about their arguments.
//
// After Kovács, Robillard and Voronkov, "Coming to Terms with Quantified Reasoning" (2017).
#pragma once

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>

#include <utility>

#include "calculus/context.h"
#include "prover/technique/technique.h"

namespace margay {

class Constructors final : public SimplifyingTechnique {
 public:
  explicit Constructors(Context& context);

  // Finds the laws among the input.
  void study(const ClauseList& input) override;
  bool is_redundant(const Clause* clause) override;
  Simplified simplify(const Clause* clause, ClauseList& parts) override;

 private:
  bool is_between_constructors(const Literal& literal) const;
  // The laws that deny `literal` or its mirror image. Null unless all of them are known.
  const ClauseList* laws_for(const Literal& literal) const;
  const Clause* resolve(const Clause* clause, uint32_t index, const Clause* law);

  Context& context_;
  absl::flat_hash_set<const Declaration*> constructors_;
  absl::flat_hash_map<std::pair<Term, Term>, ClauseList> laws_;  // By the two heads.
};

}  // namespace margay
