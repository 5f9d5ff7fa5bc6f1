// Clauses and their certificate nodes. Clauses::derive is the only way to make a clause, and it
// takes the Step that justifies it, so every clause can be certified.
#pragma once

#include <absl/container/inlined_vector.h>

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

#include "kernel/arena.h"
#include "kernel/step.h"
#include "kernel/term.h"

namespace margay {

// [left ≃ right] with a polarity; or, with a null `right`, the formula [left].
struct Literal {
  Term left = nullptr;
  Term right = nullptr;
  bool positive = true;

  bool is_equation() const { return right != nullptr; }
  bool is_ground() const { return left->is_ground() && (right == nullptr || right->is_ground()); }
  bool is_flex_atom() const { return right == nullptr && left->is_flex(); }
  uint32_t size() const { return left->size + (right == nullptr ? 0 : right->size); }
  Literal negated() const { return {left, right, !positive}; }
  Literal flipped() const { return {right, left, positive}; }
  // The same atom, or the same equation either way round.
  bool same_atom(const Literal& other) const {
    return (left == other.left && right == other.right) ||
           (left == other.right && right == other.left);
  }
  // The atom or equation as a term, without the polarity.
  Term atom(Terms& terms) const { return right == nullptr ? left : terms.equation(left, right); }

  template <typename Function>
  Literal map(Function&& function) const {
    Term new_left = function(left);
    return {new_left, right == nullptr ? nullptr : function(right), positive};
  }
  template <typename Function>
  void for_each_side(Function&& function) const {
    function(left);
    if (right != nullptr) function(right);
  }

  bool operator==(const Literal&) const = default;
};

inline Literal atom_literal(Term formula, bool positive) { return {formula, nullptr, positive}; }

using LiteralList = absl::InlinedVector<Literal, 8>;
using LiteralSpan = std::span<const Literal>;

// A case under which a clause holds: twice the number of a split atom, plus one if it is false.
using Assumption = uint32_t;

class Clause {
 public:
  LiteralSpan literals() const { return {reinterpret_cast<const Literal*>(this + 1), size_}; }
  const Literal& operator[](size_t i) const { return literals()[i]; }
  uint32_t size() const { return size_; }
  bool empty() const { return size_ == 0; }
  uint64_t symbol_count() const {
    uint64_t count = 0;
    for (const Literal& literal : literals()) count += literal.size();
    return count;
  }

  const Step& step() const { return step_; }
  std::span<const Assumption> assumptions() const { return assumptions_; }  // Sorted.
  uint32_t id() const { return id_; }  // Dense; a premise has a lower id than its conclusion.
  uint32_t variable_bound() const { return variable_bound_; }
  TermList variables() const;  // In order of first occurrence.

  // Hints for heuristics, inherited by conclusions.
  bool from_goal() const { return from_goal_; }
  void set_from_goal(bool value) const { from_goal_ = value; }
  uint32_t depth() const { return depth_; }      // Generating inferences on the longest path.
  uint32_t guesses() const { return guesses_; }  // Likewise, those that guess an instance.
  // An instance for a trigger, or what simplification has made of one.
  bool is_triggered() const { return is_triggered_; }
  // How far from the goal's symbols the farthest input behind it is.
  uint32_t distance() const { return distance_; }
  void set_distance(int value) const { distance_ = static_cast<uint8_t>(std::min(value, 255)); }
  // The worst InputFormula::rank behind it.
  uint32_t rank() const { return rank_; }
  // From a premise, or from a clause that gave occasion to this one without being its premise.
  void inherit_hints(const Clause& other) const {
    from_goal_ = from_goal_ || other.from_goal_;
    depth_ = std::max(depth_, other.depth_);
    guesses_ = std::max(guesses_, other.guesses_);
    distance_ = std::max(distance_, other.distance_);
    if (other.rank_ > rank_) rank_ = other.rank_;
  }
  // The same, as one inference after `other`.
  void follow(const Clause& other) const {
    inherit_hints(other);
    if (depth_ == other.depth_ && depth_ < UINT8_MAX) ++depth_;
  }

 private:
  friend class Clauses;
  friend class Collector;
  Clause() = default;

  Step step_;
  std::span<const Assumption> assumptions_;
  uint32_t id_ = 0;
  uint32_t size_ = 0;
  uint32_t variable_bound_ = 0;
  mutable uint8_t depth_ = 0;
  mutable uint8_t guesses_ = 0;
  mutable uint8_t distance_ = 0;
  mutable bool from_goal_ : 1 = false;
  bool is_triggered_ : 1 = false;
  mutable uint8_t rank_ : 6 = 0;
};

using ClauseList = std::vector<const Clause*>;

// Makes and owns the clauses of one search.
class Clauses {
 public:
  Clauses(Terms& terms, RuleCounts& fired) : terms_(terms), fired_(fired) {}

  Terms& terms() const { return terms_; }

  // Copies the premises of `step`. The clause inherits the assumptions of its premises.
  const Clause* derive(LiteralSpan literals, const Step& step);
  // For a rule with one premise, not instantiated.
  const Clause* derive(LiteralSpan literals, Rule rule, const Clause* premise,
                       const Payload& payload = {});
  // For the rules of splitting, which set the assumptions themselves.
  const Clause* derive_under(std::span<const Assumption> assumptions, LiteralSpan literals,
                             const Step& step);
  const Clause* input(const InputFormula& formula);

  // A copy of `items`, for a payload.
  template <typename Items>
  Kept<typename Items::value_type> keep(const Items& items) {
    using Item = typename Items::value_type;
    return Kept<Item>(arena_.copy<Item>({items.data(), items.size()}));
  }

  // For the rules that only delete.
  void count(Rule rule) { ++fired_[rule]; }

  // The assumption that a new ground atom is true.
  Assumption add_split_atom(Term atom);
  size_t split_atom_count() const { return split_atoms_.size(); }
  // No clause that is still in use may rest on a later atom.
  void forget_split_atoms_from(size_t count) { split_atoms_.resize(count); }
  Literal literal_of(Assumption assumption) const {
    return atom_literal(split_atoms_[assumption / 2], assumption % 2 == 0);
  }
  // What `clause` says outright: its literals, then the negation of each assumption.
  LiteralList statement(const Clause& clause) const;

  uint32_t size() const { return size_; }

 private:
  friend class Collector;
  Clause* create(LiteralSpan literals, const Step& step);

  Terms& terms_;
  RuleCounts& fired_;
  Arena arena_;
  uint32_t size_ = 0;
  std::vector<Term> split_atoms_;
};

// `clause` and all that it was derived from, premises first.
ClauseList ancestors(const Clause* clause);
ClauseList ancestors(const ClauseList& clauses);

// The literals of `clause` but one.
LiteralList literals_without(const Clause& clause, uint32_t skipped);

}  // namespace margay
