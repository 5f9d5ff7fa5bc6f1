#include "support/reference_model.h"

#include <algorithm>
#include <bit>
#include <stdexcept>
#include <string>

namespace margay::reference {
namespace {

uint64_t scrambled(uint64_t key, uint64_t more) {
  key = (key ^ key >> 31) * 0x9E3779B97F4A7C15 + more + 1;
  key = (key ^ key >> 29) * 0xD6E8FEB86659FD93;
  return key ^ key >> 32;
}

uint64_t scrambled(uint64_t key, const std::string& name) {
  for (const char* letter = name.c_str(); *letter != 0; ++letter) key = key * 257 + *letter;
  return scrambled(key, name.size());
}

uint64_t count_of_tables(uint64_t values, uint64_t entries) {
  uint64_t count = 1;
  for (; entries > 0; --entries) {
    if (__builtin_mul_overflow(count, values, &count)) throw std::range_error("too large a sort");
  }
  return count;
}

// What these two give may be a function itself.
size_t most_parameters(Meaning meaning) {
  return meaning == Meaning::kIfThenElse ? 3 : meaning == Meaning::kDescription ? 1 : SIZE_MAX;
}

template <typename Bindings>
auto* innermost(const Bindings& bindings, std::string_view name) {
  const auto* found = bindings.data() + bindings.size();
  while (found != bindings.data()) {
    if ((--found)->first == name) return &found->second;
  }
  return static_cast<decltype(&found->second)>(nullptr);
}

}  // namespace

Model::Model(const Theory& theory, uint64_t seed) : seed_(scrambled(seed, 0)) {
  for (const auto& declared : theory.symbols) {
    if (declared->meaning == Meaning::kDistinctObject) objects_.push_back(declared->name);
  }
  // Beyond two individuals, the sorts of TH1 would be too large to go through.
  const uint64_t largest = theory.dialect == Dialect::kTh1 ? 2 : 3;
  const uint64_t chosen = 1 + scrambled(seed_, 1) % ((1 << largest) - 1);
  for (uint64_t size = 1; size <= largest; ++size) {
    if ((chosen >> (size - 1) & 1) != 0) sort_sizes_.push_back(size);
  }
  if (sort_sizes_.back() < objects_.size()) sort_sizes_.push_back(objects_.size());
  type_sizes_ = sort_sizes_;
  for (const uint64_t size : {2, 4}) {
    if (std::ranges::count(type_sizes_, size) == 0) type_sizes_.push_back(size);
  }
}

bool Model::holds(const Tree& formula) {
  const Value truth = value(formula);
  if (truth.size != 2) throw std::logic_error("not a formula");
  return truth.element == 1;
}

bool Model::refutes(const Theory& theory) {
  bool has_goal = false;
  bool some_goal_fails = false;
  for (const Statement& statement : theory.statements) {
    has_goal |= statement.is_goal();
    if (holds(statement.formula)) continue;
    if (!statement.is_goal()) return false;
    some_goal_fails = true;
  }
  return some_goal_fails || !has_goal;
}

bool Model::can_range_over(const Sort& type) const {
  const auto is_small = [&](const Sort& part) { return can_range_over(part); };
  return std::ranges::all_of(type.arguments, is_small) &&
         std::ranges::count(type_sizes_, size_of(type)) > 0;
}

uint64_t Model::size_of(const Sort& sort) const {
  if (sort.is_arrow()) return count_of_tables(size_of(sort.codomain()), size_of(sort.domain()));
  if (const uint64_t* size = innermost(bound_sorts_, sort.name)) return *size;
  if (sort.name == "$o") return 2;
  uint64_t key = scrambled(seed_, sort.name);
  for (const Sort& argument : sort.arguments) key = scrambled(key, size_of(argument));
  const uint64_t size = sort_sizes_[key % sort_sizes_.size()];
  return sort.name == "$i" && size < objects_.size() ? sort_sizes_.back() : size;
}

// The arguments go along, so that no table is made of a function that is only called.
Model::Value Model::value(const Tree& tree, Values arguments) {
  switch (tree.form) {
    case Form::kSymbol:
      return symbol(tree, arguments);
    case Form::kVariable:
      if (const Value* bound = innermost(bound_variables_, tree.name))
        return call(*bound, arguments);
      break;
    case Form::kApply:
      return application(tree, arguments);
    case Form::kConnective:
      return call(connective(tree), arguments);
    case Form::kLambda:
      return lambda(tree, arguments);
    case Form::kBinder:
      return call(binder(tree), arguments);
    case Form::kSortBinder:
    case Form::kTypeBinder:
      return sort_binder(tree);
    case Form::kLet:
      return let(tree, arguments);
    case Form::kDefinition:
      return value(tree.parts[0]);
  }
  throw std::logic_error(tree.name + " is not bound");
}

Model::Value Model::application(const Tree& tree, Values arguments) {
  std::vector<Value> all;
  all.reserve(tree.parts.size() + arguments.size());
  for (size_t i = 1; i < tree.parts.size(); ++i) all.push_back(value(tree.parts[i]));
  for (const Value& argument : arguments) all.push_back(argument);
  return value(tree.parts[0], all);
}

Model::Value Model::connective(const Tree& tree) {
  if (tree.meaning == Meaning::kAnd || tree.meaning == Meaning::kOr) {
    const bool decisive = tree.meaning == Meaning::kOr;
    for (const Tree& operand : tree.parts) {
      if (holds(operand) == decisive) return {decisive, 2};
    }
    return {!decisive, 2};
  }
  std::vector<Value> operands;
  operands.reserve(tree.parts.size());
  for (const Tree& operand : tree.parts) operands.push_back(value(operand));
  return built_in(tree.meaning, operands, 2);
}

Model::Value Model::binder(const Tree& tree) {
  const uint64_t size = size_of(tree.sorts[0]);
  if (tree.meaning == Meaning::kChoice || tree.meaning == Meaning::kDescription) {
    const Value set = lambda(tree, {});
    return built_in(tree.meaning, {&set, 1}, size);
  }
  const bool decisive = tree.meaning == Meaning::kSome;
  for (uint64_t element = 0; element < size; ++element) {
    if (body_at(tree, {element, size}).element == uint64_t{decisive}) return {decisive, 2};
  }
  return {!decisive, 2};
}

Model::Value Model::sort_binder(const Tree& tree) {
  const bool decisive = tree.meaning == Meaning::kSome;
  for (const uint64_t size : tree.form == Form::kSortBinder ? sort_sizes_ : type_sizes_) {
    bound_sorts_.emplace_back(tree.name, size);
    const bool is_true = holds(tree.parts[0]);
    bound_sorts_.pop_back();
    if (is_true == decisive) return {decisive, 2};
  }
  return {!decisive, 2};
}

Model::Value Model::let(const Tree& tree, Values arguments) {
  std::vector<std::pair<std::string_view, Value>> defined;
  for (size_t i = 0; i + 1 < tree.parts.size(); ++i) {
    defined.emplace_back(tree.parts[i].name, value(tree.parts[i]));
  }
  bound_variables_.insert(bound_variables_.end(), defined.begin(), defined.end());
  const Value result = value(tree.parts.back(), arguments);
  bound_variables_.resize(bound_variables_.size() - defined.size());
  return result;
}

Model::Value Model::lambda(const Tree& tree, Values arguments) {
  const uint64_t entries = size_of(tree.sorts[0]);
  if (!arguments.empty()) {
    if (arguments[0].size != entries) throw std::logic_error("an argument of the wrong sort");
    return body_at(tree, arguments[0], arguments.subspan(1));
  }
  Value table{0, 1};
  for (uint64_t element = entries; element-- > 0;) {
    const Value entry = body_at(tree, {element, entries});
    table = {table.element * entry.size + entry.element, count_of_tables(entry.size, entries)};
  }
  return table;
}

Model::Value Model::body_at(const Tree& binder, Value bound, Values arguments) {
  bound_variables_.emplace_back(binder.name, bound);
  const Value result = value(binder.parts[0], arguments);
  bound_variables_.pop_back();
  return result;
}

Model::Value Model::symbol(const Tree& tree, Values arguments) {
  const Symbol& declared = *tree.symbol;
  uint64_t key = scrambled(seed_, declared.name);
  std::vector<uint64_t> sizes;
  for (const Sort& sort : tree.sorts) key = scrambled(key, sizes.emplace_back(size_of(sort)));

  // Its declaration sees its own parameters, and no others.
  auto outer = std::exchange(bound_sorts_, {});
  for (size_t i = 0; i < sizes.size(); ++i) {
    bound_sorts_.emplace_back(declared.sort_parameters.at(i), sizes[i]);
  }
  sizes.clear();
  const Sort* rest = &declared.sort;
  for (; rest->is_arrow() && sizes.size() < most_parameters(declared.meaning);
       rest = &rest->codomain()) {
    sizes.push_back(size_of(rest->domain()));
  }
  const size_t taken = std::min(sizes.size(), arguments.size());
  sizes.push_back(size_of(*rest));
  bound_sorts_ = std::move(outer);

  std::vector<Value> given(arguments.begin(), arguments.begin() + taken);
  return call(symbol_at(declared, sizes, given, key), arguments.subspan(taken));
}

// `sizes` are those of its parameters and of its result.
Model::Value Model::symbol_at(const Symbol& symbol, std::span<const uint64_t> sizes,
                              std::vector<Value>& given, uint64_t key) const {
  if (given.size() + 1 < sizes.size()) {
    const uint64_t entries = sizes[given.size()];
    Value table{0, 1};
    for (uint64_t element = entries; element-- > 0;) {
      given.push_back({element, entries});
      const Value entry = symbol_at(symbol, sizes, given, key);
      given.pop_back();
      table = {table.element * entry.size + entry.element, count_of_tables(entry.size, entries)};
    }
    return table;
  }
  for (size_t i = 0; i < given.size(); ++i) {
    if (given[i].size != sizes[i]) throw std::logic_error("an argument of the wrong sort");
    key = scrambled(key, given[i].element);
  }
  const uint64_t size = sizes.back();
  if (symbol.meaning == Meaning::kUninterpreted) return {key % size, size};
  if (symbol.meaning != Meaning::kDistinctObject) return built_in(symbol.meaning, given, size);
  return {(std::ranges::find(objects_, symbol.name) - objects_.begin() + seed_ % size) % size,
          size};
}

Model::Value Model::built_in(Meaning meaning, Values operands, uint64_t size) const {
  const uint64_t x = operands.empty() ? 0 : operands[0].element;
  const uint64_t y = operands.size() < 2 ? 0 : operands[1].element;
  const auto truth = [](bool is_true) { return Value{is_true, 2}; };
  // Of a set with several elements, choice takes any, and description may even miss.
  const auto any_element = [&] { return scrambled(seed_, x) % size; };
  const auto member = [&] {
    uint64_t element = scrambled(seed_ + 1, x) % size;
    while (x != 0 && (x >> element & 1) == 0) element = (element + 1) % size;
    return element;
  };
  const auto are_distinct = [&] {
    return std::ranges::all_of(operands, [&](const Value& operand) {
      return std::ranges::count(operands, operand.element, &Value::element) == 1;
    });
  };
  using enum Meaning;
  // clang-format off
  switch (meaning) {
    case kTrue: return truth(true);
    case kFalse: return truth(false);
    case kNot: return truth(x == 0);
    case kAnd: return truth(x + y == 2);
    case kOr: return truth(x + y > 0);
    case kImplies: return truth(x <= y);
    case kImpliedBy: return truth(x >= y);
    case kNor: return truth(x + y == 0);
    case kNand: return truth(x + y < 2);
    case kIff: case kEqual: return truth(x == y);
    case kXor: case kUnequal: return truth(x != y);
    case kDistinct: return truth(are_distinct());
    case kIfThenElse: return operands[x == 1 ? 1 : 2];
    case kAll: return truth(x == operands[0].size - 1);
    case kSome: return truth(x != 0);
    case kChoice: return {member(), size};
    case kDescription: return {std::has_single_bit(x) ? member() : any_element(), size};
    case kUninterpreted: case kDistinctObject: break;
  }
  // clang-format on
  throw std::logic_error("not built in");
}

Model::Value Model::call(Value function, Values arguments) {
  for (const Value& argument : arguments) {
    uint64_t values = argument.size == 1 ? function.size : 1;
    while (count_of_tables(values, argument.size) < function.size) ++values;
    if (count_of_tables(values, argument.size) != function.size) {
      throw std::logic_error("an argument of the wrong sort");
    }
    function = {function.element / count_of_tables(values, argument.element) % values, values};
  }
  return function;
}

}  // namespace margay::reference
