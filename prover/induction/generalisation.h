// Conjectures from a stuck branch: as few of its facts as still seem contradictory, with as much of
// them replaced by variables as the tests allow.
//
// After Sonnex, Drossopoulou and Eisenbach, "Zeno: An Automated Prover for Properties of Recursive
// Data Structures" (2012).
#pragma once

#include <absl/container/flat_hash_map.h>

#include <vector>

#include "prover/induction/evaluator.h"

namespace margay::induction {

// A disjunction, for all values of its variables, which are numbered in order of occurrence.
struct Conjecture {
  LiteralList literals;
  Term formula = nullptr;  // The same as an implication.
};

// `values`, which go with the variables by index, are renumbered with them.
Conjecture conjecture_of(Terms& terms, LiteralSpan literals, TermList* values = nullptr);

struct Generalisation {
  Conjecture conjecture;
  TermList values;  // At these, the facts deny each literal.
  ClauseList facts;
};

class Generaliser {
 public:
  Generaliser(Steps& steps, const Program& program, Evaluator& evaluator)
      : steps_(steps), terms_(steps.terms()), program_(program), evaluator_(evaluator) {}

  // The most general first. None if the facts have a model.
  std::vector<Generalisation> of(const ClauseList& facts);

 private:
  struct Draft {
    ClauseList facts;
    LiteralList literals;
    TermList values;
  };

  Draft draft_of(const ClauseList& facts);
  Verdict test(const Draft& draft);
  bool take_if_plausible(Draft& draft, Draft other);
  Term new_variable(Draft& draft, Term term);
  Draft generalised(Draft draft);
  void replace_recurring_calls(Draft& draft);
  void drop_facts(Draft& draft);
  void drop_common_context(Draft& draft);
  void replace_subterms(Draft& draft);
  void separate_occurrences(Draft& draft);
  bool separate(Draft& draft, Term term);

  Steps& steps_;
  Terms& terms_;
  const Program& program_;
  Evaluator& evaluator_;
  absl::flat_hash_map<Term, Verdict> verdicts_;
};

}  // namespace margay::induction
