// Which variables a term may depend on. The answer is exact where they are few and otherwise a
// range, so that it takes constant space for each subterm. It never leaves a free index out.
#pragma once

#include <absl/container/inlined_vector.h>
#include <absl/container/node_hash_map.h>

#include <algorithm>
#include <cstdint>

#include "trusted/check/budget.h"
#include "trusted/check/terms.h"

namespace margay::check {

class FreeIndices {
 public:
  struct Summary {
    uint32_t lowest = UINT32_MAX;  // None is below this, and all are below the term's scope.
    bool are_listed = true;
    absl::InlinedVector<uint32_t, 4> list;
  };

  explicit FreeIndices(Budget& budget) : budget_(budget) {}

  const Summary& of(Term term) {
    if (term->scope == 0) return none_;
    if (const auto found = known_.find(term); found != known_.end()) return found->second;
    const Budget::Level level(budget_);
    Summary summary;
    if (term->form == Form::kVariable) add_index(term->number, summary);
    add_part(term->left, 0, summary);
    add_part(term->right, term->binds() ? 1 : 0, summary);
    if (summary.list.size() > kMostListed) summary.are_listed = false;
    if (!summary.are_listed) summary.list.clear();
    return known_[term] = summary;
  }

 private:
  static constexpr size_t kMostListed = 6;

  static void add_index(uint32_t index, Summary& summary) {
    summary.lowest = std::min(summary.lowest, index);
    if (std::ranges::count(summary.list, index) == 0) summary.list.push_back(index);
  }

  void add_part(Term part, uint32_t binders, Summary& summary) {
    if (!part || part->scope <= binders) return;
    const Summary& inner = of(part);
    if (!inner.are_listed) {
      summary.are_listed = false;
      summary.lowest = std::min(summary.lowest, std::max(inner.lowest, binders) - binders);
    }
    for (const uint32_t index : inner.list) {
      if (index >= binders) add_index(index - binders, summary);
    }
  }

  Budget& budget_;
  Summary none_;
  absl::node_hash_map<Term, Summary> known_;
};

}  // namespace margay::check
