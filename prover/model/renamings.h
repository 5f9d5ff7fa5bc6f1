// Isomorphism, as renaming the elements of each sort. The entries of all tables are read in one
// fixed order, so the models of one size have a lexicographic order, and each class of isomorphic
// models has a least member.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

#include "kernel/model.h"
#include "kernel/term.h"

namespace margay::finder {

// The value of each symbol.
using Structure = std::vector<Value>;

// For each sort, the former number of each element.
using Renaming = absl::flat_hash_map<Type, std::vector<Element>>;

class Renamings {
 public:
  struct Entry {
    size_t symbol;
    uint64_t position;  // In its value.
    // For some sorts, how many of their first elements decide the arguments.
    std::vector<std::pair<Type, uint32_t>> reach;
  };

  // A renaming that gives a lesser structure, as the first `length` entries show.
  struct Improvement {
    Renaming renaming;
    size_t length = 0;
  };

  // The constants among the symbols are read first, in this order.
  Renamings(const Domains& domains, TermSpan symbols);

  const Domains& domains() const { return domains_; }
  const std::vector<Entry>& entries() const { return entries_; }
  Type result_of(const Entry& entry) const { return types_[entry.symbol]->result; }

  Renaming exchange(Type sort, Element first, Element second) const;
  // The position that the entry had. The renaming need only cover the entry's reach.
  uint64_t former_position(const Entry& entry, const Renaming& renaming) const;
  Structure renamed(const Structure& structure, const Renaming& renaming) const;

  // Nothing if `structure` is the least of its class.
  std::optional<Improvement> improve(const Structure& structure) const;
  Structure least_form(Structure structure) const;

 private:
  void add_sorts(Type type, Entry& entry) const;
  uint64_t former_tuple(Type function, uint64_t position, const Renaming& renaming) const;
  uint64_t former_value(Type type, uint64_t position, const Renaming& renaming) const;

  const Domains& domains_;
  std::vector<Type> types_;
  std::vector<Entry> entries_;
};

}  // namespace margay::finder
