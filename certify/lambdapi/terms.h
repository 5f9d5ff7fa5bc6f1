// Kernel terms in Lambdapi's notation. The definition of a Skolem, an abbreviation or a shared term
// is appended to the module when it is first mentioned, so it precedes the text that mentions it.
//
// Every type argument and binder type is written out. Anything left implicit sends the command to
// Lambdapi's unifier, which is quadratic in the nesting and knows less η than its conversion does.
#pragma once

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>

#include <string>
#include <string_view>
#include <unordered_map>

#include "certify/elaborate/shared_terms.h"
#include "certify/lambdapi/problem_module.h"

namespace margay {

class LambdapiTerms {
 public:
  // Where a term stands, which decides whether it needs parentheses.
  enum class Place : uint8_t { kTop, kOperand, kArgument };
  // The names of the free variables and loose indices in scope. Any other variable stands for some
  // element of its type.
  using Scope = absl::flat_hash_map<Term, std::string>;

  LambdapiTerms(Terms& terms, const LambdapiNames& names, SharedTerms& shared, ProblemUse& use,
                std::string& module)
      : terms_(terms), names_(names), shared_(shared), use_(use), module_(module) {}

  void write(Term term, Place place, const Scope& scope, std::string& out);
  const std::string& type(Type type);  // A long one by a name.
  std::string spelled_type(Type type);
  const std::string& skolem_lemma(Term constant);

  // Adds `variable` to the scope, and returns its name.
  const std::string& bind(Term variable, Scope& scope);
  // " (X1 : τ a) (X2 : τ b)"
  std::string parameters(TermSpan variables, Scope& scope);

  // The prefix and the number, changed if the problem has that name.
  std::string fresh_name(std::string_view prefix, size_t number) const;

 private:
  struct Writer;

  const std::string& constant(Term constant);
  const std::string& shared_term(Term key, Term term);
  void define_skolem(Term constant, const std::string& name);
  void define(const std::string& name, TermSpan variables, Term body);

  Terms& terms_;
  const LambdapiNames& names_;
  SharedTerms& shared_;
  ProblemUse& use_;
  std::string& module_;
  // Node-based, since defining one name may add others while a reference to it is held.
  std::unordered_map<Type, std::string> types_;
  std::unordered_map<Term, std::string> constants_;
  std::unordered_map<Term, std::string> shared_terms_;
  std::unordered_map<Term, std::string> skolem_lemmas_;
  absl::flat_hash_set<Term> being_defined_;  // A λ may have the same key as its body.
  size_t type_count_ = 0;
  size_t skolem_count_ = 0;
  size_t abbreviation_count_ = 0;
};

}  // namespace margay
