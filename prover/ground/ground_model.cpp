#include "prover/ground/ground_model.h"

#include <algorithm>

namespace margay::ground {

GroundModel::GroundModel(const GroundSolver& solver)
    : solver_(solver), nodes_(solver.relevant().nodes), values_(closure().size(), kNoValue) {
  std::ranges::sort(nodes_);
  Algebra& algebra = solver.algebra();
  for (const Node truth : {CongruenceClosure::kTrue, CongruenceClosure::kFalse})
    values_[truth] = truth;
  for (const Node node : nodes_) {
    Term term = closure().term(node);
    if (algebra.terms().is_number(term)) {
      values_[node] = value_of_number(solver.linear().value_of(algebra.polynomial_of(term)));
    } else if (!term->is_boolean() || closure().root(node) <= CongruenceClosure::kFalse) {
      values_[node] = closure().root(node);
    }
  }
  for (const Node node : nodes_) {
    Values arguments;
    for (const Node argument : closure().arguments(node)) arguments.push_back(values_[argument]);
    if (arguments.empty() || std::ranges::count(arguments, kNoValue) > 0) continue;
    const Node first =
        entries_.try_emplace({closure().term(node)->head(), arguments}, node).first->second;
    if (values_[first] != values_[node]) clashes_.emplace_back(first, node);
  }
}

Value GroundModel::value_of_number(const Rational& number) {
  const auto [entry, is_new] =
      values_of_numbers_.try_emplace(number, values_.size() + numbers_.size());
  if (is_new) numbers_.push_back(number);
  return entry->second;
}

std::optional<Node> GroundModel::entry(Term application, const Values& arguments) const {
  const auto found = entries_.find(std::pair(application->head(), arguments));
  return found == entries_.end() ? std::nullopt : std::optional(found->second);
}

}  // namespace margay::ground
