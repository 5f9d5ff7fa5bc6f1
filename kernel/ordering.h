// Term and literal orderings: Knuth-Bendix or lexicographic path. An applied variable counts as a
// variable of its own, and λ as a unary symbol.
//
// Both are stable under substitution for terms without λ. A λ can vanish by η once instantiated, so
// the rewriter compares such instances anew.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "kernel/clause.h"

namespace margay {

enum class Order : uint8_t { kLess, kEqual, kGreater, kIncomparable };

struct OrderingParameters {
  bool path_order = false;
  bool atoms_above_equations = false;
  // By symbol id. A symbol beyond these weighs 1, and ranks by its id above all that are listed.
  std::vector<uint32_t> weights;
  std::vector<uint32_t> ranks;
  // Sums and products count as the sets of their atoms, and a comparison as its two sides.
  bool sees_through_sums = false;
};

class Ordering {
 public:
  explicit Ordering(OrderingParameters parameters = {}) : parameters_(std::move(parameters)) {}

  Order compare(Term left, Term right) const;
  Order compare(const Literal& left, const Literal& right) const;
  bool greater(Term left, Term right) const { return compare(left, right) == Order::kGreater; }

 private:
  struct Balance;
  void weigh(Term term, int64_t times, Balance& balance) const;
  void weigh_parts(Term term, int64_t times, Balance& balance) const;
  void weigh_large_terms(Balance& balance) const;
  Order compare_by_weight(Term left, Term right) const;
  std::optional<Order> compare_atoms(Term left, Term right) const;
  Order compare_as_sides(const Literal& left, const Literal& right) const;
  bool path_greater(Term left, Term right, int& fuel) const;
  uint64_t rank(Term term) const;

  OrderingParameters parameters_;
};

}  // namespace margay
