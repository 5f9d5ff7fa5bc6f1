#include "certify/explain/repeated_terms.h"

#include <absl/container/flat_hash_set.h>

#include "kernel/traversal.h"

namespace margay::explain {

TermList free_variables(Term term) {
  TermList variables;
  absl::flat_hash_set<Term> seen;
  for_each_subterm(term, [&](Term part) {
    if (part->is_flex() && seen.insert(part->head()).second) variables.push_back(part->head());
    return !part->is_ground();
  });
  return variables;
}

Term bound_function(Term term) {
  if (term->logic >= Logic::kForall && term->arity > 0) {
    return term->arity == 1 ? term->argument(0) : nullptr;
  }
  return term->is_lambda() || (term->logic != Logic::kNone && term->is_function()) ? term : nullptr;
}

// As they are written: a binder has a body, even where its term is η-short.
TermList RepeatedTerms::parts_of(Term term) {
  if (Term function = bound_function(term)) return {terms_.body_of(function)};
  return {term->arguments().begin(), term->arguments().end()};
}

void RepeatedTerms::count(Term term, absl::FunctionRef<void(Term)> on_new) {
  if (++entries_[term].occurrences > 1) return;
  on_new(term);
  for (Term part : parts_of(term)) count(part, on_new);
}

size_t RepeatedTerms::weight_of(Term term) {
  constexpr size_t kLongestRepetition = 48;
  Entry& entry = entries_.at(term);
  if (entry.weight > 0) return entry.weight;
  entry.weight = 1;
  for (Term part : parts_of(term)) entry.weight += weight_of(part);
  if (entry.occurrences == 1 || entry.weight <= kLongestRepetition) return entry.weight;
  TermList variables = free_variables(term);
  for (Term loose : loose_variables(terms_, term)) variables.push_back(loose);
  if (entry.weight > kLongestRepetition + 2 * variables.size()) {
    entry.weight = 1 + variables.size();
    abbreviated_[term] = std::move(variables);
  }
  return entry.weight;
}

const TermList* RepeatedTerms::parameters(Term term) {
  if (!contains(term)) return nullptr;
  weight_of(term);
  const auto found = abbreviated_.find(term);
  return found == abbreviated_.end() ? nullptr : &found->second;
}

}  // namespace margay::explain
