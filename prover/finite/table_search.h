// Finds tables for the symbols of some clauses, over finite types whose elements are taken to
// differ. A SAT solver proposes the entries, and learns only the instances that it has violated.
// Nothing here is trusted: the tables are a guess, which proof by cases must confirm.
//
// In the manner of Solar-Lezama and others, "Combinatorial Sketching for Finite Programs" (2006).
#pragma once

#include <absl/container/flat_hash_map.h>
#include <absl/container/inlined_vector.h>

#include <vector>

#include "prover/finite/finite_types.h"
#include "prover/model/circuit.h"

namespace margay::finite {

// Elements, by their places in their domains.
using Places = absl::InlinedVector<uint32_t, 4>;

// The guess that turning the elements of `type` in cycles of `length` changes no entry of `symbol`.
struct Rotation {
  Term symbol = nullptr;
  Type type = nullptr;
  uint32_t length = 1;
};

// Whether its parameters and its result have finite types.
bool has_table(FiniteTypes& types, Type function);

class TableSearch {
 public:
  // It leaves out the clauses that mention any other type.
  TableSearch(FiniteTypes& types, const ClauseList& clauses, Rotation rotation,
              finder::Effort& effort);

  // Whether there are such tables. Throws what finder::Circuit does.
  bool run();
  uint32_t entry(Term symbol, const Places& arguments);

 private:
  // A literal, or else the claim that two applications of a variable have the same arguments.
  struct Test {
    Literal literal;
    Term twin = nullptr;
  };
  struct Constraint {
    TermList variables;
    std::vector<std::vector<Test>> tests;  // By how many of the variables they need.
  };
  struct Cell {
    std::vector<finder::Bit> bits;  // By value.
    uint32_t value = 0;
  };

  bool can_evaluate(Term term);
  void add_constraint(const Clause& clause);
  uint32_t cell_value(Term symbol, Places arguments, Type type);
  uint32_t applied(Type type, uint32_t function, std::span<const uint32_t> arguments);
  uint32_t value_of(Term term);
  bool holds(const Test& test);
  size_t refute_tables(const Constraint& constraint, size_t assigned);
  void forbid(const Constraint& constraint);

  FiniteTypes& types_;
  Rotation rotation_;
  finder::Effort& effort_;
  finder::Circuit circuit_;
  std::vector<Constraint> constraints_;
  absl::flat_hash_map<std::pair<Term, Places>, uint32_t> cell_places_;
  std::vector<Cell> cells_;
  std::vector<uint32_t> assignment_;  // By the index of the variable.
  std::vector<finder::Bit>* entries_read_ = nullptr;
};

}  // namespace margay::finite
