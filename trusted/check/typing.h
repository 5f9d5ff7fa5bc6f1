// The typing rules of the λΠ-calculus, applied to expressions as they are turned into terms.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <utility>
#include <vector>

#include "trusted/check/conversion.h"
#include "trusted/check/signature.h"
#include "trusted/check/syntax.h"
#include "trusted/check/terms.h"

namespace margay::check {

struct Typed {
  Term term;  // absent for a proof
  Term type;
};

// Serves one command of `module`.
class Typing {
 public:
  Typing(Terms& terms, const Signature& signature, Budget& budget, Module module, Eta eta)
      : terms_(terms),
        signature_(signature),
        budget_(budget),
        module_(module),
        conversion_(terms, signature, budget, eta) {}

  // The type that `expression` spells.
  Term type(const Expression& expression);
  Typed infer(const Expression& expression);
  // Returns the term, or nothing for a proof.
  Term check(const Expression& expression, Term expected);

 private:
  struct Variable {
    Term type = nullptr;  // absent if there is no such variable
    uint32_t depth = 0;   // the value of depth_ just outside its binder
  };

  Typed infer_name(const Expression& name);
  Typed infer_application(const Expression& application, Term expected = nullptr);
  Typed infer_equation(const Expression& equation);
  Typed infer_quantifier(const Expression& quantifier);
  Typed infer_lambda(const Expression& lambda);
  Term check_lambda(const Expression& lambda, Term expected);

  void expect_equal(Term found, Term expected, int line);
  Term set_of(Term type);
  Term check_have(const Expression& have, Term expected);

  // Implicit arguments: implicit.cpp. In `pending`, one that is not yet known is null.
  size_t implicit_count(const Expression& head);
  void solve(Term pattern, Term actual, TermList& pending, int line);
  void match(Term pattern, Term actual, TermList& pending);

  void enter(const Token& variable, Term type, bool may_hide = true);
  void leave(const Expression& binder);
  TermList enter_annotated(const Expression& binder);
  Term product(const TermList& domains, Term body, int line);
  Term abstraction(const TermList& domains, Term body);

  Terms& terms_;
  const Signature& signature_;
  Budget& budget_;
  const Module module_;
  Conversion conversion_;
  absl::flat_hash_map<Term, Variable> variables_;  // by the symbol of their name
  std::vector<std::pair<Term, Variable>> hidden_;  // what each open binder's name meant before
  uint32_t depth_ = 0;                             // variables in scope, not counting hypotheses
};

}  // namespace margay::check
