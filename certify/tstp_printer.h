// Types, input formulas and clauses in THF. Every compound part is put in parentheses, which is the
// one form that all TPTP parsers agree on.
#pragma once

#include <string>
#include <string_view>
#include <unordered_set>
#include <vector>

#include "certify/symbol_names.h"
#include "kernel/clause.h"
#include "kernel/expression.h"

namespace margay {

// `name`, which is printable ASCII, in single quotes unless it is a lower-case word.
std::string tptp_word(std::string_view name);

class TstpPrinter {
 public:
  TstpPrinter(Terms& terms, SymbolNames& names) : terms_(terms), names_(names) {}

  std::string typing(const TypeConstructor* constructor);
  std::string typing(const Declaration* declaration);
  std::string formula(const Formula& formula);
  std::string clause(LiteralSpan literals);  // Universally closed.

 private:
  void print_type_binder(const char* sign, std::span<const Type> parameters);
  void print(Type type);

  void print(const Expression* expression);
  void print_constant(const Declaration* declaration, std::span<const Type> type_arguments);
  void print_application(const Expression* expression);
  void print_binder(const char* sign, const Expression* expression);
  void print_joined(const char* sign, ExpressionSpan operands);
  std::string fresh_variable(std::string_view wanted, size_t level);

  void print(const Literal& literal);
  void print(Term term);
  void print_logical(Term term);
  void print_binder(const char* sign, Term function);
  void print_joined(const char* sign, TermSpan operands);

  std::string take_text();

  Terms& terms_;
  SymbolNames& names_;
  std::string text_;
  std::vector<std::string> variables_;  // The bound ones, outermost first.
  std::unordered_set<std::string> in_scope_;
};

}  // namespace margay
