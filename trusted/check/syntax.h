// Commands and expressions as written: names are not yet resolved, and nothing is typed.
#pragma once

#include <absl/container/inlined_vector.h>

#include <deque>
#include <span>
#include <string_view>
#include <vector>

#include "trusted/check/lexer.h"

namespace margay::check {

struct Expression {
  enum class Kind {
    kName,          // name
    kExplicitName,  // @name
    kApplication,   // operands[0] operands[1] …, also for operators other than = and ≠
    kEquation,      // operands[0] name operands[1], where name is = or ≠
    kQuantifier,    // `name variables[0] : domain, body
    kLambda,        // λ (variables : domain), body; the domain may be absent
    kProduct,       // Π (variables : domain), body; an arrow has one variable, with an empty name
    kHave,          // (λ variables[0] : domain, body) operands[0], where the variable is a proof
  };

  Expression(Kind of_kind, int on_line) : kind(of_kind), line(on_line) {}

  Kind kind;
  int line;
  bool is_tactic = false;  // its variables may hide none
  std::string_view name;
  absl::InlinedVector<const Expression*, 4> operands;
  std::span<const Token> variables;
  const Expression* domain = nullptr;
  const Expression* body = nullptr;
};

// Owns expressions. They point into the tokens of their command.
using ExpressionPool = std::deque<Expression>;

struct Command {
  enum class Kind {
    kEtaFlag,  // flag "eta_equality" on;
    kSeal,     // opaque name;
    kSymbol,   // [constant | opaque] symbol name [: type] [≔ definition];
  };

  Kind kind;
  std::string_view name;
  bool is_constant = false;
  bool is_opaque = false;
  bool has_holes = false;  // an infix = or ≠, a quantifier, or a variable without its type
  bool has_script = false;
  size_t implicit_count = 0;  // of the leading parameters, those in square brackets
  // A symbol's parameters are folded into these two, as Π and λ. Either may be absent.
  const Expression* type = nullptr;
  const Expression* definition = nullptr;
};

}  // namespace margay::check
