// The outline of a term is what is left without types and binders, and with a blank for each
// variable. A polymorphic formula has one before it has any instance.
#pragma once

#include <absl/container/flat_hash_set.h>

#include <cstdint>
#include <span>
#include <vector>

#include "trusted/problem/expression.h"

namespace margay {

// Dense, and greater than its arguments.
using Outline = uint32_t;

class Outlines {
 public:
  static constexpr Outline kBlank = 0;

  Outlines();
  Outlines(const Outlines&) = delete;
  Outlines& operator=(const Outlines&) = delete;

  // A head is a connective or a declared symbol.
  static uint32_t head_for(ExpressionKind connective) { return static_cast<uint32_t>(connective); }
  static uint32_t head_for(const Declaration& symbol) { return kConnectives + symbol.id; }
  static bool is_symbol(uint32_t head) { return head >= kConnectives; }

  Outline make(uint32_t head, std::span<const Outline> arguments);

  uint32_t count() const { return static_cast<uint32_t>(nodes_.size()); }
  uint32_t head(Outline outline) const { return nodes_[outline].head; }
  std::span<const Outline> arguments(Outline outline) const {
    return std::span(arguments_).subspan(nodes_[outline].first, nodes_[outline].arity);
  }
  // Its nodes that are not blank.
  int32_t size(Outline outline) const { return nodes_[outline].size; }

 private:
  static constexpr uint32_t kConnectives = 32;

  struct Node {
    uint32_t head = 0;
    uint32_t first = 0;
    uint32_t arity = 0;
    int32_t size = 0;
  };
  // Hashes and compares outlines by their nodes.
  struct ByNode {
    size_t operator()(Outline outline) const;
    bool operator()(Outline left, Outline right) const;

    const Outlines* outlines;
  };

  std::vector<Node> nodes_;
  std::vector<Outline> arguments_;
  absl::flat_hash_set<Outline, ByNode, ByNode> known_;
};

// Which of all outlines become one of a few targets, once their blanks are filled in.
class OutlineMatches {
 public:
  // The parts of a target must be targets too, and come before it.
  OutlineMatches(const Outlines& outlines, std::span<const Outline> targets);

  bool matches_any(Outline pattern) const { return first_[pattern] != first_[pattern + 1]; }
  std::span<const Outline> targets_of(Outline pattern) const {
    return std::span(matched_).subspan(first_[pattern], first_[pattern + 1] - first_[pattern]);
  }

 private:
  bool arguments_match(const Outlines& outlines, Outline pattern, Outline target) const;

  std::vector<uint32_t> first_;  // By pattern, where its targets begin.
  std::vector<Outline> matched_;
};

}  // namespace margay
