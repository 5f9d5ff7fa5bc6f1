// The modal side of reading: it gives the connectives their symbols, and at the end works out what
// the specification means for each type, symbol and connective of the problem.
#pragma once

#include <absl/functional/function_ref.h>

#include <cstddef>
#include <map>
#include <optional>
#include <set>
#include <span>
#include <string_view>

#include "trusted/problem/expression.h"
#include "trusted/tptp/modal_logic.h"
#include "trusted/tptp/modal_specification.h"
#include "trusted/tptp/scope.h"

namespace margay::tptp {

// Every function throws InputFailure at what is missing, contradictory or out of scope.
class ModalReader {
 public:
  ModalReader(Problem& problem, Scope& scope, const SyntaxStore& store,
              std::span<const Statement> statements, Logics logics);

  // The connectives: modal_reader_connectives.cpp. Each `connective` is a SyntaxKind::kModal.
  const ConnectiveForm& form_of(const Syntax& connective) const;
  // Null if it has none.
  static const Syntax* index_of(const Syntax& connective);
  const Syntax* parameter(const Syntax& connective, std::string_view key) const;
  const Expression* apply(const Syntax& connective, ExpressionSpan operands);
  bool is_connective(std::string_view word) const { return logic_with(word) != nullptr; }
  void note_nominal(const Declaration* symbol);
  void note_intensional(const BoundVariable* variable) {
    logic_.intensional_variables.insert(variable);
  }

  // The formulas among the values of $modalities: modal_reader_frames.cpp. `read` types one, and
  // binds the given variables around it, as propositions.
  using FormulaReader = absl::FunctionRef<const Expression*(const Syntax&, SyntaxSpan)>;
  void read_frames(FormulaReader read);

  bool is_modal() const { return specification_.statement() != nullptr; }
  size_t connectives_read() const { return connectives_read_; }
  // For the formula that `statement` has become, at `position` among the problem's.
  void note_role(const Statement& statement, size_t position);

  // Nothing if the problem is classical.
  std::optional<ModalLogic> finish(bool is_intensional);

 private:
  const LogicDefinition* logic_with(std::string_view connective) const;  // The first that has it.
  // The values of one key but $modalities. An empty one is not given.
  struct Choices {
    std::string_view usual;
    std::map<Type, std::string_view> of_types;
    std::map<std::string_view, std::string_view> of_symbols;

    std::string_view of(Type type) const;
    std::string_view of(const Declaration* symbol) const;
  };

  WordId canonical_index(const Syntax& index);
  size_t modality_at(const Syntax* index);
  size_t modality_of(const Syntax& connective);
  void read_frame(const Syntax& formula, std::optional<size_t> modality, FormulaReader read);
  void refuse_binders();
  void note_family(size_t modality, std::string_view family);
  Choices choices(ModalKey key);
  bool is_built_in(Type type) const;
  void settle_modalities();
  void settle_domains();
  void settle_symbols();
  void require_domains_for_local_terms();

  Problem& problem_;
  Scope& scope_;
  Logics logics_;
  const ModalSpecification specification_;
  ModalLogic logic_;
  std::map<std::optional<WordId>, size_t> modality_positions_;  // By index.
  std::map<size_t, std::set<std::string_view>> families_;       // By position.
  std::map<std::string, const Syntax*> numeric_indices_;        // The first spelling of each value.
  std::optional<size_t>
      unindexed_;  // While a scheme is read: what a connective without an index is.
  size_t modalities_in_formulas_ = 0;
  bool has_usual_domains_ = false;
  size_t connectives_read_ = 0;
};

}  // namespace margay::tptp
