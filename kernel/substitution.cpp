#include "kernel/substitution.h"

#include <algorithm>

#include "kernel/shared_walk.h"

namespace margay {

Term resolve(Terms& terms, const Bindings& bindings, Term term) {
  return walk<Term>(term, [&](auto& recur, Term part) {
    part = resolve_head(terms, bindings, part);
    if (part->is_ground() || part->arity == 0) return part;
    return terms.with_arguments(part, map_arguments(recur, part));
  });
}

uint64_t resolved_size(const Bindings& bindings, Term term) {
  return walk<uint64_t>(term, [&bindings](auto& recur, Term part) -> uint64_t {
    if (part->is_ground()) return part->size;
    uint64_t size = 1;
    if (Term value = part->is_flex() ? bindings.value(part->index) : nullptr) {
      size = recur(value);
      if (part->arity > 0 && value->is_lambda()) return std::max(size, uint64_t{2}) - 1;
    }
    for (Term argument : part->arguments()) size += recur(argument);
    return std::min<uint64_t>(size, kMaxTermSize);
  });
}

Term Renumbering::operator()(Term term) {
  return walk<Term>(term, [this](auto& recur, Term part) {
    if (part->is_ground()) return part;
    if (!part->is_flex()) return terms_.with_arguments(part, map_arguments(recur, part));
    Term head = done_.value(part->index);
    if (head == nullptr) {
      Term value = bindings_.value(part->index);
      head = value != nullptr ? recur(value) : terms_.variable(next_index_++, part->head()->type);
      done_.bind(part->index, head);
    }
    return part->arity == 0 ? head : terms_.apply(head, map_arguments(recur, part));
  });
}

Term instantiate(Terms& terms, Term term, TermSpan values, uint32_t depth) {
  if (values.empty()) return term;
  return walk<Term>(term, depth, [&](auto& recur, Term part, uint32_t binders) {
    if (part->is_ground()) return part;
    const TermList arguments = map_arguments(recur, part, depth_within(part, binders));
    if (part->is_flex() && part->index < values.size() && values[part->index] != nullptr) {
      return terms.apply(terms.shift(values[part->index], static_cast<int32_t>(binders)),
                         arguments);
    }
    return terms.with_arguments(part, arguments);
  });
}

}  // namespace margay
