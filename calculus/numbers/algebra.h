// Terms as polynomials, literals as constraints on them, and the way back.
#pragma once

#include <absl/container/node_hash_map.h>

#include <optional>

#include "calculus/numbers/polynomial.h"
#include "kernel/clause.h"

namespace margay {

// What a constraint says of its polynomial.
enum class Sign : uint8_t { kPositive, kNotNegative, kZero, kNotZero };

struct Constraint {
  Polynomial polynomial;
  Sign sign = Sign::kZero;

  bool is_inequality() const { return sign <= Sign::kNotNegative; }
  bool holds_at(const Rational& value) const;
  Constraint negated() const;
};

// A comparison as `smaller < greater` or `smaller ≤ greater`, or the sides of an equation.
struct Sides {
  Term smaller = nullptr;
  Term greater = nullptr;
  Sign sign = Sign::kZero;  // Of their difference.
};

// It remembers terms, so it must forget() before any are freed.
class Algebra {
 public:
  explicit Algebra(Terms& terms) : terms_(terms) {}

  Terms& terms() const { return terms_; }
  void forget() { forms_.clear(); }

  const Polynomial& polynomial_of(Term number) { return form_of(number).polynomial; }
  // A sum or product that is too large to be multiplied out counts as an atom too.
  bool is_atom(Term number) { return form_of(number).size == 0; }
  // The atoms as they are written, also those that cancel out. Appends those that `atoms` lacks.
  void collect_atoms(Term number, TermList& atoms);

  // Nothing unless the literal compares or equates numbers.
  std::optional<Sides> sides_of(const Literal& literal) const;
  std::optional<Constraint> constraint_of(const Literal& literal);

  bool has_only_integers(const Polynomial& polynomial) const;
  // Over integers, an inequality with coprime coefficients that is not strict. Otherwise the same.
  Constraint tightened(Constraint inequality) const;

  // The least of the problem's sorts that has the atoms and the coefficients; null if none has.
  Type least_type_for(const Polynomial& polynomial) const;
  // The term in normal form. `type` must be at least that sort.
  Term term_of(const Polynomial& polynomial, Type type);
  // The same at any sort, rounded if that is $int. Null if there is no such term.
  Term term_near(const Polynomial& polynomial, Type type, bool rounds_up);
  Term converted(Term number, Type type);
  // With the positive summands on one side and the negative ones on the other. It is no constant.
  Literal literal_of(const Constraint& constraint);

 private:
  struct Form {
    Polynomial polynomial;
    size_t size = 0;  // Of the term down to its atoms, as a tree.
  };

  const Form& form_of(Term number);
  Form computed_form(Term number);

  Terms& terms_;
  absl::node_hash_map<Term, Form> forms_;
};

// Whether the head is one of those that polynomials see through.
bool is_polynomial_operation(const Terms& terms, Term term);

}  // namespace margay
