// What the simplex method's values must pass to be a model. The cheap checks come first.
#include <utility>

#include "prover/ground/ground_model.h"
#include "prover/ground/ground_solver.h"
#include "prover/ground/integer_branches.h"

namespace margay::ground {

void GroundSolver::check_model() {
  was_cut_short_ = false;
  linear_.fix_values();
  if (!branch_on_integers() && !split_disequations() && !split_on_arguments()) refine_products();
}

bool GroundSolver::branch_on_integers() {
  const std::optional<Constraint> branch = integer_branch(algebra_, linear_, branches_);
  if (!branch) return false;
  if (branches_left_ == 0) {
    was_cut_short_ = true;
    return false;
  }
  --branches_left_;
  ++branches_;
  splits_.push_back(bit_of(algebra_.literal_of(*branch)));
  return true;
}

bool GroundSolver::split_disequations() {
  bool has_split = false;
  for (const Bit bit : solver_.trail()) {
    const Literal literal = atoms_[bit / 2].literal;
    if (bit % 2 == 0 || !literal.is_equation() || !linear_.has_atom(bit / 2) ||
        !linear_.has_equal_sides(bit / 2))
      continue;
    const Bit less =
        bit_of(atom_literal(terms_.operate(Operator::kLess, literal.left, literal.right), true));
    const Bit greater =
        bit_of(atom_literal(terms_.operate(Operator::kLess, literal.right, literal.left), true));
    if (solver_.is_false(less) || solver_.is_false(greater)) {
      solver_.add(lemma(Rule::kArith, {bit, less ^ 1, greater ^ 1}));
    } else {
      splits_.push_back(less);
    }
    has_split = true;
  }
  return has_split;
}

// Where a function has two values at arguments of equal value, those are tried as equal.
bool GroundSolver::split_on_arguments() {
  if (spellings_.empty()) return false;
  const GroundModel model(*this);
  for (const auto& [first, second] : model.clashes()) {
    for (size_t i = 0; i < closure_.arguments(first).size(); ++i) {
      const Node left = closure_.arguments(first)[i];
      const Node right = closure_.arguments(second)[i];
      if (closure_.root(left) == closure_.root(right)) continue;
      const Bit equal = bit_of({closure_.term(left), closure_.term(right), true});
      if (solver_.is_open(equal)) splits_.push_back(equal);
    }
  }
  return !splits_.empty();
}

bool GroundSolver::refine_products() {
  if (product_rounds_left_ == 0) {
    was_cut_short_ = true;
    return false;
  }
  const ClauseList lemmas = products_.refine([&] {
    ProductLemmas::Hypotheses hypotheses;
    for (const Bit bit : solver_.trail()) {
      if (!atoms_[bit / 2].is_from_problem || !linear_.has_atom(bit / 2)) continue;
      Constraint constraint = algebra_.constraint_of(literal_of(bit)).value();
      if (constraint.is_inequality())
        constraint = {algebra_.tightened(constraint).polynomial, Sign::kNotNegative};
      if (constraint.sign != Sign::kNotZero) hypotheses.push_back(std::move(constraint));
    }
    return hypotheses;
  });
  if (lemmas.empty()) return false;
  --product_rounds_left_;
  for (const Clause* lemma : lemmas) require(lemma);
  return true;
}

}  // namespace margay::ground
