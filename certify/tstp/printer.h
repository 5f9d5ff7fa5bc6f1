// Types and clauses in one of TPTP's languages. Every compound formula is put in parentheses, which
// is the one form that all TPTP parsers agree on.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "certify/names/symbol_names.h"
#include "kernel/clause.h"

namespace margay {

// Each can say all that the one before can.
enum class TstpLanguage : uint8_t { kFof, kTff, kThf };

std::string_view keyword_of(TstpLanguage language);

// In which `formula` is quoted. What a translation has made is in THF.
inline std::string_view language_of(const Formula& formula) {
  return formula.wording.language.empty() && formula.role != Role::kBackground
             ? "thf"
             : formula.wording.language;
}

// `name`, which is printable ASCII, in single quotes unless it is a lower-case word.
std::string tptp_word(std::string_view name);

// Free variables are X0, X1, …, and bound ones Y0, Y1, … from the outside in.
class TstpPrinter {
 public:
  static constexpr std::string_view kOutermostBound = "Y0";

  TstpPrinter(const Problem& problem, Terms& terms, TstpLanguage language)
      : problem_(problem), terms_(terms), names_(terms.signature()), language_(language) {}

  TstpLanguage language() const { return language_; }
  // Whether the language could say all that was printed. If not, the text is of no use.
  bool sufficed() const { return sufficed_; }

  // For parsers that know no more of THF than words, connectives and λ: $ite, choice and
  // description are applied like any symbol, and what is no word is put in single quotes.
  void use_plain_syntax() { is_plain_ = true; }

  bool is_built_in(const TypeConstructor* constructor) const;
  std::string name(const TypeConstructor* constructor) const;
  std::string name(const Declaration* declaration);

  std::string typing(const TypeConstructor* constructor);
  std::string typing(const Declaration* declaration);
  std::string clause(LiteralSpan literals);  // Universally closed.
  std::string closure(TermSpan variables, Term formula);
  // A constant applied to variables, as f(X0, X1): the form that annotations take in any language.
  std::string annotation(Term term);

 private:
  bool is_higher_order() const { return language_ == TstpLanguage::kThf; }
  void need(TstpLanguage language) { sufficed_ &= language <= language_; }

  void print(Type type);
  void print_first_order_signature(Type type);
  void print_typed_variable(std::string_view variable, Type type);
  void print_closing_quantifier(TermSpan variables);

  void print(const Literal& literal);
  void print(Term term);
  void print_equation(Term left, Term right);
  void print_logical(Term term);
  void print_application(Term term);
  void print_selection(const char* sign, Term term);
  void print_conditional(Term term);
  void print_extra_arguments(Term term, size_t taken);
  void print_binder(const char* sign, Term function);
  void print_infix(Term left, const std::string& sign, Term right);

  const Problem& problem_;
  Terms& terms_;
  SymbolNames names_;
  TstpLanguage language_;
  bool sufficed_ = true;
  bool is_plain_ = false;
  std::string text_;
  uint32_t depth_ = 0;  // Binders around what is being printed.
};

}  // namespace margay
