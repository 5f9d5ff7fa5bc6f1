#include "kernel/matcher.h"

#include <algorithm>

#include "kernel/traversal.h"

namespace margay {

bool Matcher::match(Term pattern, Term target) {
  const size_t start = mark();
  return pattern->type == target->type && finish(descend(pattern, target, 0), start);
}

bool Matcher::match(Term first_pattern, Term first_target, Term second_pattern,
                    Term second_target) {
  const size_t start = mark();
  return first_pattern->type == first_target->type && second_pattern->type == second_target->type &&
         finish(
             descend(first_pattern, first_target, 0) && descend(second_pattern, second_target, 0),
             start);
}

bool Matcher::finish(bool matched_so_far, size_t mark) {
  for (size_t i = 0; matched_so_far && i < postponed_.size(); ++i) {
    const Goal goal = postponed_[i];
    matched_so_far = match_applied_variable(goal);
  }
  postponed_.clear();
  matched_.clear();
  if (!matched_so_far) undo(mark);
  return matched_so_far;
}

TermList Matcher::values(uint32_t variable_bound) const {
  TermList values(variable_bound);
  for (uint32_t i = 0; i < variable_bound; ++i) values[i] = bindings_.value(i);
  return values;
}

bool Matcher::descend(Term pattern, Term target, uint32_t depth) {
  if (pattern->is_ground()) return pattern == target;
  if (pattern->is_flex()) {
    Term value = bindings_.value(pattern->index);
    if (pattern->arity == 0 && (depth == 0 || target->is_closed())) {
      if (value == nullptr) bindings_.bind(pattern->index, target);
      return value == nullptr || value == target;
    }
    if (value == nullptr && is_pattern(pattern, depth)) {
      value = generalise(terms_, target, pattern->arguments(), depth);
      if (value != nullptr) bindings_.bind(pattern->index, value);
      return value != nullptr;
    }
    postponed_.push_back({pattern, target, depth});
    return true;
  }
  if (pattern->is_lambda()) return descend(pattern->body(), terms_.body_of(target), depth + 1);
  if (pattern->kind != target->kind || pattern->index != target->index) return false;
  if (is_worth_remembering(pattern) &&
      !matched_.insert(pattern, uint64_t{target->id} << 32 | depth)) {
    return true;
  }
  for (uint32_t i = 0; i < pattern->arity; ++i) {
    if (!descend(pattern->argument(i), target->argument(i), depth)) return false;
  }
  return true;
}

bool Matcher::all_bound(Term pattern) const {
  return !walk<bool>(pattern, [this](auto& has_unbound, Term part) {
    if (part->is_ground()) return false;
    return (part->is_flex() && bindings_.value(part->index) == nullptr) ||
           any_argument(has_unbound, part);
  });
}

bool Matcher::match_applied_variable(const Goal& goal) {
  const auto [pattern, target, depth] = goal;
  if (!std::ranges::all_of(pattern->arguments(), [&](Term part) { return all_bound(part); })) {
    return match_arguments_in_place(goal);
  }
  const TermList known = values(pattern->variable_bound);
  if (known[pattern->index] != nullptr) return instantiate(terms_, pattern, known, depth) == target;
  TermList arguments;
  for (Term argument : pattern->arguments()) {
    arguments.push_back(instantiate(terms_, argument, known, depth));
  }
  Term value = generalise(terms_, target, arguments, depth);
  if (value != nullptr) bindings_.bind(pattern->index, value);
  return value != nullptr;
}

// Matches F s₁ … sₙ with h t̄ u₁ … uₙ as if application were a binary symbol.
bool Matcher::match_arguments_in_place(const Goal& goal) {
  const auto [pattern, target, depth] = goal;
  if (target->is_lambda() || target->arity < pattern->arity) return false;
  const uint32_t kept = target->arity - pattern->arity;
  Term prefix = terms_.apply(target->head(), target->arguments().first(kept));
  if (prefix->type != pattern->head()->type || !descend(pattern->head(), prefix, depth)) {
    return false;
  }
  for (uint32_t i = 0; i < pattern->arity; ++i) {
    if (!descend(pattern->argument(i), target->argument(kept + i), depth)) return false;
  }
  return true;
}

}  // namespace margay
