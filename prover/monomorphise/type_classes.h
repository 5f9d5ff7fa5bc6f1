// Isabelle exports its type classes as predicates on types: Horn clauses say which types are in a
// class, and other axioms take membership as a premise. Such an axiom is useless at a type for
// which the premise cannot be derived, and otherwise needs just the clauses that derive it.
//
// It follows no paper.
#pragma once

#include <map>
#include <set>
#include <utility>
#include <vector>

#include "kernel/signature.h"
#include "prover/monomorphise/type_instance.h"
#include "trusted/problem/expression.h"

namespace margay {

class TypeClasses {
 public:
  explicit TypeClasses(Signature& signature);

  // Like a class, these restrict the types that a formula speaks of.
  Sorts& sorts() { return sorts_; }

  // A class is a polymorphic predicate that occurs only in the ways described above.
  bool is_class(const Declaration* declaration) const { return classes_.contains(declaration); }
  // Whether `formula` only says which types are in a class.
  bool is_class_rule(const Formula& formula) const;

  bool premises_hold(const TypeInstance& instance);
  // Adds the instances of class rules that derive the premises, which must hold.
  void add_support(const TypeInstance& instance, std::set<TypeInstance>& instances);

 private:
  using Membership = std::pair<const Declaration*, std::vector<Type>>;

  std::vector<Membership> premises(const TypeInstance& instance);
  bool derive(const Membership& membership);

  Types& types_;
  Sorts sorts_;
  std::set<const Declaration*> classes_;
  std::map<const Declaration*, std::vector<const Formula*>> rules_;  // By conclusion.
  std::map<Membership, TypeInstance> derivations_;  // A null formula means that none was found.
  size_t depth_ = 0;
};

}  // namespace margay
