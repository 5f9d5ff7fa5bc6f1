// What the symbols give at their arguments: either left to the solver, or fixed by a candidate
// model. An entry exists only once a formula asks for it, because a higher-order symbol may have
// more tuples of arguments than could ever be listed.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <span>
#include <utility>
#include <vector>

#include "kernel/model.h"
#include "prover/model/symbolic_values.h"

namespace margay::finder {

using Tables = absl::flat_hash_map<Symbol, Table>;

class SymbolTables {
 public:
  // Without `fixed`, the solver chooses.
  SymbolTables(SymbolicValues& values, const Tables* fixed) : values_(values), fixed_(fixed) {}

  // With fewer arguments than the symbol takes, the result is a function.
  Symbolic apply(Symbol symbol, const SymbolicList& arguments);
  // Choice at the type of `symbol`, as Model::choices describes it.
  Symbolic choose(Symbol symbol, Symbolic set);
  // Supplies an entry, unless there is one already. The arguments are known.
  void preset(Symbol symbol, const SymbolicList& arguments, Symbolic result);

  // What the solver has just chosen.
  Tables read() const;

 private:
  struct Entry {
    SymbolicList arguments;
    Symbolic result;
  };
  struct Entries {
    std::vector<Entry> at_known;
    std::vector<Entry> at_unknown;
  };

  Symbolic tabulate(Symbol symbol, SymbolicList arguments);
  Symbolic look_up(const Table& table, std::span<const Symbolic> arguments, Type result);
  Symbolic guess(Symbol symbol, const SymbolicList& arguments);
  Symbolic split_on(size_t index, Symbol symbol, SymbolicList arguments);
  void add_entry(Symbol symbol, const Entry& entry);
  void require_congruence(const Entry& first, const Entry& second);

  SymbolicValues& values_;
  const Tables* fixed_;
  absl::flat_hash_map<Symbol, Entries> entries_;
  absl::flat_hash_map<std::pair<Symbol, SymbolicList>, Symbolic> applications_;
};

}  // namespace margay::finder
