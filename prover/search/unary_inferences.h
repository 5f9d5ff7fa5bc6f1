// The generating rules that need only the given clause, and when a strategy applies each.
#pragma once

#include <vector>

#include "calculus/choice.h"
#include "calculus/parent.h"
#include "prover/search/clausifier.h"
#include "prover/search/selection.h"

namespace margay {

class UnaryInferences {
 public:
  UnaryInferences(Context& context, const Strategy& strategy, Clausifier& clausifier)
      : context_(context), strategy_(strategy), clausifier_(clausifier), choice_(context) {}

  // Notes the types that Prim may quantify over.
  void add_input(const Clause& clause);

  // Appends what takes the place of a clause about to be given, or returns false if it stays.
  bool replace(const Clause* clause, ClauseList& out);

  void generate(const Parent& given, const Eligible& eligible, ClauseList& out);

  // ACD. Operators are best known before any clause that mentions them is given.
  bool register_choice_axiom(const Clause* clause) {
    return strategy_.choice != ChoiceUse::kNone && choice_.detect_axiom(clause);
  }

 private:
  void solve_constraint(const Focus& focus, ClauseList& out);
  void apply_extensionality(const Focus& focus, ClauseList& out);
  void guess_predicates(const Parent& given, const Eligible& eligible, ClauseList& out);
  bool split_on_boolean_argument(const Clause* clause, ClauseList& out);

  Context& context_;
  const Strategy& strategy_;
  Clausifier& clausifier_;
  Choice choice_;
  std::vector<Type> quantified_types_;
};

}  // namespace margay
