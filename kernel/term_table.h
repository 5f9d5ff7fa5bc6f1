// The hash table behind hash-consing, and the top of every profile. It keeps each hash beside its
// pointer, so that neither a miss nor growing has to touch a term.
#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <vector>

#include "kernel/term.h"

namespace margay {

class TermTable {
 public:
  TermTable() : slots_(kInitialSlots) {}

  // The term with this hash that `matches`, which `create` makes if there is none.
  template <typename Matches, typename Create>
  Term find_or_add(uint32_t hash, const Matches& matches, const Create& create) {
    const size_t mask = slots_.size() - 1;
    size_t position = hash & mask;
    for (; slots_[position].term != nullptr; position = (position + 1) & mask) {
      if (slots_[position].hash == hash && matches(slots_[position].term)) {
        return slots_[position].term;
      }
    }
    Term term = create(size_++);
    slots_[position] = {term, hash};
    if (3 * size_t{size_} > 2 * slots_.size()) rehash(2 * slots_.size());
    return term;
  }

  // The next term's id is the new size, so the caller must renumber those that stay.
  template <typename Stays>
  void keep_only(const Stays& stays) {
    for (Slot& slot : slots_) {
      if (slot.term == nullptr || stays(slot.term)) continue;
      slot.term = nullptr;
      --size_;
    }
    rehash(std::max(kInitialSlots, std::bit_ceil(4 * size_t{size_})));
  }

  uint32_t size() const { return size_; }

 private:
  static constexpr size_t kInitialSlots = 1024;

  struct __attribute__((packed)) Slot {
    Term term = nullptr;
    uint32_t hash = 0;
  };

  void rehash(size_t slots) {
    std::vector<Slot> fresh(slots);
    const size_t mask = slots - 1;
    for (const Slot& slot : slots_) {
      if (slot.term == nullptr) continue;
      size_t position = slot.hash & mask;
      while (fresh[position].term != nullptr) position = (position + 1) & mask;
      fresh[position] = slot;
    }
    slots_.swap(fresh);
  }

  std::vector<Slot> slots_;
  uint32_t size_ = 0;
};

}  // namespace margay
