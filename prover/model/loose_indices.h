// The bound variables that a subterm really uses. Grounding does its work once for each choice of
// values for those, however many other quantifiers enclose the subterm.
#pragma once

#include <absl/container/inlined_vector.h>
#include <absl/container/node_hash_map.h>

#include <algorithm>
#include <cstdint>

#include "kernel/term.h"

namespace margay::finder {

class LooseIndices {
 public:
  using List = absl::InlinedVector<uint32_t, 4>;

  // In increasing order.
  const List& of(Term term) {
    if (term->is_closed()) return none_;
    if (const auto found = known_.find(term); found != known_.end()) return found->second;
    List indices;
    if (term->kind == TermKind::kBound) indices.push_back(term->index);
    const uint32_t binders = term->is_lambda() ? 1 : 0;
    for (Term argument : term->arguments()) {
      for (const uint32_t index : of(argument)) {
        if (index >= binders) indices.push_back(index - binders);
      }
    }
    std::ranges::sort(indices);
    indices.erase(std::unique(indices.begin(), indices.end()), indices.end());
    return known_[term] = std::move(indices);
  }

 private:
  List none_;
  absl::node_hash_map<Term, List> known_;
};

}  // namespace margay::finder
