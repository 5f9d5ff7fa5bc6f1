#include "kernel/model.h"

#include <algorithm>
#include <stdexcept>

namespace margay {
namespace {

const Declaration* interpreted_by(const Interpretation& meaning) {
  return meaning.symbol->declaration;
}

}  // namespace

Element Table::at(std::span<const Value> arguments) const {
  if (arguments.empty()) return result;
  const auto found = cases.find(arguments[0]);
  return found == cases.end() ? 0 : found->second.at(arguments.subspan(1));
}

void Table::set(std::span<const Value> arguments, Element element) {
  if (arguments.empty()) {
    result = element;
    return;
  }
  Table& rest = cases[arguments[0]];
  rest.set(arguments.subspan(1), element);
  if (rest.cases.empty() && rest.result == 0) cases.erase(arguments[0]);
}

uint64_t Domains::product(uint64_t first, uint64_t second) {
  uint64_t result = 0;
  return __builtin_mul_overflow(first, second, &result) ? kCountless : result;
}

void Domains::add(Type sort, uint32_t size) {
  sorts_.push_back(sort);
  if (sort->id >= sizes_.size()) sizes_.resize(sort->id + 1);
  sizes_[sort->id] = size;
}

uint32_t Domains::size(Type sort_or_boolean) const {
  return sort_or_boolean->boolean ? 2 : sizes_.at(sort_or_boolean->id);
}

uint64_t Domains::count(Type type) const {
  const uint32_t results = size(type->result);
  if (results == 1) return 1;
  uint64_t values = 1;
  for (uint64_t left = width(type); left > 0 && values != kCountless; --left) {
    values = product(values, results);
  }
  return values;
}

uint64_t Domains::width(Type type) const {
  uint64_t tuples = 1;
  for (; type->is_arrow(); type = type->codomain()) tuples = product(tuples, count(type->domain()));
  return tuples;
}

Value Domains::nth(Type type, uint64_t position) const {
  const uint32_t results = size(type->result);
  Value value(width(type));
  for (size_t i = value.size(); i-- > 0; position /= results) value[i] = position % results;
  return value;
}

std::vector<Value> Domains::nth_tuple(Type function, uint64_t position) const {
  const std::vector<Type> parameters = function->parameters();
  std::vector<Value> tuple(parameters.size());
  for (size_t i = tuple.size(); i-- > 0; position /= count(parameters[i])) {
    tuple[i] = nth(parameters[i], position % count(parameters[i]));
  }
  return tuple;
}

Table Domains::table_of(Type type, const Value& value) const {
  Table table;
  for (size_t i = 0; i < value.size(); ++i) {
    if (value[i] != 0) table.set(nth_tuple(type, i), value[i]);
  }
  return table;
}

bool Model::interprets(const Declaration* declaration) const {
  return std::ranges::find(symbols, declaration, interpreted_by) != symbols.end();
}

const Interpretation& Model::of(const Declaration* declaration) const {
  const auto found = std::ranges::find(symbols, declaration, interpreted_by);
  if (found == symbols.end()) throw std::logic_error("the model lacks " + declaration->name);
  return *found;
}

Element Model::at(const Declaration* declaration, const std::vector<Element>& arguments) const {
  const std::optional<Table>& table = of(declaration).table;
  if (!table) throw std::logic_error("the model has no table for " + declaration->name);
  std::vector<Value> values;
  for (const Element argument : arguments) values.push_back({argument});
  return table->at(values);
}

bool is_first_order(Type type) {
  return std::ranges::none_of(type->parameters(), &TypeNode::is_arrow);
}

}  // namespace margay
