#include "trusted/translate/dependent/erasure.h"

#include <algorithm>
#include <array>
#include <map>
#include <utility>
#include <vector>

#include "trusted/tptp/background.h"
#include "trusted/translate/dependent/inference.h"
#include "trusted/translate/dependent/substitution.h"

namespace margay {
namespace {

class Erasure {
 public:
  Erasure(Problem& problem, DependentAnnotations& annotations)
      : problem_(problem),
        make_(problem),
        annotations_(annotations),
        membership_(problem, annotations),
        inference_(problem, annotations) {}

  void run() {
    std::vector<Formula> typings;
    for (const Declaration*& symbol : problem_.declarations) {
      if (!annotations_.of_symbols.contains(symbol)) continue;
      const auto& [declaration, parameters, type] = inference_.declare(symbol);
      symbol = declaration;
      const Expression* instance =
          make_.apply(make_.constant(symbol, parameters.variables), parameters.sets);
      Formula typing{.name = symbol->name + "_typing", .type_parameters = parameters.variables};
      if (const Expression* is_member = membership_.of(instance, type)) {
        typing.body = finished(for_all(parameters.sets, is_member));
        typings.push_back(typing);
      }
      note_obligations(typing, parameters);
    }
    for (Formula& formula : problem_.formulas) {
      if (formula.role != Role::kBackground) translate(formula);
    }
    for (const Declaration* chooser : inference_.choosers()) add_laws_of_choice(chooser, typings);
    problem_.formulas.insert(problem_.formulas.begin(), typings.begin(), typings.end());
  }

 private:
  const Expression* for_all(ExpressionSpan variables, const Expression* body) {
    for (size_t i = variables.size(); i-- > 0;)
      body = make_.bind(ExpressionKind::kForall, variables[i]->variable, body);
    return body;
  }

  const Expression* finished(const Expression* formula) {
    return DependentSubstitution(problem_, annotations_).of(formula);
  }

  void translate(Formula& formula) {
    const auto parameters = inference_.begin(formula.type_parameters);
    for (const ArbitraryType& arbitrary : formula.arbitrary_types) {
      Type type = problem_.types.base(arbitrary.constructor);
      Type sets = problem_.types.arrow(type, problem_.types.boolean());
      inference_.give_members(type, make_.constant(tptp::declare_symbol(
                                        problem_, "is_" + arbitrary.constructor->name, sets)));
    }
    formula.body = finished(for_all(parameters.sets, inference_.formula(formula.body)));
    formula.wording = {};
    note_obligations(formula, parameters);
  }

  // As in any conjecture, a type variable becomes a type of which nothing is known.
  void note_obligations(const Formula& owner,
                        const DependentInference::TypeParameters& parameters) {
    for (const auto& [claim, place, cause] : inference_.take_claims()) {
      DependentSubstitution substitution(problem_, annotations_);
      for (Type variable : parameters.variables)
        substitution.put(variable, arbitrary_type(variable));
      const InputFailure failure = place.source->failure(
          Status::kTypeError, place.offset, "it must follow from the axioms that " + cause);
      problem_.obligations.push_back({substitution.of(for_all(parameters.sets, claim)), owner.body,
                                      owner.goal, failure.what(), failure.fault()});
    }
  }

  const DependentType* arbitrary_type(Type variable) {
    const DependentType*& type = arbitrary_types_[variable];
    if (type != nullptr) return type;
    const TypeConstructor* constructor = tptp::declare_type(problem_, "any_" + variable->name, 0);
    problem_.non_sorts.insert(constructor);
    return type = annotations_.base(problem_.types.base(constructor));
  }

  // It chooses from the set if that has a member, and in any case from the type if that has.
  void add_laws_of_choice(const Declaration* chooser, std::vector<Formula>& laws) {
    problem_.declarations.push_back(chooser);
    Type sets = chooser->type->domain();
    const std::array arguments = {membership_.new_variable("Type", sets),
                                  membership_.new_variable("Set", sets)};
    const Expression* x = membership_.new_variable("X", sets->domain());
    const Expression* chosen =
        make_.apply(make_.constant(chooser, chooser->type_parameters), arguments);
    const auto law = [&](const char* name, const Expression* premise, const Expression* set) {
      const Expression* body = make_.connect(
          ExpressionKind::kImplies, make_.bind(ExpressionKind::kExists, x->variable, premise),
          make_.apply(set, chosen));
      laws.push_back({.name = chooser->name + name,
                      .type_parameters = chooser->type_parameters,
                      .body = finished(for_all(arguments, body))});
    };
    const Expression* is_member = make_.apply(arguments[0], x);
    law("_typing", is_member, arguments[0]);
    law("_law", make_.connect(ExpressionKind::kAnd, is_member, make_.apply(arguments[1], x)),
        arguments[1]);
  }

  Problem& problem_;
  Expressions make_;
  DependentAnnotations& annotations_;
  Membership membership_;
  DependentInference inference_;
  std::map<Type, const DependentType*> arbitrary_types_;
};

}  // namespace

void erase_dependent_types(Problem& problem, DependentAnnotations& annotations) {
  Erasure(problem, annotations).run();
}

void pose_obligations(Problem& problem, const std::optional<std::string>& goal) {
  std::erase_if(problem.obligations, [&](const Obligation& obligation) {
    return (goal && !obligation.goal.empty() && obligation.goal != *goal) ||
           std::ranges::count(problem.aside, obligation.owner, &Formula::body) > 0;
  });
  if (!problem.has(Role::kConjecture)) return;
  for (const Obligation& obligation : problem.obligations) {
    problem.formulas.push_back({.name = "well_typed",
                                .role = Role::kConjecture,
                                .body = obligation.claim,
                                .place = SIZE_MAX});
  }
}

}  // namespace margay
