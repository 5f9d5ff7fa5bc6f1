#include "prover/definitions/free_sorts.h"

#include <absl/container/flat_hash_set.h>

#include <algorithm>
#include <iterator>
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

  // The sorts that are said to have just some constants, which are said to differ.
  std::vector<Datatype> enumerations() const {
    std::vector<Datatype> sorts;
    for (const std::vector<const Declaration*>& constants : exhaustions_) {
      const auto differs_from_others = [&](const Declaration* first) {
        return std::ranges::all_of(constants, [&](const Declaration* second) {
          return first == second || std::ranges::count(differences_, std::pair(first, second)) > 0;
        });
      };
      const TypeConstructor* sort = constants[0]->type->constructor;
      if (problem_.datatype(sort) == nullptr &&
          std::ranges::all_of(constants, differs_from_others) &&
          std::ranges::count(sorts, sort, &Datatype::type) == 0)
        sorts.push_back({sort, constants});
    }
    return sorts;
  }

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

  // Whether `cases` is X = a ∨ X = b ∨ …, for the innermost variable.
  bool read_cases(Term cases, std::vector<const Declaration*>& constants) const {
    if (cases->is(Logic::kOr))
      return read_cases(cases->argument(0), constants) && read_cases(cases->argument(1), constants);
    if (!cases->is(Logic::kEquals)) return false;
    const bool is_flipped = cases->argument(1)->kind == TermKind::kBound;
    Term constant = cases->argument(is_flipped ? 0 : 1);
    if (cases->argument(is_flipped ? 1 : 0)->kind != TermKind::kBound || constant->arity > 0 ||
        !could_construct(constant))
      return false;
    if (std::ranges::count(constants, declaration_of(constant)) == 0)
      constants.push_back(declaration_of(constant));
    return true;
  }

  void read(const Formula& premise) {
    Term formula = to_term(terms_, premise.body);
    if (std::vector<const Declaration*> constants;
        formula->is(Logic::kForall) && formula->argument(0)->is_lambda() &&
        read_cases(formula->argument(0)->body(), constants))
      exhaustions_.push_back(std::move(constants));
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
  std::vector<std::vector<const Declaration*>> exhaustions_;
};

bool builds_on_own_sort(const Declaration* constructor) {
  return std::ranges::count(constructor->type->parameters(), constructor->type->result) > 0;
}

}  // namespace

std::vector<Datatype> free_sorts(Terms& terms, bool term_models) {
  const Problem& problem = terms.signature().problem();
  const ConstructorFinder finder(terms);
  std::vector<Datatype> enumerations = finder.enumerations();
  std::vector<Datatype> sorts;
  for (const Declaration* symbol : problem.declarations) {
    const TypeConstructor* sort = symbol->type->result->constructor;
    if (!problem.differs_in_models(*symbol) && !(term_models && finder.has(symbol))) continue;
    if (std::ranges::count(enumerations, sort, &Datatype::type) > 0) continue;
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
  if (term_models && sorts.empty()) return {};
  std::ranges::move(enumerations, std::back_inserter(sorts));
  return sorts;
}

}  // namespace margay::definitions
