#include "calculus/congruence_closure.h"

#include <absl/container/flat_hash_set.h>

#include <algorithm>

#include "kernel/scramble.h"

namespace margay {

CongruenceClosure::CongruenceClosure(Terms& terms) {
  // They have many watches, so they stay the roots of their classes.
  constexpr uint32_t kHeavy = 1U << 30;
  for (const bool value : {true, false}) nodes_[add(terms.truth(value), {})].weight = kHeavy;
}

CongruenceClosure::Node CongruenceClosure::add(Term term, std::vector<Node> arguments) {
  const auto node = static_cast<Node>(nodes_.size());
  by_term_.emplace(term, node);
  for (const Node argument : arguments) nodes_[argument].users.push_back(node);
  nodes_.push_back({.term = term,
                    .arguments = std::move(arguments),
                    .root = node,
                    .next = node,
                    .towards = node});
  if (!nodes_[node].arguments.empty()) register_signature(node);
  close();
  return node;
}

std::optional<CongruenceClosure::Node> CongruenceClosure::find(Term term) const {
  const auto found = by_term_.find(term);
  return found == by_term_.end() ? std::nullopt : std::optional(found->second);
}

void CongruenceClosure::watch(const Link& link) {
  nodes_[link.from].watches.push_back(link);
  nodes_[link.to].watches.push_back({link.to, link.from, link.reason});
  if (root(link.from) == root(link.to)) news_.push_back(link);
}

uint64_t CongruenceClosure::signature_of(Node node) const {
  uint64_t hash = scramble(term(node)->index);
  for (const Node argument : arguments(node)) hash = scramble(hash + root(argument));
  return hash;
}

void CongruenceClosure::register_signature(Node node) {
  const auto [entry, is_new] = by_signature_.try_emplace(signature_of(node), node);
  if (is_new) return trail_.push_back({.signature = entry->first});
  const Node other = entry->second;
  const auto are_equal = [&](Node first, Node second) { return root(first) == root(second); };
  if (term(node)->head() == term(other)->head() &&
      std::ranges::equal(arguments(node), arguments(other), are_equal)) {
    pending_.push_back({node, other, kCongruent});
  }
}

void CongruenceClosure::merge(Node first, Node second, Reason reason) {
  pending_.push_back({first, second, reason});
  close();
}

void CongruenceClosure::close() {
  while (!pending_.empty()) {
    const Link link = pending_.back();
    pending_.pop_back();
    if (root(link.from) != root(link.to)) unite(link);
  }
}

void CongruenceClosure::unite(Link link) {
  if (nodes_[root(link.from)].weight > nodes_[root(link.to)].weight) std::swap(link.from, link.to);
  const Node absorbed = root(link.from);
  const Node kept = root(link.to);
  trail_.push_back({link, absorbed});
  make_top(link.from);
  nodes_[link.from].towards = link.to;
  nodes_[link.from].reason = link.reason;
  if (link.reason == kCongruent) news_.push_back(link);

  const auto for_each_member = [&](const auto& visit) {
    Node member = absorbed;
    do {
      visit(nodes_[member]);
      member = nodes_[member].next;
    } while (member != absorbed);
  };
  for_each_member([&](const Entry& member) {
    for (const Link& watched : member.watches) {
      if (root(watched.to) == kept) news_.push_back(watched);
    }
  });
  for_each_member([&](Entry& member) { member.root = kept; });
  for_each_member([&](const Entry& member) {
    for (const Node user : member.users) register_signature(user);
  });
  std::swap(nodes_[absorbed].next, nodes_[kept].next);
  nodes_[kept].weight += nodes_[absorbed].weight;
}

// Turns round the links from `node` to the top of its tree.
void CongruenceClosure::make_top(Node node) {
  Node below = node;
  Reason reason = kCongruent;
  while (true) {
    const Node above = std::exchange(nodes_[node].towards, below);
    std::swap(reason, nodes_[node].reason);
    if (above == node) return;
    below = std::exchange(node, above);
  }
}

void CongruenceClosure::undo(size_t mark) {
  news_.clear();
  for (; trail_.size() > mark; trail_.pop_back()) {
    const auto& [link, absorbed, signature] = trail_.back();
    if (signature) {
      by_signature_.erase(*signature);
      continue;
    }
    const Node kept = root(absorbed);
    std::swap(nodes_[absorbed].next, nodes_[kept].next);
    nodes_[kept].weight -= nodes_[absorbed].weight;
    for (Node member = absorbed; root(member) != absorbed; member = nodes_[member].next)
      nodes_[member].root = absorbed;
    const Node lower = nodes_[link.from].towards == link.to ? link.from : link.to;
    nodes_[lower].towards = lower;
  }
}

std::vector<CongruenceClosure::Link> CongruenceClosure::path(Node from, Node to) const {
  const auto way_up = [&](Node node) {
    std::vector<Link> links;
    for (; nodes_[node].towards != node; node = nodes_[node].towards)
      links.push_back({node, nodes_[node].towards, nodes_[node].reason});
    return links;
  };
  std::vector<Link> links = way_up(from);
  std::vector<Link> back = way_up(to);
  for (; !links.empty() && !back.empty() && links.back().from == back.back().from; back.pop_back())
    links.pop_back();
  for (; !back.empty(); back.pop_back())
    links.push_back({back.back().to, back.back().from, back.back().reason});
  return links;
}

void CongruenceClosure::explain(Node first, Node second, std::vector<Reason>& reasons) const {
  absl::flat_hash_set<std::pair<Node, Node>> explained;
  std::vector<std::pair<Node, Node>> pending = {{first, second}};
  while (!pending.empty()) {
    const auto [from, to] = pending.back();
    pending.pop_back();
    if (from == to) continue;
    for (const Link& link : path(from, to)) {
      if (link.reason != kCongruent) {
        reasons.push_back(link.reason);
      } else if (explained.emplace(std::min(link.from, link.to), std::max(link.from, link.to))
                     .second) {
        for (size_t i = 0; i < arguments(link.from).size(); ++i)
          pending.emplace_back(arguments(link.from)[i], arguments(link.to)[i]);
      }
    }
  }
}

}  // namespace margay
