// Subsumption, forward and backward, with subsumption resolution and simplify-reflect: CS, SR, PSR
// and NSR. Most conclusions say no more than an active clause does, and each that is kept has
// offspring of the same kind.
//
// The rules are those of Schulz, "E - A Brainiac Theorem Prover" (2002).
#pragma once

#include <cstdint>
#include <vector>
#include "kernel/discrimination_tree.h"
#include "prover/technique/technique.h"

namespace margay {

class ClauseSubsumption final : public SimplifyingTechnique {
 public:
  static constexpr Stage kStage = Stage::kTaken;

  ClauseSubsumption(Context& context, ActiveSet& active) : context_(context), active_(active) {}

  Simplified simplify(const Clause* clause, ClauseList& parts) override;
  void activate(ActiveClause& given, std::vector<Casualty>& casualties) override;

 private:
  struct Subsumer {
    ClauseFeatures features;
    ActiveClause* active;

    bool alive() const { return active->in_use; }
  };

  Simplified subsume_by(const Clause* general, const Clause* clause);
  void subsume_backward(const Subsumer& given, Term key, std::vector<Casualty>& casualties);

  Context& context_;
  ActiveSet& active_;
  DiscriminationTree<Subsumer> subsumers_;
  uint64_t queries_ = 0;
};

}  // namespace margay
