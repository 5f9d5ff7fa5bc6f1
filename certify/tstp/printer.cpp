#include "certify/tstp/printer.h"

#include <absl/strings/ascii.h>
#include <absl/strings/str_cat.h>

#include <algorithm>
#include <span>
#include <utility>
#include <vector>

#include "kernel/traversal.h"

namespace margay {
namespace {

constexpr uint32_t kConditionalArity = 3;

bool is_tptp_word_character(char c) { return absl::ascii_isalnum(c) || c == '_'; }

std::string free_variable_name(Term variable) { return absl::StrCat("X", variable->index); }

}  // namespace

std::string_view keyword_of(TstpLanguage language) {
  if (language == TstpLanguage::kFof) return "fof";
  return language == TstpLanguage::kTff ? "tff" : "thf";
}

std::string tptp_word(std::string_view name) {
  if (absl::ascii_islower(name[0]) && std::ranges::all_of(name, is_tptp_word_character)) {
    return std::string(name);
  }
  std::string word = "'";
  for (const char c : name) {
    if (c == '\'' || c == '\\') word += '\\';
    word += c;
  }
  return word + "'";
}

// Names.

bool TstpPrinter::is_built_in(const TypeConstructor* constructor) const {
  return constructor == terms_.types().boolean()->constructor ||
         constructor == terms_.types().individual()->constructor ||
         std::ranges::count(problem_.number_types, constructor) > 0;
}

std::string TstpPrinter::name(const TypeConstructor* constructor) const {
  return is_built_in(constructor) ? constructor->name : tptp_word(names_.of(constructor));
}

std::string TstpPrinter::name(const Declaration* declaration) {
  if (declaration->notation == Notation::kConditional) return "$ite";
  if (declaration->logic != Logic::kNone || declaration->notation != Notation::kWord) {
    const std::string text = printable_ascii(declaration->name);
    return is_plain_ && !text.starts_with('$') ? tptp_word(text) : text;
  }
  // FOF declares nothing, so symbols that share a name in the input can go on sharing it.
  const bool is_shared = language_ == TstpLanguage::kFof &&
                         terms_.signature().origin_of(declaration) == Origin::kInput;
  return tptp_word(is_shared ? printable_ascii(declaration->name) : names_.of(declaration));
}

// Types.

std::string TstpPrinter::typing(const TypeConstructor* constructor) {
  text_ = name(constructor) + ": ";
  const bool is_product = !is_higher_order() && constructor->arity > 1;
  if (is_product) text_ += '(';
  for (uint32_t i = 0; i < constructor->arity; ++i) {
    if (i > 0) text_ += is_product ? " * " : " > ";
    text_ += "$tType";
  }
  if (is_product) text_ += ')';
  text_ += constructor->arity == 0 ? "$tType" : " > $tType";
  return std::exchange(text_, {});
}

std::string TstpPrinter::typing(const Declaration* declaration) {
  text_ = name(declaration) + ": ";
  const std::vector<Type>& parameters = declaration->type_parameters;
  for (Type parameter : parameters) {
    absl::StrAppend(&text_, parameter == parameters.front() ? "!> [" : ", ", parameter->name,
                    ": $tType");
  }
  if (!parameters.empty()) text_ += "] : ";
  if (is_higher_order() || !declaration->type->is_arrow()) {
    print(declaration->type);
  } else {
    if (!parameters.empty()) text_ += '(';
    print_first_order_signature(declaration->type);
    if (!parameters.empty()) text_ += ')';
  }
  return std::exchange(text_, {});
}

void TstpPrinter::print_first_order_signature(Type type) {
  if (type->arity > 1) text_ += '(';
  for (Type rest = type; rest->is_arrow(); rest = rest->codomain()) {
    if (rest != type) text_ += " * ";
    print(rest->domain());
  }
  text_ += type->arity > 1 ? ") > " : " > ";
  print(type->result);
}

void TstpPrinter::print(Type type) {
  if (type->kind == TypeKind::kVariable) {
    text_ += type->name;
  } else if (type->arguments.empty()) {
    text_ += name(type->constructor);
  } else if (type->is_arrow()) {
    need(TstpLanguage::kThf);
    text_ += '(';
    for (Type parameter : type->parameters()) {
      print(parameter);
      text_ += " > ";
    }
    print(type->result);
    text_ += ')';
  } else {
    absl::StrAppend(&text_, is_higher_order() ? "(" : "", name(type->constructor));
    const char* separator = "(";
    for (Type argument : type->arguments) {
      text_ += is_higher_order() ? " @ " : std::exchange(separator, ", ");
      print(argument);
    }
    text_ += ')';
  }
}

void TstpPrinter::print_typed_variable(std::string_view variable, Type type) {
  text_ += variable;
  if (type != terms_.types().individual()) need(TstpLanguage::kTff);
  if (language_ == TstpLanguage::kFof) return;
  text_ += ": ";
  print(type);
}

// Clauses.

void TstpPrinter::print_closing_quantifier(TermSpan variables) {
  for (Term variable : variables) {
    text_ += variable == variables.front() ? "! [" : ", ";
    print_typed_variable(free_variable_name(variable), variable->type);
  }
  if (!variables.empty()) text_ += "] : ";
}

std::string TstpPrinter::clause(LiteralSpan literals) {
  if (literals.empty()) return "$false";
  TermList variables;
  for (const Literal& literal : literals) {
    literal.for_each_side([&](Term side) { collect_variables(side, variables); });
  }
  print_closing_quantifier(variables);
  if (literals.size() > 1) text_ += '(';
  for (const Literal& literal : literals) {
    if (&literal != &literals.front()) text_ += " | ";
    print(literal);
  }
  if (literals.size() > 1) text_ += ')';
  return std::exchange(text_, {});
}

std::string TstpPrinter::closure(TermSpan variables, Term formula) {
  print_closing_quantifier(variables);
  print(formula);
  return std::exchange(text_, {});
}

std::string TstpPrinter::annotation(Term term) {
  std::string text = name(term->symbol()->declaration);
  const char* separator = "(";
  for (Term variable : term->arguments()) {
    absl::StrAppend(&text, std::exchange(separator, ", "), free_variable_name(variable));
  }
  return term->arity == 0 ? text : text + ")";
}

void TstpPrinter::print(const Literal& literal) {
  if (literal.is_equation() && !literal.positive &&
      (is_higher_order() || !(literal.left->is_function() || literal.left->is_boolean()))) {
    return print_infix(literal.left, "!=", literal.right);
  }
  Term atom = literal.atom(terms_);
  print(literal.positive ? atom : terms_.negation(atom));
}

// Terms. A built-in operator that lacks arguments is η-expanded, so that the text stays within TH0.

void TstpPrinter::print(Term term) {
  if (term->is_function()) need(TstpLanguage::kThf);
  if (term->is_lambda()) return print_binder("^", term);
  if (term->logic != Logic::kNone && !term->is_truth_value()) return print_logical(term);
  if (is_plain_) return print_application(term);
  switch (term->is_constant_headed() ? term->symbol()->declaration->notation : Notation::kWord) {
    case Notation::kConditional:
      return print_conditional(term);
    case Notation::kDescription:
      return print_selection("@-", term);
    default:
      return print_application(term);
  }
}

void TstpPrinter::print_logical(Term term) {
  if (term->logic == Logic::kChoice)
    return is_plain_ ? print_application(term) : print_selection("@+", term);
  if (term->is_function()) return print_binder("^", term);
  switch (term->logic) {
    case Logic::kNot:
      text_ += "(~ ";
      print(term->argument(0));
      text_ += ')';
      return;
    case Logic::kForall:
      return print_binder("!", term->argument(0));
    case Logic::kExists:
      return print_binder("?", term->argument(0));
    case Logic::kEquals:
      return print_equation(term->argument(0), term->argument(1));
    default:
      print_infix(term->argument(0), term->symbol()->declaration->name, term->argument(1));
  }
}

// First-order languages equate functions point by point, and formulas by equivalence.
void TstpPrinter::print_equation(Term left, Term right) {
  if (is_higher_order()) return print_infix(left, "=", right);
  if (!left->is_function()) return print_infix(left, left->is_boolean() ? "<=>" : "=", right);
  Term pointwise = terms_.equation(terms_.body_of(left), terms_.body_of(right));
  print_binder("!", terms_.lambda(left->type->domain(), pointwise));
}

void TstpPrinter::print_application(Term term) {
  std::span<const Type> types;
  // The types of $ite, choice and description are never written.
  if (term->has_proper_head() && term->symbol()->declaration->notation <= Notation::kBuiltIn) {
    types = term->symbol()->type_arguments;
  }
  const bool is_applied = term->arity > 0 || !types.empty();
  if (is_applied && is_higher_order()) text_ += '(';
  if (term->is_constant_headed()) {
    text_ += name(term->symbol()->declaration);
  } else if (term->is_flex()) {
    text_ += free_variable_name(term);
  } else {
    absl::StrAppend(&text_, "Y", depth_ - 1 - term->index);
  }
  const char* separator = "(";
  const auto print_argument = [&](auto argument) {
    text_ += is_higher_order() ? " @ " : std::exchange(separator, ", ");
    print(argument);
  };
  std::ranges::for_each(types, print_argument);
  std::ranges::for_each(term->arguments(), print_argument);
  if (std::ranges::any_of(term->arguments(), &TermNode::is_boolean)) need(TstpLanguage::kTff);
  if (is_applied) text_ += ')';
}

void TstpPrinter::print_selection(const char* sign, Term term) {
  need(TstpLanguage::kThf);
  if (term->arity == 0) return print_binder("^", term);
  if (term->arity > 1) text_ += '(';
  print_binder(sign, term->argument(0));
  print_extra_arguments(term, 1);
}

void TstpPrinter::print_conditional(Term term) {
  need(TstpLanguage::kTff);
  if (term->arity < kConditionalArity) return print_binder("^", term);
  if (is_higher_order()) return print_application(term);
  if (term->arity > kConditionalArity) text_ += '(';
  for (uint32_t i = 0; i < kConditionalArity; ++i) {
    text_ += i == 0 ? "$ite(" : ", ";
    print(term->argument(i));
  }
  text_ += ')';
  print_extra_arguments(term, kConditionalArity);
}

void TstpPrinter::print_extra_arguments(Term term, size_t taken) {
  if (term->arity == taken) return;
  need(TstpLanguage::kThf);
  for (Term argument : term->arguments().subspan(taken)) {
    text_ += " @ ";
    print(argument);
  }
  text_ += ')';
}

void TstpPrinter::print_binder(const char* sign, Term function) {
  absl::StrAppend(&text_, "(", sign, " [");
  print_typed_variable(absl::StrCat("Y", depth_++), function->type->domain());
  text_ += "] : ";
  print(terms_.body_of(function));
  text_ += ')';
  --depth_;
}

void TstpPrinter::print_infix(Term left, const std::string& sign, Term right) {
  text_ += '(';
  print(left);
  absl::StrAppend(&text_, " ", sign, " ");
  print(right);
  text_ += ')';
}

}  // namespace margay
