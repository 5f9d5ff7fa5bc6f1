#include "prover/model/size_ranges.h"

#include <algorithm>

namespace margay::finder {

std::vector<SizeRange> size_ranges(const Problem& problem, const Vocabulary& vocabulary,
                                   const Placement& placement, const SizeBounds& bounds,
                                   uint32_t largest_domain) {
  std::vector<SizeRange> ranges;
  for (size_t i = 0; i < vocabulary.sorts.size(); ++i) {
    Type sort = vocabulary.sorts[i];
    // Its true size follows from those of its components.
    if (problem.tuple_type(sort) != nullptr) {
      ranges.push_back({1, 1, true});
      continue;
    }
    const std::string& name = sort->constructor->name;
    const uint32_t placed = placement.least_sizes[i];
    const uint32_t least = std::max(placed, bound_for(bounds.least, name).value_or(1));
    const std::optional<uint32_t> greatest = bound_for(bounds.greatest, name);
    if (!vocabulary.mentions.contains(sort->constructor)) {
      ranges.push_back({least, std::min(least, greatest.value_or(least)), true});
    } else {
      ranges.push_back({least, greatest.value_or(std::max(least, placed + largest_domain - 1)),
                        greatest.has_value()});
    }
  }
  return ranges;
}

}  // namespace margay::finder
