// A random finite model, in which any formula of reference_syntax.h is true or false.
//
// A sort is known by its size alone, and an element is a number below that. A function is its
// table of values, read as the digits of a number. False is 0 and true is 1.
#pragma once

#include <cstdint>
#include <span>
#include <string_view>
#include <utility>
#include <vector>

#include "support/reference_syntax.h"

namespace margay::reference {

class Model {
 public:
  Model(const Theory& theory, uint64_t seed);

  bool holds(const Tree& formula);
  // Whether every premise of `theory` holds, and some goal, if it has any, does not.
  bool refutes(const Theory& theory);

  // A variable for types ranges over a few sizes. In TF1 that is exact, since a model chooses its
  // sorts. TH1 has ever larger types too, and this says whether `type` is among the few.
  bool can_range_over(const Sort& type) const;

 private:
  struct Value {
    uint64_t element;
    uint64_t size;
  };
  using Values = std::span<const Value>;

  uint64_t size_of(const Sort& sort) const;
  Value value(const Tree& tree, Values arguments = {});
  Value application(const Tree& tree, Values arguments);
  Value connective(const Tree& tree);
  Value binder(const Tree& tree);
  Value sort_binder(const Tree& tree);
  Value let(const Tree& tree, Values arguments);
  Value lambda(const Tree& tree, Values arguments);
  Value body_at(const Tree& binder, Value bound, Values arguments = {});
  Value symbol(const Tree& tree, Values arguments);
  Value symbol_at(const Symbol& symbol, std::span<const uint64_t> sizes, std::vector<Value>& given,
                  uint64_t key) const;
  Value built_in(Meaning meaning, Values operands, uint64_t size) const;
  static Value call(Value function, Values arguments);

  uint64_t seed_;
  std::vector<std::string_view> objects_;  // The distinct ones: each is the element at its place.
  std::vector<uint64_t> sort_sizes_;       // What $i and the constructors may give.
  std::vector<uint64_t> type_sizes_;       // Those, and of truth values and small functions.
  std::vector<std::pair<std::string_view, uint64_t>> bound_sorts_;
  std::vector<std::pair<std::string_view, Value>> bound_variables_;
};

}  // namespace margay::reference
