#include "prover/selection/selected_input.h"

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>

#include <algorithm>
#include <bit>

#include "prover/monomorphise/instances.h"

namespace margay {
namespace {

uint8_t rank_of_place(size_t place) {
  return static_cast<uint8_t>(std::bit_width((place + 1) * (place + 1)));
}

// The strategy's ranking, taking turns with the premises that earlier slices found useful.
std::vector<const Formula*> order_for(const Strategy& strategy, const Problem& problem,
                                      PremisePool& pool, std::span<const Legacy> legacies) {
  const auto ranked = pool.rankings().order(strategy.ranking);
  std::vector<const Formula*> order;
  absl::flat_hash_set<const Formula*> placed;
  const auto place = [&](const Formula* premise) {
    if (placed.insert(premise).second) order.push_back(premise);
  };
  const size_t turns = legacies.empty() ? 0 : std::min<size_t>(strategy.feedback, ranked.size());
  for (size_t turn = 0; turn < turns; ++turn) {
    place(ranked[turn / 2]);
    for (const Legacy& legacy : legacies) {
      if (turn >= legacy.premises.size()) continue;
      const Formula* useful = &problem.formulas[legacy.premises[turn]];
      if (std::ranges::binary_search(pool.rankings().premises(), useful)) place(useful);
    }
  }
  std::ranges::copy_if(ranked, std::back_inserter(order),
                       [&](const Formula* premise) { return !placed.contains(premise); });
  return order;
}

// The formulas to start from, the likeliest first.
std::vector<RankedPremise> taken_formulas(PremisePool& pool, std::span<const Formula* const> order,
                                          const Strategy& strategy) {
  std::vector<RankedPremise> taken;
  for (const Formula* formula : pool.fixed()) taken.push_back({formula});
  if (!needs_ranking(strategy)) {
    for (const Formula* premise : pool.rankings().premises()) taken.push_back({premise});
    return taken;
  }
  size_t room = strategy.premises == 0 ? order.size() : strategy.premises;
  for (size_t place = 0; place < order.size(); ++place) {
    // A definition costs nothing until it is used.
    if (order[place]->role == Role::kDefinition && !strategy.rank_definitions) {
      taken.push_back({order[place]});
    } else if (room > 0) {
      taken.push_back({order[place], rank_of_place(place)});
      --room;
    }
  }
  return taken;
}

std::vector<TypeInstance> instances_of(std::span<const RankedPremise> taken, Signature& signature,
                                       TypeClasses& classes, const Strategy& strategy) {
  std::vector<const Formula*> formulas;
  for (const RankedPremise& premise : taken) formulas.push_back(premise.formula);
  return choose_instances(signature, classes, formulas,
                          {.rounds = static_cast<size_t>(strategy.type_rounds),
                           .total = static_cast<size_t>(strategy.type_instances),
                           .prefers_early = needs_ranking(strategy)});
}

void mark_local_facts(Rankings& rankings, std::vector<InputFormula>& input) {
  for (const uint32_t place : rankings.index().local_facts()) {
    for (InputFormula& formula : input)
      formula.counts_as_goal |= formula.source == rankings.premises()[place];
  }
}

}  // namespace

bool needs_ranking(const Strategy& strategy) {
  return strategy.premises > 0 || strategy.reserve > 0 || strategy.local_facts;
}

bool selects_input(const Strategy& strategy) {
  const Strategy usual;
  return !seeks_models(strategy) &&
         (needs_ranking(strategy) || strategy.type_instances != usual.type_instances ||
          strategy.type_rounds != usual.type_rounds);
}

SelectedInput select_input(Terms& terms, std::span<const InputFormula> whole, PremisePool& pool,
                           std::span<const Legacy> legacies, const Strategy& strategy) {
  std::vector<const Formula*> order;
  if (needs_ranking(strategy))
    order = order_for(strategy, terms.signature().problem(), pool, legacies);
  const std::vector<RankedPremise> taken = taken_formulas(pool, order, strategy);
  absl::flat_hash_map<const Formula*, uint8_t> ranks;
  for (const RankedPremise& premise : taken) ranks[premise.formula] = premise.rank;

  SelectedInput selected;
  if (TypeClasses* classes = pool.classes()) {
    for (const TypeInstance& instance :
         instances_of(taken, terms.signature(), *classes, strategy)) {
      if (!pool.has(instance.formula)) continue;
      // This also takes in a monomorphic class rule, which has no rank so far.
      const uint8_t rank = ranks[instance.formula];
      if (!instance.arguments.empty())
        selected.input.emplace_back(input_formula(terms, instance)).rank = rank;
    }
  }
  std::vector<InputFormula> last;
  for (const InputFormula& formula : whole) {
    if (formula.source == nullptr) {
      last.push_back(formula);
    } else if (const auto rank = ranks.find(formula.source);
               rank != ranks.end() && formula.type_arguments.empty()) {
      selected.input.emplace_back(formula).rank = rank->second;
    }
  }
  if (strategy.local_facts) mark_local_facts(pool.rankings(), selected.input);
  std::ranges::stable_sort(selected.input, {}, &InputFormula::source);
  selected.input.insert(selected.input.end(), last.begin(), last.end());

  if (strategy.reserve == 0) return selected;
  const auto hold_back = [&](const Formula* formula, uint8_t rank) {
    if (!formula->type_parameters.empty() || !ranks.contains(formula))
      selected.reserve.push_back({formula, rank});
  };
  for (const Formula* formula : pool.fixed()) hold_back(formula, 0);
  for (size_t place = 0; place < std::min<size_t>(order.size(), strategy.reserve); ++place)
    hold_back(order[place], rank_of_place(place));
  return selected;
}

}  // namespace margay
