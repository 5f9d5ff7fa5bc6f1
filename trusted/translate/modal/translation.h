// Translates the formulas of a non-classical problem. A term is given its value in a world: only
// flexible symbols, quantifiers and modal connectives look at which world that is.
//
// Usually every term keeps its type. In an intensional logic, a formula or predicate that is bound,
// passed as an argument or equated is a function of the world too, and so its type is lifted.
#pragma once

#include <cstdint>
#include <unordered_map>
#include <vector>

#include "trusted/problem/expression.h"
#include "trusted/translate/modal/kripke_theory.h"

namespace margay {

// From each symbol of the input to the one that takes its place, if another does.
using EmbeddedSymbols = std::unordered_map<const Declaration*, const Declaration*>;

// The type of a variable or an argument in the embedding.
Type lifted(Type type, const ModalLogic& logic, Types& types);

class ModalTranslation {
 public:
  ModalTranslation(Problem& problem, const ModalLogic& logic, const EmbeddedSymbols& symbols,
                   KripkeTheory& theory)
      : make_(problem), types_(problem.types), logic_(logic), symbols_(symbols), theory_(theory) {}

  // Throws InputFailure.
  const Expression* formula(const Formula& formula, bool is_local);

 private:
  const Expression* definition(const Expression* equation);
  // The function from a world to the value there, after the first `parameters` of `term`.
  const Expression* intension(const Expression* term, uint32_t parameters = 0);
  const Expression* value_in(const Expression* world, const Expression* term);
  const Expression* flexible_value_in(const Expression* world, const Expression* term);
  const Expression* built_in_value_in(const Expression* world, const Expression* term);
  std::vector<const Expression*> arguments_in(const Expression* world, ExpressionSpan terms);

  const ConnectiveUse* connective_of(const Expression* term) const;
  // Whether its head takes a world after all its arguments.
  bool is_flexible(const Expression* term) const;
  const Expression* embedded_head(const Expression* term);
  bool is_passed_as_intension(Type type) const {
    return logic_.is_intensional && type->is_predicate();
  }
  bool is_rigid(const Expression* term) const;
  Type type_of(const BoundVariable* variable);

  // A new variable, in scope until it is bound by leave().
  const Expression* enter(std::string_view name, Type type);
  const Expression* leave(const Expression* variable, const Expression* body);
  // λx. translate(body), for the variable and the body of `binder`.
  template <typename Translate>
  const Expression* abstraction(const Expression* binder, const Translate& translate);

  Expressions make_;
  Types& types_;
  const ModalLogic& logic_;
  const EmbeddedSymbols& symbols_;
  KripkeTheory& theory_;
  std::vector<const Expression*> variables_;  // By the level of the input's variable.
  uint32_t depth_ = 0;                        // Binders around the expression being made.
};

}  // namespace margay
