// The typing rules of the λΠ-calculus, applied to expressions as they are turned into terms.
#pragma once

#include <string_view>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "certify/check/conversion.h"
#include "certify/check/signature.h"
#include "certify/check/syntax.h"
#include "certify/check/terms.h"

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
    Term type;
    uint32_t depth;  // the value of depth_ just outside its binder
  };

  Typed infer_name(const Expression& name);
  Typed infer_application(const Expression& application);
  Typed infer_equation(const Expression& equation);
  Typed infer_quantifier(const Expression& quantifier);
  Typed infer_lambda(const Expression& lambda);
  Term check_lambda(const Expression& lambda, Term expected);

  void expect_equal(Term found, Term expected, int line);
  Term set_of(Term type);

  void enter(std::string_view name, Term type, int line);
  void leave(const Expression& binder);
  std::vector<Term> enter_annotated(const Expression& binder);
  Term product(const std::vector<Term>& domains, Term body, int line);
  Term abstraction(const std::vector<Term>& domains, Term body);

  Terms& terms_;
  const Signature& signature_;
  Budget& budget_;
  const Module module_;
  Conversion conversion_;
  // For each name its binders, the innermost last.
  absl::flat_hash_map<std::string_view, std::vector<Variable>> variables_;
  uint32_t depth_ = 0;  // variables in scope, not counting hypotheses
};

}  // namespace margay::check
