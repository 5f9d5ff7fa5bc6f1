// The terms that are large and occur more than once, and so are worth an abbreviation. With those,
// a text is in proportion to its terms as a graph, although as trees they may be exponential.
#pragma once

#include <absl/container/flat_hash_map.h>
#include <absl/functional/function_ref.h>

#include <unordered_map>

#include "kernel/term.h"

namespace margay::explain {

// The free variables of `term`, in order of first occurrence. Unlike variables_of(), it stays fast
// for thousands of them.
TermList free_variables(Term term);

// If `term` is written with a binder, the function that this makes; else null. A sign of logic that
// lacks operands is written as a λ.
Term bound_function(Term term);

class RepeatedTerms {
 public:
  explicit RepeatedTerms(Terms& terms) : terms_(terms) {}

  // Counts an occurrence, and calls `on_new` with each subterm that was not seen before. All
  // counting comes before the first question.
  void count(Term term, absl::FunctionRef<void(Term)> on_new);
  bool contains(Term term) const { return entries_.contains(term); }

  // If `term` is worth an abbreviation, the variables that this must take: free or loose ones.
  const TermList* parameters(Term term);

 private:
  struct Entry {
    uint32_t occurrences = 0;
    size_t weight = 0;  // The symbols that one occurrence is written with. 0 until it is known.
  };

  TermList parts_of(Term term);
  size_t weight_of(Term term);

  Terms& terms_;
  absl::flat_hash_map<Term, Entry> entries_;
  std::unordered_map<Term, TermList> abbreviated_;
};

}  // namespace margay::explain
