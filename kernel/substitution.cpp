#include "kernel/substitution.h"

#include <algorithm>

namespace margay {

Term resolve(Terms& terms, const Bindings& bindings, Term term) {
  term = resolve_head(terms, bindings, term);
  if (term->is_ground() || term->arity == 0) return term;
  TermList arguments;
  for (Term argument : term->arguments()) arguments.push_back(resolve(terms, bindings, argument));
  return terms.with_arguments(term, arguments);
}

uint64_t resolved_size(const Bindings& bindings, Term term) {
  if (term->is_ground()) return term->size;
  uint64_t size = 1;
  if (Term value = term->is_flex() ? bindings.value(term->index) : nullptr) {
    if (term->arity > 0 && value->is_lambda())
      return std::max(resolved_size(bindings, value), uint64_t{2}) - 1;
    size = resolved_size(bindings, value);
  }
  for (Term argument : term->arguments()) size += resolved_size(bindings, argument);
  return size;
}

Term Renumbering::operator()(Term term) {
  if (term->is_ground()) return term;
  Term head = nullptr;
  if (term->is_flex()) {
    head = done_.value(term->index);
    if (head == nullptr) {
      Term value = bindings_.value(term->index);
      head = value != nullptr ? (*this)(value) : terms_.variable(next_index_++, term->head()->type);
      done_.bind(term->index, head);
    }
    if (term->arity == 0) return head;
  }
  TermList arguments;
  for (Term argument : term->arguments()) arguments.push_back((*this)(argument));
  return head != nullptr ? terms_.apply(head, arguments) : terms_.with_arguments(term, arguments);
}

Term instantiate(Terms& terms, Term term, TermSpan values, uint32_t depth) {
  if (term->is_ground() || values.empty()) return term;
  TermList arguments;
  for (Term argument : term->arguments()) {
    arguments.push_back(instantiate(terms, argument, values, depth + (term->is_lambda() ? 1 : 0)));
  }
  if (term->is_flex() && term->index < values.size() && values[term->index] != nullptr) {
    return terms.apply(terms.shift(values[term->index], static_cast<int32_t>(depth)), arguments);
  }
  return terms.with_arguments(term, arguments);
}

}  // namespace margay
