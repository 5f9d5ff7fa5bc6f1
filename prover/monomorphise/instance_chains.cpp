#include "prover/monomorphise/instance_chains.h"

#include <algorithm>
#include <map>
#include <utility>
#include <vector>

namespace margay {
namespace {

// How many polymorphic formulas mention a symbol that is a plain link, or is followed at all.
constexpr size_t kFormulasOfLink = 2;
constexpr size_t kFormulasOfRareSymbol = 8;
constexpr size_t kMostPatternsPerSymbol = 64;

class ChainFollower {
 public:
  ChainFollower(Types& types, TypeClasses& classes, std::span<const Formula* const> formulas,
                ChainLimits limits, std::set<TypeInstance>& chosen)
      : types_(types), classes_(classes), formulas_(formulas), limits_(limits), chosen_(chosen) {}

  void run() {
    for (const Formula* formula : formulas_) {
      if (!formula->type_parameters.empty() && !classes_.is_class_rule(*formula)) index(*formula);
    }
    follow_from(true);
    if (limits_.branching > 0) follow_from(false);
  }

 private:
  // The type arguments that a formula gives a symbol.
  struct Pattern {
    const Formula* formula;
    std::span<const Type> types;
  };
  struct Mentioning {
    size_t formulas = 0;
    std::vector<Pattern> patterns;
  };
  using SymbolInstance = std::pair<const Declaration*, std::vector<Type>>;

  template <typename Visit>
  void for_each_occurrence(const Formula& formula, const Visit& visit) const {
    for_each_subexpression(formula.body, [&](const Expression* part) {
      if (!part->type_arguments().empty() && !classes_.is_class(part->declaration)) {
        visit(TypedOccurrence{part->declaration, part->type_arguments()});
      }
    });
  }

  void index(const Formula& formula) {
    std::set<const Declaration*> mentioned;
    for_each_occurrence(formula, [&](const TypedOccurrence& occurrence) {
      Mentioning& symbol = mentioning_[occurrence.declaration];
      if (mentioned.insert(occurrence.declaration).second) ++symbol.formulas;
      const auto is_same = [&](const Pattern& other) {
        return other.formula == &formula && std::ranges::equal(other.types, occurrence.types);
      };
      if (symbol.patterns.size() < kMostPatternsPerSymbol &&
          std::ranges::none_of(symbol.patterns, is_same)) {
        symbol.patterns.push_back({&formula, occurrence.types});
      }
    });
  }

  // Starts from the monomorphic formulas that are part of the goal, or from the others.
  void follow_from(bool goal) {
    for (const Formula* formula : formulas_) {
      const bool is_goal =
          formula->role == Role::kConjecture || formula->role == Role::kNegatedConjecture;
      if (formula->type_parameters.empty() && is_goal == goal) reach_symbols({formula, {}});
    }
    while (!pending_.empty()) {
      const auto [declaration, types] = *pending_.extract(pending_.begin()).mapped();
      const Mentioning& symbol = mentioning_[declaration];
      for (const Pattern& pattern : symbol.patterns) {
        follow(pattern, types, symbol.formulas > kFormulasOfLink);
      }
    }
  }

  void reach_symbols(const TypeInstance& instance) {
    for_each_occurrence(*instance.formula, [&](const TypedOccurrence& occurrence) {
      const size_t formulas = mentioning_[occurrence.declaration].formulas;
      if (formulas > kFormulasOfRareSymbol) return;
      const auto [entry, is_new] =
          reached_.emplace(occurrence.declaration, types_at(types_, occurrence, instance));
      if (is_new) pending_.emplace(formulas, &*entry);
    });
  }

  void follow(const Pattern& pattern, std::span<const Type> types, bool branches) {
    std::vector<TypeInstance>& followed = followed_[pattern.formula];
    if (followed.size() == limits_.per_formula || (branches && limits_.branching == 0)) return;
    TypeInstance instance{pattern.formula,
                          std::vector<Type>(pattern.formula->type_parameters.size())};
    if (!match_types(pattern.types, types, instance) ||
        std::ranges::count(instance.arguments, nullptr) > 0 ||
        std::ranges::count(followed, instance) > 0 ||
        size_of_types(instance) > kLargestInstanceType || !classes_.sorts().admits(instance) ||
        !classes_.premises_hold(instance)) {
      return;
    }
    followed.push_back(instance);
    if (chosen_.insert(instance).second && branches) --limits_.branching;
    classes_.add_support(instance, chosen_);
    reach_symbols(instance);
  }

  Types& types_;
  TypeClasses& classes_;
  std::span<const Formula* const> formulas_;
  ChainLimits limits_;
  std::set<TypeInstance>& chosen_;
  std::map<const Declaration*, Mentioning> mentioning_;
  std::map<const Formula*, std::vector<TypeInstance>> followed_;
  std::set<SymbolInstance> reached_;
  // By how many formulas mention the symbol, and then in the order in which they were reached.
  std::multimap<size_t, const SymbolInstance*> pending_;
};

}  // namespace

void follow_instance_chains(Types& types, TypeClasses& classes,
                            std::span<const Formula* const> formulas, ChainLimits limits,
                            std::set<TypeInstance>& chosen) {
  ChainFollower(types, classes, formulas, limits, chosen).run();
}

}  // namespace margay
