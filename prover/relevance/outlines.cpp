#include "prover/relevance/outlines.h"

#include <absl/container/flat_hash_map.h>
#include <absl/hash/hash.h>
#include <absl/types/span.h>

#include <algorithm>

namespace margay {

Outlines::Outlines() : nodes_(1), known_(0, ByNode{this}, ByNode{this}) {}

size_t Outlines::ByNode::operator()(Outline outline) const {
  const std::span<const Outline> parts = outlines->arguments(outline);
  return absl::HashOf(outlines->head(outline),
                      absl::Span<const Outline>(parts.data(), parts.size()));
}

bool Outlines::ByNode::operator()(Outline left, Outline right) const {
  return outlines->head(left) == outlines->head(right) &&
         std::ranges::equal(outlines->arguments(left), outlines->arguments(right));
}

Outline Outlines::make(uint32_t head, std::span<const Outline> arguments) {
  constexpr int32_t kLargestSize = 10'000;
  Node node{head, static_cast<uint32_t>(arguments_.size()), static_cast<uint32_t>(arguments.size()),
            1};
  for (const Outline argument : arguments)
    node.size = std::min(node.size + size(argument), kLargestSize);
  nodes_.push_back(node);
  arguments_.insert(arguments_.end(), arguments.begin(), arguments.end());
  const auto [entry, is_new] = known_.insert(count() - 1);
  if (!is_new) {
    nodes_.pop_back();
    arguments_.resize(node.first);
  }
  return *entry;
}

OutlineMatches::OutlineMatches(const Outlines& outlines, std::span<const Outline> targets)
    : first_(2) {
  // This bounds the work for each pattern, however large the goal is.
  constexpr size_t kMostTargetsPerHead = 96;
  absl::flat_hash_map<uint32_t, std::vector<Outline>> by_head;
  for (const Outline target : targets) {
    std::vector<Outline>& alike = by_head[outlines.head(target)];
    if (alike.size() < kMostTargetsPerHead && std::ranges::count(alike, target) == 0)
      alike.push_back(target);
  }
  for (auto& [head, alike] : by_head) std::ranges::sort(alike);
  const auto may_match = [&](Outline part) {
    return part == Outlines::kBlank || matches_any(part);
  };
  for (Outline pattern = 1; pattern < outlines.count(); ++pattern) {
    const auto alike = std::ranges::all_of(outlines.arguments(pattern), may_match)
                           ? by_head.find(outlines.head(pattern))
                           : by_head.end();
    for (const Outline target : alike == by_head.end() ? std::span<Outline>() : alike->second) {
      if (arguments_match(outlines, pattern, target)) matched_.push_back(target);
    }
    first_.push_back(static_cast<uint32_t>(matched_.size()));
  }
}

// A function that lacks some arguments matches its applications, and an equation either way round.
bool OutlineMatches::arguments_match(const Outlines& outlines, Outline pattern,
                                     Outline target) const {
  const auto fits = [&](Outline general, Outline special) {
    return general == Outlines::kBlank || std::ranges::binary_search(targets_of(general), special);
  };
  const std::span<const Outline> general = outlines.arguments(pattern);
  const std::span<const Outline> special = outlines.arguments(target);
  if (general.size() > special.size()) return false;
  return std::ranges::equal(general, special.first(general.size()), fits) ||
         (outlines.head(pattern) == Outlines::head_for(ExpressionKind::kEquals) &&
          fits(general[0], special[1]) && fits(general[1], special[0]));
}

}  // namespace margay
