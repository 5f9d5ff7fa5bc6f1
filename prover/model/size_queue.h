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

struct SizeRange {
  uint32_t least;
  uint32_t greatest;
  bool is_final;  // Larger sizes are of no interest, rather than just not tried.
};

struct Trial {
  Sizes sizes;
  uint32_t retries = 0;

  int64_t effort() const;
};

// When a size that was hard to decide comes back.
enum class Retry : uint8_t { kSoon, kAfterLargerSizes };

class SizeQueue {
 public:
  SizeQueue(std::vector<SizeRange> ranges, Retry retry);
  // From the least sizes again, but knowing the failures.
  SizeQueue afresh() const;
  // Many sorts, growing one at a time, would take long to reach even two elements each.
  void offer_even_growth();

  std::optional<Trial> next();
  // There is no model in which the sorts `to_blame` have these sizes.
  void rule_out(const Trial& trial, const SortSet& to_blame);
  void retry_later(Trial trial);
  void go_beyond(const Trial& trial);

  // The greatest n such that all sizes of at most n in each sort, within the ranges, are ruled out.
  uint32_t size_ruled_out() const;

 private:
  uint32_t growth(const Sizes& sizes) const;
  void offer(const Sizes& sizes, uint32_t turn);
  void grow(const Sizes& sizes, const SortSet& sorts);
  void close(const Sizes& sizes, const SortSet& to_blame);
  const SortSet* known_blame(const Sizes& sizes) const;

  std::vector<SizeRange> ranges_;
  Retry retry_;
  // By turn. Within a turn, those that yield to larger sizes come last.
  std::multimap<std::pair<uint32_t, uint32_t>, Trial> waiting_;
  std::set<Sizes> offered_;
  // Offered and not ruled out, by the largest sort. Every model is at least as large as one of
  // them.
  std::set<std::pair<uint32_t, Sizes>> open_;
  std::map<SortSet, std::set<Sizes>> failures_;  // With 0 as the size of a sort that is blameless.
};

}  // namespace margay::finder
