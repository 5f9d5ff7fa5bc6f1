// Translates the formulas of a modal problem. Every term keeps its type, and is given its value in
// a world: only flexible symbols, quantifiers and modal connectives look at which world that is.
#pragma once

#include <cstdint>
#include <unordered_map>
#include <vector>

#include "trusted/problem/expression.h"
#include "trusted/translate/modal/kripke_theory.h"

namespace margay {

// From each flexible symbol of the input to the one that also takes a world.
using WorldIndexedSymbols = std::unordered_map<const Declaration*, const Declaration*>;

class ModalTranslation {
 public:
  ModalTranslation(Problem& problem, const ModalLogic& logic, Type world,
                   const WorldIndexedSymbols& flexible, KripkeTheory& theory);

  const Expression* formula(const Formula& formula, bool is_local);

 private:
  struct ModalOperator {
    size_t modality;
    ExpressionKind quantifier;
  };

  const Expression* definition(const Expression* equation);
  // The function from a world to the value there, below the first `parameters` λs of `term`.
  const Expression* intension(const Expression* term, uint32_t parameters = 0);
  const Expression* value_in(const Expression* world, const Expression* term);
  const Expression* flexible_value_in(const Expression* world, const Expression* term);
  std::vector<const Expression*> values_in(const Expression* world, ExpressionSpan terms);

  const ModalOperator* modal_operator_of(const Expression* term) const;
  const Declaration* flexible_head_of(const Expression* term) const;
  bool is_rigid(const Expression* term) const;

  // A new variable, in scope until it is bound by leave().
  const Expression* enter(std::string_view name, Type type);
  const Expression* leave(const Expression* variable, const Expression* body);
  // λx. translate(body), for the variable and the body of `binder`.
  template <typename Translate>
  const Expression* abstraction(const Expression* binder, const Translate& translate);

  Expressions make_;
  Type world_;
  const WorldIndexedSymbols& flexible_;
  KripkeTheory& theory_;
  std::unordered_map<const Declaration*, ModalOperator> modal_operators_;
  std::vector<const Expression*> variables_;  // By the level of the input's variable.
  uint32_t depth_ = 0;                        // Binders around the expression being made.
};

}  // namespace margay
