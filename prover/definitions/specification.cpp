#include "prover/definitions/specification.h"

#include <algorithm>
#include <utility>

#include "kernel/to_term.h"
#include "kernel/traversal.h"
#include "prover/definitions/case_trees.h"
#include "prover/definitions/free_sorts.h"
#include "prover/definitions/termination.h"
#include "trusted/tptp/input_failure.h"
#include "trusted/translate/datatypes.h"

namespace margay::definitions {
namespace {

Equation at_types(Terms& terms, Equation equation, std::span<const Type> types) {
  const std::vector<Type> own = types_of(equation.left);
  const auto rename = [&](Term& term) { term = transported(terms, term, own, types); };
  rename(equation.left);
  rename(equation.right);
  for (Test& test : equation.tests) {
    rename(test.subject);
    rename(test.pattern);
  }
  return equation;
}

bool mentions_any(const Equation& equation, TermSpan symbols) {
  const auto occurs_in = [&](Term term) {
    return std::ranges::any_of(constants_of(term), [&](Term each) {
      return std::ranges::count(symbols, declaration_of(each), declaration_of) > 0;
    });
  };
  return occurs_in(equation.right) || std::ranges::any_of(equation.tests, [&](const Test& test) {
           return occurs_in(test.subject);
         });
}

}  // namespace

std::unique_ptr<Specification> Specification::of(Terms& given, Options options) {
  const auto has_group = [](const Formula& formula) { return !distinct_groups(formula).empty(); };
  if (std::ranges::any_of(given.signature().problem().formulas, has_group)) return nullptr;
  std::vector<Datatype> sorts = definitions::free_sorts(given, options.term_models);
  if (options.term_models && sorts.empty()) return nullptr;
  const std::vector<Datatype>& declared = given.signature().problem().datatypes;
  const auto is_large = [](const Datatype& sort) {
    return sort.constructors.size() > kMostPairedConstants;
  };
  if (std::ranges::any_of(sorts, is_large) || std::ranges::any_of(declared, is_large))
    return nullptr;
  try {
    return std::unique_ptr<Specification>(new Specification(given, std::move(sorts), options));
  } catch (const InputFailure&) {
    return nullptr;
  }
}

Specification::Specification(Terms& given, std::vector<Datatype> free_sorts, Options options)
    : problem_(given.signature().problem()),
      free_sorts_(std::move(free_sorts)),
      world_(given.signature(), free_sorts_),
      vocabulary_(world_) {
  for (const Declaration* symbol : problem_.declarations) {
    if (symbol->notation != Notation::kDescription) continue;
    Term description = vocabulary_.generic(symbol);
    vocabulary_.define(description, terms().constant(world_.signature.logical(
                                        Logic::kChoice, description->type->codomain())));
  }
  for (const Formula& formula : problem_.formulas) {
    if (formula.role != Role::kConjecture) read(formula);
  }
  if (const Expression* goal = given.signature().conjecture()) conjecture_ = to_term(terms(), goal);
  for (const Function& function : functions_) define(function);
  if (!options.keeps_any_recursion) drop_endless_recursions();
  facts_.emplace(vocabulary_);
}

void Specification::read(const Formula& formula) {
  Premise& premise = premises_.emplace_back();
  premise.source = &formula;
  premise.formula = to_term(terms(), formula.body);
  const auto is = [&](Kind kind) {
    return [this, kind](Term term) { return vocabulary_.is(kind, term); };
  };
  const auto [equations, is_complete] =
      equations_in(terms(), premise.formula, formula.type_parameters.size(), is(Kind::kConstructor),
                   is(Kind::kOpen));
  premise.is_settled = is_complete;
  for (const Equation& equation : equations) {
    const Declaration* declaration = declaration_of(equation.left);
    const auto [place, is_new] = places_.try_emplace(declaration, functions_.size());
    if (is_new) functions_.push_back({vocabulary_.generic(declaration)});
    Function& function = functions_[place->second];
    function.equations.push_back(at_types(terms(), equation, declaration->type_parameters));
    function.premises.push_back(premises_.size() - 1);
    premise.defines.push_back(equation.left->head());
  }
  // The laws of datatypes and of $ite hold by construction.
  const auto is_given = [&](Term symbol) {
    return is(Kind::kConstructor)(symbol) || is(Kind::kConditional)(symbol);
  };
  if (formula.role == Role::kBackground &&
      std::ranges::all_of(constants_of(premise.formula), is_given))
    premise.is_settled = true;
}

// Single entries are better left to a table.
void Specification::define(const Function& function) {
  const Declaration* declaration = declaration_of(function.symbol);
  const auto remainder = [&] {
    Term& known = remainders_[declaration];
    if (known == nullptr)
      known = vocabulary_.declare(declaration->name + "#else", declaration->type,
                                  declaration->type_parameters);
    return known;
  };
  const auto is_entry = [&](const Equation& equation) {
    const auto is_matched = [&](Term pattern) {
      return vocabulary_.is(Kind::kConstructor, pattern);
    };
    return equation.left->is_ground() && (equation.left->arity > 0 || !equation.tests.empty()) &&
           std::ranges::none_of(equation.left->arguments(), is_matched);
  };
  CaseTree tree;
  if (!std::ranges::all_of(function.equations, is_entry))
    tree = case_tree(vocabulary_, function.symbol, function.equations, remainder);
  vocabulary_.define(function.symbol, tree.value);
  for (size_t i = 0; i < function.premises.size(); ++i) {
    if (tree.value == nullptr || tree.is_outdone[i])
      premises_[function.premises[i]].is_settled = false;
  }
}

void Specification::drop_endless_recursions() {
  absl::flat_hash_set<const Declaration*> judged;
  for (const Function& function : functions_) {
    if (judged.contains(declaration_of(function.symbol))) continue;
    const TermList group = group_of(vocabulary_, function.symbol);
    for (Term member : group) judged.insert(declaration_of(member));
    if (group.empty()) continue;
    Facts facts(vocabulary_);
    if (TerminationFinder(facts).find(group)) continue;
    for (Term member : group) {
      Function& cut = functions_[places_.at(declaration_of(member))];
      for (size_t i = cut.equations.size(); i-- > 0;) {
        if (!mentions_any(cut.equations[i], group)) continue;
        premises_[cut.premises[i]].is_settled = false;
        cut.equations.erase(cut.equations.begin() + static_cast<ptrdiff_t>(i));
        cut.premises.erase(cut.premises.begin() + static_cast<ptrdiff_t>(i));
      }
      define(cut);
    }
  }
}

Term Specification::remainder_of(const Declaration* function) const {
  const auto found = remainders_.find(function);
  return found == remainders_.end() ? nullptr : found->second;
}

bool Specification::depends_on_candidate(Term formula) {
  const auto has_open_sort = [&](const auto& recur, Type type) -> bool {
    return vocabulary_.is_open_sort(type) ||
           std::ranges::any_of(type->arguments, [&](Type part) { return recur(recur, part); });
  };
  bool depends = false;
  for_each_subterm(formula, [&](Term part) {
    depends = depends || has_open_sort(has_open_sort, part->type);
    return !depends;
  });
  return depends || std::ranges::any_of(constants_of(formula), [&](Term symbol) {
           const auto [entry, is_new] = is_open_behind_.try_emplace(declaration_of(symbol));
           const auto is_open = [&](Term each) { return vocabulary_.is(Kind::kOpen, each); };
           if (is_new)
             entry->second = std::ranges::any_of(symbols_behind(vocabulary_, symbol), is_open);
           return entry->second;
         });
}

Specification::Constraints Specification::constraints(std::span<const InputFormula> input) {
  Constraints found;
  absl::flat_hash_set<const Formula*> polymorphic;
  for (const Premise& premise : premises_) {
    if (premise.is_settled || !depends_on_candidate(premise.formula)) continue;
    premise.source->type_parameters.empty() ? found.exact.push_back(premise.formula)
                                            : void(polymorphic.insert(premise.source));
  }
  if (conjecture_ != nullptr) found.exact.push_back(terms().negation(conjecture_));
  for (const InputFormula& formula : input) {
    if (polymorphic.contains(formula.source))
      found.instances.push_back(transported(terms(), formula.term));
  }
  return found;
}

}  // namespace margay::definitions
