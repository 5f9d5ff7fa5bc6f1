// Simple types with constructors and rank-1 variables. Types are hash-consed: equal means same
// pointer. The search sees only types without variables.
#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace margay {

struct TypeConstructor {
  std::string name;  // As the input means it: without quotes or escapes.
  uint32_t arity = 0;
  uint32_t id = 0;
};

enum class TypeKind : uint8_t { kBase, kArrow, kVariable };

struct TypeNode;
using Type = const TypeNode*;

struct TypeNode {
  TypeKind kind = TypeKind::kBase;
  bool polymorphic = false;  // Contains a type variable.
  bool boolean = false;
  uint32_t id = 0;
  uint32_t arity = 0;                            // Arrows along the right spine.
  const TypeConstructor* constructor = nullptr;  // kBase only.
  std::vector<Type> arguments;                   // Of the constructor, or domain and codomain.
  Type result = nullptr;                         // What remains after `arity` arguments.
  std::string name;                              // kVariable only.

  bool is_arrow() const { return kind == TypeKind::kArrow; }
  Type domain() const { return arguments[0]; }
  Type codomain() const { return arguments[1]; }
  bool is_predicate() const { return result->boolean; }
  std::vector<Type> parameters() const;
};

// For a name: i for $i, and person_o for person > $o.
std::string type_in_a_name(Type type);

class Types {
 public:
  Types();
  // Has the types that `base` has so far, and adds further ones without touching `base`.
  explicit Types(const Types* base);
  ~Types();
  Types(const Types&) = delete;
  Types& operator=(const Types&) = delete;

  Type boolean() const { return boolean_; }
  Type individual() const { return individual_; }

  // A new constructor, distinct from all others whatever its name.
  const TypeConstructor* declare(std::string name, uint32_t arity);
  Type base(const TypeConstructor* constructor, std::span<const Type> arguments = {});
  Type variable(std::string_view name);
  Type arrow(Type domain, Type codomain);
  Type arrow(std::span<const Type> parameters, Type result);

  Type substitute(Type type, std::span<const Type> variables, std::span<const Type> values);

 private:
  struct Tables;
  TypeNode& add(TypeKind kind, std::span<const Type> arguments);

  std::unique_ptr<Tables> tables_;
  Type boolean_ = nullptr;
  Type individual_ = nullptr;
};

}  // namespace margay
