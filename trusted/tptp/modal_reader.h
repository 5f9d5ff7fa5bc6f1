// The modal side of reading: it gives the connectives their symbols, and at the end works out what
// the specification means for each type, symbol and connective of the problem.
#pragma once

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
              std::span<const Statement> statements);

  // `connective` is a SyntaxKind::kModal.
  const Expression* apply(const Syntax& connective, const Expression* formula);
  bool is_modal() const { return specification_.statement() != nullptr; }
  size_t connectives_read() const { return connectives_read_; }
  // For the formula that `statement` has become, at `position` among the problem's.
  void note_role(const Statement& statement, size_t position);

  // Nothing if the problem is classical.
  std::optional<ModalLogic> finish();

 private:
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
  void note_family(size_t modality, std::string_view family);
  Choices choices(ModalKey key);
  bool is_built_in(Type type) const;
  void settle_modalities();
  void settle_domains();
  void settle_symbols();
  void require_domains_for_local_terms();

  Problem& problem_;
  Scope& scope_;
  const ModalSpecification specification_;
  ModalLogic logic_;
  std::map<std::optional<WordId>, size_t> modality_positions_;  // By index.
  std::map<size_t, std::set<std::string_view>> families_;       // By position.
  std::map<std::string, const Syntax*> numeric_indices_;        // The first spelling of each value.
  bool has_usual_domains_ = false;
  size_t connectives_read_ = 0;
};

}  // namespace margay::tptp
