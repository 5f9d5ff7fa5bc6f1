// What the ground solver has found, as a value for each relevant term and a table for each
// function.
#pragma once

#include <absl/container/flat_hash_map.h>
#include <absl/container/inlined_vector.h>

#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

#include "prover/ground/ground_solver.h"

namespace margay::ground {

// The root of a class of terms; or, beyond the nodes, a number.
using Value = uint32_t;
inline constexpr Value kNoValue = UINT32_MAX;
using Values = absl::InlinedVector<Value, 6>;

// It holds until the solver is next changed.
class GroundModel {
 public:
  explicit GroundModel(const GroundSolver& solver);

  const CongruenceClosure& closure() const { return solver_.closure(); }
  const std::vector<Node>& nodes() const { return nodes_; }
  // None for a node that is not relevant, and for a formula that is neither true nor false.
  Value value(Node node) const { return values_[node]; }
  Value value_of_number(const Rational& number);
  const Rational& number(Value value) const { return numbers_[value - values_.size()]; }

  // A term with the head of `application` whose arguments have these values.
  std::optional<Node> entry(Term application, const Values& arguments) const;
  // The pairs of terms that would be one entry, but have different values.
  const std::vector<std::pair<Node, Node>>& clashes() const { return clashes_; }

 private:
  const GroundSolver& solver_;
  std::vector<Node> nodes_;
  std::vector<Value> values_;
  std::vector<Rational> numbers_;
  absl::flat_hash_map<Rational, Value> values_of_numbers_;
  absl::flat_hash_map<std::pair<Term, Values>, Node> entries_;
  std::vector<std::pair<Node, Node>> clashes_;
};

}  // namespace margay::ground
