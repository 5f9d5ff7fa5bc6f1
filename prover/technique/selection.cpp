#include "prover/technique/selection.h"

#include <algorithm>
#include <optional>
#include <tuple>

#include "kernel/traversal.h"

namespace margay {
namespace {

// Finding the maximal literals is quadratic, so a longer clause settles for its largest.
constexpr uint32_t kLongestOrdered = 200;

std::vector<uint32_t> maximal_literals(LiteralSpan clause, const Ordering& ordering) {
  if (clause.size() > kLongestOrdered) {
    const auto largest = std::ranges::max_element(clause, {}, &Literal::size);
    return {static_cast<uint32_t>(largest - clause.begin())};
  }
  std::vector<uint32_t> maximal;
  for (uint32_t i = 0; i < clause.size(); ++i) {
    bool dominated = false;
    std::erase_if(maximal, [&](uint32_t other) {
      const Order order = dominated ? Order::kLess : ordering.compare(clause[i], clause[other]);
      dominated = order == Order::kLess;
      return order == Order::kGreater;
    });
    if (!dominated) maximal.push_back(i);
  }
  return maximal;
}

// A flexible literal unifies with everything, so selecting it would restrict nothing.
bool is_selectable(const Literal& literal) {
  return !literal.positive &&
         !(literal.left->is_flex() && (!literal.is_equation() || literal.right->is_flex()));
}

int64_t rigid_symbols(const Literal& literal) {
  int64_t count = 0;
  for_each_subterm(literal, [&](Term term) {
    count += term->is_flex() ? 0 : 1;
    return !term->is_flex();
  });
  return count;
}

bool predicate_occurs_positively(LiteralSpan clause, const Literal& literal) {
  return !literal.is_equation() && std::ranges::any_of(clause, [&](const Literal& other) {
    return other.positive && !other.is_equation() && other.left->head() == literal.left->head();
  });
}

// The literal with the greatest preference is selected.
std::tuple<int64_t, int64_t, int64_t> preference(LiteralSpan clause, const Literal& literal,
                                                 bool is_maximal, const Strategy& strategy) {
  const int64_t size = literal.size();
  const int64_t ground = literal.is_ground() ? 1 : 0;
  switch (strategy.select) {
    case Selection::kLargest:
      return {size, ground, 0};
    case Selection::kSmallest:
      return {-size, ground, 0};
    case Selection::kGround:
      return {ground, ground == 1 ? -size : size, rigid_symbols(literal)};
    case Selection::kSpecific:
      return {rigid_symbols(literal), -size, 0};
    case Selection::kMaximal:
      return {is_maximal ? 1 : 0, predicate_occurs_positively(clause, literal) ? 0 : 1, size};
    default:
      // A symbol that is declared late tends to be rare, and to have few partners.
      return {literal.is_equation() ? -1 : int64_t{literal.left->index}, rigid_symbols(literal), 0};
  }
}

bool wants_selection(LiteralSpan clause, const std::vector<uint32_t>& maximal,
                     const Strategy& strategy) {
  const auto positives = std::ranges::count_if(clause, &Literal::positive);
  switch (strategy.select_when) {
    case SelectionOccasion::kAlways:
      return true;
    case SelectionOccasion::kTied:
      return maximal.size() > 1;
    case SelectionOccasion::kTiedOrNotHorn:
      return maximal.size() > 1 || positives > 1;
    default:
      return std::ranges::any_of(maximal, [&](uint32_t i) { return is_selectable(clause[i]); });
  }
}

}  // namespace

Eligible eligible_literals(LiteralSpan clause, const Ordering& ordering, const Strategy& strategy) {
  std::vector<uint32_t> maximal = maximal_literals(clause, ordering);
  if (strategy.select == Selection::kNone || !wants_selection(clause, maximal, strategy)) {
    return {std::move(maximal), true};
  }
  std::optional<uint32_t> best;
  std::tuple<int64_t, int64_t, int64_t> best_preference;
  for (uint32_t i = 0; i < clause.size(); ++i) {
    if (!is_selectable(clause[i])) continue;
    const auto value = preference(clause, clause[i], std::ranges::count(maximal, i) > 0, strategy);
    if (!best || value > best_preference) {
      best = i;
      best_preference = value;
    }
  }
  if (!best) return {std::move(maximal), true};
  return {{*best}, false};
}

}  // namespace margay
