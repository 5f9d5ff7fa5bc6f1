// Infers the dependent types of terms while it translates them. Where two types differ only in
// their terms, it notes as an obligation that those are equal, under all that is assumed at that
// place.
#pragma once

#include <string>
#include <unordered_map>
#include <utility>
#include <vector>

#include "trusted/translate/dependent/membership.h"

namespace margay {

// Every function throws InputFailure at what is out of scope.
class DependentInference {
 public:
  // A type variable may stand for part of its erasure, even the empty part. So it comes with the
  // set of its members, which a polymorphic symbol takes before its other arguments.
  struct TypeParameters {
    std::vector<Type> variables;
    std::vector<const Expression*> sets;
  };
  struct Symbol {
    const Declaration* declaration;
    TypeParameters parameters;
    const DependentType* type;
  };
  struct Claim {
    const Expression* formula;  // Closed, but for the type parameters and their sets.
    SourcePlace place;
    std::string cause;
  };

  DependentInference(Problem& problem, DependentAnnotations& annotations)
      : problem_(problem),
        make_(problem),
        annotations_(annotations),
        membership_(problem, annotations) {}

  // For the declaration or formula that comes next.
  TypeParameters begin(const std::vector<Type>& type_parameters);
  // The same for a type that stands for a type variable of a conjecture, and lasts.
  void give_members(Type type, const Expression* set) { sets_[type] = set; }

  // The symbols that its type mentions must have been declared.
  const Symbol& declare(const Declaration* symbol);
  const Expression* formula(const Expression* body) { return infer(body).term; }

  std::vector<Claim> take_claims() { return std::exchange(claims_, {}); }
  // The symbols for choice. Each takes the members of a type, and a set of those.
  const std::vector<const Declaration*>& choosers() const { return choosers_; }

 private:
  struct Typed {
    const Expression* term;
    const DependentType* type;
  };

  const DependentType* translated(const DependentType* written);
  const DependentType* unannotated(Type type);
  Typed infer(const Expression* term);
  const Expression* check(const Expression* term, const DependentType* expected);
  Typed constant(const Expression* term);
  Typed application(const Expression* term);
  Typed conditional(const Expression* term);
  Typed choice(const Expression* term);
  const Expression* chooser(Type type);
  Typed binder(const Expression* term);
  const Expression* connective(const Expression* term);

  void expect_equal(const DependentType* found, const DependentType* expected);
  void expect_equal(const Expression* found, const Expression* expected, const std::string& family);
  void claim(const Expression* formula, const std::string& cause);
  bool is_family(const Expression* set) const;
  [[noreturn]] void refuse(const std::string& construct) const;

  Problem& problem_;
  Expressions make_;
  DependentAnnotations& annotations_;
  Membership membership_;
  std::unordered_map<const Declaration*, Symbol> symbols_;
  std::unordered_map<const Declaration*, std::string> families_;  // By their new predicates.
  std::unordered_map<Type, const Expression*> sets_;
  std::unordered_map<const BoundVariable*, Typed> variables_;
  std::vector<Typed> context_;  // Variables with their types, and assumptions without one.
  SourcePlace place_;
  std::vector<Claim> claims_;
  std::vector<const Declaration*> choosers_;
};

}  // namespace margay
