#include "kernel/ordering.h"

#include <algorithm>
#include <utility>

#include "kernel/shared_walk.h"

namespace margay {
namespace {

// Whether `variable` is an argument, at any depth, that no substitution can erase.
bool contains_rigidly(Term term, Term variable) {
  return walk<bool>(term, [variable](auto& recur, Term part) {
    return part == variable ||
           (!part->is_flex() && !part->is_ground() && any_argument(recur, part));
  });
}

template <typename Number>
Order order_of(Number left, Number right) {
  if (left == right) return Order::kEqual;
  return left > right ? Order::kGreater : Order::kLess;
}

// A literal as a multiset of terms, where null is the least term.
using LiteralSides = absl::InlinedVector<Term, 4>;

LiteralSides sides_of(const Literal& literal) {
  if (literal.positive) return {literal.left, literal.right};
  return {literal.left, literal.left, literal.right, literal.right};
}

void collect_atoms_of_sum(Term number, TermList& atoms) {
  if (number->is_interpreted_number()) {
    for (Term argument : number->arguments()) collect_atoms_of_sum(argument, atoms);
  } else if (std::ranges::count(atoms, number) == 0) {
    atoms.push_back(number);
  }
}

Literal with_sides_of_comparison(const Literal& literal) {
  if (literal.is_equation() || !is_comparison(literal.left->op())) return literal;
  return {literal.left->argument(0), literal.left->argument(1), literal.positive};
}

}  // namespace

// The weight and the variable occurrences of one term, less those of another.
struct Ordering::Balance {
  int64_t weight = 0;
  absl::InlinedVector<std::pair<Term, int64_t>, 8> variables;
  // Large subterms wait here, as a heap by age, until all their occurrences have been counted.
  std::vector<std::pair<Term, int64_t>> large;

  static bool is_older(const std::pair<Term, int64_t>& one, const std::pair<Term, int64_t>& other) {
    return one.first->id < other.first->id;
  }
};

void Ordering::weigh(Term term, int64_t times, Balance& balance) const {
  if (term->is_flex()) {
    balance.weight += times;
    for (auto& [variable, count] : balance.variables) {
      if (variable == term) {
        count += times;
        return;
      }
    }
    balance.variables.emplace_back(term, times);
  } else if (parameters_.weights.empty() && term->is_ground()) {
    balance.weight += times * term->size;
  } else if (is_worth_remembering(term)) {
    balance.large.emplace_back(term, times);
    std::ranges::push_heap(balance.large, Balance::is_older);
  } else {
    weigh_parts(term, times, balance);
  }
}

void Ordering::weigh_parts(Term term, int64_t times, Balance& balance) const {
  const auto& weights = parameters_.weights;
  const bool listed = term->is_constant_headed() && term->index < weights.size();
  balance.weight += times * (listed ? weights[term->index] : 1);
  for (Term argument : term->arguments()) weigh(argument, times, balance);
}

// A term is younger than its arguments, so nothing can add to the count of the youngest.
void Ordering::weigh_large_terms(Balance& balance) const {
  constexpr int64_t kCountless = int64_t{1} << 20;
  while (!balance.large.empty()) {
    Term term = balance.large.front().first;
    int64_t times = 0;
    for (; !balance.large.empty() && balance.large.front().first == term;
         balance.large.pop_back()) {
      times += balance.large.front().second;
      std::ranges::pop_heap(balance.large, Balance::is_older);
    }
    if (times != 0) weigh_parts(term, std::clamp(times, -kCountless, kCountless), balance);
  }
}

// Truth values, then bound variables, then λ, then the other constants.
uint64_t Ordering::rank(Term term) const {
  constexpr uint64_t kBand = uint64_t{1} << 32;
  if (term->is_truth_value()) return term->logic == Logic::kTrue ? 0 : 1;
  if (term->kind == TermKind::kBound) return kBand + term->head()->id;
  if (term->is_lambda()) return 2 * kBand + term->type->domain()->id;
  const auto& ranks = parameters_.ranks;
  if (term->index < ranks.size()) return 3 * kBand + ranks[term->index];
  // A numeral that the search has computed must not be rewritten to another constant.
  const bool is_numeral = term->symbol()->declaration->notation == Notation::kBuiltIn;
  return (is_numeral ? 2 * kBand + kBand / 2 : 4 * kBand) + term->index;
}

Order Ordering::compare_by_weight(Term left, Term right) const {
  Balance balance;
  weigh(left, 1, balance);
  weigh(right, -1, balance);
  weigh_large_terms(balance);
  bool left_covers = true;
  bool right_covers = true;
  for (const auto& [variable, count] : balance.variables) {
    left_covers &= count >= 0;
    right_covers &= count <= 0;
  }
  if (!left_covers && !right_covers) return Order::kIncomparable;

  Order order = order_of(balance.weight, int64_t{0});
  if (order == Order::kEqual) order = order_of(rank(left), rank(right));
  if (order == Order::kEqual) order = order_of(left->arity, right->arity);
  for (uint32_t i = 0; order == Order::kEqual && i < left->arity; ++i) {
    order = compare(left->argument(i), right->argument(i));
  }
  if (order == Order::kGreater && left_covers) return order;
  if (order == Order::kLess && right_covers) return order;
  return Order::kIncomparable;
}

// The plain definition is exponential at worst; without fuel the answer is "not known to be".
bool Ordering::path_greater(Term left, Term right, int& fuel) const {
  if (left == right || left->is_flex() || --fuel < 0) return false;
  if (right->is_flex()) return contains_rigidly(left, right);
  const auto dominates = [&](TermSpan parts) {
    return std::ranges::all_of(parts, [&](Term part) { return path_greater(left, part, fuel); });
  };
  const auto reaches = [&](TermSpan parts) {
    return std::ranges::any_of(
        parts, [&](Term part) { return part == right || path_greater(part, right, fuel); });
  };
  const Order heads =
      order_of(std::pair(rank(left), left->arity), std::pair(rank(right), right->arity));
  if (heads == Order::kGreater) return dominates(right->arguments());
  if (heads == Order::kLess) return reaches(left->arguments());
  uint32_t i = 0;
  while (left->argument(i) == right->argument(i)) ++i;
  if (path_greater(left->argument(i), right->argument(i), fuel)) {
    return dominates(right->arguments().subspan(i + 1));
  }
  return reaches(left->arguments().subspan(i + 1));
}

// Nothing if the two have the same atoms.
std::optional<Order> Ordering::compare_atoms(Term left, Term right) const {
  constexpr uint32_t kLargestSeenThrough = 1000;
  if (std::max(left->size, right->size) > kLargestSeenThrough) return {};
  TermList ours;
  TermList theirs;
  collect_atoms_of_sum(left, ours);
  collect_atoms_of_sum(right, theirs);
  const auto dominates = [&](const TermList& upper, const TermList& lower) {
    return std::ranges::all_of(lower, [&](Term low) {
      return std::ranges::count(upper, low) > 0 || std::ranges::any_of(upper, [&](Term high) {
               return std::ranges::count(lower, high) == 0 && greater(high, low);
             });
    });
  };
  const bool is_above = dominates(ours, theirs);
  if (is_above != dominates(theirs, ours)) return is_above ? Order::kGreater : Order::kLess;
  return is_above ? std::nullopt : std::optional(Order::kIncomparable);
}

Order Ordering::compare(Term left, Term right) const {
  if (left == right) return Order::kEqual;
  if (parameters_.sees_through_sums &&
      (left->is_interpreted_number() || right->is_interpreted_number())) {
    if (const std::optional<Order> order = compare_atoms(left, right)) return *order;
  }
  if (left->is_flex()) return contains_rigidly(right, left) ? Order::kLess : Order::kIncomparable;
  if (right->is_flex()) {
    return contains_rigidly(left, right) ? Order::kGreater : Order::kIncomparable;
  }
  if (left->logic == Logic::kTrue) return Order::kLess;
  if (right->logic == Logic::kTrue) return Order::kGreater;
  if (!parameters_.path_order) return compare_by_weight(left, right);
  constexpr int kPathFuel = 20000;
  int fuel = kPathFuel;
  if (path_greater(left, right, fuel)) return Order::kGreater;
  return path_greater(right, left, fuel) ? Order::kLess : Order::kIncomparable;
}

Order Ordering::compare(const Literal& left, const Literal& right) const {
  if (!parameters_.sees_through_sums) return compare_as_sides(left, right);
  const Order order =
      compare_as_sides(with_sides_of_comparison(left), with_sides_of_comparison(right));
  return order == Order::kEqual && left != right ? Order::kIncomparable : order;
}

Order Ordering::compare_as_sides(const Literal& left, const Literal& right) const {
  if (!left.is_equation() && !right.is_equation()) {
    const Order order = compare(left.left, right.left);
    return order == Order::kEqual ? order_of(right.positive, left.positive) : order;
  }
  if (parameters_.atoms_above_equations && left.is_equation() != right.is_equation()) {
    if (left.is_flex_atom() || right.is_flex_atom()) return Order::kIncomparable;
    return left.is_equation() ? Order::kLess : Order::kGreater;
  }
  LiteralSides ours;
  LiteralSides theirs = sides_of(right);
  for (Term side : sides_of(left)) {
    auto* const twin = std::ranges::find(theirs, side);
    if (twin == theirs.end()) {
      ours.push_back(side);
    } else {
      theirs.erase(twin);
    }
  }
  if (ours.empty() && theirs.empty()) return Order::kEqual;
  ours.erase(std::unique(ours.begin(), ours.end()), ours.end());
  theirs.erase(std::unique(theirs.begin(), theirs.end()), theirs.end());
  uint32_t ours_beaten = 0;
  uint32_t theirs_beaten = 0;
  for (size_t i = 0; i < ours.size(); ++i) {
    for (size_t j = 0; j < theirs.size(); ++j) {
      const Order order = ours[i] == nullptr || theirs[j] == nullptr
                              ? order_of(ours[i] != nullptr, theirs[j] != nullptr)
                              : compare(ours[i], theirs[j]);
      if (order == Order::kLess) ours_beaten |= 1U << i;
      if (order == Order::kGreater) theirs_beaten |= 1U << j;
    }
  }
  if (theirs_beaten + 1 == 1U << theirs.size()) return Order::kGreater;
  return ours_beaten + 1 == 1U << ours.size() ? Order::kLess : Order::kIncomparable;
}

}  // namespace margay
