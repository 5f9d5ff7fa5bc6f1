#include "certify/names/variable_names.h"

#include <algorithm>
#include <ranges>
#include <vector>

#include "kernel/scramble.h"
#include "kernel/traversal.h"

namespace margay {
namespace {

constexpr int kDeepestOutline = 6;

// The connectives, the predicates, and the places of atoms' arguments that are `index`.
uint64_t outline_of(Term term, uint32_t index, int depth) {
  if (term->is_lambda()) return depth == 0 ? 0 : outline_of(term->body(), index + 1, depth - 1);
  const auto is_own = [&](Term part) {
    return part->kind == TermKind::kBound && part->index == index;
  };
  uint64_t hash = term->is_constant_headed() ? term->index + 2 : is_own(term);
  const bool is_atom = !term->is_formula() || term->logic == Logic::kEquals;
  for (Term argument : term->arguments()) {
    hash = scramble(hash) +
           (is_atom || depth == 0 ? is_own(argument) : outline_of(argument, index, depth - 1));
  }
  return hash;
}

// Only so many terms are looked at, since each step of a long formula would otherwise cost it all.
std::vector<Term> first_binders(const Clause& clause) {
  int terms_left = 300;
  std::vector<Term> binders;
  for_each_subterm(clause.literals(), [&](Term term) {
    if (term->is(Logic::kForall) || term->is(Logic::kExists)) binders.push_back(term->argument(0));
    return --terms_left > 0;
  });
  return binders;
}

}  // namespace

VariableNames::VariableNames(Terms& terms, const ClauseList& derivation) : terms_(terms) {
  for (const Clause* clause : derivation) {
    const InputFormula* input = clause->step().input();
    if (input == nullptr) continue;
    learn(input->source != nullptr ? input->source->body : terms.signature().conjecture(),
          input->term);
  }
  for (const Clause* clause : derivation) {
    inherit_binders(*clause);
    inherit(*clause);
  }
}

// Where the two no longer have the same shape, as below a β-redex, there is nothing to learn.
void VariableNames::learn(const Expression* expression, Term term) {
  using enum ExpressionKind;
  const ExpressionKind kind = expression->kind;
  if (kind == kLambda) return learn_binder(expression, term);
  const bool is_negated = kind == kXor || kind == kNor || kind == kNand || kind == kNotEquals;
  if (is_negated && term->is(Logic::kNot)) term = term->argument(0);
  if (kind == kAnd || kind == kOr) {
    return learn_chain(expression->operands(), kind == kAnd ? Logic::kAnd : Logic::kOr, term);
  }
  if (expression->is_binder()) {
    if (term->is(Logic::kForall) || term->is(Logic::kExists))
      learn_binder(expression, term->argument(0));
    return;
  }
  const ExpressionSpan parts = expression->operands().subspan(kind == kApplication ? 1 : 0);
  if (expression->head()->kind == kLambda || term->is_lambda() || term->arity != parts.size())
    return;
  for (size_t i = 0; i < parts.size(); ++i)
    learn(parts[i], term->argument(kind == kImpliedBy ? 1 - i : i));
}

void VariableNames::learn_chain(ExpressionSpan operands, Logic connective, Term term) {
  if (operands.size() == 1) return learn(operands[0], term);
  if (!term->is(connective)) return;
  const size_t split = left_group_size(operands.size());
  learn_chain(operands.first(split), connective, term->argument(0));
  learn_chain(operands.subspan(split), connective, term->argument(1));
}

void VariableNames::learn_binder(const Expression* binder, Term function) {
  const std::string_view name = binder->variable->name;
  if (!function->is_function() || !by_term_.try_emplace(function, name).second) return;
  by_outline_.try_emplace(outline(function), name);
  by_type_.try_emplace(function->type->domain(), name);
  learn(binder->body(), terms_.body_of(function));
}

// A substitution makes a binder another term, but leaves its outline and its place among the last.
void VariableNames::inherit_binders(const Clause& clause) {
  std::vector<Term> binders = first_binders(clause);
  std::erase_if(binders, [&](Term binder) { return by_term_.contains(binder); });
  if (binders.empty()) return;
  absl::flat_hash_map<uint64_t, TermList> earlier;
  for (const Premise& premise :
       clause.step().premises.first(std::min<size_t>(clause.step().premises.size(), 2))) {
    for (Term binder : first_binders(*premise.clause)) earlier[outline(binder)].push_back(binder);
  }
  for (Term binder : binders | std::views::reverse) {
    TermList& alike = earlier[outline(binder)];
    if (alike.empty()) continue;
    by_term_.try_emplace(binder, of_binder(alike.back()));
    alike.pop_back();
  }
}

void VariableNames::inherit(const Clause& clause) {
  const Step& step = clause.step();
  const auto name = [&](Term variable, std::string_view text) {
    if (variable->is_variable()) free_.try_emplace({&clause, variable}, text);
  };
  if (clause.variable_bound() == 0) return;
  if (const auto* opening = step.find<payload::Opening>()) {
    Term formula = (*step.premises[0].clause)[opening->literal].left;
    for (Term value : opening->values) {
      name(value, of_binder(formula->argument(0)));
      formula = terms_.body_of(formula->argument(0));
    }
  }
  for (const Premise& premise : step.premises) {
    for (Term variable : premise.clause->variables()) {
      const bool is_replaced =
          variable->index < premise.instance.size() && premise.instance[variable->index] != nullptr;
      name(is_replaced ? premise.instance[variable->index] : variable,
           of_variable(premise.clause, variable));
    }
  }
}

uint64_t VariableNames::outline(Term function) const {
  return scramble(outline_of(terms_.body_of(function), 0, kDeepestOutline)) +
         function->type->domain()->id;
}

std::string_view VariableNames::of_binder(Term function) const {
  if (const auto found = by_term_.find(function); found != by_term_.end()) return found->second;
  const auto found = by_outline_.find(outline(function));
  return found != by_outline_.end() ? found->second : of_type(function->type->domain());
}

std::string_view VariableNames::of_variable(const Clause* clause, Term variable) const {
  const auto found = free_.find({clause, variable});
  return found != free_.end() ? found->second : of_type(variable->type);
}

std::string_view VariableNames::of_type(Type type) const {
  if (const auto found = by_type_.find(type); found != by_type_.end()) return found->second;
  return type->is_predicate() ? "P" : type->is_arrow() ? "F" : "X";
}

}  // namespace margay
