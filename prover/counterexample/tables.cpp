#include "prover/counterexample/tables.h"

#include <algorithm>
#include <functional>
#include <utility>
#include <vector>

#include "calculus/numbers/evaluation.h"
#include "kernel/traversal.h"

namespace margay::counterexample {
namespace {

class TableWriter {
 public:
  TableWriter(definitions::Vocabulary& vocabulary, Type type, std::span<const Entry> entries)
      : vocabulary_(vocabulary),
        terms_(vocabulary.terms()),
        result_(type->result),
        parameters_(variables_for(terms_, type->parameters())) {
    for (const Entry& entry : entries) {
      if (std::ranges::count(entries_, entry.arguments, &Entry::arguments) == 0)
        entries_.push_back(entry);
    }
  }

  Term write(Filling filling) {
    Term body = nullptr;
    if (filling == Filling::kSteps) body = steps();
    if (filling == Filling::kRamps) body = ramps();
    if (filling == Filling::kLinear) body = with_exceptions(best_of(linear_rules()));
    if (filling == Filling::kLatest) body = with_exceptions(constant(entries_.back().result));
    if (body == nullptr) body = with_exceptions(best_of(constant_rules()));
    return abstract(terms_, parameters_, body);
  }

 private:
  // A term in the parameters, and its value at a point.
  struct Rule {
    Term body;
    std::function<Term(TermSpan)> at;
  };

  static const Rational& number(Term numeral) { return numeral->symbol()->value; }
  static Rule constant(Term value) {
    return {value, [value](TermSpan) { return value; }};
  }

  std::vector<Rule> constant_rules() const {
    std::vector<Rule> rules;
    for (size_t i = entries_.size(); i-- > 0;) rules.push_back(constant(entries_[i].result));
    return rules;
  }

  Rule line(size_t i, const Rational& slope) const {
    const Rational offset = number(entries_[0].result) - slope * number(entries_[0].arguments[i]);
    Term body = parameters_[i];
    if (slope != 1) body = terms_.operate(Operator::kProduct, terms_.numeral(result_, slope), body);
    if (!offset.is_zero())
      body = terms_.operate(Operator::kSum, body, terms_.numeral(result_, offset));
    return {body, [=, this](TermSpan point) {
              return terms_.numeral(result_, slope * number(point[i]) + offset);
            }};
  }

  Rule comparison(Operator op, size_t i, size_t k) const {
    return {terms_.operate(op, parameters_[i], parameters_[k]), [=, this](TermSpan point) {
              return terms_.truth(computed_value(op, number(point[i]), number(point[k])) == 1);
            }};
  }

  std::vector<Rule> linear_rules() const {
    std::vector<Rule> rules;
    for (size_t i = 0; i < parameters_.size(); ++i) {
      if (!terms_.is_number(parameters_[i])) continue;
      for (size_t k = 0; result_->boolean && k < parameters_.size(); ++k) {
        if (k == i || parameters_[k]->type != parameters_[i]->type) continue;
        for (const Operator op : {Operator::kLess, Operator::kLessEq})
          rules.push_back(comparison(op, i, k));
      }
      if (parameters_[i]->type != result_) continue;
      rules.push_back(line(i, 1));
      for (const Entry& entry : entries_) {
        const Rational run = number(entry.arguments[i]) - number(entries_[0].arguments[i]);
        if (run.is_zero()) continue;
        const Rational slope = (number(entry.result) - number(entries_[0].result)) / run;
        if (slope.is_whole() || !terms_.is_integer(parameters_[i])) rules.push_back(line(i, slope));
      }
    }
    return rules.empty() ? constant_rules() : rules;
  }

  Rule best_of(const std::vector<Rule>& rules) const {
    return std::ranges::max(rules, {}, [&](const Rule& rule) {
      return std::ranges::count_if(
          entries_, [&](const Entry& entry) { return rule.at(entry.arguments) == entry.result; });
    });
  }

  Term is_at(TermSpan point) const {
    TermList equations;
    for (size_t i = 0; i < point.size(); ++i) {
      if (point[i] != nullptr) equations.push_back(terms_.equation(parameters_[i], point[i]));
    }
    return definitions::all_of(terms_, equations);
  }

  Term with_exceptions(const Rule& rule) const {
    Term body = rule.body;
    for (size_t i = entries_.size(); i-- > 0;) {
      const auto& [point, result] = entries_[i];
      if (rule.at(point) != result) body = vocabulary_.conditional(is_at(point), result, body);
    }
    return body;
  }

  // The last parameter that is a number. It is out of range if there is none.
  size_t last_number() const {
    size_t end = parameters_.size();
    while (end > 0 && !terms_.is_number(parameters_[end - 1])) --end;
    return end - 1;
  }

  Term ramps() {
    const size_t axis = last_number();
    if (axis >= parameters_.size() || parameters_[axis]->type != result_) return nullptr;
    for (auto& [point, result] : entries_)
      result = terms_.numeral(result_, number(result) - number(point[axis]));
    return terms_.operate(Operator::kSum, parameters_[axis], steps());
  }

  // Along that parameter, for each value of the others.
  Term steps() const {
    const size_t axis = last_number();
    if (axis >= parameters_.size()) return nullptr;
    const auto others = [&](TermList point) {
      point[axis] = nullptr;
      return point;
    };
    std::vector<Entry> left = entries_;
    std::ranges::stable_sort(left, {},
                             [&](const Entry& entry) { return number(entry.arguments[axis]); });
    Term body = nullptr;
    while (!left.empty()) {
      const TermList row = others(left[0].arguments);
      const auto is_in_row = [&](const Entry& entry) { return others(entry.arguments) == row; };
      Term stairs = left[0].result;
      Term below = stairs;
      for (const Entry& entry : left) {
        if (!is_in_row(entry) || std::exchange(below, entry.result) == entry.result) continue;
        stairs = vocabulary_.conditional(
            terms_.operate(Operator::kLessEq, entry.arguments[axis], parameters_[axis]),
            entry.result, stairs);
      }
      body = body == nullptr ? stairs : vocabulary_.conditional(is_at(row), stairs, body);
      std::erase_if(left, is_in_row);
    }
    return body;
  }

  definitions::Vocabulary& vocabulary_;
  Terms& terms_;
  Type result_;
  const TermList parameters_;
  std::vector<Entry> entries_;
};

}  // namespace

Term function_through(definitions::Vocabulary& vocabulary, Type type,
                      std::span<const Entry> entries, Filling filling) {
  if (entries.empty()) return vocabulary.default_value(type);
  return type->is_arrow() ? TableWriter(vocabulary, type, entries).write(filling)
                          : entries[0].result;
}

}  // namespace margay::counterexample
