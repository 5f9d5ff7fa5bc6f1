// Values that depend on what the solver will choose. A truth value is one bit, an element is a bit
// for each member of its domain, of which one is on, and a function is its results side by side.
#pragma once

#include <absl/container/flat_hash_map.h>
#include <absl/container/inlined_vector.h>
#include <absl/container/node_hash_set.h>

#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include "kernel/model.h"
#include "prover/model/circuit.h"

namespace margay::finder {

using BitSpan = absl::Span<const Bit>;

struct SymbolicNode {
  Type type = nullptr;
  Bits own_bits;
  bool is_known = false;  // Every bit is constant.
  // A known element of a sort has no bits of its own, or a large domain would take the square of
  // its size. It has a window on a row that is on only in the middle.
  BitSpan window;
  Element element = 0;

  bool is_known_element() const { return !window.empty(); }
  BitSpan bits() const { return is_known_element() ? window : own_bits; }

  bool operator==(const SymbolicNode& other) const {
    return type == other.type && own_bits == other.own_bits && element == other.element;
  }
  template <typename Hash>
  friend Hash AbslHashValue(Hash hash, const SymbolicNode& node) {
    return Hash::combine(std::move(hash), node.type, node.own_bits, node.element);
  }
};

// Shared, so that the pointer can be a key.
using Symbolic = const SymbolicNode*;
using SymbolicList = absl::InlinedVector<Symbolic, 4>;

class SymbolicValues {
 public:
  // A value that something may have, and when it has it.
  struct Possibility {
    Bit guard;
    uint64_t position;  // Among the values of its type.
  };

  SymbolicValues(const Domains& domains, Circuit& circuit, Effort& effort)
      : domains_(domains), circuit_(circuit), effort_(effort) {}

  const Domains& domains() const { return domains_; }
  Circuit& circuit() { return circuit_; }
  // Throws TooLarge if a value of `type` has too many results to be written out.
  void expect_to_fit(Type type) const;

  Symbolic make(Type type, Bits bits);
  Symbolic known(Type type, const Value& value);
  Symbolic nth(Type type, uint64_t position);
  // Any value whose results are among the first `most` elements.
  Symbolic unknown(Type type, uint32_t most = UINT32_MAX);

  // The bit that says whether the result at `index` is `element`.
  Bit result_is(Symbolic value, size_t index, Element element) const;
  Bit equal(Symbolic first, Symbolic second);
  Symbolic apply(Symbolic function, std::span<const Symbolic> arguments);
  // The option whose guard is on. Exactly one guard must be.
  Symbolic select(const Bits& guards, const SymbolicList& options);

  uint64_t count_possibilities(Symbolic value) const;
  std::vector<Possibility> possibilities(Symbolic value);

  // Unless it is known, the circuit must just have been solved.
  Value read(Symbolic value) const;

 private:
  Symbolic known_element(Type sort, Element element);
  Bits one_of(uint32_t count);
  size_t bits_per_result(Type type) const;

  const Domains& domains_;
  Circuit& circuit_;
  Effort& effort_;
  absl::node_hash_set<SymbolicNode> nodes_;
  absl::flat_hash_map<Type, std::vector<Bit>> rows_;  // By sort, for the windows.
  absl::flat_hash_map<std::pair<Type, uint64_t>, Symbolic> by_position_;
};

}  // namespace margay::finder
