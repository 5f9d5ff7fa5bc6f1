// Retrieval of possibly unifiable terms and possible instances, by what stands at a few fixed
// positions. After "Fingerprint Indexing for Paramodulation and Rewriting" (Schulz).
#pragma once

#include <array>
#include <vector>

#include "kernel/term.h"
#include "kernel/trie.h"

namespace margay {

struct Fingerprint {
  // What a position holds, if not a rigid head.
  static constexpr uint32_t kFlexible = 0;
  static constexpr uint32_t kBelowFlexible = 1;
  static constexpr uint32_t kAbsent = 2;
  static constexpr size_t kLength = 12;

  explicit Fingerprint(Term term);

  std::array<uint32_t, kLength> features;
};

// Entries of one term are kept together, so that a term is unified once for all its occurrences.
// An Entry whose `alive()` has turned false is dropped when next met.
template <typename Entry>
class FingerprintIndex {
 public:
  void insert(Term term, Entry entry) {
    Node* node = &root_.find_or_add(term->type->id);
    for (const uint32_t feature : Fingerprint(term).features) node = &node->find_or_add(feature);
    auto& groups = node->payload;
    auto group = std::ranges::lower_bound(groups, term->id, {}, &Group::term_id);
    if (group == groups.end() || group->term != term) {
      group = groups.insert(group, {term->id, term, {}});
    }
    group->entries.push_back(std::move(entry));
  }

  // Both call visit(Term, const std::vector<Entry>&).
  template <typename Visit>
  void for_each_unifiable(Term term, const Visit& visit) {
    if (Node* node = root_.find(term->type->id)) descend(*node, Fingerprint(term), 0, true, visit);
  }
  template <typename Visit>
  void for_each_instance(Term term, const Visit& visit) {
    if (Node* node = root_.find(term->type->id)) descend(*node, Fingerprint(term), 0, false, visit);
  }

 private:
  struct Group {
    uint32_t term_id;
    Term term;
    std::vector<Entry> entries;
  };
  using Node = Trie<std::vector<Group>>;

  template <typename Visit>
  static void visit_leaf(Node& leaf, const Visit& visit) {
    bool any_emptied = false;
    for (Group& group : leaf.payload) {
      std::erase_if(group.entries, [](const Entry& entry) { return !entry.alive(); });
      any_emptied |= group.entries.empty();
      if (!group.entries.empty()) visit(group.term, group.entries);
    }
    if (any_emptied) {
      std::erase_if(leaf.payload, [](const Group& group) { return group.entries.empty(); });
    }
  }

  template <typename Visit>
  static void descend(Node& node, const Fingerprint& query, size_t position, bool unify,
                      const Visit& visit) {
    if (position == Fingerprint::kLength) return visit_leaf(node, visit);
    const auto follow = [&](Node* child) {
      if (child != nullptr) descend(*child, query, position + 1, unify, visit);
    };
    const uint32_t feature = query.features[position];
    if (feature == Fingerprint::kFlexible || feature == Fingerprint::kBelowFlexible) {
      for (const auto& edge : node.edges) {
        if (feature == Fingerprint::kBelowFlexible || edge.key != Fingerprint::kAbsent) {
          follow(edge.child.get());
        }
      }
      return;
    }
    follow(node.find(feature));
    if (!unify) return;
    if (feature != Fingerprint::kAbsent) follow(node.find(Fingerprint::kFlexible));
    follow(node.find(Fingerprint::kBelowFlexible));
  }

  Node root_;
};

}  // namespace margay
