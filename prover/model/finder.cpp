#include "prover/model/finder.h"

#include <absl/container/flat_hash_set.h>

#include <algorithm>
#include <map>
#include <variant>

#include "prover/model/defined_symbols.h"
#include "prover/model/refinement.h"
#include "prover/model/requirements.h"
#include "prover/model/size_queue.h"
#include "prover/model/stated_entries.h"
#include "prover/model/symmetry.h"
#include "prover/model/vocabulary.h"

namespace margay {
namespace finder {
namespace {

class ModelSearch {
 public:
  ModelSearch(const Problem& problem, Terms& terms)
      : problem_(problem),
        terms_(terms),
        definitions_(find_definitions(terms.signature())),
        requirements_(requirements_of(terms, definitions_)),
        vocabulary_(vocabulary_of(terms.signature(), requirements_.formulas)) {}

  std::optional<Model> run(uint32_t largest_domain) {
    SizeQueue queue(least_sizes(), largest_domain - 1);
    while (const std::optional<Trial> trial = queue.next()) {
      Domains domains;
      for (size_t i = 0; i < trial->sizes.size(); ++i) {
        domains.add(vocabulary_.sorts[i], trial->sizes[i]);
      }
      try {
        auto outcome = try_domains(domains, Effort(trial->effort()));
        if (Tables* tables = std::get_if<Tables>(&outcome)) return model_of(domains, *tables);
        queue.rule_out(*trial, std::get<SortSet>(outcome));
      } catch (const OutOfEffort&) {
        queue.retry_later(*trial);
      } catch (const TooLarge&) {
        continue;
      }
    }
    return std::nullopt;
  }

 private:
  Sizes least_sizes() const {
    Sizes sizes;
    for (Type sort : vocabulary_.sorts) {
      const auto objects = std::ranges::count(vocabulary_.objects, sort, &SymbolNode::type);
      sizes.push_back(std::max<uint32_t>(objects, 1));
    }
    return sizes;
  }

  // A model's tables, or the sorts that are to blame for there being none. To learn those, the
  // formulas with the same sorts are switched on together by an assumption.
  std::variant<Tables, SortSet> try_domains(const Domains& domains, Effort effort) {
    Grounder grounder({terms_, loose_indices_, domains, effort}, nullptr);
    Circuit& circuit = grounder.circuit();
    break_symmetry(vocabulary_, grounder);
    preset_stated_entries(requirements_.formulas, grounder);

    const bool has_several_sorts = vocabulary_.sorts.size() > 1;
    std::map<SortSet, Bit> switches;
    Bits assumptions;
    for (size_t i = 0; i < requirements_.formulas.size(); ++i) {
      const SortSet& sorts = vocabulary_.sorts_of_formula[i];
      const Bit holds = grounder.formula(requirements_.formulas[i], Trust::kWhenOn);
      if (holds == kOff) return sorts;
      Bit& is_on = switches[sorts];
      if (is_on == 0) is_on = assumptions.emplace_back(has_several_sorts ? circuit.input() : kOn);
      circuit.require_any({-is_on, holds});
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
