// Demodulation, forward and backward: the active units rewrite every other clause to its normal
// form (RW and Simp). Without it the search would keep a clause once for each way of writing its
// terms.
//
// After Wos, Robinson, Carson and Shalla, "The Concept of Demodulation in Theorem Proving" (1967).
#pragma once

#include <absl/container/node_hash_map.h>
#include <vector>
#include "calculus/rewriting.h"
#include "prover/technique/technique.h"

namespace margay {

class Demodulation final : public SimplifyingTechnique {
 public:
  Demodulation(Context& context, ActiveSet& active) : active_(active), rewriter_(context) {}

  Simplified simplify(const Clause* clause, ClauseList& /*parts*/) override {
    return {rewriter_.normalise(clause)};
  }
  void activate(ActiveClause& given, std::vector<Casualty>& casualties) override;

  // A passive unit that rewrites new clauses, as in Otter's loop, until it is taken.
  void add_early_unit(const Clause* unit) { rewriter_.add(unit, &(is_early_[unit] = true)); }
  void withdraw_early_unit(const Clause* clause);

  Rewriter& rewriter() { return rewriter_; }

 private:
  ActiveSet& active_;
  Rewriter rewriter_;
  absl::node_hash_map<const Clause*, bool> is_early_;
};

}  // namespace margay
