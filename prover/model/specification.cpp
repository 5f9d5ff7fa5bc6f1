#include "prover/model/specification.h"

#include <absl/container/flat_hash_set.h>

#include <algorithm>
#include <utility>

#include "prover/model/defined_symbols.h"
#include "prover/model/refinement.h"
#include "prover/model/stated_entries.h"
#include "prover/model/symmetry.h"

namespace margay::finder {
namespace {

constexpr uint64_t kMostTuples = 1 << 16;

}  // namespace

Specification::Specification(Terms& terms)
    : terms_(terms),
      problem_(terms.signature().problem()),
      definitions_(find_definitions(terms.signature())),
      requirements_(requirements_of(terms, definitions_)),
      vocabulary_(vocabulary_of(terms.signature(), requirements_.formulas)),
      inferred_sorts_(infer_sorts(terms, vocabulary_, requirements_.formulas)) {}

// With one sort there are few sizes to try, and a larger one is often much easier. That does not
// hold under a quantifier over functions, whose range grows exponentially with the size.
Retry Specification::retry() const {
  return vocabulary_.sorts.size() == 1 && inferred_sorts_.is_first_order ? Retry::kAfterLargerSizes
                                                                         : Retry::kSoon;
}

// A sort of tuples has no size of its own. Those of its components come before it.
Domains Specification::domains_of(const Sizes& sizes) const {
  Domains domains;
  for (size_t i = 0; i < sizes.size(); ++i) {
    const TupleType* tuple = problem_.tuple_type(vocabulary_.sorts[i]);
    const uint64_t size = tuple == nullptr ? sizes[i] : domains.width(tuple->make->type);
    if (size > kMostTuples) throw TooLarge();
    domains.add(vocabulary_.sorts[i], size);
  }
  return domains;
}

// So where one is to blame, it is the other sorts that must grow.
SortSet Specification::with_components(SortSet sorts) const {
  const auto is_tuple = [&](size_t i) {
    return problem_.tuple_type(vocabulary_.sorts[i]) != nullptr;
  };
  bool blames_tuple = false;
  for (size_t i = 0; i < sorts.size(); ++i) blames_tuple |= sorts[i] && is_tuple(i);
  for (size_t i = 0; blames_tuple && i < sorts.size(); ++i) sorts[i] = !is_tuple(i);
  return sorts;
}

std::variant<Model, SortSet> Specification::decide(const Sizes& sizes, const Placement& placement,
                                                   Effort& effort) {
  const Domains domains = domains_of(sizes);
  for (size_t i = 0; i < sizes.size(); ++i) {
    if (domains.size(vocabulary_.sorts[i]) < placement.least_sizes[i])
      return with_components(SortSet(sizes.size(), true));
  }
  Grounder grounder(setting(domains, effort), nullptr);
  break_symmetry(vocabulary_, inferred_sorts_, placement, grounder);
  Switches switches;
  if (auto sorts = ground(placement, grounder, &switches)) return with_components(*sorts);

  Bits assumptions;
  for (const auto& [sorts, is_on] : switches) assumptions.push_back(is_on);
  std::ranges::sort(assumptions);
  if (solve_with_refinement(grounder, nullptr, assumptions))
    return model_of(domains, grounder.tables().read());

  SortSet to_blame(sizes.size());
  for (const auto& [sorts, is_on] : switches) {
    if (is_on != kOn && !grounder.circuit().is_to_blame(is_on)) continue;
    for (size_t i = 0; i < sorts.size(); ++i) to_blame[i] = to_blame[i] || sorts[i];
  }
  return with_components(to_blame);
}

std::optional<Model> Specification::guess(const Sizes& sizes, Rotation rotation, Effort& effort) {
  const Domains domains = domains_of(sizes);
  Grounder grounder(setting(domains, effort), nullptr);
  assume_automorphism(rotation, vocabulary_, grounder);
  impose(Placement(), grounder);
  if (!solve_with_refinement(grounder, nullptr)) return std::nullopt;
  return model_of(domains, grounder.tables().read());
}

void Specification::impose(const Placement& placement, Grounder& grounder) const {
  if (ground(placement, grounder, nullptr)) grounder.circuit().require_any({});
}

std::optional<SortSet> Specification::ground(const Placement& placement, Grounder& grounder,
                                             Switches* switches) const {
  Circuit& circuit = grounder.circuit();
  preset_stated_entries(requirements_.formulas, placement, grounder);
  const auto switch_for = [&](const SortSet& sorts) {
    if (switches == nullptr) return kOn;
    Bit& is_on = (*switches)[sorts];
    if (is_on == 0) is_on = vocabulary_.sorts.size() > 1 ? circuit.input() : kOn;
    return is_on;
  };
  for (size_t i = 0; i < requirements_.formulas.size(); ++i) {
    const SortSet& sorts = vocabulary_.sorts_of_formula[i];
    const Bit holds = grounder.formula(requirements_.formulas[i], Trust::kWhenOn);
    if (holds == kOff) return sorts;
    circuit.require_any({-switch_for(sorts), holds});
  }
  for (const std::vector<Symbol>& group : vocabulary_.groups) {
    const Bit holds = all_differ(group, grounder);
    if (holds == kOn) continue;
    SortSet sorts;
    for (Type sort : vocabulary_.sorts) sorts.push_back(sort == group[0]->type);
    if (holds == kOff) return sorts;
    circuit.require_any({-switch_for(sorts), holds});
  }
  return std::nullopt;
}

Model Specification::model_of(const Domains& domains, Tables tables) const {
  Model model{.domains = domains};
  const auto world_of = [&](Symbol constant) {
    return constant == nullptr ? std::nullopt : std::optional(tables[constant].result);
  };
  model.failing_world = world_of(requirements_.world);
  for (const auto& [name, constant, world] : requirements_.variables) {
    const Table value = tables[constant];
    model.witnesses.push_back({name, constant->type, value, world_of(world)});
  }
  absl::flat_hash_set<Symbol> defined;
  for (const Interpretation& definition : definitions_) defined.insert(definition.symbol);
  for (Symbol symbol : vocabulary_.declared) {
    if (symbol->declaration->notation == Notation::kConditional) {
      model.symbols.push_back({symbol});
    } else if (!defined.contains(symbol)) {
      model.symbols.push_back({symbol, std::move(tables[symbol])});
    }
  }
  model.symbols.insert(model.symbols.end(), definitions_.begin(), definitions_.end());
  for (Symbol choice : vocabulary_.choices) {
    model.choices.push_back({choice, std::move(tables[choice])});
  }
  return model;
}

}  // namespace margay::finder
