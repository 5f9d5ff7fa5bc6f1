// Retrieval of generalisations, for forward simplification. A term is stored under its heads in
// preorder, with a wildcard for what a substitution can change; the caller matches what comes back.
#pragma once

#include <vector>

#include "kernel/term.h"
#include "kernel/trie.h"

namespace margay {

// An Entry whose `alive()` has turned false is dropped when next met.
template <typename Entry>
class DiscriminationTree {
 public:
  void insert(Term term, Entry entry) {
    Node* node = &root_;
    TermList pending = {term};
    for (int length = 0; !pending.empty() && length < kLongestPath; ++length) {
      Term next = pending.back();
      pending.pop_back();
      node = &node->find_or_add(key_of(next));
      if (key_of(next) == kWildcard) continue;
      pending.insert(pending.end(), next->arguments().rbegin(), next->arguments().rend());
    }
    node->payload.push_back(std::move(entry));
  }

  // Stops, and returns true, as soon as `visit` does.
  template <typename Visit>
  bool find_generalisation(Term term, const Visit& visit) {
    return descend(root_, {&term, &term + 1, nullptr}, visit);
  }

 private:
  using Node = Trie<std::vector<Entry>>;
  static constexpr int kLongestPath = 24;
  static constexpr uint32_t kWildcard = 0;

  // The subterms of the query that are still to be read.
  struct Cursor {
    const Term* next;
    const Term* end;
    const Cursor* outer;
  };

  static uint32_t key_of(Term term) {
    if (term->is_flex() || term->is_lambda()) return kWildcard;
    constexpr uint32_t kArities = 64;
    return 1 + (term->index * kArities + term->arity % kArities) * 2 +
           (term->is_constant_headed() ? 0 : 1);
  }

  template <typename Visit>
  static bool descend(Node& node, Cursor cursor, const Visit& visit) {
    std::vector<Entry>& entries = node.payload;
    for (size_t i = 0; i < entries.size();) {
      if (!entries[i].alive()) {
        entries[i] = std::move(entries.back());
        entries.pop_back();
      } else if (visit(entries[i++])) {
        return true;
      }
    }
    if (node.edges.empty()) return false;
    while (cursor.next == cursor.end) {
      if (cursor.outer == nullptr) return false;
      cursor = *cursor.outer;
    }
    Term term = *cursor.next++;
    const uint32_t key = key_of(term);
    if (Node* child = key == kWildcard ? nullptr : node.find(key)) {
      const Term* arguments = term->arguments().data();
      if (descend(*child, {arguments, arguments + term->arity, &cursor}, visit)) return true;
    }
    return node.edges[0].key == kWildcard && descend(*node.edges[0].child, cursor, visit);
  }

  Node root_;
};

}  // namespace margay
