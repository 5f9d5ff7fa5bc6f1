// The problem read as a functional program: constructors, and functions that are defined by
// equations over patterns. That reading only steers the search, so it need not be right.
#pragma once

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>

#include <span>
#include <vector>

#include "kernel/ordering.h"
#include "prover/induction/steps.h"

namespace margay::induction {

struct Equation {
  Term left = nullptr;
  Term right = nullptr;
  // It ends in left ≃ right, or in the atom. It applies where the literals before that are false.
  // One of the form t ≠ pattern may bind further variables, as a `match` on t does.
  const Clause* clause = nullptr;
  bool may_loop = false;  // It would apply to its own recursive call, but for those literals.

  LiteralSpan escapes() const { return clause->literals().first(clause->size() - 1); }
};

// Whether `escape` has a variable to which `values` gives no value, and which its pattern binds.
bool binds_variables(const Literal& escape, TermSpan values);

// Why a call matches no equation.
struct Blockage {
  TermList terms;                // Those that would have to begin with a constructor.
  bool is_half_matched = false;  // Another constructor that the patterns ask for is there.
};

class Program {
 public:
  explicit Program(Steps& steps) : steps_(steps) {}

  // The first list for a type counts.
  void add_constructors(TermSpan constructors);
  // False if `clause` defines no function.
  bool add_equation(const Clause* clause);
  // Says that a law speaks of the symbols in `clause`, so that they are no parameters.
  void note_symbols(const Clause* clause);

  TermSpan constructors_of(Type type) const;
  bool is_recursive(Type type) const;
  bool is_constructed(Term term) const {
    return term->is_truth_value() || term->is_numeral() ||
           (term->is_constant_headed() && constructors_.contains(term->head()));
  }
  std::span<const Equation> equations_of(Term call) const;
  bool is_defined(Term term) const { return !equations_of(term).empty(); }
  // A constant that stands for any value, such as a Skolem symbol.
  bool is_parameter(Term head) const;

  Blockage blockage_of(Term call) const;
  // The defined functions in `term`, and those that they call, the nearest first.
  TermList functions_behind(Term term) const;
  // Whether one of those may recur on what is two constructors deep.
  bool takes_long_steps(Term term) const;
  // Or on a value of the type of `variable` that it has computed.
  bool recurs_on_computed(Term term, Term variable) const;
  // A path order in which a function is above those that it calls.
  OrderingParameters ordering() const;

 private:
  bool is_pattern(Term term, TermList& variables) const;
  bool order_escapes(LiteralList& escapes, TermList& bound) const;
  bool add_oriented(const Clause* clause, uint32_t index, Term left, Term right);
  bool add_branches(const Clause* clause, Term left, Term conditional);
  bool find_blocking(Term pattern, Term term, Blockage& blockage) const;
  bool accumulates(Term function) const;

  Steps& steps_;
  absl::flat_hash_map<Type, TermList> constructors_by_type_;
  absl::flat_hash_set<Term> constructors_;
  absl::flat_hash_map<Term, std::vector<Equation>> equations_;
  absl::flat_hash_set<Term> mentioned_;
};

}  // namespace margay::induction
