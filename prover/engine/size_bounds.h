// How many elements the user wants the sorts of a finite model to have.
#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <string>

namespace margay {

struct SizeBounds {
  // By the name of the sort, such as $i. The empty name stands for all sorts that are not listed.
  using BySort = std::map<std::string, uint32_t, std::less<>>;

  BySort least;
  BySort greatest;

  bool empty() const { return least.empty() && greatest.empty(); }
};

inline std::optional<uint32_t> bound_for(const SizeBounds::BySort& bounds,
                                         const std::string& sort) {
  const auto found = bounds.find(bounds.contains(sort) ? sort : "");
  return found == bounds.end() ? std::nullopt : std::optional(found->second);
}

}  // namespace margay
