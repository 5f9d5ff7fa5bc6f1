// The techniques that a strategy asks for, behind the few calls that the loop makes of them.
#pragma once

#include <array>
#include <memory>
#include <vector>
#include "prover/clausify/clausifier.h"
#include "prover/generate/unifier_streams.h"
#include "prover/sat/avatar.h"
#include "prover/selection/reserve.h"
#include "prover/simplify/demodulation.h"
#include "prover/technique/soft_types.h"
#include "prover/technique/technique.h"

namespace margay {

class Techniques {
 public:
  using Stage = SimplifyingTechnique::Stage;

  Techniques(Context& context, const Strategy& strategy, ActiveSet& active,
             const SoftTypes& soft_types, const Avatar& avatar, Reserve* reserve);

  // Every strategy has these two, and each may put work off until the loop comes back to it.
  Clausifier& clausifier() { return clausifier_; }
  Demodulation& demodulation() { return demodulation_; }

  // Each of these asks the techniques in turn, as prover/technique/technique.h describes.
  void study(const ClauseList& input);
  bool absorb(const Clause* clause);
  bool is_redundant(const Clause* clause);
  Simplified simplify(Stage stage, const Clause* clause, ClauseList& parts);
  std::vector<Casualty> activate(ActiveClause& given);
  void generate(Given& given, ClauseList& out);

 private:
  template <typename Kind, typename... Arguments>
  void add(Arguments&&... arguments);
  template <typename Kind>
  void enlist(Kind& technique);

  Clausifier clausifier_;
  Demodulation demodulation_;
  UnifierStreams streams_;
  std::vector<std::unique_ptr<Technique>> owned_;
  std::vector<Technique*> all_;
  std::vector<SimplifyingTechnique*> deleting_;
  std::array<std::vector<SimplifyingTechnique*>, 3> simplifying_;  // By stage.
  std::vector<GeneratingTechnique*> generating_;
};

}  // namespace margay
