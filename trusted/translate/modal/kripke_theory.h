// Kripke's semantics as a theory of higher-order logic: the definitions of the modal operators, and
// the conditions on frames and domains. An operator is declared and defined when first asked for.
#pragma once

#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <map>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "trusted/problem/expression.h"
#include "trusted/problem/kripke.h"
#include "trusted/tptp/modal_logic.h"
#include "trusted/tptp/snippet.h"

namespace margay {

// Below, a proposition is a set of worlds.
class KripkeTheory {
 public:
  // Declares its types and symbols in `problem`, and notes them in `vocabulary`.
  KripkeTheory(Problem& problem, ModalLogic& logic, KripkeVocabulary& vocabulary);

  // From the connective's operands to a proposition.
  const Expression* modal_operator(const ConnectiveUse& use);
  // From a proposition for each member of `type` to a proposition.
  const Expression* quantifier_over(Type type, ExpressionKind quantifier);
  // From a proposition to a truth value: it holds in the actual world, or else in all.
  const Expression* validity(bool is_local);

  void assume_frame_condition(size_t modality, FrameCondition condition);
  // Those of the logic's definition, and those that the problem gives as formulas.
  void assume_further_conditions();
  // That the proposition `symbol` holds in just one world.
  void assume_nominal(const Declaration* symbol);
  // That `symbol` gives existing arguments an existing value, if any quantifier can tell. Returns
  // whether it can. An argument of an `unguarded` type need not exist.
  bool assume_locality(const Declaration* symbol, bool is_flexible,
                       const std::unordered_set<Type>& unguarded);

  // The definitions, and then the conditions.
  std::vector<Formula> formulas() const;

 private:
  using Parts = std::initializer_list<const Expression*>;

  const Expression* variable(const std::string& name, Type type, uint32_t level);
  const Expression* world(const std::string& name, uint32_t level);
  const Expression* apply(const Expression* function, Parts arguments);
  const Expression* bind(ExpressionKind binder, Parts variables, const Expression* body);
  // ∀x. guard ⇒ body, or ∃x. guard ∧ body.
  const Expression* guarded(ExpressionKind quantifier, const Expression* x, const Expression* guard,
                            const Expression* body);
  const Expression* declare(const std::string& name, Type type);
  const Expression* define(const std::string& name, const Expression* meaning);
  void assume(const std::string& name, const Expression* condition);

  const Expression* read(std::string_view thf, std::span<const size_t> modalities = {});
  const Expression* sees(size_t modality, const Expression* from, const Expression* to);
  // Null if the type's domain is constant.
  const Expression* existence(Type type);
  const Expression* locality(const Declaration* symbol, bool is_flexible,
                             const std::unordered_set<Type>& unguarded);
  void assume_domain_conditions(Type type, const Expression* exists);

  Problem& problem_;
  const ModalLogic& logic_;
  KripkeVocabulary& vocabulary_;
  Types& types_;
  Expressions make_;
  Type proposition_ = nullptr;
  tptp::SnippetWords words_;
  std::map<std::pair<std::string_view, std::vector<size_t>>, const Expression*> modal_operators_;
  std::map<std::pair<Type, ExpressionKind>, const Expression*> quantifiers_;
  std::map<bool, const Expression*> validities_;
  std::map<Type, const Expression*> existences_;
  std::vector<Formula> definitions_;
  std::vector<Formula> conditions_;
};

}  // namespace margay
