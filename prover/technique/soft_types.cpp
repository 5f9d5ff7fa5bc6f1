#include "prover/technique/soft_types.h"

#include <absl/container/flat_hash_map.h>

#include <algorithm>
#include <tuple>

namespace margay {

SoftTypes::SoftTypes(const ClauseList& input, size_t clauses_per_guard) {
  absl::flat_hash_map<Term, size_t> guards;
  size_t most = input.size() / clauses_per_guard;
  for (const Clause* clause : input) {
    for (const auto& [atom, right, positive] : clause->literals()) {
      if (positive || right != nullptr || !atom->is_constant_headed() || atom->arity == 0 ||
          !atom->argument(0)->is_variable() || ++guards[atom->head()] <= most) {
        continue;
      }
      predicate_ = atom->head();
      most = guards[predicate_];
    }
  }
}

Eligible SoftTypes::eligible_in(const Clause& clause, const Ordering& ordering,
                                const Strategy& strategy) const {
  if (predicate_ == nullptr) return eligible_literals(clause.literals(), ordering, strategy);
  LiteralList others;
  std::vector<uint32_t> positions;
  for (uint32_t i = 0; i < clause.size(); ++i) {
    if (is_typing(clause[i])) continue;
    others.push_back(clause[i]);
    positions.push_back(i);
  }
  if (others.empty()) {
    // A typing rule is used backwards, and a goal starts with its largest term.
    const auto rank = [](const Literal& literal) {
      const uint32_t size = literal.left->argument(0)->size;
      return std::tuple(size > 1, literal.positive, size);
    };
    const LiteralSpan literals = clause.literals();
    return {
        {static_cast<uint32_t>(std::ranges::max_element(literals, {}, rank) - literals.begin())}};
  }
  Eligible eligible = eligible_literals(others, ordering, strategy);
  for (uint32_t& index : eligible.literals) index = positions[index];
  return eligible;
}

}  // namespace margay
