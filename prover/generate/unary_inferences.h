// The rules that need only the given clause: factoring, unification, extensionality, choice, and
// the guessing of predicates. They are what makes the search higher-order, and several never run
// dry, so the strategy says when each applies.
//
// After Steen and Benzmüller, "Extensional Higher-Order Paramodulation in Leo-III" (2021).
#pragma once

#include <vector>

#include "calculus/choice.h"
#include "calculus/parent.h"
#include "prover/clausify/clausifier.h"
#include "prover/generate/unifier_streams.h"
#include "prover/technique/technique.h"

namespace margay {

class UnaryInferences final : public SimplifyingTechnique, public GeneratingTechnique {
 public:
  static constexpr Stage kStage = Stage::kLast;

  UnaryInferences(Context& context, const Strategy& strategy, Clausifier& clausifier,
                  UnifierStreams& streams)
      : context_(context),
        strategy_(strategy),
        clausifier_(clausifier),
        streams_(streams),
        choice_(context) {}

  // Notes the types that Prim may quantify over.
  void study(const ClauseList& input) override;
  // ACD. Operators are best known before any clause that mentions them is given.
  bool absorbs(const Clause* clause) override {
    return strategy_.choice != ChoiceUse::kNone && choice_.detect_axiom(clause);
  }
  // FlexFlex; and LEQ and Cases, where the strategy has them replace their premise.
  Simplified simplify(const Clause* clause, ClauseList& parts) override;
  void generate(Given& given, ClauseList& out) override;

 private:
  void solve_constraint(const Focus& focus, ClauseList& out);
  void apply_extensionality(const Focus& focus, ClauseList& out);
  void guess_predicates(const Parent& given, const Eligible& eligible, ClauseList& out);
  bool split_on_boolean_argument(const Clause* clause, ClauseList& out);

  Context& context_;
  const Strategy& strategy_;
  Clausifier& clausifier_;
  UnifierStreams& streams_;
  Choice choice_;
  std::vector<Type> quantified_types_;
};

}  // namespace margay
