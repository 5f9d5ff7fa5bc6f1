#include "kernel/general_binding.h"

#include "kernel/traversal.h"

namespace margay {

GeneralBinding::GeneralBinding(Terms& terms, Type type, uint32_t& next_variable)
    : terms_(terms),
      result_(type->result),
      binders_(type->parameters()),
      parameters_(bound_variables(terms, binders_)),
      next_variable_(next_variable) {}

Term GeneralBinding::fresh(Type type) {
  Term head = terms_.variable(next_variable_++, terms_.types().arrow(binders_, type));
  return terms_.apply(head, parameters_);
}

Term GeneralBinding::with_head(Term head) {
  TermList arguments;
  for (Type type = head->type; type->is_arrow(); type = type->codomain()) {
    arguments.push_back(fresh(type->domain()));
  }
  return close(terms_.apply(head, arguments));
}

TermList GeneralBinding::projections() const {
  TermList heads;
  for (Term parameter : parameters_) {
    if (parameter->type->result == result_) heads.push_back(parameter);
  }
  return heads;
}

}  // namespace margay
