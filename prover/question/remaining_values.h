// Patterns for the values that are spelled otherwise than those found so far.
//
// A prover cannot show that a ≠ b, so a question cannot just ask for something else. It is put at
// each of these patterns instead. They are the cases that a list of patterns leaves uncovered, as a
// compiler finds them for a match that is not exhaustive.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <span>
#include <vector>

#include "kernel/term.h"

namespace margay {

struct ValuePattern {
  TermList values;
  TermList conditions;  // A number, truth value or function has to differ provably.
};

class RemainingValues {
 public:
  // The patterns are for tuples of these types, and have the symbols of `formulas`.
  RemainingValues(Terms& terms, std::vector<Type> types, TermSpan formulas);

  // The instances of `tuple` go too, if they are known to be answers.
  void rule_out(TermSpan tuple, bool with_instances);

  // Empty if nothing remains, or if the patterns would be too many to search.
  std::vector<ValuePattern> patterns();

 private:
  struct Excluded {
    TermList tuple;
    TermList wildcards;  // The variables that cover all values.
  };
  // Columns are stacks, with the next one last.
  struct Row {
    std::vector<Term> cells;  // Null covers all values.
    const Excluded* source;
  };
  using Rows = std::vector<Row>;
  using Patterns = std::vector<ValuePattern>;

  bool is_atomic(Type type) const;
  void push_cells(Row& row, TermSpan values) const;
  Patterns uncovered(std::vector<Type> columns, Rows rows);
  Patterns by_symbol(Type type, const std::vector<Type>& columns, const Rows& rows);
  Patterns by_value(Type type, const std::vector<Type>& columns, const Rows& rows);
  void extend(Patterns& patterns, const Patterns& rests, Term value, TermSpan conditions = {});
  Term fresh(Type type) { return terms_.variable(variables_++, type); }

  Terms& terms_;
  std::vector<Type> types_;
  // By type: the symbols that give it or, if it is atomic, the terms of the input that have it.
  absl::flat_hash_map<Type, TermList> spellings_;
  std::vector<Excluded> excluded_;
  uint32_t variables_ = 0;
  size_t work_ = 0;
};

}  // namespace margay
