// Random THF terms over vocabulary.h. A seed gives the same terms on every platform.
//
// A type is named by the letter of a constant that has it: a for $i, s for $o, f, p, r, m, n, e, k.
#pragma once

#include <cstdint>
#include <iterator>
#include <random>
#include <string>
#include <string_view>
#include <vector>

namespace margay {

class RandomThf {
 public:
  struct Variable {
    std::string name;
    char type;
  };

  explicit RandomThf(uint32_t seed, std::vector<Variable> free_variables = {})
      : engine_(seed), scope_(std::move(free_variables)) {}

  // Over X, Y, B, F, P and R of the vocabulary.
  static RandomThf with_variables(uint32_t seed);

  int below(size_t bound) { return static_cast<int>(engine_() % bound); }
  bool one_in(size_t cases) { return below(cases) == 0; }
  template <typename Items>
  auto pick(const Items& items) {
    return items[below(std::size(items))];
  }

  // In parentheses unless it is a name.
  std::string term(char type, int depth);
  // An individual made of a, b, f, g, h, X, Y and Z alone.
  std::string first_order_term(int depth);

 private:
  std::string leaf(char type);
  std::string expand(std::string_view production, int depth);

  std::mt19937 engine_;
  std::vector<Variable> scope_;
};

// How many times its usual size a random test runs: $MARGAY_TEST_SCALE, or 1.
uint32_t test_scale();

}  // namespace margay
