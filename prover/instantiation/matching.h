// E-matching: the values that make a trigger's terms equal to relevant ground terms. A number in a
// trigger is matched by solving for its variable, so that f(X + 1) meets f(n) at X = n − 1.
//
// After de Moura and Bjørner, "Efficient E-Matching for SMT Solvers" (2007), without their indexes.
#pragma once

#include <absl/container/flat_hash_map.h>
#include <absl/functional/function_ref.h>

#include <utility>
#include <vector>

#include "prover/instantiation/assignment.h"

namespace margay::instantiation {

class Matching {
 public:
  // Is told the greatest generation among the matched terms.
  using Visit = absl::FunctionRef<void(int)>;
  // Whether the values so far are worth going on with.
  using Filter = absl::FunctionRef<bool()>;

  // `generations` is by node. The terms of a low one are tried first.
  Matching(const ground::GroundModel& model, Algebra& algebra, Assignment& assignment,
           const std::vector<int>& generations);

  // Stops after `steps` terms have been tried.
  void for_each_match(TermSpan trigger, int64_t steps, Filter is_promising, Visit visit);

 private:
  void match_terms(TermSpan trigger, int generation, Filter is_promising, Visit visit);
  void match_entries(Term pattern, Node root, int generation, Visit visit);
  void match_arguments(TermSpan patterns, TermSpan terms, int generation, Visit visit);
  void match(Term pattern, Term term, int generation, Visit visit);
  void match_number(Term pattern, Term term, int generation, Visit visit);
  void bind(Term variable, Term term, int generation, Visit visit);

  static constexpr Node kAnyClass = UINT32_MAX;

  const CongruenceClosure& closure_;
  Algebra& algebra_;
  Assignment& assignment_;
  const std::vector<int>& generations_;
  absl::flat_hash_map<std::pair<Term, Node>, std::vector<Node>> entries_;  // By head and class.
  int64_t steps_left_ = 0;
};

}  // namespace margay::instantiation
