// What TPTP builds in and the base theory lacks. Each becomes an ordinary symbol, with its meaning
// as a formula of Role::kBackground, and only in a problem that uses it.
#pragma once

#include <map>
#include <string_view>
#include <utility>
#include <vector>

#include "trusted/problem/expression.h"
#include "trusted/problem/problem.h"
#include "trusted/tptp/tuples.h"

namespace margay::tptp {

// Declares a symbol of the input.
const Declaration* declare_symbol(Problem& problem, std::string_view name, Type type,
                                  std::vector<Type> type_parameters = {},
                                  Notation notation = Notation::kWord);
// Declares a symbol that differs from every other distinct object.
const Declaration* declare_distinct_object(Problem& problem, std::string_view name, Type type);
// Declares a type constructor of the input.
const TypeConstructor* declare_type(Problem& problem, std::string_view name, uint32_t arity);

// For untyped arithmetic, and for a word with a dollar sign whose meaning TPTP or some system
// fixes.
void note_interpreted(Problem& problem);
void note_untyped_numeral(Problem& problem, std::string_view numeral);

class Background {
 public:
  // A monomorphic problem stays so: it gets one symbol for each type at which an operator is used.
  Background(Problem& problem, bool polymorphic)
      : problem_(problem),
        make_(problem),
        polymorphic_(polymorphic),
        tuples_(problem, polymorphic) {}

  Tuples& tuples() { return tuples_; }

  const Expression* description(Type type);  // Of type (type > $o) > type.
  const Expression* conditional(Type type);  // Of type $o > type > type > type.

  // $int, $rat or $real.
  Type number_type(std::string_view name);
  bool is_number_type(Type type) const;
  static bool is_arithmetic(std::string_view name);
  // The uninterpreted symbol for an arithmetic function or predicate on numbers of `type`.
  const Expression* arithmetic(std::string_view name, Type type);

 private:
  Types& types() { return problem_.types; }
  // The type at which the operator wanted at `type` is declared, and the parameters in that.
  Type declared_at(Type type) { return polymorphic_ ? types().variable("A") : type; }
  std::vector<Type> parameters();
  const Expression* instance(const Declaration* declaration, Type type);
  void assume(std::string_view name, std::vector<Type> type_parameters, const Expression* body);

  Problem& problem_;
  Expressions make_;
  bool polymorphic_;
  Tuples tuples_;
  std::map<std::pair<std::string_view, Type>, const Declaration*> operators_;
  std::map<std::string_view, Type> number_types_;
};

}  // namespace margay::tptp
