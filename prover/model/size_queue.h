// The order in which domain sizes are tried: the least growth first, so that each combination gets
// its turn. Where sizes fail, only the sorts that had a part in the failure grow. Sizes that are
// hard to decide hold nothing up: they come back later, with more effort.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <set>
#include <utility>
#include <vector>

#include "prover/model/vocabulary.h"

namespace margay::finder {

using Sizes = std::vector<uint32_t>;  // For each sort.

struct Trial {
  Sizes sizes;
  uint32_t retries = 0;

  int64_t effort() const;
};

class SizeQueue {
 public:
  // No sort grows by more than `most_growth`.
  SizeQueue(Sizes least, uint32_t most_growth);

  std::optional<Trial> next();
  // There is no model in which the sorts `to_blame` have these sizes.
  void rule_out(const Trial& trial, const SortSet& to_blame);
  void retry_later(Trial trial);

 private:
  uint32_t growth(const Sizes& sizes) const;
  void offer(const Sizes& sizes, uint32_t turn);
  void grow(const Sizes& sizes, const SortSet& sorts);
  const SortSet* known_blame(const Sizes& sizes) const;

  Sizes least_;
  uint32_t most_growth_;
  std::multimap<uint32_t, Trial> waiting_;  // By turn.
  std::set<Sizes> offered_;
  std::map<SortSet, std::set<Sizes>> failures_;  // With 0 as the size of a sort that is blameless.
};

}  // namespace margay::finder
