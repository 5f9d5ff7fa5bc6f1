// The deterministic half of unification. unifier_search.cpp has the half that branches.
#include "kernel/unifier.h"

#include <algorithm>
#include <limits>
#include <utility>

#include "kernel/traversal.h"

namespace margay {
namespace {

constexpr uint32_t kAllIndices = std::numeric_limits<uint32_t>::max();

// Whether no instance of the pattern can equal `term`, because `term` has the pattern's head, or a
// bound variable that the pattern lacks, where no substitution can remove it.
bool clashes_rigidly(Term pattern, Term term) {
  return walk<bool>(term, 0, [pattern](auto& recur, Term part, uint32_t depth) {
    if (part->is_flex()) return part->index == pattern->index;
    if (part->kind == TermKind::kBound && part->index >= depth &&
        std::ranges::count(pattern->arguments(), part->index - depth, &TermNode::index) == 0) {
      return true;
    }
    return any_argument(recur, part, depth_within(part, depth));
  });
}

}  // namespace

void Unifier::unify(Term left, Term right, uint32_t first_fresh, Solution solution) {
  next_variable_ = first_fresh;
  reported_.clear();
  cut_short_ = false;
  solve(left, right, solution);
  if (reported_.empty() && limits_.extensional_constraints > 0 && left->has_extensional_argument &&
      right->has_extensional_argument && !left->is_flex() && !right->is_flex()) {
    extensional_ = true;
    solve(left, right, solution);
    extensional_ = false;
  }
}

bool Unifier::decompose(const Pair& pair, Pairs& hard) {
  decomposed_.clear();
  return descend(pair, hard);
}

bool Unifier::descend(Pair pair, Pairs& hard) {
  Term left = pair.left = resolve_head(terms_, bindings_, pair.left);
  Term right = pair.right = resolve_head(terms_, bindings_, pair.right);
  if (left == right) return true;
  if (left->is_ground() && right->is_ground() && !extensional_ &&
      limits_.arithmetic_constraints == 0)
    return false;
  if (bind_if_simple(left, right) || bind_if_simple(right, left)) return true;
  if (!pair.below_binder) pair.origin = {left, right, false};

  const bool flex = left->is_flex() || right->is_flex();
  if (left->is_lambda() || right->is_lambda() || (flex && left->is_function())) {
    return descend({terms_.body_of(left), terms_.body_of(right), pair.origin, true}, hard);
  }
  if (flex) return solve_flex(pair, hard);
  if (left->head() != right->head()) return false;
  if (is_worth_remembering(left) && !extensional_ && !decomposed_.insert(left, right->id)) {
    return true;
  }
  for (uint32_t i = 0; i < left->arity; ++i) {
    pair.left = left->argument(i);
    pair.right = right->argument(i);
    if (limits_.arithmetic_constraints > 0 && is_arithmetic_pair(pair)) {
      constraints_.push_back({pair.left, pair.right, false});
      if (std::ssize(constraints_) > limits_.arithmetic_constraints) return false;
    } else if (!(extensional_ ? decompose_argument(pair, hard) : descend(pair, hard))) {
      return false;
    }
  }
  return true;
}

// Only arithmetic can tell whether such numbers are equal.
bool Unifier::is_arithmetic_pair(const Pair& pair) {
  Term left = resolve_head(terms_, bindings_, pair.left);
  Term right = resolve_head(terms_, bindings_, pair.right);
  return !pair.below_binder && left != right && !left->is_flex() && !right->is_flex() &&
         (left->is_interpreted_number() || right->is_interpreted_number()) &&
         !(left->is_numeral() && right->is_numeral());
}

// Formulas and functions can be equal without looking alike, so they may become a constraint.
bool Unifier::decompose_argument(const Pair& pair, Pairs& hard) {
  if (pair.below_binder || !(pair.left->is_boolean() || pair.left->is_function())) {
    return decompose(pair, hard);
  }
  const size_t mark = bindings_.mark();
  Pairs undecided;
  extensional_ = false;
  const bool solved = decompose(pair, undecided) && undecided.empty();
  extensional_ = true;
  if (solved) return true;
  bindings_.undo(mark);
  constraints_.push_back({pair.left, pair.right, false});
  return std::ssize(constraints_) <= limits_.extensional_constraints;
}

bool Unifier::bind_if_simple(Term variable, Term value) {
  if (!variable->is_variable() || !value->is_closed() || occurs(variable, value)) return false;
  bindings_.bind(variable->index, value);
  return true;
}

bool Unifier::occurs(Term variable, Term term) const {
  return walk<bool>(term, [&](auto& recur, Term part) {
    if (part->is_ground()) return false;
    if (part->is_flex()) {
      if (part->index == variable->index) return true;
      Term value = bindings_.value(part->index);
      if (value != nullptr && recur(value)) return true;
    }
    return any_argument(recur, part);
  });
}

bool Unifier::solve_flex(Pair pair, Pairs& hard) {
  if (!pair.left->is_flex()) std::swap(pair.left, pair.right);
  // A variable that gets here failed the occurs check. Seeing why needs no new term, as a rule.
  if (pair.left->arity == 0 && !pair.right->is_flex() && clashes_rigidly(pair.left, pair.right)) {
    return false;
  }
  Term flex = pair.left = resolve(terms_, bindings_, pair.left);
  Term other = pair.right = resolve(terms_, bindings_, pair.right);
  if (flex == other) return true;
  const bool flex_is_pattern = is_pattern(flex, kAllIndices);
  if (flex_is_pattern && bind_pattern(flex, other)) return true;
  if (!other->is_flex()) {
    if (flex_is_pattern && clashes_rigidly(flex, other)) return false;
  } else if (is_pattern(other, kAllIndices)) {
    if (bind_pattern(other, flex)) return true;
    if (flex_is_pattern) {
      intersect_patterns(flex, other);
      return true;
    }
  }
  hard.push_back(pair);
  return true;
}

bool Unifier::bind_pattern(Term pattern, Term value) {
  if (has_variable(value, pattern->head())) return false;
  Term function = generalise(terms_, value, pattern->arguments(), kAllIndices);
  if (function != nullptr) bindings_.bind(pattern->index, function);
  return function != nullptr;
}

// Two patterns are equal when both use only the arguments that they share.
void Unifier::intersect_patterns(Term left, Term right) {
  TermList shared;
  std::vector<Type> shared_types;
  for (uint32_t i = 0; i < left->arity; ++i) {
    Term argument = left->argument(i);
    if (left->index == right->index ? right->argument(i) == argument
                                    : std::ranges::count(right->arguments(), argument) > 0) {
      shared.push_back(argument);
      shared_types.push_back(argument->type);
    }
  }
  Term head = terms_.variable(next_variable_++, terms_.types().arrow(shared_types, left->type));
  Term common = terms_.apply(head, shared);
  bind_pattern(left, common);
  if (left->index != right->index) bind_pattern(right, common);
}

// New bindings may have made hard pairs easy, or impossible.
bool Unifier::redecompose(Pairs& hard) {
  size_t mark = 0;
  do {
    mark = bindings_.mark();
    const Pairs pending = hard;
    hard.clear();
    for (const Pair& pair : pending) {
      if (!decompose(pair, hard)) return false;
    }
  } while (!hard.empty() && bindings_.mark() != mark);
  return true;
}

}  // namespace margay
