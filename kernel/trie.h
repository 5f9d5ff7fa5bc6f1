// The node of both term indexes: a payload, and children sorted by an integer key.
#pragma once

#include <algorithm>
#include <cstdint>
#include <memory>
#include <vector>

namespace margay {

template <typename Payload>
struct Trie {
  struct Edge {
    uint32_t key;
    std::unique_ptr<Trie> child;
  };

  std::vector<Edge> edges;
  Payload payload;

  Trie* find(uint32_t key) const {
    const auto edge = std::ranges::lower_bound(edges, key, {}, &Edge::key);
    return edge != edges.end() && edge->key == key ? edge->child.get() : nullptr;
  }

  Trie& find_or_add(uint32_t key) {
    auto edge = std::ranges::lower_bound(edges, key, {}, &Edge::key);
    if (edge == edges.end() || edge->key != key) {
      edge = edges.insert(edge, {key, std::make_unique<Trie>()});
    }
    return *edge->child;
  }
};

}  // namespace margay
