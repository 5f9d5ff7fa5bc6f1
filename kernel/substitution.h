// Bindings of free variables that can be undone, and their application to terms.
#pragma once

#include <cstdint>
#include <vector>

#include "kernel/term.h"

namespace margay {

class Bindings {
 public:
  Term value(uint32_t index) const { return index < values_.size() ? values_[index] : nullptr; }

  void bind(uint32_t index, Term value) {
    if (index >= values_.size()) values_.resize(2 * size_t{index} + 1);
    values_[index] = value;
    trail_.push_back(index);
  }

  size_t mark() const { return trail_.size(); }
  void undo(size_t mark = 0) {
    for (; trail_.size() > mark; trail_.pop_back()) values_[trail_.back()] = nullptr;
  }

 private:
  std::vector<Term> values_;
  std::vector<uint32_t> trail_;
};

// A unifier's bindings are triangular: a value may contain variables that are bound in turn.
// Applies them until the head of `term` is not a bound variable.
inline Term resolve_head(Terms& terms, const Bindings& bindings, Term term) {
  while (term->is_flex()) {
    Term value = bindings.value(term->index);
    if (value == nullptr) break;
    term = term->arity == 0 ? value : terms.apply(value, term->arguments());
  }
  return term;
}

// Applies triangular bindings throughout.
Term resolve(Terms& terms, const Bindings& bindings, Term term);

// The size that resolve() would give, without building anything; roughly so for applied variables.
uint64_t resolved_size(const Bindings& bindings, Term term);

// Applies triangular bindings and numbers the remaining variables from 0 as it meets them, which
// makes conclusions that are variants of each other likely to be identical.
class Renumbering {
 public:
  Renumbering(Terms& terms, const Bindings& bindings) : terms_(terms), bindings_(bindings) {}

  void reset() {
    done_.undo();
    next_index_ = 0;
  }
  Term operator()(Term term);

 private:
  Terms& terms_;
  const Bindings& bindings_;
  Bindings done_;
  uint32_t next_index_ = 0;
};

// Replaces, all at once, the variable of index i by values[i] where that exists and is not null.
// Loose indices in the values are shifted below binders.
Term instantiate(Terms& terms, Term term, TermSpan values, uint32_t depth = 0);

}  // namespace margay
