#include "prover/ground/linear_theory.h"

namespace margay::ground {

using Side = Simplex::Side;

void LinearTheory::add_monomials(const Polynomial& polynomial) {
  for (const Summand& summand : polynomial.summands)
    unknown_for(Polynomial::of_monomial(summand.monomial));
}

Simplex::Variable LinearTheory::unknown_for(const Polynomial& form) {
  if (form.summands.size() == 1) {
    const auto [entry, is_new] = monomials_.try_emplace(form.summands[0].monomial);
    if (!is_new) return entry->second;
    entry->second = simplex_.add_variable();
  } else {
    if (const auto known = sums_.find(form); known != sums_.end()) return known->second;
    Simplex::Form row;
    for (const auto& [monomial, coefficient] : form.summands)
      row.emplace_back(unknown_for(Polynomial::of_monomial(monomial)), coefficient);
    sums_[form] = simplex_.add_form(row);
  }
  unknowns_.push_back({form, algebra_.has_only_integers(form)});
  return static_cast<Simplex::Variable>(unknowns_.size() - 1);
}

// All comparisons of multiples of one form are bounds on one unknown.
std::optional<bool> LinearTheory::add_atom(uint32_t variable, const Constraint& constraint) {
  if (constraint.polynomial.is_constant())
    return constraint.holds_at(constraint.polynomial.constant);
  auto [form, sign] = constraint.is_inequality() ? algebra_.tightened(constraint) : constraint;
  const int direction = form.summands[0].coefficient.sign();
  form = direction / form.content() * form;
  const Rational limit = -std::exchange(form.constant, 0);
  Atom atom{unknown_for(form), {}, {limit, sign == Sign::kPositive ? direction : 0}};
  if (constraint.is_inequality()) atom.side = direction > 0 ? Side::kLower : Side::kUpper;
  if (unknowns_[atom.unknown].is_integer && !limit.is_whole()) return false;
  unknowns_[atom.unknown].atoms.push_back(variable);
  atoms_.resize(variable + 1);
  atoms_[variable] = std::move(atom);
  draw_implication(variable);
  return {};
}

// Of a false equation, this is still the equation.
LinearTheory::Atom LinearTheory::meaning_of(Bit bit) const {
  Atom atom = atoms_[bit / 2].value();
  if (bit % 2 == 0 || !atom.side) return atom;
  const Nearby step = unknowns_[atom.unknown].is_integer ? Nearby{1, 0} : Nearby{0, 1};
  if (atom.side == Side::kLower) return {atom.unknown, Side::kUpper, atom.value - step};
  return {atom.unknown, Side::kLower, atom.value + step};
}

bool LinearTheory::assume(Bit bit) {
  const Atom atom = meaning_of(bit);
  if (!atom.side && bit % 2 == 1) return true;
  const size_t before = simplex_.mark();
  for (const Side side : {Side::kLower, Side::kUpper}) {
    if (atom.side.value_or(side) == side &&
        !simplex_.tighten(atom.unknown, side, {atom.value, bit}))
      return false;
  }
  if (simplex_.mark() == before) return true;
  for (const uint32_t variable : unknowns_[atom.unknown].atoms) {
    const bool is_disequation = !atoms_[variable].value().side && solver_.is_false(2 * variable);
    if (solver_.is_open(2 * variable) || is_disequation) draw_implication(variable);
  }
  return true;
}

void LinearTheory::draw_implication(uint32_t variable) {
  const auto& [unknown, side, value] = atoms_[variable].value();
  const std::optional<Simplex::Bound>& lower = simplex_.bound(unknown, Side::kLower);
  const std::optional<Simplex::Bound>& upper = simplex_.bound(unknown, Side::kUpper);
  const auto imply = [&](bool holds, Bit reason, Bit other) {
    implications_.push_back({2 * variable + (holds ? 0 : 1), {reason, other}});
  };
  if (lower && (side == Side::kLower ? lower->value >= value : lower->value > value)) {
    imply(side == Side::kLower, lower->reason, lower->reason);
  } else if (upper && (side == Side::kUpper ? upper->value <= value : upper->value < value)) {
    imply(side == Side::kUpper, upper->reason, upper->reason);
  } else if (!side && lower && upper && lower->value == upper->value) {
    imply(true, lower->reason, upper->reason);
  }
}

std::vector<Bit> LinearTheory::conflict() const {
  std::vector<Bit> bits;
  for (const Simplex::Culprit& culprit : simplex_.conflict()) bits.push_back(culprit.reason);
  return bits;
}

void LinearTheory::undo(size_t mark) {
  simplex_.undo(mark);
  implications_.clear();
}

bool LinearTheory::is_satisfied(Bit bit) const {
  const auto& [unknown, side, limit] = atoms_[bit / 2].value();
  const Nearby& present = simplex_.value(unknown);
  const bool holds = !side                  ? present == limit
                     : side == Side::kLower ? present >= limit
                                            : present <= limit;
  return holds == (bit % 2 == 0);
}

Rational LinearTheory::value_of(const Monomial& monomial) const {
  const auto known = monomials_.find(monomial);
  if (known != monomials_.end() && known->second < values_.size()) return values_[known->second];
  if (monomial.size() == 1) return 0;
  Rational product = 1;
  for (Term atom : monomial) product *= value_of(Monomial{atom});
  return product;
}

Rational LinearTheory::value_of(const Polynomial& polynomial) const {
  Rational sum = polynomial.constant;
  for (const auto& [monomial, coefficient] : polynomial.summands)
    sum += coefficient * value_of(monomial);
  return sum;
}

}  // namespace margay::ground
