#include "prover/definitions/free_sorts.h"

#include <absl/container/flat_hash_set.h>

#include <algorithm>
#include <optional>
#include <utility>

#include "kernel/to_term.h"
#include "kernel/traversal.h"
#include "prover/definitions/equations.h"
#include "prover/definitions/formulas.h"
#include "prover/definitions/world.h"

namespace margay::definitions {
namespace {

constexpr size_t kSpareElements = 2;

class ConstructorFinder {
 public:
  explicit ConstructorFinder(Terms& terms) : terms_(terms), problem_(terms.signature().problem()) {
    for (const Formula& formula : problem_.formulas) {
      if (formula.role != Role::kConjecture && distinct_groups(formula).empty()) read(formula);
    }
    for (const auto& [first, second] : differences_) {
      if (found_.contains(first) && first->type->is_arrow()) found_.insert(second);
    }
  }

  bool has(const Declaration* symbol) const { return found_.contains(symbol); }

 private:
  bool could_construct(Term term) const {
    if (!term->has_proper_head() || term->is_function() ||
        declaration_of(term)->notation == Notation::kConditional)
      return false;
    const Declaration* symbol = declaration_of(term);
    Type result = symbol->type->result;
    return result->kind == TypeKind::kBase && !result->boolean &&
           !terms_.signature().sort_of(result) &&
           std::ranges::is_permutation(result->arguments, symbol->type_parameters);
  }

  bool is_on_variables(Term term) const {
    return could_construct(term) && std::ranges::all_of(term->arguments(), [](Term each) {
             return each->kind == TermKind::kBound && each->arity == 0;
           });
  }

  void read(const Formula& premise) {
    Term formula = to_term(terms_, premise.body);
    const auto is_constructor = [&](Term term) { return could_construct(term); };
    const auto is_definable = [](Term term) { return term->op() == Operator::kNone; };
    for (const Equation& equation :
         equations_in(terms_, formula, premise.type_parameters.size(), is_constructor, is_definable)
             .equations) {
      for (Term pattern : equation.left->arguments()) {
        for (Term head : constants_of(pattern)) {
          if (!equation.left->is_ground() || pattern->arity == 0)
            found_.insert(declaration_of(head));
        }
      }
    }
    for_each_subterm(formula, [&](Term part) {
      const bool is_negation = part->is(Logic::kNot);
      if (!is_negation && !part->is(Logic::kImplies) && !part->is(Logic::kIff) &&
          !part->is(Logic::kOr))
        return true;
      Term equation = part->argument(0);
      if (!equation->is(Logic::kEquals) ||
          !std::ranges::all_of(equation->arguments(),
                               [&](Term side) { return is_on_variables(side); }))
        return true;
      const Declaration* left = declaration_of(equation->argument(0));
      const Declaration* right = declaration_of(equation->argument(1));
      if (left == right) found_.insert(left);
      if (is_negation) differences_.insert(differences_.end(), {{left, right}, {right, left}});
      return true;
    });
  }

  Terms& terms_;
  const Problem& problem_;
  absl::flat_hash_set<const Declaration*> found_;
  std::vector<std::pair<const Declaration*, const Declaration*>> differences_;
};

bool builds_on_own_sort(const Declaration* constructor) {
  return std::ranges::count(constructor->type->parameters(), constructor->type->result) > 0;
}

}  // namespace

std::vector<Datatype> free_sorts(Terms& terms, bool term_models) {
  const Problem& problem = terms.signature().problem();
  std::optional<ConstructorFinder> finder;
  if (term_models) finder.emplace(terms);
  std::vector<Datatype> sorts;
  for (const Declaration* symbol : problem.declarations) {
    const TypeConstructor* sort = symbol->type->result->constructor;
    if (!problem.differs_in_models(*symbol) && !(finder && finder->has(symbol))) continue;
    if (problem.datatype(sort) != nullptr || number_sort(problem, sort)) continue;
    if (std::ranges::count(sorts, sort, &Datatype::type) == 0) sorts.push_back({sort});
    std::ranges::find(sorts, sort, &Datatype::type)->constructors.push_back(symbol);
  }
  for (auto& [sort, constructors] : sorts) {
    const bool has_function = std::ranges::any_of(
        constructors, [](const Declaration* each) { return each->type->is_arrow(); });
    if (!has_function)
      std::erase_if(constructors,
                    [&](const Declaration* each) { return !problem.differs_in_models(*each); });
    if (constructors.empty()) continue;
    size_t elements = term_models && !has_function ? kSpareElements : 0;
    if (std::ranges::all_of(constructors, builds_on_own_sort)) elements = 1;
    for (size_t i = 0; i < elements; ++i)
      constructors.push_back(declare_element(terms.signature(), sort, i));
  }
  std::erase_if(sorts, [](const Datatype& sort) { return sort.constructors.empty(); });
  return sorts;
}

}  // namespace margay::definitions
