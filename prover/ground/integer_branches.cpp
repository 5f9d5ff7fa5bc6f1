#include "prover/ground/integer_branches.h"

#include <absl/container/flat_hash_map.h>

#include <algorithm>
#include <vector>

#include "kernel/scramble.h"

namespace margay::ground {
namespace {

constexpr size_t kMostTightRows = 60;
constexpr size_t kMostBitsOfCut = 20;
constexpr uint64_t kTurnsPerCut = 3;

// The tight forms that hang together with `start`, equations first.
std::vector<const Polynomial*> tight_forms(const LinearTheory& linear, const Monomial& start,
                                           bool with_inequalities) {
  std::vector<std::pair<bool, const Polynomial*>> candidates;
  for (Simplex::Variable i = 0; i < linear.unknowns().size(); ++i) {
    int touching = 0;
    for (const Simplex::Side side : {Simplex::Side::kLower, Simplex::Side::kUpper}) {
      const auto& bound = linear.simplex().bound(i, side);
      touching += bound && bound->value == linear.simplex().value(i) ? 1 : 0;
    }
    if (touching >= (with_inequalities ? 1 : 2))
      candidates.emplace_back(touching < 2, &linear.unknowns()[i].form);
  }
  std::vector<Monomial> reached = {start};
  std::vector<std::pair<bool, const Polynomial*>> taken;
  for (size_t next = 0; next < reached.size() && taken.size() < kMostTightRows; ++next) {
    std::erase_if(candidates, [&](const auto& candidate) {
      if (candidate.second->coefficient_of(reached[next]).is_zero()) return false;
      taken.push_back(candidate);
      for (const Summand& summand : candidate.second->summands) {
        if (std::ranges::count(reached, summand.monomial) == 0) reached.push_back(summand.monomial);
      }
      return true;
    });
  }
  std::ranges::stable_sort(taken, {}, [](const auto& each) { return each.first; });
  std::vector<const Polynomial*> forms;
  forms.reserve(taken.size());
  for (const auto& each : taken) forms.push_back(each.second);
  return forms;
}

// Each row with a real unknown serves to eliminate that from the later ones.
std::vector<Polynomial> rows_of_integers(const Algebra& algebra,
                                         const std::vector<const Polynomial*>& forms) {
  std::vector<Polynomial> rows;
  std::vector<std::pair<Summand, Polynomial>> pivots;
  for (const Polynomial* form : forms) {
    Polynomial row = *form;
    for (const auto& [real, pivot] : pivots)
      row = row - row.coefficient_of(real.monomial) / real.coefficient * pivot;
    const auto real = std::ranges::find_if(row.summands, [&](const Summand& summand) {
      return !algebra.has_only_integers({{summand}});
    });
    if (real == row.summands.end()) {
      rows.push_back(row);
    } else {
      pivots.emplace_back(*real, row);
    }
  }
  return rows;
}

// A variable of the system, as a sum of the original ones, and its coefficient in each row.
struct Column {
  Polynomial meaning;
  std::vector<Rational> entries;
};

std::vector<Column> columns_of(const std::vector<Polynomial>& rows) {
  std::vector<Column> columns;
  absl::flat_hash_map<Monomial, size_t> places;
  for (size_t row = 0; row < rows.size(); ++row) {
    for (const auto& [monomial, coefficient] : rows[row].summands) {
      const auto [entry, is_new] = places.try_emplace(monomial, columns.size());
      if (is_new)
        columns.push_back({Polynomial::of_monomial(monomial), std::vector<Rational>(rows.size())});
      columns[entry->second].entries[row] = coefficient;
    }
  }
  return columns;
}

// Euclid's algorithm on the columns, until at most one is left in `row`. Returns that one.
std::vector<Column>::iterator reduce_row(std::vector<Column>& columns, size_t row) {
  while (true) {
    const auto pivot = std::ranges::min_element(columns, {}, [&](const Column& column) {
      return std::pair(column.entries[row].is_zero(), column.entries[row].abs());
    });
    if (pivot == columns.end() || pivot->entries[row].is_zero()) return columns.end();
    bool is_alone = true;
    for (Column& other : columns) {
      if (&other == &*pivot || other.entries[row].is_zero()) continue;
      const Rational times = (other.entries[row] / pivot->entries[row]).floor();
      for (size_t i = row; i < other.entries.size(); ++i)
        other.entries[i] += -times * pivot->entries[i];
      pivot->meaning = pivot->meaning + times * other.meaning;
      is_alone &= other.entries[row].is_zero();
    }
    if (is_alone) return pivot;
  }
}

// In Hermite's normal form, each row fixes one more variable. The first that is not whole serves.
std::optional<Polynomial> forced_fraction(const LinearTheory& linear,
                                          const std::vector<Polynomial>& rows) {
  std::vector<Column> columns = columns_of(rows);
  for (size_t row = 0; row < rows.size(); ++row) {
    const auto fixed = reduce_row(columns, row);
    if (fixed == columns.end()) continue;
    if (!linear.value_of(fixed->meaning).is_whole()) return fixed->meaning;
    columns.erase(fixed);
  }
  return {};
}

bool has_small_coefficients(const Polynomial& form) {
  return std::ranges::all_of(form.summands, [](const Summand& summand) {
    return summand.coefficient.bits() <= kMostBitsOfCut;
  });
}

}  // namespace

std::optional<Constraint> integer_branch(const Algebra& algebra, const LinearTheory& linear,
                                         uint64_t turn) {
  std::vector<const Polynomial*> fractional;
  for (Simplex::Variable i = 0; i < linear.unknowns().size(); ++i) {
    const LinearTheory::Unknown& unknown = linear.unknowns()[i];
    if (unknown.is_integer && unknown.is_monomial() && !linear.value(i).is_whole())
      fractional.push_back(&unknown.form);
  }
  if (fractional.empty()) return {};
  Polynomial form = *fractional[scramble(turn) % fractional.size()];
  const bool wants_cut = turn % kTurnsPerCut == kTurnsPerCut - 1;
  const std::optional<Polynomial> forced = forced_fraction(
      linear, rows_of_integers(algebra, tight_forms(linear, form.summands[0].monomial, wants_cut)));
  if (forced && (!wants_cut || has_small_coefficients(*forced))) form = *forced;
  // Towards zero first, since small solutions are the likeliest.
  if (linear.value_of(form).sign() > 0) form = -1 * form;
  return Constraint{form + -linear.value_of(form).ceiling(), Sign::kNotNegative};
}

}  // namespace margay::ground
