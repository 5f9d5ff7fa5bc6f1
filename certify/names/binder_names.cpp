#include "certify/names/binder_names.h"

#include <algorithm>
#include <vector>

namespace margay {
namespace {

// A hash of the first few connectives, of the problem's symbols below them, and of where the bound
// variable `index` stands. Substitution for other variables seldom changes it.
uint64_t outline_hash(Term term, uint32_t index, int levels) {
  constexpr uint64_t kMultiplier = 0x9E3779B97F4A7C15;
  constexpr size_t kMostArguments = 4;
  if (term->kind == TermKind::kBound && term->index == index) return 1;
  if (levels == 0) return 0;
  if (term->is_lambda()) return outline_hash(term->body(), index + 1, levels) * kMultiplier + 2;
  if (!term->is_constant_headed() || term->symbol()->origin == Origin::kSkolem) return 0;
  if (!term->is_boolean()) return 0;
  uint64_t hash = term->symbol()->declaration->id + 3;
  for (size_t i = 0; i < std::min<size_t>(term->arity, kMostArguments); ++i) {
    hash = (hash ^ (hash >> 29)) * kMultiplier + outline_hash(term->argument(i), index, levels - 1);
  }
  return hash;
}

}  // namespace

uint64_t BinderNames::shape_of(Term function) const {
  constexpr int kLevels = 5;
  return outline_hash(terms_.body_of(function), 0, kLevels) * 8191 + function->type->id;
}

void BinderNames::set(Term function, std::string_view name) {
  by_term_[function] = name;
  by_shape_[shape_of(function)] = name;
  by_type_.try_emplace(function->type->domain(), name);
}

void BinderNames::learn(const Expression* expression, Term term) {
  using enum ExpressionKind;
  const ExpressionKind kind = expression->kind;
  const ExpressionSpan operands = expression->operands();
  if (expression->is_binder()) {
    Term function = kind == kLambda ? term : term->argument(0);
    set(function, expression->variable->name);
    return learn(expression->body(), terms_.body_of(function));
  }
  if (kind == kApplication) return learn_application(expression, term);
  if (kind == kXor || kind == kNor || kind == kNand || kind == kNotEquals) term = term->argument(0);
  if (kind == kAnd || kind == kOr) return learn_chain(operands, term);
  for (size_t i = 0; i < operands.size(); ++i) {
    learn(operands[i], term->argument(kind == kImpliedBy ? 1 - i : i));
  }
}

void BinderNames::learn_application(const Expression* expression, Term term) {
  std::vector<const Expression*> last_first;
  for (; expression->kind == ExpressionKind::kApplication; expression = expression->head()) {
    const ExpressionSpan arguments = expression->operands().subspan(1);
    last_first.insert(last_first.end(), arguments.rbegin(), arguments.rend());
  }
  // A β-redex is gone from the term.
  if (expression->is_binder() || term->arity != last_first.size()) return;
  for (size_t i = 0; i < term->arity; ++i)
    learn(last_first[term->arity - 1 - i], term->argument(i));
}

void BinderNames::learn_chain(ExpressionSpan operands, Term term) {
  if (operands.size() == 1) return learn(operands[0], term);
  const size_t split = left_group_size(operands.size());
  learn_chain(operands.first(split), term->argument(0));
  learn_chain(operands.subspan(split), term->argument(1));
}

void BinderNames::carry_over(Term general, Term instance) {
  // A bound on the effort, which also keeps a shared term from being walked as a tree.
  int visits_left = 200;
  const auto carry = [&](const auto& recur, Term from, Term to) -> void {
    if (from == to || from->type != to->type || --visits_left < 0) return;
    if (const auto known = by_term_.find(from); known != by_term_.end()) {
      const std::string_view name = known->second;
      by_term_[to] = name;
    }
    if (from->kind != to->kind || from->logic != to->logic || from->arity != to->arity) return;
    for (size_t i = 0; i < from->arity; ++i) recur(recur, from->argument(i), to->argument(i));
  };
  carry(carry, general, instance);
}

std::string_view BinderNames::of(Term function) const {
  if (const auto known = by_term_.find(function); known != by_term_.end()) return known->second;
  const auto alike = by_shape_.find(shape_of(function));
  return alike != by_shape_.end() ? alike->second : usual(function->type->domain());
}

std::string_view BinderNames::usual(Type type) const {
  if (const auto known = by_type_.find(type); known != by_type_.end()) return known->second;
  return type->is_predicate() ? "P" : type->is_arrow() ? "F" : "X";
}

}  // namespace margay
