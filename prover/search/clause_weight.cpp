#include "prover/search/clause_weight.h"

#include "kernel/scramble.h"
#include "kernel/traversal.h"

namespace margay {
namespace {

constexpr uint32_t kSymbolWeight = 10;
// Beyond this, a term is hopeless enough not to be worth the walk.
constexpr uint32_t kLargestWeighed = 5000;

void add_tenths(Weight& sum, Weight part, uint32_t tenths) {
  sum.plain += part.plain * tenths / 10;
  sum.goal_directed += part.goal_directed * tenths / 10;
}

}  // namespace

void ClauseWeigher::add_goal(const Clause& clause) {
  const auto mark = [&](Term term) {
    if (term->id >= in_goal_.size()) in_goal_.resize(term->id + 1);
    in_goal_[term->id] = true;
  };
  const auto visit = [&](Term term) {
    if (term->is_constant_headed()) mark(term->head());
    if (strategy_.goal_terms && term->is_ground() && term->is_closed()) mark(term);
    return true;
  };
  for_each_subterm(clause.literals(), visit);
}

Weight ClauseWeigher::weigh(Term term) const {
  if (term->size > kLargestWeighed) {
    return {kLargestWeighed * kSymbolWeight, kLargestWeighed * kSymbolWeight};
  }
  const auto goal_weight = static_cast<uint32_t>(strategy_.goal_weight);
  Weight weight{kSymbolWeight, kSymbolWeight};
  uint32_t argument_tenths = 10;
  if (term->is_constant_headed()) {
    if (in_goal(term->head())) weight.goal_directed = goal_weight;
    if (strategy_.skolem_weight < 10 && term->symbol()->origin == Origin::kSkolem) {
      argument_tenths = strategy_.skolem_weight;
    }
  } else if (term->is_lambda()) {
    weight = {1, 1};
    argument_tenths = strategy_.lambda_weight;
  } else {
    weight.plain = strategy_.variable_weight;
    if (term->is_flex() && term->arity > 0) weight.plain += strategy_.flex_weight;
    weight.goal_directed = weight.plain;
  }
  if (term->arity == 0) return weight;
  Weight arguments;
  for (Term argument : term->arguments()) add_tenths(arguments, weigh(argument), 10);
  add_tenths(weight, arguments, argument_tenths);
  if (strategy_.goal_terms && in_goal(term)) weight.goal_directed = goal_weight + 1;
  return weight;
}

Weight ClauseWeigher::weigh(const Clause& clause) const {
  const uint32_t penalty =
      clause.size() * strategy_.literal_weight + clause.depth() * strategy_.depth_weight +
      clause.guesses() * strategy_.guess_weight + clause.distance() * strategy_.distance_weight;
  Weight weight{penalty, penalty};
  for (const Literal& literal : clause.literals()) {
    const uint32_t tenths = literal.positive ? strategy_.positive_weight : 10;
    literal.for_each_side([&](Term side) { add_tenths(weight, weigh(side), tenths); });
  }
  return weight;
}

Weight ClauseWeigher::shake(Weight weight, const Clause& clause) const {
  if (strategy_.seed == 0) return weight;
  constexpr uint32_t kLearnedNoise = 1000;
  const auto noise = static_cast<uint32_t>(scramble(scramble(strategy_.seed) + clause.id()));
  return {weight.plain + noise % (weight.plain / 4 + 1),
          weight.goal_directed + noise % (weight.goal_directed / 4 + 1),
          weight.learned + noise % kLearnedNoise};
}

}  // namespace margay
