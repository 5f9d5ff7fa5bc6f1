#include "calculus/numbers/simplex.h"

#include <algorithm>

namespace margay {
namespace {

using Side = Simplex::Side;

Side opposite(Side side) { return side == Side::kLower ? Side::kUpper : Side::kLower; }

bool is_beyond(const Nearby& value, Side side, const Nearby& bound) {
  return side == Side::kLower ? value < bound : value > bound;
}

auto entry_of(auto& form, Simplex::Variable variable) {
  return std::ranges::lower_bound(form, variable, {}, &Simplex::Form::value_type::first);
}

}  // namespace

Simplex::Variable Simplex::add_variable(const Rational& value) {
  columns_.push_back({{value}});
  return static_cast<Variable>(columns_.size() - 1);
}

Simplex::Variable Simplex::add_form(const Form& form) {
  const Variable slack = add_variable();
  const auto row = static_cast<uint32_t>(rows_.size());
  rows_.push_back({slack});
  columns_[slack].own_row = row;
  for (const auto& [variable, coefficient] : form) {
    const Column& column = columns_[variable];
    columns_[slack].value = columns_[slack].value + column.value * coefficient;
    add_multiple(row, coefficient,
                 column.own_row == kNoRow ? Form{{variable, 1}} : rows_[column.own_row].form);
  }
  return slack;
}

bool Simplex::tighten(Variable variable, Side side, const Bound& bound) {
  Column& column = columns_[variable];
  std::optional<Bound>& present = column.bounds[static_cast<size_t>(side)];
  if (present && !is_beyond(present->value, side, bound.value)) return true;
  const std::optional<Bound>& other = this->bound(variable, opposite(side));
  if (other && is_beyond(other->value, side, bound.value)) {
    conflict_ = {{bound.reason, 1}, {other->reason, 1}};
    return false;
  }
  trail_.push_back({variable, side, std::exchange(present, bound)});
  if (!is_beyond(column.value, side, bound.value)) return true;
  if (column.own_row == kNoRow) {
    shift(variable, bound.value - column.value);
  } else {
    suspects_.insert(variable);
  }
  return true;
}

void Simplex::undo(size_t mark) {
  for (; trail_.size() > mark; trail_.pop_back()) {
    Change& change = trail_.back();
    columns_[change.variable].bounds[static_cast<size_t>(change.side)] = std::move(change.before);
  }
}

std::optional<Side> Simplex::violated_side(Variable variable) const {
  for (const Side side : {Side::kLower, Side::kUpper}) {
    const std::optional<Bound>& limit = bound(variable, side);
    if (limit && is_beyond(value(variable), side, limit->value)) return side;
  }
  return {};
}

bool Simplex::can_move(Variable variable, bool upwards) const {
  const std::optional<Bound>& limit = bound(variable, upwards ? Side::kUpper : Side::kLower);
  return !limit || limit->value != value(variable);
}

// The variable in the fewest rows keeps the tableau sparse. The first one rules out cycles.
std::optional<Simplex::Variable> Simplex::entering(const Row& row, bool must_rise,
                                                   bool by_bland) const {
  std::optional<Variable> best;
  for (const auto& [variable, coefficient] : row.form) {
    if (!can_move(variable, must_rise == (coefficient.sign() > 0))) continue;
    if (by_bland) return variable;
    if (!best || columns_[variable].rows.size() < columns_[*best].rows.size()) best = variable;
  }
  return best;
}

bool Simplex::solve() {
  for (size_t pivots = 0; !suspects_.empty();) {
    const Variable basic = *suspects_.begin();
    const std::optional<Side> side = violated_side(basic);
    if (!side) {
      suspects_.erase(suspects_.begin());
      continue;
    }
    const uint32_t row = columns_[basic].own_row;
    const Bound& broken = bound(basic, *side).value();
    const std::optional<Variable> variable =
        entering(rows_[row], side == Side::kLower, pivots++ > rows_.size());
    if (!variable) {
      conflict_ = {{broken.reason, 1}};
      for (const auto& [stuck, coefficient] : rows_[row].form) {
        const Side blocking = coefficient.sign() > 0 ? opposite(*side) : *side;
        conflict_.push_back({bound(stuck, blocking).value().reason, coefficient.abs()});
      }
      return false;
    }
    const Rational inverse = entry_of(rows_[row].form, *variable)->second.inverse();
    shift(*variable, (broken.value - value(basic)) * inverse);
    pivot(row, *variable);
    suspects_.insert(*variable);
  }
  return true;
}

void Simplex::shift(Variable variable, const Nearby& amount) {
  columns_[variable].value = value(variable) + amount;
  for (const uint32_t index : columns_[variable].rows) {
    const Row& row = rows_[index];
    columns_[row.basic].value = value(row.basic) + amount * entry_of(row.form, variable)->second;
    if (violated_side(row.basic)) suspects_.insert(row.basic);
  }
}

void Simplex::add_multiple(uint32_t row, const Rational& factor, const Form& form) {
  Form& own = rows_[row].form;
  Form sum;
  sum.reserve(own.size() + form.size());
  auto next = own.begin();
  for (const auto& [variable, coefficient] : form) {
    while (next != own.end() && next->first < variable) sum.push_back(std::move(*next++));
    std::vector<uint32_t>& occurrences = columns_[variable].rows;
    if (next == own.end() || next->first != variable) {
      sum.emplace_back(variable, factor * coefficient);
      occurrences.push_back(row);
    } else if (Rational total = next++->second + factor * coefficient; !total.is_zero()) {
      sum.emplace_back(variable, std::move(total));
    } else {
      *std::ranges::find(occurrences, row) = occurrences.back();
      occurrences.pop_back();
    }
  }
  sum.insert(sum.end(), std::make_move_iterator(next), std::make_move_iterator(own.end()));
  own = std::move(sum);
}

// Solves the row for `variable`, and puts that solution into all other rows.
void Simplex::pivot(uint32_t row, Variable variable) {
  const Variable leaving = std::exchange(rows_[row].basic, variable);
  Form& form = rows_[row].form;
  const auto entry = entry_of(form, variable);
  const Rational factor = -entry->second.inverse();
  form.erase(entry);
  form.emplace(entry_of(form, leaving), leaving, -1);
  for (auto& [other, coefficient] : form) coefficient *= factor;
  columns_[leaving].own_row = kNoRow;
  columns_[leaving].rows = {row};
  columns_[variable].own_row = row;
  for (const uint32_t other : std::exchange(columns_[variable].rows, {})) {
    if (other == row) continue;
    const auto occurrence = entry_of(rows_[other].form, variable);
    const Rational coefficient = occurrence->second;
    rows_[other].form.erase(occurrence);
    add_multiple(other, coefficient, form);
  }
}

std::vector<Rational> Simplex::solution() const {
  Rational small = 1;
  for (const Column& column : columns_) {
    for (const std::optional<Bound>& limit : column.bounds) {
      if (!limit || limit->value.infinitesimal == column.value.infinitesimal) continue;
      const Nearby gap = column.value - limit->value;
      const Rational closes_at = -gap.number / gap.infinitesimal;
      while (closes_at.sign() > 0 && small >= closes_at) small = small / 2;
    }
  }
  std::vector<Rational> values;
  values.reserve(columns_.size());
  for (const Column& column : columns_)
    values.push_back(column.value.number + small * column.value.infinitesimal);
  return values;
}

}  // namespace margay
