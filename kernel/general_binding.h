// Huet's general bindings: the most general functions with a given head.
#pragma once

#include <cstdint>
#include <vector>

#include "kernel/term.h"

namespace margay {

// Builds values λx̄. body for a variable of a given type, drawing fresh variables from a counter.
class GeneralBinding {
 public:
  GeneralBinding(Terms& terms, Type type, uint32_t& next_variable);

  // The x̄, for use in a body.
  const TermList& parameters() const { return parameters_; }
  // H x̄ for a fresh H.
  Term fresh(Type type);
  Term close(Term body) const { return terms_.lambda(binders_, body); }

  // λx̄. head (H₁ x̄) … (Hₙ x̄), where the head is a constant or one of the x̄.
  Term with_head(Term head);
  // Those of the x̄ that can be a head.
  TermList projections() const;

 private:
  Terms& terms_;
  Type result_;
  std::vector<Type> binders_;
  TermList parameters_;
  uint32_t& next_variable_;
};

}  // namespace margay
