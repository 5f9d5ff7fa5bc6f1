#include "prover/model/finder.h"

#include <absl/container/flat_hash_set.h>

#include <algorithm>
#include <deque>
#include <map>
#include <utility>
#include <variant>

#include "prover/model/defined_symbols.h"
#include "prover/model/placement.h"
#include "prover/model/refinement.h"
#include "prover/model/requirements.h"
#include "prover/model/size_queue.h"
#include "prover/model/stated_entries.h"
#include "prover/model/symmetry.h"
#include "prover/model/vocabulary.h"

namespace margay {
namespace finder {
namespace {

constexpr uint64_t kMostTuples = 1 << 16;

class ModelSearch {
 public:
  ModelSearch(const Problem& problem, Terms& terms)
      : problem_(problem),
        terms_(terms),
        definitions_(find_definitions(terms.signature())),
        requirements_(requirements_of(terms, definitions_)),
        vocabulary_(vocabulary_of(terms.signature(), requirements_.formulas)) {}

  // A guess may be wrong at every size, so it takes turns with the placement that is certain.
  std::optional<Model> run(uint32_t largest_domain) {
    std::deque<Attempt> attempts;
    const auto add = [&](Placement placement) {
      SizeQueue queue(placement.least_sizes, largest_domain - 1);
      attempts.push_back({std::move(placement), std::move(queue)});
    };
    if (auto guess = guessed_placement(vocabulary_, requirements_.formulas)) add(std::move(*guess));
    add(certain_placement(vocabulary_));
    for (; !attempts.empty(); attempts.pop_front()) {
      const std::optional<Trial> trial = attempts.front().queue.next();
      if (!trial) continue;
      if (std::optional<Model> model = try_sizes(*trial, attempts.front())) return model;
      attempts.push_back(std::move(attempts.front()));
    }
    return std::nullopt;
  }

 private:
  struct Attempt {
    Placement placement;
    SizeQueue queue;
  };

  // A sort of tuples has no size of its own. Those of its components are among `domains` already.
  std::optional<uint64_t> tuple_count(Type sort, const Domains& domains) const {
    const TupleType* tuple = problem_.tuple_type(sort);
    if (tuple == nullptr) return std::nullopt;
    return domains.width(tuple->make->type);
  }

  // So where one is to blame, it is the other sorts that must grow.
  SortSet blame_for(SortSet sorts) const {
    const auto is_tuple = [&](size_t i) {
      return problem_.tuple_type(vocabulary_.sorts[i]) != nullptr;
    };
    bool blames_tuple = false;
    for (size_t i = 0; i < sorts.size(); ++i) blames_tuple |= sorts[i] && is_tuple(i);
    for (size_t i = 0; blames_tuple && i < sorts.size(); ++i) sorts[i] = !is_tuple(i);
    return sorts;
  }

  std::optional<Model> try_sizes(const Trial& trial, Attempt& attempt) {
    Domains domains;
    for (size_t i = 0; i < trial.sizes.size(); ++i) {
      const uint64_t size = tuple_count(vocabulary_.sorts[i], domains).value_or(trial.sizes[i]);
      if (size > kMostTuples) return std::nullopt;
      if (size < attempt.placement.least_sizes[i]) {
        attempt.queue.rule_out(trial, blame_for(SortSet(trial.sizes.size(), true)));
        return std::nullopt;
      }
      domains.add(vocabulary_.sorts[i], size);
    }
    try {
      auto outcome = try_domains(domains, attempt.placement, Effort(trial.effort()));
      if (Tables* tables = std::get_if<Tables>(&outcome)) return model_of(domains, *tables);
      attempt.queue.rule_out(trial, blame_for(std::get<SortSet>(outcome)));
    } catch (const OutOfEffort&) {
      attempt.queue.retry_later(trial);
    } catch (const TooLarge&) {
      return std::nullopt;
    }
    return std::nullopt;
  }

  // A model's tables, or the sorts that are to blame for there being none. To learn those, the
  // formulas with the same sorts are switched on together by an assumption.
  std::variant<Tables, SortSet> try_domains(const Domains& domains, const Placement& placement,
                                            Effort effort) {
    Grounder grounder({terms_, loose_indices_, domains, effort}, nullptr);
    Circuit& circuit = grounder.circuit();
    break_symmetry(vocabulary_, placement, grounder);
    preset_stated_entries(requirements_.formulas, placement, grounder);

    const bool has_several_sorts = vocabulary_.sorts.size() > 1;
    std::map<SortSet, Bit> switches;
    Bits assumptions;
    const auto require = [&](Bit holds, const SortSet& sorts) {
      Bit& is_on = switches[sorts];
      if (is_on == 0) is_on = assumptions.emplace_back(has_several_sorts ? circuit.input() : kOn);
      circuit.require_any({-is_on, holds});
    };
    for (size_t i = 0; i < requirements_.formulas.size(); ++i) {
      const SortSet& sorts = vocabulary_.sorts_of_formula[i];
      const Bit holds = grounder.formula(requirements_.formulas[i], Trust::kWhenOn);
      if (holds == kOff) return sorts;
      require(holds, sorts);
    }
    for (const std::vector<Symbol>& group : vocabulary_.groups) {
      const Bit holds = all_differ(group, grounder);
      if (holds == kOn) continue;
      SortSet sorts;
      for (Type sort : vocabulary_.sorts) sorts.push_back(sort == group[0]->type);
      if (holds == kOff) return sorts;
      require(holds, sorts);
    }
    if (solve_with_refinement(grounder, nullptr, assumptions)) return grounder.tables().read();

    SortSet to_blame(vocabulary_.sorts.size());
    for (const auto& [sorts, is_on] : switches) {
      if (is_on != kOn && !circuit.is_to_blame(is_on)) continue;
      for (size_t i = 0; i < sorts.size(); ++i) to_blame[i] = to_blame[i] || sorts[i];
    }
    return to_blame;
  }

  Model model_of(const Domains& domains, Tables& tables) const {
    Model model{.domains = domains};
    absl::flat_hash_set<Symbol> defined;
    for (const Interpretation& definition : definitions_) defined.insert(definition.symbol);
    for (const Declaration* declaration : problem_.declarations) {
      Symbol symbol = terms_.signature().symbol(declaration);
      if (declaration->notation == Notation::kConditional) {
        model.symbols.push_back({symbol});
      } else if (!defined.contains(symbol)) {
        model.symbols.push_back({symbol, std::move(tables[symbol])});
      }
    }
    model.symbols.insert(model.symbols.end(), definitions_.begin(), definitions_.end());
    for (Symbol choice : vocabulary_.choices) {
      model.choices.push_back({choice, std::move(tables[choice])});
    }
    for (const auto& [name, constant] : requirements_.variables) {
      model.witnesses.push_back({name, constant->type, std::move(tables[constant])});
    }
    return model;
  }

  const Problem& problem_;
  Terms& terms_;
  const std::vector<Interpretation> definitions_;
  const Requirements requirements_;
  const Vocabulary vocabulary_;
  LooseIndices loose_indices_;
};

}  // namespace
}  // namespace finder

std::optional<std::string_view> obstacle_to_models(const Problem& problem) {
  if (!problem.unstated_meanings.empty()) return *problem.unstated_meanings.begin();
  const auto is_polymorphic = [](const auto& item) { return !item.type_parameters.empty(); };
  if (std::ranges::any_of(problem.formulas, is_polymorphic)) return "polymorphic premises";
  for (const Declaration* declaration : problem.declarations) {
    if (is_polymorphic(*declaration)) return "polymorphic symbols";
  }
  for (const TypeConstructor* constructor : problem.type_constructors) {
    if (constructor->arity > 0) return "type constructors";
  }
  return std::nullopt;
}

std::optional<Model> find_model(const Problem& problem, Terms& terms, uint32_t largest_domain) {
  if (obstacle_to_models(problem)) return std::nullopt;
  return finder::ModelSearch(problem, terms).run(largest_domain);
}

}  // namespace margay
