#include "prover/question/remaining_values.h"

#include <absl/container/flat_hash_set.h>

#include <algorithm>
#include <utility>

#include "kernel/traversal.h"
#include "prover/question/alternatives.h"

namespace margay {
namespace {

constexpr size_t kMostWork = 5'000'000;  // In cells and values that are copied.

bool is_plain_application(Term term) {
  return term->has_proper_head() && term->symbol()->op == Operator::kNone &&
         term->symbol()->declaration->notation <= Notation::kBuiltIn;
}

void count_variables(Term term, absl::flat_hash_map<Term, int>& counts) {
  if (term->is_ground()) return;
  if (term->is_flex()) ++counts[term->head()];
  for (Term argument : term->arguments()) count_variables(argument, counts);
}

}  // namespace

RemainingValues::RemainingValues(Terms& terms, std::vector<Type> types, TermSpan formulas)
    : terms_(terms), types_(std::move(types)) {
  absl::flat_hash_set<Term> seen;
  const auto note = [&](Type type, Term spelling) {
    if (seen.insert(spelling).second) spellings_[type].push_back(spelling);
  };
  for (Term formula : formulas) {
    for_each_subterm(formula, [&](Term part) {
      if (is_plain_application(part) && !is_atomic(part->type->result))
        note(part->type->result, part->head());
      // Numerals, and the formulas' own truth values, are found by the conditions.
      const bool is_notable = part->is_function() || is_plain_application(part);
      if (is_atomic(part->type) && is_notable && part->is_closed() && part->is_ground())
        spellings_[part->type].push_back(part);
      return true;
    });
  }
  for (auto& [type, list] : spellings_) {
    std::ranges::sort(list, {}, &TermNode::id);
    list.erase(std::unique(list.begin(), list.end()), list.end());
  }
}

// Such values are not told apart by their symbols: 1 + 1 is no new answer after 2.
bool RemainingValues::is_atomic(Type type) const {
  return type->is_arrow() || type->boolean || terms_.signature().sort_of(type).has_value();
}

void RemainingValues::rule_out(TermSpan tuple, bool with_instances) {
  Excluded& excluded = excluded_.emplace_back();
  excluded.tuple.assign(tuple.begin(), tuple.end());
  if (!with_instances) return;
  absl::flat_hash_map<Term, int> counts;
  for (Term value : tuple) count_variables(value, counts);
  for (const auto& [variable, count] : counts) {
    if (count == 1) excluded.wildcards.push_back(variable);
  }
}

void RemainingValues::push_cells(Row& row, TermSpan values) const {
  for (size_t i = values.size(); i-- > 0;) {
    Term value = values[i];
    const bool covers_all = is_atomic(value->type)
                                ? !value->is_ground()
                                : std::ranges::count(row.source->wildcards, value) > 0;
    row.cells.push_back(covers_all ? nullptr : value);
  }
}

std::vector<ValuePattern> RemainingValues::patterns() {
  variables_ = 0;
  work_ = 0;
  Rows rows;
  for (const Excluded& excluded : excluded_)
    push_cells(rows.emplace_back(Row{{}, &excluded}), excluded.tuple);
  Patterns found = uncovered({types_.rbegin(), types_.rend()}, std::move(rows));
  if (work_ > kMostWork) return {};
  for (ValuePattern& pattern : found) {
    TermList all(pattern.values.rbegin(), pattern.values.rend());
    all.insert(all.end(), pattern.conditions.begin(), pattern.conditions.end());
    all = renumbered(terms_, {all})[0];
    auto* const end_of_values = all.begin() + pattern.values.size();
    pattern = {{all.begin(), end_of_values}, {end_of_values, all.end()}};
  }
  return found;
}

// The values of these patterns are stacks too.
RemainingValues::Patterns RemainingValues::uncovered(std::vector<Type> columns, Rows rows) {
  work_ += (rows.size() + 1) * columns.size();
  if (work_ > kMostWork) return {};
  if (rows.empty()) {
    ValuePattern anything;
    for (Type type : columns) anything.values.push_back(fresh(type));
    return {anything};
  }
  if (columns.empty()) return {};
  Type type = columns.back();
  columns.pop_back();
  if (std::ranges::any_of(rows, [](const Row& row) { return row.cells.back() != nullptr; }))
    return is_atomic(type) ? by_value(type, columns, rows) : by_symbol(type, columns, rows);
  for (Row& row : rows) row.cells.pop_back();
  Patterns patterns;
  extend(patterns, uncovered(std::move(columns), std::move(rows)), fresh(type));
  return patterns;
}

RemainingValues::Patterns RemainingValues::by_symbol(Type type, const std::vector<Type>& columns,
                                                     const Rows& rows) {
  absl::flat_hash_map<Term, std::vector<const Row*>> by_head;  // Null for those that cover all.
  for (const Row& row : rows) {
    Term cell = row.cells.back();
    by_head[cell == nullptr ? nullptr : cell->head()].push_back(&row);
  }
  Patterns patterns;
  for (Term symbol : TermList(spellings_[type])) {
    const std::vector<Type> parameters = symbol->type->parameters();
    Rows below;
    for (Term head : {symbol, Term{}}) {
      for (const Row* row : by_head[head]) {
        Row& next = below.emplace_back(*row);
        next.cells.pop_back();
        if (head == nullptr) {
          next.cells.resize(next.cells.size() + parameters.size());
        } else {
          push_cells(next, row->cells.back()->arguments());
        }
      }
    }
    std::vector<Type> wider = columns;
    wider.insert(wider.end(), parameters.rbegin(), parameters.rend());
    for (ValuePattern& pattern : uncovered(std::move(wider), std::move(below))) {
      const TermList arguments(pattern.values.rbegin(),
                               pattern.values.rbegin() + std::ssize(parameters));
      pattern.values.resize(columns.size());
      pattern.values.push_back(terms_.apply(symbol, arguments));
      patterns.push_back(std::move(pattern));
      ++work_;
    }
  }
  return patterns;
}

RemainingValues::Patterns RemainingValues::by_value(Type type, const std::vector<Type>& columns,
                                                    const Rows& rows) {
  const auto uncovered_at = [&](Term value) {
    Rows below;
    for (const Row& row : rows) {
      if (row.cells.back() == nullptr || row.cells.back() == value)
        below.emplace_back(row).cells.pop_back();
    }
    return uncovered(columns, std::move(below));
  };
  Patterns patterns;
  Term other = fresh(type);
  TermList differences;
  absl::flat_hash_set<Term> found = {nullptr};
  for (const Row& row : rows) {
    Term value = row.cells.back();
    if (!found.insert(value).second) continue;
    extend(patterns, uncovered_at(value), value);
    differences.push_back(terms_.negation(terms_.equation(other, value)));
  }
  const Patterns rests = uncovered_at(nullptr);
  extend(patterns, rests, other, differences);
  for (Term value : spellings_[type]) {
    if (!found.contains(value)) extend(patterns, rests, value);
  }
  return patterns;
}

void RemainingValues::extend(Patterns& patterns, const Patterns& rests, Term value,
                             TermSpan conditions) {
  for (const ValuePattern& rest : rests) {
    work_ += 1 + rest.values.size() + rest.conditions.size() + conditions.size();
    if (work_ > kMostWork) return;
    ValuePattern& pattern = patterns.emplace_back(rest);
    pattern.values.push_back(value);
    pattern.conditions.insert(pattern.conditions.end(), conditions.begin(), conditions.end());
  }
}

}  // namespace margay
