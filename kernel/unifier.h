// Unification. First-order and pattern problems are solved outright. What remains goes to a bounded
// form of Huet's procedure, and what that leaves can be handed back as constraints, for the
// clause-level rules to continue lazily.
//
// After Vukmirović, Bentkamp and Nummelin, "Efficient Full Higher-Order Unification" (2020).
#pragma once

#include <absl/functional/function_ref.h>

#include <cstdint>
#include <vector>

#include "kernel/clause.h"
#include "kernel/shared_walk.h"
#include "kernel/substitution.h"

namespace margay {

struct UnificationLimits {
  int depth = 2;     // Imitations and projections on one branch.
  int unifiers = 4;  // Per problem.
  // If nothing unifies, how many pairs of Boolean or functional arguments may stay as constraints.
  int extensional_constraints = 2;
  bool keep_flex_flex = false;  // Leave flex-flex pairs as constraints, rather than guess.
  bool keep_unfinished = true;  // Hand back, as constraints, a problem that the limits cut short.
  bool lambda_free = false;  // Guess no λ: an applied variable stands for the prefix of a spine.
  int arithmetic_constraints = 0;  // How many pairs of numbers may stay as constraints.
};

class Unifier {
 public:
  // Called while the bindings hold. The terms are equal if the sides of each constraint are.
  using Solution = absl::FunctionRef<void(LiteralSpan constraints)>;

  Unifier(Terms& terms, UnificationLimits limits) : terms_(terms), limits_(limits) {}

  // The terms are closed and of one type. Variables from `first_fresh` up are free for its use.
  void unify(Term left, Term right, uint32_t first_fresh, Solution solution);

  const Bindings& bindings() const { return bindings_; }
  // Whether wider limits might have given the last problem more unifiers.
  bool was_cut_short() const { return cut_short_; }

  const UnificationLimits& limits() const { return limits_; }
  void set_limits(const UnificationLimits& limits) { limits_ = limits; }

 private:
  struct Pair {
    Term left;
    Term right;
    Literal origin;  // The nearest pair around this one that is not below a binder.
    bool below_binder;
  };
  using Pairs = absl::InlinedVector<Pair, 4>;

  bool decompose(const Pair& pair, Pairs& hard);
  bool descend(Pair pair, Pairs& hard);
  bool decompose_argument(const Pair& pair, Pairs& hard);
  bool is_arithmetic_pair(const Pair& pair);
  bool bind_if_simple(Term variable, Term value);
  bool solve_flex(Pair pair, Pairs& hard);
  bool bind_pattern(Term pattern, Term value);
  void intersect_patterns(Term left, Term right);
  bool occurs(Term variable, Term term) const;
  bool redecompose(Pairs& hard);

  void solve(Term left, Term right, Solution solution);
  void search(Pairs hard, int depth, Solution solution);
  void try_binding(Term variable, Term value, const Pairs& hard, int depth, Solution solution);
  void try_shortcuts(Term flex, Term other, const Pairs& hard, int depth, Solution solution);
  void guess_flex_flex(const Pairs& hard, int depth, Solution solution);
  void report(const Pairs& unsolved, Solution solution);

  Terms& terms_;
  UnificationLimits limits_;
  Bindings bindings_;
  TermMemo decomposed_;  // The large pairs that the current decompose() has dealt with.
  uint32_t next_variable_ = 0;
  bool extensional_ = false;
  LiteralList constraints_;
  TermList open_variables_;  // Those of the hard pairs, by whose values solutions differ.
  std::vector<TermList> reported_;
  int fuel_ = 0;
  bool cut_short_ = false;
};

}  // namespace margay
