// Comparisons and equations of numbers as bounds for the simplex method. Each monomial is an
// unknown of its own, so what a product means is left to product_lemmas.h.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <array>
#include <optional>
#include <utility>
#include <vector>

#include "calculus/numbers/algebra.h"
#include "calculus/numbers/simplex.h"
#include "prover/sat/sat_solver.h"

namespace margay::ground {

class LinearTheory {
 public:
  // A monomial, or a sum of them without a constant.
  struct Unknown {
    Polynomial form;
    bool is_integer = false;
    std::vector<uint32_t> atoms;  // The SAT variables that bound it.

    bool is_monomial() const { return form.summands.size() == 1; }
  };
  // The two reasons may be the same.
  struct Implication {
    Bit bit = 0;
    std::array<Bit, 2> reasons{};
  };

  LinearTheory(const Algebra& algebra, const SatSolver& solver)
      : algebra_(algebra), solver_(solver) {}

  void add_monomials(const Polynomial& polynomial);
  // What the SAT variable says if it is true. Returns its value if that is fixed.
  std::optional<bool> add_atom(uint32_t variable, const Constraint& constraint);
  bool has_atom(uint32_t variable) const { return variable < atoms_.size() && atoms_[variable]; }

  // Both give false on a conflict. A disequation bounds nothing.
  bool assume(Bit bit);
  bool solve() { return simplex_.solve(); }
  std::vector<Bit> conflict() const;
  std::vector<Implication> take_implications() { return std::exchange(implications_, {}); }
  size_t mark() const { return simplex_.mark(); }
  void undo(size_t mark);

  // Whether the present values, which may break other bounds, make the literal true.
  bool is_satisfied(Bit bit) const;
  // Takes down the solution, for what follows.
  void fix_values() { values_ = simplex_.solution(); }
  const Rational& value(Simplex::Variable unknown) const { return values_[unknown]; }
  bool has_equal_sides(uint32_t variable) const {
    const Atom& atom = atoms_[variable].value();
    return atom.unknown < values_.size() && values_[atom.unknown] == atom.value.number;
  }
  // A product that is no unknown has the product of its factors' values, and an atom that is none
  // 0.
  Rational value_of(const Monomial& monomial) const;
  Rational value_of(const Polynomial& polynomial) const;
  bool is_unknown(const Monomial& monomial) const { return monomials_.contains(monomial); }

  const std::vector<Unknown>& unknowns() const { return unknowns_; }
  const Simplex& simplex() const { return simplex_; }

 private:
  // The unknown is at least `value`, at most, or just that.
  struct Atom {
    Simplex::Variable unknown = 0;
    std::optional<Simplex::Side> side;
    Nearby value;
  };

  Simplex::Variable unknown_for(const Polynomial& form);
  Atom meaning_of(Bit bit) const;
  void draw_implication(uint32_t variable);

  const Algebra& algebra_;
  const SatSolver& solver_;
  Simplex simplex_;
  std::vector<Unknown> unknowns_;
  absl::flat_hash_map<Monomial, Simplex::Variable> monomials_;
  absl::flat_hash_map<Polynomial, Simplex::Variable> sums_;
  std::vector<std::optional<Atom>> atoms_;  // By SAT variable.
  std::vector<Implication> implications_;
  std::vector<Rational> values_;
};

}  // namespace margay::ground
