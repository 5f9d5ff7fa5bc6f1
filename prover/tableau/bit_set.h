// A set of literals, made for one question: does it include that other set?
#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "prover/tableau/world_solver.h"

namespace margay::tableau {

class BitSet {
 public:
  bool contains(Bit bit) const { return (word(bit / kWordBits) >> bit % kWordBits & 1) != 0; }

  // False if it was there already.
  bool insert(Bit bit) {
    if (contains(bit)) return false;
    if (bit / kWordBits >= words_.size()) words_.resize(bit / kWordBits + 1);
    words_[bit / kWordBits] |= uint64_t{1} << bit % kWordBits;
    return true;
  }

  bool includes(const BitSet& other) const {
    for (size_t i = 0; i < other.words_.size(); ++i) {
      if ((other.words_[i] & ~word(i)) != 0) return false;
    }
    return true;
  }

 private:
  static constexpr Bit kWordBits = 64;

  uint64_t word(size_t i) const { return i < words_.size() ? words_[i] : 0; }

  std::vector<uint64_t> words_;
};

}  // namespace margay::tableau
