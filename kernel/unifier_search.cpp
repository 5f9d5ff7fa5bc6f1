// The branching half of unification: applied variables that are not patterns.
#include <algorithm>
#include <limits>
#include <utility>

#include "kernel/general_binding.h"
#include "kernel/traversal.h"
#include "kernel/unifier.h"

namespace margay {
namespace {

// Failing branches cost time too, so they are bounded along with the solutions.
constexpr int kBranchesPerUnifier = 12;

}  // namespace

void Unifier::solve(Term left, Term right, Solution solution) {
  Pairs hard;
  if (decompose({left, right, {}, false}, hard) && (hard.empty() || redecompose(hard))) {
    extensional_ = false;
    if (hard.empty()) {
      reported_.emplace_back();
      solution(constraints_);
    } else {
      open_variables_.clear();
      for (const Pair& pair : hard) {
        collect_variables(pair.left, open_variables_);
        collect_variables(pair.right, open_variables_);
      }
      fuel_ = kBranchesPerUnifier * limits_.unifiers;
      cut_short_ = false;
      search(hard, 0, solution);
      if (cut_short_ && limits_.keep_unfinished) report(hard, solution);
    }
  }
  bindings_.undo();
  constraints_.clear();
}

void Unifier::search(Pairs hard, int depth, Solution solution) {
  const auto rigid = std::ranges::find_if(hard, [](const Pair& p) { return !p.right->is_flex(); });
  if (rigid == hard.end()) {
    if (hard.empty() || limits_.keep_flex_flex) {
      report(hard, solution);
    } else {
      guess_flex_flex(hard, depth, solution);
    }
    return;
  }
  Term flex = rigid->left;
  Term target = rigid->right;
  try_shortcuts(flex, target, hard, depth, solution);
  if (limits_.lambda_free) return;
  if (depth >= limits_.depth) {
    cut_short_ = true;
    return;
  }
  const uint32_t first_fresh = next_variable_;
  GeneralBinding binding(terms_, flex->head()->type, next_variable_);
  TermList heads = binding.projections();
  if (target->is_constant_headed()) heads.push_back(target->head());
  for (Term head : heads) {
    try_binding(flex->head(), binding.with_head(head), hard, depth + 1, solution);
    next_variable_ = first_fresh;
  }
}

void Unifier::try_binding(Term variable, Term value, const Pairs& hard, int depth,
                          Solution solution) {
  if (--fuel_ < 0 || std::ssize(reported_) >= limits_.unifiers) {
    cut_short_ = true;
    return;
  }
  const size_t mark = bindings_.mark();
  bindings_.bind(variable->index, value);
  Pairs rest = hard;
  if (redecompose(rest)) search(std::move(rest), depth, solution);
  bindings_.undo(mark);
}

// The two solutions that proofs want most often, whatever their depth in Huet's tree: abstract
// every occurrence of the arguments, or unify them with the last arguments of the other side.
void Unifier::try_shortcuts(Term flex, Term other, const Pairs& hard, int depth,
                            Solution solution) {
  Term variable = flex->head();
  if (other->head() == variable) return;
  // The variable may occur in `other` within its own arguments, as it does in a Skolem term.
  Term abstraction = limits_.lambda_free ? nullptr
                                         : generalise(terms_, other, flex->arguments(),
                                                      std::numeric_limits<uint32_t>::max());
  if (abstraction != nullptr && !has_variable(abstraction, variable)) {
    try_binding(variable, abstraction, hard, depth, solution);
  }
  if (other->arity < flex->arity) return;
  Term prefix = terms_.apply(other->head(), other->arguments().first(other->arity - flex->arity));
  if (prefix != abstraction && prefix->type == variable->type && prefix->is_closed() &&
      !has_variable(prefix, variable)) {
    try_binding(variable, prefix, hard, depth, solution);
  }
}

void Unifier::guess_flex_flex(const Pairs& hard, int depth, Solution solution) {
  Term left = hard[0].left;
  Term right = hard[0].right;
  const size_t solutions_before = reported_.size();
  if (left->head() == right->head()) {
    const size_t mark = bindings_.mark();
    Pairs rest(hard.begin() + 1, hard.end());
    for (uint32_t i = 0; i < left->arity; ++i) {
      rest.push_back({left->argument(i), right->argument(i), hard[0].origin, true});
    }
    if (--fuel_ >= 0 && redecompose(rest)) search(std::move(rest), depth, solution);
    bindings_.undo(mark);
  } else {
    try_shortcuts(left, right, hard, depth, solution);
    try_shortcuts(right, left, hard, depth, solution);
  }
  if (reported_.size() > solutions_before || limits_.lambda_free) return;
  // Ignoring the arguments always makes progress.
  GeneralBinding binding(terms_, (left->arity > 0 ? left : right)->head()->type, next_variable_);
  Term constant = binding.close(terms_.variable(next_variable_++, left->type));
  try_binding((left->arity > 0 ? left : right)->head(), constant, hard, depth, solution);
}

void Unifier::report(const Pairs& unsolved, Solution solution) {
  TermList values;
  for (Term variable : open_variables_) values.push_back(resolve(terms_, bindings_, variable));
  if (std::ranges::count(reported_, values) > 0) return;
  reported_.push_back(std::move(values));
  LiteralList constraints = constraints_;
  for (const Pair& pair : unsolved) {
    if (std::ranges::count(constraints, pair.origin) == 0) constraints.push_back(pair.origin);
  }
  solution(constraints);
}

}  // namespace margay
