// What the symbols of a world are: constructors, conditionals, matches, defined, or still open.
#pragma once

#include <absl/container/flat_hash_map.h>
#include <absl/container/node_hash_map.h>

#include <string>
#include <vector>

#include "prover/definitions/candidate.h"
#include "prover/definitions/formulas.h"
#include "prover/definitions/world.h"

namespace margay::definitions {

// Without further notice, a symbol is a constant at some types, and a generic one is at variables.
class Vocabulary {
 public:
  enum class Kind : uint8_t {
    kBuiltIn,
    kConstructor,
    kConditional,
    kMatch,
    kDefined,
    kOpen,
    kSkolem
  };

  explicit Vocabulary(World& world);
  // With the helpers and definitions of `parent`, whose world this one extends.
  Vocabulary(World& world, const Vocabulary& parent);

  World& world() const { return world_; }
  Terms& terms() const { return world_.terms; }

  // Of the head. An element of an open sort counts as a constructor.
  Kind kind_of(Term term) const;
  bool is(Kind kind, Term term) const { return kind_of(term) == kind; }
  Term generic(const Declaration* declaration) const;
  Term declare(std::string name, Type type, std::vector<Type> parameters);

  bool is_datatype(Type type) const {
    return world_.problem->datatype(type->constructor) != nullptr;
  }
  bool is_open_sort(Type type) const;
  // Empty for any other type than a datatype, or an open sort of the supposed candidate.
  TermList constructors_of(Type type);
  Term element(Type sort, size_t number);
  // ⊥, 0, the first element, or a small term.
  Term default_value(Type type);

  Term conditional(Term condition, Term then, Term otherwise);
  // There is a branch for each constructor, which is a function of its fields.
  Term match(Term subject, TermSpan branches);
  // So that nothing in a branch is evaluated too early, a constant has ⊤ as its one field.
  Term branch(TermSpan fields, Term body) const;
  Term enter(Term branch, TermSpan fields) const;

  // Of a generic symbol. A null value makes it open again.
  void define(Term symbol, Term value);
  // The generic symbol that a definition is for.
  Term definiendum(Term symbol) const { return definitions_.at(declaration_of(symbol)).symbol; }
  // Null unless the symbol is defined, or is open and a candidate is supposed.
  Term value_of(Term symbol);

  // Null to suppose none.
  void suppose(const Candidate* candidate) { supposed_ = candidate; }
  bool is_supposing() const { return supposed_ != nullptr; }

 private:
  struct Definition {
    Term symbol;
    Term value;
  };

  Term default_value(Type type, std::vector<Type>& enclosing);
  Term instance(const Declaration* declaration, std::span<const Type> types) const;
  Term declare_match(const TypeConstructor* type);

  World& world_;
  absl::flat_hash_map<const Declaration*, Kind> kinds_;  // But for the defined and open ones.
  const Declaration* conditional_ = nullptr;
  absl::flat_hash_map<const TypeConstructor*, const Declaration*> matches_;
  absl::flat_hash_map<const TypeConstructor*, std::vector<const Declaration*>> elements_;
  absl::flat_hash_map<const Declaration*, Definition> definitions_;
  absl::flat_hash_map<Term, Term> instances_;
  const Candidate* supposed_ = nullptr;
};

using Kind = Vocabulary::Kind;

}  // namespace margay::definitions
