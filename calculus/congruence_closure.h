// Which ground terms are equal, given some equations, and why. Equations can be taken back, the
// latest first. A formula is a term like any other here, and is true if it equals ⊤.
//
// The explanations follow Nieuwenhuis and Oliveras, "Proof-Producing Congruence Closure" (2005).
#pragma once

#include <absl/container/flat_hash_map.h>

#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

#include "kernel/term.h"

namespace margay {

class CongruenceClosure {
 public:
  using Node = uint32_t;  // Dense, from 0.
  using Reason = uint32_t;
  static constexpr Node kTrue = 0;
  static constexpr Node kFalse = 1;
  static constexpr Reason kCongruent = UINT32_MAX;  // The arguments are equal.

  struct Link {
    Node from = 0;
    Node to = 0;
    Reason reason = kCongruent;
  };

  explicit CongruenceClosure(Terms& terms);

  // Without `arguments`, the term is a leaf. With them, it must come before all that is taken back.
  Node add(Term term, std::vector<Node> arguments);
  std::optional<Node> find(Term term) const;
  size_t size() const { return nodes_.size(); }
  Term term(Node node) const { return nodes_[node].term; }
  const std::vector<Node>& arguments(Node node) const { return nodes_[node].arguments; }
  Node root(Node node) const { return nodes_[node].root; }
  Node next_in_class(Node node) const { return nodes_[node].next; }  // In a circle.

  void merge(Node first, Node second, Reason reason);
  size_t mark() const { return trail_.size(); }
  void undo(size_t mark);

  // The link is reported whenever its two ends become equal. Its reason means nothing here.
  void watch(const Link& link);
  const std::vector<Link>& watches(Node node) const { return nodes_[node].watches; }
  // The watched links that have become equal, and the pairs that congruence has merged.
  std::vector<Link> take_news() { return std::exchange(news_, {}); }

  // The links that lead from one node to an equal one.
  std::vector<Link> path(Node from, Node to) const;
  // Appends the reasons of the equations that make the two equal.
  void explain(Node first, Node second, std::vector<Reason>& reasons) const;

 private:
  struct Entry {
    Term term = nullptr;
    std::vector<Node> arguments;
    std::vector<Node> users;  // That have it as an argument.
    std::vector<Link> watches;
    Node root = 0;
    Node next = 0;
    uint32_t weight = 1;  // Of its class, if it is the root.
    Node towards = 0;     // In the forest of proofs. Itself at the top.
    Reason reason = kCongruent;
  };
  // Either a union, or an entry in the table of signatures.
  struct Change {
    Link link;
    Node absorbed_root = 0;
    std::optional<uint64_t> signature;
  };

  uint64_t signature_of(Node node) const;
  void register_signature(Node node);
  void close();
  void unite(Link link);
  void make_top(Node node);

  std::vector<Entry> nodes_;
  absl::flat_hash_map<Term, Node> by_term_;
  // An entry whose arguments have since got other roots is never found, until that is undone.
  absl::flat_hash_map<uint64_t, Node> by_signature_;
  std::vector<Link> pending_;
  std::vector<Link> news_;
  std::vector<Change> trail_;
};

}  // namespace margay
