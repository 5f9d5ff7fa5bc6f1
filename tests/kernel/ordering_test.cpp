// Laws of the term and literal orderings, under random precedences and weights.

#include <doctest/doctest.h>

#include <algorithm>

#include "support/term_pool.h"

namespace margay {
namespace {

struct OrderingLaws : TermPool {
  // Rounds alternate between the path ordering and Knuth-Bendix.
  Ordering ordering_for(uint32_t round) {
    OrderingParameters parameters{round % 2 == 0, random.one_in(2)};
    const bool weighted = random.one_in(2);
    for (uint32_t symbol = 0; symbol < terms.signature().symbol_count(); ++symbol) {
      if (weighted) parameters.weights.push_back(1 + random.below(4));
      parameters.ranks.push_back(symbol);
      std::swap(parameters.ranks[symbol], parameters.ranks[random.below(symbol + 1)]);
    }
    return Ordering(parameters);
  }

  static std::string text_of(Term item) { return show(item); }
  std::string text_of(const Literal& item) {
    return (item.positive ? "+" : "-") + show(item.atom(terms));
  }

  // Irreflexive, asymmetric and transitive; and "less" is "greater" read backwards.
  template <typename Item>
  void check_strict_order(const Ordering& ordering, const std::vector<Item>& items) {
    std::vector<std::vector<size_t>> below(items.size());
    for (size_t i = 0; i < items.size(); ++i) {
      CHECK(ordering.compare(items[i], items[i]) == Order::kEqual);
      for (size_t j = 0; j < items.size(); ++j) {
        const bool greater = ordering.compare(items[i], items[j]) == Order::kGreater;
        CHECK(greater == (ordering.compare(items[j], items[i]) == Order::kLess));
        if (greater) below[i].push_back(j);
      }
    }
    for (size_t i = 0; i < items.size(); ++i) {
      for (const size_t j : below[i]) {
        REQUIRE_MESSAGE(std::ranges::includes(below[i], below[j]), text_of(items[i]), " > ",
                        text_of(items[j]), ", but not all that is below that");
      }
    }
  }
};

TEST_CASE_FIXTURE(OrderingLaws, "both orderings are strict orders on terms") {
  for (uint32_t round = 0; round < 6 * test_scale(); ++round) {
    INFO("round ", round);
    const std::vector<Term> pool = mixed_terms(50);
    check_strict_order(ordering_for(round), pool);
  }
}

TEST_CASE_FIXTURE(OrderingLaws, "both orderings are strict orders on literals") {
  for (uint32_t round = 0; round < 6 * test_scale(); ++round) {
    INFO("round ", round);
    std::vector<Literal> literals;
    while (literals.size() < 40) {
      Term left = higher_order_term();
      if (left->is_formula()) continue;
      Term right = left->is_boolean() ? nullptr : first_order_term();
      if (!left->is_function()) literals.push_back({left, right, random.one_in(2)});
    }
    check_strict_order(ordering_for(round), literals);
  }
}

TEST_CASE_FIXTURE(OrderingLaws, "both orderings are total on ground terms, above their subterms") {
  RandomThf ground(1);
  for (uint32_t round = 0; round < 6 * test_scale(); ++round) {
    std::vector<Term> pool;
    while (pool.size() < 30) pool.push_back(term(ground.term('a', 3)));
    const Ordering ordering = ordering_for(round);
    for (Term left : pool) {
      INFO(show(left));
      for (Term part : left->arguments()) CHECK(ordering.greater(left, part));
      for (Term right : pool) {
        const Order order = ordering.compare(left, right);
        CHECK(order != Order::kIncomparable);
        CHECK((order == Order::kEqual) == (left == right));
      }
    }
  }
}

TEST_CASE_FIXTURE(OrderingLaws, "both orderings are stable under substitution, without λ") {
  int compared = 0;
  for (uint32_t round = 0; round < 20 * test_scale(); ++round) {
    std::vector<Term> pool = mixed_terms(40);
    std::erase_if(pool, [](Term item) { return item->has_lambda; });
    const TermList values = substitution();
    const Ordering ordering = ordering_for(round);
    for (Term left : pool) {
      for (Term right : pool) {
        if (left->type != right->type || left->is_ground() || !ordering.greater(left, right))
          continue;
        Term new_left = instantiate(terms, left, values);
        Term new_right = instantiate(terms, right, values);
        REQUIRE_MESSAGE(ordering.greater(new_left, new_right), "round ", round, ": ",
                        show(terms.equation(left, right)), " becomes ",
                        show(terms.equation(new_left, new_right)));
        ++compared;
      }
    }
  }
  CHECK(compared > 500);
}

// The rewriter would take n B ≃ n ⊤ for a rule that always decreases, and loop on n ⊤.
TEST_CASE_FIXTURE(OrderingLaws, "a Boolean variable is not above a value that it can take") {
  for (const bool path_order : {false, true}) {
    CHECK_FALSE(Ordering({path_order}).greater(term("n @ B"), term("n @ $true")));
  }
}

}  // namespace
}  // namespace margay
