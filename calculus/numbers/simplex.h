// Whether bounds on variables and on linear forms of them can all hold, over the rationals. Bounds
// come and go as a search decides and backtracks, and the tableau stays.
//
// After Dutertre and de Moura, "A Fast Linear-Arithmetic Solver for DPLL(T)" (2006).
#pragma once

#include <array>
#include <compare>
#include <cstdint>
#include <optional>
#include <set>
#include <utility>
#include <vector>

#include "kernel/rational.h"

namespace margay {

// A number plus a multiple of an infinitesimal, which lets a strict bound be a weak one.
struct Nearby {
  Rational number;
  Rational infinitesimal;

  // The linter takes the 0 in the generated comparison for a pointer.
  std::strong_ordering operator<=>(const Nearby&) const = default;  // NOLINT(modernize-use-nullptr)
  Nearby operator+(const Nearby& other) const {
    return {number + other.number, infinitesimal + other.infinitesimal};
  }
  Nearby operator*(const Rational& factor) const {
    return {number * factor, infinitesimal * factor};
  }
  Nearby operator-(const Nearby& other) const { return *this + other * -1; }
};

class Simplex {
 public:
  using Variable = uint32_t;
  using Form = std::vector<std::pair<Variable, Rational>>;  // By rising variable.
  using Reason = uint32_t;
  enum class Side : uint8_t { kLower, kUpper };

  struct Bound {
    Nearby value;
    Reason reason = 0;
  };
  // Each bound's distance from its variable, times the multiplier, adds up to less than nothing.
  struct Culprit {
    Reason reason = 0;
    Rational multiplier;
  };

  Variable add_variable(const Rational& value = 0);
  // One that always equals `form`.
  Variable add_form(const Form& form);

  // Each gives false on a conflict. The first sees only one between the bounds of `variable`.
  bool tighten(Variable variable, Side side, const Bound& bound);
  bool solve();
  const std::vector<Culprit>& conflict() const { return conflict_; }

  size_t mark() const { return trail_.size(); }
  void undo(size_t mark);

  const std::optional<Bound>& bound(Variable variable, Side side) const {
    return columns_[variable].bounds[static_cast<size_t>(side)];
  }
  // The solution, with a number for the infinitesimal that keeps all bounds.
  std::vector<Rational> solution() const;
  const Nearby& value(Variable variable) const { return columns_[variable].value; }

 private:
  static constexpr uint32_t kNoRow = UINT32_MAX;

  struct Column {
    Nearby value;
    std::array<std::optional<Bound>, 2> bounds;
    uint32_t own_row = kNoRow;   // If it is basic.
    std::vector<uint32_t> rows;  // In whose forms it occurs.
  };
  struct Row {
    Variable basic = 0;
    Form form;
  };
  struct Change {
    Variable variable = 0;
    Side side = Side::kLower;
    std::optional<Bound> before;
  };

  std::optional<Side> violated_side(Variable variable) const;
  bool can_move(Variable variable, bool upwards) const;
  std::optional<Variable> entering(const Row& row, bool must_rise, bool by_bland) const;
  void shift(Variable variable, const Nearby& amount);
  void add_multiple(uint32_t row, const Rational& factor, const Form& form);
  void pivot(uint32_t row, Variable variable);

  std::vector<Column> columns_;
  std::vector<Row> rows_;
  std::set<Variable> suspects_;  // All basic variables that break a bound are among them.
  std::vector<Change> trail_;
  std::vector<Culprit> conflict_;
};

}  // namespace margay
