#include "prover/generate/unary_inferences.h"

#include <algorithm>

#include "calculus/defined_equalities.h"
#include "calculus/extensionality.h"
#include "calculus/injectivity.h"
#include "calculus/paramodulation.h"
#include "calculus/primitive_substitution.h"
#include "calculus/unification_rules.h"
#include "kernel/traversal.h"

namespace margay {
namespace {

void append_if_any(const Clause* clause, ClauseList& out) {
  if (clause != nullptr) out.push_back(clause);
}

}  // namespace

void UnaryInferences::study(const ClauseList& input) {
  const auto note = [&](Type type) {
    if (!type->boolean && std::ssize(quantified_types_) < strategy_.prim_types &&
        std::ranges::count(quantified_types_, type) == 0) {
      quantified_types_.push_back(type);
    }
  };
  for (const Clause* clause : input) {
    for (Term variable : clause->variables()) {
      if (!variable->type->is_predicate()) continue;
      for (Type parameter : variable->type->parameters()) note(parameter);
      note(variable->type);
    }
  }
}

bool UnaryInferences::split_on_boolean_argument(const Clause* clause, ClauseList& out) {
  for (const Literal& literal : clause->literals()) {
    if (Term formula = find_boolean_argument(literal)) {
      boolean_cases(context_, clause, formula, out);
      return true;
    }
  }
  return false;
}

Simplified UnaryInferences::simplify(const Clause* clause, ClauseList& parts) {
  if (const Clause* solved = flex_flex(context_, clause)) return {solved};
  const size_t before = parts.size();
  if (strategy_.leibniz == DefinedEquality::kInstead) leibniz_equality(context_, clause, parts);
  const bool replaced = parts.size() > before || (strategy_.cases == BooleanCases::kInstead &&
                                                  split_on_boolean_argument(clause, parts));
  return replaced ? Simplified::outright(clause) : Simplified{};
}

void UnaryInferences::generate(Given& given, ClauseList& out) {
  const Clause* clause = given.parent.clause;
  const Eligible& eligible = given.eligible;
  if (eligible.deferred) return clausifier_.take_apart(clause, eligible.literals[0], out);
  for (const uint32_t index : eligible.literals) {
    const Focus focus{&given.parent, index};
    const Literal literal = focus.literal();
    if (literal.is_equation() && !literal.positive) solve_constraint(focus, out);
    apply_extensionality(focus, out);
    if (!literal.is_flex_atom() && !literal.positive) continue;
    for (uint32_t other = 0; other < clause->size(); ++other) {
      if (other == index) continue;
      factor(context_, focus, other, out);
      if (literal.is_equation()) factor(context_, {&given.parent, index, true}, other, out);
    }
  }
  append_if_any(left_inverse(context_, clause), out);
  if (strategy_.cases == BooleanCases::kAsWell) split_on_boolean_argument(clause, out);
  // ACI makes new ε-terms out of old ones, without end.
  if (strategy_.choice != ChoiceUse::kNone &&
      static_cast<int>(clause->guesses()) < strategy_.choice_guesses) {
    choice_.instantiate(clause, strategy_.choice == ChoiceUse::kVariables, out);
    if (clause->guesses() == 0) synthesise_functions(context_, clause, out);
  }
  guess_predicates(given.parent, eligible, out);
}

void UnaryInferences::solve_constraint(const Focus& focus, ClauseList& out) {
  const Clause* clause = focus.parent->clause;
  const Literal literal = focus.literal();
  unify_constraint(context_, focus, out);
  if (streams_.wants_last()) {
    streams_.add(*focus.parent, {&focus, 1},
                 [this](std::span<const Focus> only, ClauseList& later) {
                   unify_constraint(context_, only[0], later);
                 });
  }
  if (strategy_.postpone) flex_rigid(context_, clause, focus.index, out);
  // With first-order arguments only, Unify and Para do all that Decomp could.
  const bool higher_order = literal.left->has_extensional_argument ||
                            literal.left->has_applied_variable ||
                            literal.right->has_applied_variable;
  if (higher_order) append_if_any(decompose_constraint(context_, clause, focus.index), out);
}

void UnaryInferences::apply_extensionality(const Focus& focus, ClauseList& out) {
  const Clause* clause = focus.parent->clause;
  const Literal literal = focus.literal();
  const bool only_at_lambdas = literal.positive ? strategy_.pfe == EqualFunctions::kAtLambdas
                                                : strategy_.nfe == UnequalFunctions::kAtLambdas;
  if (literal.is_equation() &&
      (!only_at_lambdas || literal.left->is_lambda() || literal.right->is_lambda())) {
    append_if_any(functional_extensionality(context_, clause, focus.index), out);
  }
  if (clausifier_.keeps_equivalence(literal)) {
    boolean_extensionality(context_, clause, focus.index, out);
  }
}

void UnaryInferences::guess_predicates(const Parent& given, const Eligible& eligible,
                                       ClauseList& out) {
  const Clause* clause = given.clause;
  if (std::ranges::none_of(clause->literals(), &Literal::is_flex_atom)) return;
  if (strategy_.leibniz == DefinedEquality::kAsWell) leibniz_equality(context_, clause, out);
  if (strategy_.leibniz != DefinedEquality::kNever) andrews_equality(context_, clause, out);
  if (static_cast<int>(clause->guesses()) >= strategy_.prim ||
      static_cast<int>(clause->depth()) > strategy_.prim_depth) {
    return;
  }
  TermList heads;
  for (uint32_t i = 0; i < clause->size(); ++i) {
    const Literal& literal = (*clause)[i];
    const bool relevant = clause->depth() == 0 || std::ranges::count(eligible.literals, i) > 0;
    if (relevant && literal.is_flex_atom()) collect_variables(literal.left->head(), heads);
  }
  for (Term head : heads) {
    primitive_substitution(context_, clause, head, static_cast<PrimitiveSet>(strategy_.prim_set),
                           quantified_types_, out);
  }
}

}  // namespace margay
