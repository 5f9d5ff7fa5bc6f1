// What a search can compute about the symbols that have a fixed meaning. A theory adds no rule:
// it states each result as a unit, which RW and NSR use like any other.
#pragma once

#include "kernel/clause.h"

namespace margay {

class Theory {
 public:
  virtual ~Theory() = default;

  // The unit that rewrites `term` to its value: an equation with `term` on the left, or an atom.
  // Null if the value is not known.
  virtual const Clause* evaluate(Term term) = 0;
  // Whether the two are values, and not the same one.
  virtual bool differ(Term left, Term right) const = 0;
  // A theory outlasts the rounds of a search, and is told before their clauses are freed.
  virtual void forget_units() = 0;
};

}  // namespace margay
