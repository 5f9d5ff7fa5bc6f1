#include "trusted/problem/type.h"

#include <absl/container/flat_hash_map.h>

#include <algorithm>
#include <array>
#include <deque>
#include <utility>

namespace margay {

std::vector<Type> TypeNode::parameters() const {
  std::vector<Type> domains;
  for (Type type = this; type->is_arrow(); type = type->codomain()) {
    domains.push_back(type->domain());
  }
  return domains;
}

struct Types::Tables {
  std::deque<TypeConstructor> constructors;
  std::deque<TypeNode> nodes;
  absl::flat_hash_map<std::pair<const TypeConstructor*, std::vector<Type>>, Type> bases;
  absl::flat_hash_map<std::pair<Type, Type>, Type> arrows;
  absl::flat_hash_map<std::string, Type> variables;
  uint32_t constructor_count = 0;
  uint32_t node_count = 0;
};

Types::Types() : tables_(std::make_unique<Tables>()) {
  boolean_ = base(declare("$o", 0));
  tables_->nodes.back().boolean = true;
  individual_ = base(declare("$i", 0));
}

Types::Types(const Types* base)
    : tables_(new Tables{{},
                         {},
                         base->tables_->bases,
                         base->tables_->arrows,
                         base->tables_->variables,
                         base->tables_->constructor_count,
                         base->tables_->node_count}),
      boolean_(base->boolean_),
      individual_(base->individual_) {}

Types::~Types() = default;

TypeNode& Types::add(TypeKind kind, std::span<const Type> arguments) {
  TypeNode& node = tables_->nodes.emplace_back();
  node.kind = kind;
  node.id = tables_->node_count++;
  node.arguments.assign(arguments.begin(), arguments.end());
  node.polymorphic = kind == TypeKind::kVariable ||
                     std::ranges::any_of(arguments, [](Type type) { return type->polymorphic; });
  node.result = &node;
  return node;
}

const TypeConstructor* Types::declare(std::string name, uint32_t arity) {
  tables_->constructors.push_back({std::move(name), arity, tables_->constructor_count++});
  return &tables_->constructors.back();
}

Type Types::base(const TypeConstructor* constructor, std::span<const Type> arguments) {
  Type& known = tables_->bases[{constructor, {arguments.begin(), arguments.end()}}];
  if (known == nullptr) {
    TypeNode& node = add(TypeKind::kBase, arguments);
    node.constructor = constructor;
    known = &node;
  }
  return known;
}

Type Types::variable(std::string_view name) {
  Type& known = tables_->variables[std::string(name)];
  if (known == nullptr) {
    TypeNode& node = add(TypeKind::kVariable, {});
    node.name = name;
    known = &node;
  }
  return known;
}

Type Types::arrow(Type domain, Type codomain) {
  Type& known = tables_->arrows[{domain, codomain}];
  if (known == nullptr) {
    TypeNode& node = add(TypeKind::kArrow, std::array{domain, codomain});
    node.arity = codomain->arity + 1;
    node.result = codomain->result;
    known = &node;
  }
  return known;
}

Type Types::arrow(std::span<const Type> parameters, Type result) {
  for (size_t i = parameters.size(); i-- > 0;) result = arrow(parameters[i], result);
  return result;
}

Type Types::substitute(Type type, std::span<const Type> variables, std::span<const Type> values) {
  if (!type->polymorphic) return type;
  if (type->kind == TypeKind::kVariable) {
    const auto found = std::ranges::find(variables, type);
    return found == variables.end() ? type : values[found - variables.begin()];
  }
  std::vector<Type> arguments = type->arguments;
  for (Type& argument : arguments) argument = substitute(argument, variables, values);
  return type->is_arrow() ? arrow(arguments[0], arguments[1]) : base(type->constructor, arguments);
}

std::string type_in_a_name(Type type) {
  constexpr size_t kLongest = 40;
  std::string name = type->constructor == nullptr ? type->name : type->constructor->name;
  if (name.starts_with('$')) name.erase(0, 1);
  for (Type part : type->arguments) {
    if (name.size() < kLongest) name += (name.empty() ? "" : "_") + type_in_a_name(part);
  }
  return name;
}

}  // namespace margay
