#include "prover/counterexample/holes.h"

#include <algorithm>

#include "prover/counterexample/tables.h"

namespace margay::counterexample {
namespace {

constexpr int kLargestSmallNumber = 12;
constexpr size_t kMostStatedNumerals = 12;
constexpr size_t kMostChosenElements = 8;

}  // namespace

Hole* Holes::of_symbol(Term symbol) {
  Hole*& known = by_symbol_[symbol];
  if (known == nullptr)
    known = symbols_.emplace_back(symbol, std::make_unique<Hole>(Hole{symbol->type})).second.get();
  return known;
}

Hole* Holes::result_at(Hole* function, const TermList& point) {
  const size_t place = std::ranges::find(function->points, point) - function->points.begin();
  if (place == function->points.size()) {
    function->points.push_back(point);
    function->parts.push_back(std::make_unique<Hole>(Hole{function->type->result}));
  }
  return function->parts[place].get();
}

std::vector<Holes::Choice> Holes::numbers_of(Type type) {
  Terms& terms = vocabulary_.terms();
  std::vector<Choice> choices;
  const auto offer = [&](const Rational& value, int cost) {
    Term numeral = terms.numeral(type, value);
    if (std::ranges::count(choices, numeral, &Choice::head) == 0)
      choices.push_back({numeral, cost});
  };
  for (int size = 0; size <= 2; ++size) offer(size, size);
  offer(-1, 2);
  if (type != terms.signature().number_type(NumberSort::kInteger)) offer(Rational(1) / 2, 2);
  size_t stated = 0;
  for (Term numeral : numerals_) {
    if (numeral->type != type || ++stated > kMostStatedNumerals) continue;
    offer(numeral->symbol()->value, 3);
    for (const int step : {1, -1}) offer(numeral->symbol()->value + step, 4);
  }
  for (int size = 2; size <= kLargestSmallNumber; ++size) {
    offer(size, size);
    offer(-size, size + 1);
  }
  return choices;
}

const std::vector<Holes::Choice>& Holes::choices_for(Type type) {
  std::vector<Choice>& choices = choices_[type];
  if (!choices.empty()) return choices;
  Terms& terms = vocabulary_.terms();
  if (type->boolean) choices = {{terms.truth(false), 0}, {terms.truth(true), 0}};
  if (terms.signature().sort_of(type)) choices = numbers_of(type);
  for (Term constructor : vocabulary_.constructors_of(type))
    choices.push_back({constructor, constructor->is_function() ? 1 : 0});
  for (size_t i = 0; vocabulary_.is_open_sort(type) && i < kMostChosenElements; ++i)
    choices.push_back({vocabulary_.element(type, i), i == 0 ? 0 : 1});
  std::ranges::stable_sort(choices, {}, &Choice::cost);
  return choices;
}

size_t Holes::choice_count(Type type) {
  const size_t all = choices_for(type).size();
  return vocabulary_.is_open_sort(type) ? std::min(all, size_of(type) + 1) : all;
}

void Holes::fill(Hole* hole, Term head) {
  hole->head = head;
  for (Type rest = head->type; rest->is_arrow(); rest = rest->codomain())
    hole->parts.push_back(std::make_unique<Hole>(Hole{rest->domain()}));
  if (vocabulary_.is_open_sort(hole->type) &&
      head == vocabulary_.element(hole->type, size_of(hole->type)))
    first_takers_[hole->type->constructor].push_back(hole);
}

void Holes::clear(Hole* hole) {
  hole->head = nullptr;
  hole->parts.clear();
  const auto takers = first_takers_.find(hole->type->constructor);
  if (takers != first_takers_.end()) std::erase(takers->second, hole);
}

// The first element is there from the start.
size_t Holes::size_of(Type open_sort) const {
  const auto takers = first_takers_.find(open_sort->constructor);
  return takers == first_takers_.end() ? 1 : 1 + takers->second.size();
}

Term Holes::value_of(const Hole* hole) {
  if (hole->head != nullptr) {
    TermList fields;
    for (const auto& field : hole->parts) fields.push_back(value_of(field.get()));
    return vocabulary_.terms().apply(hole->head, fields);
  }
  std::vector<Entry> entries;
  for (size_t i = 0; i < hole->points.size(); ++i) {
    if (hole->parts[i]->head != nullptr)
      entries.push_back({hole->points[i], value_of(hole->parts[i].get())});
  }
  return function_through(vocabulary_, hole->type, entries, Filling::kCommonest);
}

definitions::Candidate Holes::candidate() {
  definitions::Candidate found;
  for (const auto& [sort, takers] : first_takers_)
    found.sizes.emplace_back(sort, 1 + takers.size());
  for (const auto& [symbol, hole] : symbols_)
    found.values.emplace_back(symbol, value_of(hole.get()));
  return found;
}

}  // namespace margay::counterexample
