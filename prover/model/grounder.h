// Turns formulas into a circuit, for domains of given sizes, by evaluating them on symbolic values.
// A quantifier with few instances is written out. Any other is postponed: it becomes a bit that the
// solver is free to set, and refinement.h holds the solver to what it has claimed.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <cstdint>
#include <deque>
#include <tuple>
#include <utility>
#include <vector>

#include "kernel/term.h"
#include "prover/model/circuit.h"
#include "prover/model/loose_indices.h"
#include "prover/model/symbol_tables.h"
#include "prover/model/symbolic_values.h"

namespace margay::finder {

// When a formula's bit can be believed. Postponed quantifiers make "always" cost more.
enum class Trust : uint8_t { kWhenOn, kWhenOff, kAlways };

// What all circuits of one attempt share.
struct Setting {
  Terms& terms;
  LooseIndices& loose_indices;
  const Domains& domains;
  Effort& effort;
};

// Quantifiers of one kind in a row, read as ∀ variables. body, or for ∃ as ∀ variables. ¬body.
struct Block {
  Term formula = nullptr;
  std::vector<Type> variables;
  Term body = nullptr;
};

struct PostponedBlock {
  Block block;
  SymbolicList context;  // The values of the formula's loose indices.
  Bit holds = kOff;
  bool has_witness = false;  // If the bit is off, some instance fails.
  bool is_claim = false;     // If the bit is on, every instance has to hold.
};

class Grounder {
 public:
  // Without `fixed`, the solver chooses the tables.
  Grounder(const Setting& setting, const Tables* fixed)
      : setting_(setting),
        circuit_(setting.effort),
        values_(setting.domains, circuit_, setting.effort),
        tables_(values_, fixed) {}

  const Setting& setting() const { return setting_; }
  Circuit& circuit() { return circuit_; }
  SymbolicValues& values() { return values_; }
  SymbolTables& tables() { return tables_; }
  const std::deque<PostponedBlock>& postponed() const { return postponed_; }

  // Terms have no free variable, and no symbol that is to be unfolded.
  Bit formula(Term term, Trust trust);
  Symbolic value(Term term);
  Bit instance(const Block& block, const SymbolicList& context, const SymbolicList& variables,
               Trust trust);

 private:
  SymbolicList context_of(Term term);
  Bit compound_formula(Term term, Trust trust);
  Bit conjunction(Term left, bool left_sign, Term right, bool right_sign, Trust trust);
  Symbolic compound_value(Term term);
  Symbolic abstraction(Term function);
  Symbolic conditional(Term term);
  Symbolic apply_to_rest(Symbolic function, TermSpan arguments);

  Bit universal(Term quantified, Trust trust);
  Block block_to_postpone(Term quantified, Trust trust);
  Bit write_out(Term quantified, Trust trust);
  Bit postpone(Block block, Trust trust);

  Setting setting_;
  Circuit circuit_;
  SymbolicValues values_;
  SymbolTables tables_;
  std::vector<Symbolic> bound_;  // The values of the bound variables, the innermost last.
  uint64_t copies_ = 1;          // Instances of the enclosing quantifiers over functions.
  std::deque<PostponedBlock> postponed_;
  absl::flat_hash_map<std::pair<Term, SymbolicList>, PostponedBlock*> postponed_by_formula_;
  absl::flat_hash_map<std::tuple<Term, Trust, SymbolicList>, Bit> formulas_;
  absl::flat_hash_map<std::pair<Term, SymbolicList>, Symbolic> terms_;
};

// Of the negation, if `sign` is false.
inline Trust signed_trust(Trust trust, bool sign) {
  if (sign || trust == Trust::kAlways) return trust;
  return trust == Trust::kWhenOn ? Trust::kWhenOff : Trust::kWhenOn;
}

inline Bit signed_bit(Bit bit, bool sign) { return sign ? bit : -bit; }

}  // namespace margay::finder
