#include "prover/search/symbol_order.h"

#include <algorithm>
#include <bit>
#include <numeric>
#include <tuple>

#include "kernel/scramble.h"
#include "kernel/traversal.h"

namespace margay {
namespace {

struct SymbolUse {
  int64_t occurrences = 0;
  bool in_goal = false;
  bool in_group = false;
  int64_t height = 0;  // Of the calls that its equations make; 0 if it has none.
};

std::vector<SymbolUse> symbol_uses(const Signature& signature, const ClauseList& input) {
  std::vector<SymbolUse> uses(signature.symbol_count());
  for (const Clause* clause : input) {
    const auto note = [&](Term term) {
      if (term->is_constant_headed()) {
        ++uses[term->index].occurrences;
        uses[term->index].in_goal |= clause->from_goal();
      }
      return true;
    };
    for_each_subterm(clause->literals(), note);
  }
  return uses;
}

// An equation is taken to define the head of its left side.
void measure_calls(const ClauseList& input, std::vector<SymbolUse>& uses) {
  constexpr int kHighestCall = 8;
  for (int round = 0; round < kHighestCall; ++round) {
    for (const Clause* clause : input) {
      if (clause->size() != 1) continue;
      const Literal& literal = (*clause)[0];
      if (!literal.positive || clause->from_goal() || !literal.left->has_proper_head()) continue;
      int64_t& height = uses[literal.left->index].height;
      height = std::max<int64_t>(height, 1);
      for (Term callee : literal.is_equation() ? constants_of(literal.right) : TermList()) {
        if (callee != literal.left->head())
          height = std::max(height, uses[callee->index].height + 1);
      }
    }
  }
}

// Distinct objects and numerals are the least terms, so that other terms are rewritten to them.
bool is_value(Symbol symbol) {
  const Declaration& declaration = *symbol->declaration;
  return declaration.is_distinct_object ||
         (declaration.notation == Notation::kBuiltIn && !declaration.type->is_arrow());
}

// Symbols with a greater key come later in the precedence.
std::tuple<int, int64_t, int64_t, int64_t> precedence_key(Symbol symbol, const SymbolUse& use,
                                                          const Strategy& strategy) {
  int band = 4;
  if (symbol->origin == Origin::kLogic) band = 0;
  if (use.in_group) band = 2;  // A member may equal a value, and is then rewritten to it.
  if (is_value(symbol)) band = 1;
  if (symbol->origin > Origin::kInput && strategy.names_low) band = 3;
  const int64_t arity = symbol->type->arity;
  const int64_t id = symbol->id;
  switch (strategy.precedence) {
    case Precedence::kRare:
      return {band, -use.occurrences, arity, id};
    case Precedence::kWide:
      return {band, arity, -use.occurrences, id};
    case Precedence::kLate:
      return {band, symbol->declaration->id, 0, id};
    case Precedence::kEarly:
      return {band, -int64_t{symbol->declaration->id}, 0, id};
    case Precedence::kCallers:
      return {band, use.height, -use.occurrences, id};
    default:
      return {band, use.occurrences, arity, id};
  }
}

uint32_t symbol_weight(Symbol symbol, const SymbolUse& use, int64_t most_occurrences,
                       const Strategy& strategy) {
  if (symbol->origin == Origin::kLogic || is_value(symbol) || use.in_group) return 1;
  if (strategy.weights == SymbolWeights::kArity) return symbol->type->arity + 1;
  if (strategy.weights == SymbolWeights::kOffGoal) return use.in_goal ? 1 : 4;
  const auto rarity = static_cast<uint64_t>((most_occurrences + 1) / (use.occurrences + 1));
  return 2 * std::bit_width(rarity) - 1;
}

}  // namespace

OrderingParameters choose_ordering(const Signature& signature, const DistinctGroups& groups,
                                   const ClauseList& input, const Strategy& strategy) {
  std::vector<SymbolUse> uses = symbol_uses(signature, input);
  if (strategy.precedence == Precedence::kCallers) measure_calls(input, uses);
  for (const DistinctGroups::Group& group : groups.all()) {
    for (Symbol member : group.members) uses[member->id].in_group = true;
  }
  for (size_t id = 0; strategy.seed != 0 && id < uses.size(); ++id) {
    uses[id].occurrences *= static_cast<int64_t>(4 + scramble(scramble(strategy.seed) + id) % 12);
  }
  // The symbols that earlier rounds made may be many, and have no need of a place.
  std::vector<uint32_t> ids;
  for (uint32_t id = 0; id < uses.size(); ++id) {
    if (uses[id].occurrences > 0 || signature.symbol_at(id)->definition == nullptr) {
      ids.push_back(id);
    }
  }
  std::ranges::sort(ids, {}, [&](uint32_t id) {
    return precedence_key(signature.symbol_at(id), uses[id], strategy);
  });

  OrderingParameters parameters{strategy.lpo, strategy.atoms_high};
  parameters.sees_through_sums = strategy.chaining;
  parameters.ranks.resize(uses.size());
  std::iota(parameters.ranks.begin(), parameters.ranks.end(), ids.size());
  for (uint32_t rank = 0; rank < ids.size(); ++rank) parameters.ranks[ids[rank]] = rank;
  if (strategy.weights == SymbolWeights::kEqual) return parameters;
  const int64_t most = std::ranges::max(uses, {}, &SymbolUse::occurrences).occurrences;
  for (uint32_t id = 0; id < uses.size(); ++id) {
    parameters.weights.push_back(symbol_weight(signature.symbol_at(id), uses[id], most, strategy));
  }
  return parameters;
}

}  // namespace margay
