// The groups of constants that the premises of a search say to differ, with a large $distinct.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <algorithm>
#include <cstddef>
#include <vector>

#include "kernel/signature.h"

namespace margay {

class DistinctGroups {
 public:
  struct Group {
    const Formula* premise;
    std::vector<Symbol> members;
  };

  // Does nothing for a premise of another kind.
  void add(Signature& signature, const Formula& premise) {
    for (const Expression* group : distinct_groups(premise)) {
      groups_.push_back({&premise});
      for (const Expression* member : group->operands()) {
        Symbol symbol = groups_.back().members.emplace_back(signature.symbol(member->declaration));
        places_[symbol].push_back(groups_.size() - 1);
      }
    }
  }

  const std::vector<Group>& all() const { return groups_; }
  bool has_member(Symbol symbol) const { return places_.contains(symbol); }
  bool has_member(const Group& group, Symbol symbol) const {
    return has_member(symbol) &&
           std::ranges::binary_search(places_.at(symbol),
                                      static_cast<size_t>(&group - groups_.data()));
  }
  // The first with both, which is also the one that the checker counts as assumed. Null if none.
  const Group* shared_by(Symbol first, Symbol second) const {
    if (!has_member(first) || !has_member(second)) return nullptr;
    const std::vector<size_t>& places = places_.at(first);
    const auto shared = std::ranges::find_first_of(places, places_.at(second));
    return shared == places.end() ? nullptr : &groups_[*shared];
  }

 private:
  std::vector<Group> groups_;
  absl::flat_hash_map<Symbol, std::vector<size_t>> places_;  // Of a member's groups, in order.
};

}  // namespace margay
