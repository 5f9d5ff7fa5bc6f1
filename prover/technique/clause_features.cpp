#include "prover/technique/clause_features.h"

#include "kernel/traversal.h"

namespace margay {
namespace {

uint64_t feature_bit(uint64_t key) {
  constexpr uint64_t kMultiplier = 0x9E3779B97F4A7C15;
  return uint64_t{1} << (key * kMultiplier >> 58);
}

void add_term_features(Term term, bool below_variables, ClauseFeatures& features) {
  for_each_subterm(term, [&](Term part) {
    if (!part->is_constant_headed()) return below_variables || !part->is_flex();
    features.symbols |= feature_bit(part->index);
    for (uint32_t i = 0; i < part->arity; ++i) {
      Term argument = part->argument(i);
      if (!argument->is_constant_headed()) continue;
      features.edges |= feature_bit((uint64_t{part->index} * 8 + i) * 8191 + argument->index);
    }
    return true;
  });
}

ClauseFeatures features_of(const Clause& clause, bool below_variables) {
  ClauseFeatures features{.length = clause.size()};
  for (const Literal& literal : clause.literals()) {
    literal.for_each_side([&](Term side) { add_term_features(side, below_variables, features); });
    if (literal.is_flex_atom()) continue;
    const uint64_t predicate = literal.is_equation() ? 0 : literal.left->index + 1;
    features.literals |= feature_bit(2 * predicate + (literal.positive ? 1 : 0));
  }
  return features;
}

}  // namespace

ClauseFeatures ClauseFeatures::of_general(const Clause& clause) {
  return features_of(clause, false);
}

ClauseFeatures ClauseFeatures::of_instance(const Clause& clause) {
  return features_of(clause, true);
}

Term most_specific_side(const Clause& clause) {
  Term best = nullptr;
  int most = -1;
  for (const Literal& literal : clause.literals()) {
    literal.for_each_side([&](Term side) {
      int count = 0;
      for_each_subterm(side, [&](Term term) {
        const bool rigid = !term->is_flex() && !term->is_lambda();
        count += rigid ? 1 : 0;
        return rigid;
      });
      if (count > most) {
        most = count;
        best = side;
      }
    });
  }
  return best;
}

}  // namespace margay
