#include "certify/lambdapi/inference_limits.h"

#include <absl/container/flat_hash_set.h>

#include <algorithm>

#include "kernel/model.h"
#include "kernel/substitution.h"
#include "kernel/traversal.h"

namespace margay {
namespace {

bool is_written_as_lambda(Term term) {
  return term->is_lambda() || (term->is_function() && term->logic != Logic::kNone);
}

// A quantifier is always written with its λ, so η never removes that one.
bool has_proper_lambda(Term term) {
  return walk<bool>(term, [](auto& recur, Term part) {
    if (is_written_as_lambda(part)) return true;
    const bool binds =
        (part->is(Logic::kForall) || part->is(Logic::kExists)) && part->argument(0)->is_lambda();
    return any_argument(recur, binds ? part->argument(0) : part);
  });
}

bool has_abbreviated_function(Term term) {
  return walk<bool>(term, [](auto& recur, Term part) {
    return (part->is_function() && part->is_constant_headed() &&
            part->symbol()->origin == Origin::kAbbreviation) ||
           any_argument(recur, part);
  });
}

bool any_side(const Clause& clause, bool (*holds)(Term)) {
  return std::ranges::any_of(clause.literals(), [&](const Literal& literal) {
    return holds(literal.left) || (literal.is_equation() && holds(literal.right));
  });
}

// A Leibniz step at a type of functions puts a λ for a variable too.
bool replaces_a_function(Proof proof) {
  if (proof == nullptr) return false;
  if (proof->kind == ProofNode::Kind::kApply && proof->left->kind == ProofNode::Kind::kLibrary) {
    const Library lemma = proof->left->library;
    return (lemma == Library::kForwards || lemma == Library::kBackwards) &&
           proof->right->type->is_arrow();
  }
  return replaces_a_function(proof->left) || replaces_a_function(proof->right) ||
         replaces_a_function(proof->value);
}

// Lambdapi's time is exponential in the redexes above a hole.
size_t nested_lets(Proof proof) {
  if (proof == nullptr) return 0;
  return std::max(
             {nested_lets(proof->left), nested_lets(proof->right), nested_lets(proof->value)}) +
         (proof->kind == ProofNode::Kind::kLet ? 1 : 0);
}

size_t leading_lambdas(Term term) {
  size_t count = 0;
  for (; term->is_lambda(); term = term->body()) ++count;
  return count;
}

// Whether a function in the premise has fewer λs at its instance than β alone would leave it.
bool is_shortened_by_eta(Terms& terms, const Premise& premise) {
  bool is_shortened = false;
  absl::flat_hash_set<Term> predicates;  // Of quantifiers.
  for_each_subterm(premise.clause->literals(), [&](Term part) {
    if (part->is_ground()) return false;
    if (part->is(Logic::kForall) || part->is(Logic::kExists)) predicates.insert(part->argument(0));
    if (!part->is_function() || predicates.erase(part) > 0) return true;
    size_t expected = part->is_lambda() ? 1 : 0;
    if (part->is_flex())
      expected =
          std::max<size_t>(leading_lambdas(instantiate(terms, part->head(), premise.instance)),
                           part->arity) -
          part->arity;
    is_shortened |= leading_lambdas(instantiate(terms, part, premise.instance)) < expected;
    return true;
  });
  return is_shortened;
}

// Its own λs may then become η-redexes, where it is applied to another λ.
bool passes_on_a_function(Term function) {
  if (is_first_order(function->type)) return false;
  while (function->is_lambda()) function = function->body();
  return has_proper_lambda(function);
}

}  // namespace

TermList functions_put_in(const Step& step) {
  TermList functions;
  const auto add = [&](TermSpan values) {
    for (Term value : values) {
      if (value != nullptr && is_written_as_lambda(value) &&
          std::ranges::count(functions, value) == 0)
        functions.push_back(value);
    }
  };
  for (const Premise& premise : step.premises) add(premise.instance);
  if (const auto* opening = step.find<payload::Opening>()) add(opening->values);
  return functions;
}

// An η-redex can only arise where a λ is put for a variable that is applied below another λ.
bool suits_inference(Terms& terms, const StatedLemma& lemma) {
  constexpr uint64_t kLargestInferred = 400;
  constexpr size_t kMostNestedLets = 2;
  const Step& step = lemma.clause->step();
  const auto in_a_premise = [&](bool (*holds)(Term)) {
    return std::ranges::any_of(
        step.premises, [&](const Premise& premise) { return any_side(*premise.clause, holds); });
  };
  if (lemma.body->size > kLargestInferred || nested_lets(lemma.body) > kMostNestedLets ||
      step.rule == Rule::kResolve || replaces_a_function(lemma.body) ||
      any_side(*lemma.clause, has_abbreviated_function) || in_a_premise(has_abbreviated_function)) {
    return false;
  }
  const TermList functions = functions_put_in(step);
  if (functions.empty()) return true;
  if (std::ranges::any_of(functions, passes_on_a_function)) return false;
  if (step.find<payload::Opening>() != nullptr) return !in_a_premise(has_proper_lambda);
  return std::ranges::none_of(
      step.premises, [&](const Premise& premise) { return is_shortened_by_eta(terms, premise); });
}

bool may_need_eta(const Expression* formula) {
  using enum ExpressionKind;
  bool has_redex = false;
  size_t lambdas = 0;
  bool is_eta_long = false;
  for_each_subexpression(formula, [&](const Expression* part) {
    has_redex |= part->kind == kApplication && part->head()->kind == kLambda;
    if (part->kind != kLambda) return;
    ++lambdas;
    if (part->body()->kind != kApplication) return;
    const Expression* last = part->body()->operands().back();
    is_eta_long |=
        last->kind == kLambda || (last->kind == kVariable && last->variable == part->variable);
  });
  return is_eta_long || (has_redex && lambdas > 1);
}

}  // namespace margay
