#include "prover/clausify/folding.h"

#include <algorithm>

#include "calculus/naming.h"
#include "kernel/traversal.h"

namespace margay {
namespace {

constexpr uint32_t kLargestFolded = 400;
constexpr size_t kMostCounted = 50'000;

bool is_quantified(Term term) {
  return (term->is(Logic::kForall) || term->is(Logic::kExists)) && term->size <= kLargestFolded;
}

}  // namespace

Folding::Folding(Context& context, const ClauseList& formulas, bool over_sets)
    : context_(context), over_sets_(over_sets) {
  for (const Clause* formula : formulas) {
    if (formula->guesses() > 0) continue;
    (*formula)[0].for_each_side([&](Term side) { count(side); });
  }
  counted_ = {};
}

// The inner quantifiers of a run are not counted, nor is anything within a second occurrence.
void Folding::count(Term term) {
  if (!term->has_lambda || counted_.size() > kMostCounted) return;
  if (is_quantified(term) && ++occurrences_[pattern_of(term).formula] > 1) return;
  if (!counted_.insert(term).second) return;
  Terms& terms = context_.terms;
  const auto opened = [&](Term function) {
    return terms.apply(function,
                       terms.variable(function->variable_bound, function->type->domain()));
  };
  if (term->is_lambda()) return count(opened(term));
  for (const Logic run = term->logic; is_quantified(term) && term->is(run);) {
    term = opened(term->argument(0));
    if (!term->is(run)) return count(term);
  }
  for (Term argument : term->arguments()) count(argument);
}

Folding::Pattern Folding::pattern_of(Term formula) const {
  Terms& terms = context_.terms;
  TermList arguments;
  const auto parameter_for = [&](Term part) {
    const auto index = std::ranges::find(arguments, part) - arguments.begin();
    if (index == std::ssize(arguments)) arguments.push_back(part);
    return terms.variable(static_cast<uint32_t>(index), part->type);
  };
  Term pattern = walk<Term>(formula, [&](auto& recur, Term part) {
    if (part->is_closed() && !part->is_boolean() && !part->is_function())
      return parameter_for(part);
    if (part->is_lambda()) return terms.with_arguments(part, map_arguments(recur, part));
    Term head = part->head();
    const bool is_skolem = head->has_proper_head() && head->symbol()->origin == Origin::kSkolem;
    if (head->is_variable() || (over_sets_ && is_skolem)) {
      // With those of its arguments that the binders do not reach, as in `K X y`.
      size_t fixed = 0;
      while (fixed < part->arity && part->argument(fixed)->is_closed() &&
             (is_skolem || part->argument(fixed)->is_function())) {
        ++fixed;
      }
      Term function = parameter_for(terms.apply(head, part->arguments().first(fixed)));
      TermList rest;
      for (Term argument : part->arguments().subspan(fixed)) rest.push_back(recur(argument));
      return terms.apply(function, rest);
    }
    return terms.with_arguments(part, map_arguments(recur, part));
  });
  return {pattern, arguments};
}

bool Folding::fold(const Clause* clause, ClauseList& out) {
  if (clause->step().rule == Rule::kDefine) return false;
  for (uint32_t i = 0; i < clause->size(); ++i) {
    const Literal& literal = (*clause)[i];
    if (literal.is_equation() || !is_quantified(literal.left)) continue;
    const auto [pattern, arguments] = pattern_of(literal.left);
    const auto found = occurrences_.find(pattern);
    if (found == occurrences_.end() || found->second < 2) continue;
    if (!over_sets_ && std::ranges::any_of(arguments, &TermNode::is_function)) continue;
    name_instance(context_, clause, i, pattern, arguments, out);
    return true;
  }
  return false;
}

}  // namespace margay
