// Expanded terms as a person writes them: with the problem's names, the signs of logic and
// arithmetic, □ and ◇, and abbreviations for what is long and repeated.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "certify/explain/modal_view.h"
#include "certify/explain/repeated_terms.h"
#include "certify/explain/variable_scope.h"
#include "certify/explain/vocabulary.h"
#include "certify/names/binder_names.h"

namespace margay::explain {

class FormulaPrinter {
 public:
  FormulaPrinter(Terms& terms, BinderNames& binders, Vocabulary& vocabulary);

  // To be called with each term that will be printed in full, before any is.
  void expect(Term term);
  bool is_expected(Term term) const { return repeated_.contains(term); }
  bool is_about_a_world(Term term) { return modal_.world_of(term) != nullptr; }

  // Starts a new scope, with a name or nothing for each free variable, by its index.
  void begin_line(std::span<const std::string> variable_names = {});
  const std::string& variable(Term free_variable);
  const VariableScope& scope() const { return scope_; }

  std::string term(Term term);
  // With ∀ before it for its free variables.
  std::string statement(Term formula);
  // The same in a few rows at most, and without new abbreviations.
  std::string excerpt(Term formula);
  // A predicate of one argument is written as a set.
  std::string value(Term term);

  // From now on `name` is written for the closed and ground `term`.
  void abbreviate(Term term, std::string name) { abbreviations_[term] = std::move(name); }
  bool is_abbreviated(Term term) const { return abbreviations_.contains(term); }
  // What the names mean that have been used for the first time since the last call.
  std::vector<std::string> take_notation() { return std::exchange(notation_, {}); }
  // How to read the types and the signs of modal logic that have been used.
  std::vector<std::string> legend() const;

 private:
  // How tightly a form binds. A part is bracketed if its place asks for more.
  enum class Level : uint8_t {
    kBinder,
    kImplication,
    kJunction,
    kRelation,
    kSum,
    kProduct,
    kPrefix,
    kApplication,
    kAtom,
  };
  struct Infix {
    const char* sign;
    Level level;
  };
  static std::optional<Infix> infix_of(Term term);

  template <typename Write>
  std::string captured(const Write& write);
  template <typename Write>
  void group(Level level, Level needed, const Write& write);
  void put(std::string_view text);

  void print(Term term, Level needed);
  void print_in_world(Term term, Term world, Level needed);
  bool print_abbreviation(Term term, Level needed);
  void print_form(Term term, Level needed);
  bool print_modal_form(Term term, Level needed);
  void print_infix(Term term, Infix infix, Level needed);
  void print_binders(Term term, Level needed);
  void print_application(const std::string& head, TermSpan arguments, Level needed);
  void put_variable(const std::string& name, Type type);
  std::string head_of(Term term);
  std::string_view binder_name(Term function);

  Terms& terms_;
  BinderNames& binders_;
  Vocabulary& vocabulary_;
  ModalView modal_;
  RepeatedTerms repeated_;
  absl::flat_hash_map<Term, std::string> abbreviations_;
  std::vector<std::string> notation_;
  bool has_written_worlds_ = false;
  bool has_written_existence_ = false;
  bool has_written_value_in_world_ = false;

  std::span<const std::string> variable_names_;
  VariableScope scope_;
  std::string text_;
  bool is_excerpt_ = false;
  bool is_cut_short_ = false;
  bool is_within_world_ = false;  // The world is known, so flexible symbols leave it out.
};

}  // namespace margay::explain
