#include "prover/monomorphise/instance_finder.h"

#include <algorithm>
#include <utility>

namespace margay {
namespace {

// For one formula at a time.
constexpr size_t kMostTypeMatches = 4000;
constexpr size_t kMostTypeCandidates = 60;
// Larger formulas are instantiated from their first occurrences only.
constexpr size_t kMostTypedOccurrences = 64;

// An instance costs the mean distance of its symbols from the goal, and a little for its size.
constexpr double kUnseenSymbolDistance = 4;
constexpr double kCostPerTypeNode = 0.05;

std::span<const TypedOccurrence> seeds_of(const PolymorphicFormula& formula) {
  return formula.symbols.empty() ? formula.variable_types : formula.symbols;
}

}  // namespace

// The search for one formula's candidates.
struct InstanceFinder::Search {
  bool has_budget() const { return matches_left > 0 && found.size() < kMostTypeCandidates; }

  const PolymorphicFormula& formula;
  const std::set<TypeInstance>& chosen;
  size_t matches_left = kMostTypeMatches;
  std::set<std::vector<Type>> visited;
  std::vector<TypeInstance> found;
};

PolymorphicFormula occurrences_in(const Formula& formula, const TypeClasses& classes) {
  PolymorphicFormula found{&formula};
  const auto add = [](std::vector<TypedOccurrence>& list, const TypedOccurrence& occurrence) {
    const auto is_same = [&](const TypedOccurrence& other) {
      return other.declaration == occurrence.declaration &&
             std::ranges::equal(other.types, occurrence.types);
    };
    if (list.size() < kMostTypedOccurrences &&
        std::ranges::any_of(occurrence.types, &TypeNode::polymorphic) &&
        std::ranges::none_of(list, is_same)) {
      list.push_back(occurrence);
    }
  };
  for_each_subexpression(formula.body, [&](const Expression* part) {
    if (part->is_constant() && !classes.is_class(part->declaration)) {
      add(found.symbols, {part->declaration, part->type_arguments()});
    } else if (part->kind == ExpressionKind::kVariable) {
      add(found.variable_types, {nullptr, {&part->type, 1}});
    }
  });
  return found;
}

void InstanceFinder::note(const Declaration* symbol, std::vector<Type> types, size_t distance) {
  InUse& in_use = in_use_[symbol];
  const auto [entry, is_new] = in_use.distance.try_emplace(std::move(types), distance);
  if (is_new) in_use.in_order.emplace_back(entry->first);
}

void InstanceFinder::note_symbols(const TypeInstance& instance, size_t distance) {
  for_each_subexpression(instance.formula->body, [&](const Expression* part) {
    if (!part->type_arguments().empty())
      note(part->declaration, types_at(types_, {nullptr, part->type_arguments()}, instance),
           distance);
    if (instance.arguments.empty() && !part->type->boolean) note(nullptr, {part->type}, distance);
  });
}

TypeInstance InstanceFinder::with_defaults(TypeInstance instance) {
  const auto& used = in_use_[nullptr].in_order;
  const auto base = std::ranges::find_if(used, [&](auto type) {
    return !type[0]->is_arrow() && sorts_.admits(*instance.formula, type[0]);
  });
  Type fallback = base == used.end() ? types_.individual() : base->front();
  std::ranges::replace(instance.arguments, Type{}, fallback);
  return instance;
}

std::vector<RatedInstance> InstanceFinder::candidates(const PolymorphicFormula& formula,
                                                      const std::set<TypeInstance>& chosen) {
  Search search{formula, chosen};
  // The occurrences take turns, so that each meets its nearest instances before the budget ends.
  bool any_left = true;
  for (size_t turn = 0; any_left && search.has_budget(); ++turn) {
    any_left = false;
    for (const TypedOccurrence& seed : seeds_of(formula)) {
      const auto& targets = in_use_[seed.declaration].in_order;
      if (turn >= targets.size()) continue;
      any_left = true;
      extend(search, unbound_instance(*formula.formula), seed, targets[turn]);
    }
  }
  return rated(search);
}

std::vector<RatedInstance> InstanceFinder::completions(const PolymorphicFormula& formula,
                                                       const TypeInstance& partial,
                                                       const std::set<TypeInstance>& chosen) {
  Search search{formula, chosen};
  if (sorts_.admits(partial)) complete(search, partial);
  return rated(search);
}

std::vector<RatedInstance> InstanceFinder::rated(Search& search) {
  std::vector<RatedInstance> rated;
  for (TypeInstance& instance : search.found) {
    const size_t size = size_of_types(instance);
    if (size > kLargestInstanceType || !classes_.premises_hold(instance)) continue;
    const double cost = mean_distance(seeds_of(search.formula), instance) +
                        kCostPerTypeNode * static_cast<double>(size);
    rated.push_back({cost, std::move(instance)});
  }
  std::ranges::stable_sort(rated, {}, &RatedInstance::cost);
  return rated;
}

// Returns whether `occurrence` matches `target` and so binds another parameter.
bool InstanceFinder::extend(Search& search, const TypeInstance& partial,
                            const TypedOccurrence& occurrence, std::span<const Type> target) {
  if (!search.has_budget()) return false;
  --search.matches_left;
  TypeInstance instance = partial;
  if (!match_types(occurrence.types, target, instance) || instance == partial ||
      !sorts_.admits(instance)) {
    return false;
  }
  if (search.visited.insert(instance.arguments).second) complete(search, instance);
  return true;
}

// Binds the remaining parameters through symbols if possible, else through variables' types.
void InstanceFinder::complete(Search& search, const TypeInstance& partial) {
  if (std::ranges::count(partial.arguments, nullptr) > 0) {
    if (extend_by_any(search, partial, search.formula.symbols, kMostTypeCandidates) ||
        extend_by_any(search, partial, search.formula.variable_types, 3) || !search.has_budget()) {
      return;
    }
  }
  TypeInstance instance = with_defaults(partial);
  if (!search.chosen.contains(instance) && std::ranges::count(search.found, instance) == 0) {
    search.found.push_back(std::move(instance));
  }
}

bool InstanceFinder::extend_by_any(Search& search, const TypeInstance& partial,
                                   std::span<const TypedOccurrence> occurrences,
                                   size_t most_per_occurrence) {
  bool extended = false;
  for (const TypedOccurrence& occurrence : occurrences) {
    size_t count = 0;
    for (const std::span<const Type> target : in_use_[occurrence.declaration].in_order) {
      if (count == most_per_occurrence || !search.has_budget()) break;
      count += extend(search, partial, occurrence, target);
    }
    extended |= count > 0;
  }
  return extended;
}

double InstanceFinder::mean_distance(std::span<const TypedOccurrence> occurrences,
                                     const TypeInstance& instance) {
  double sum = 0;
  for (const TypedOccurrence& occurrence : occurrences) {
    const auto& distances = in_use_[occurrence.declaration].distance;
    const auto found = distances.find(types_at(types_, occurrence, instance));
    sum += found == distances.end() ? kUnseenSymbolDistance : static_cast<double>(found->second);
  }
  return sum / static_cast<double>(occurrences.size());
}

}  // namespace margay
