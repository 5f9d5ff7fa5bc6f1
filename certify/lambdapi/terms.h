// Kernel terms in Lambdapi's notation. The definition of a Skolem, an abbreviation or a shared term
// is appended to the module when it is first mentioned, so it precedes the text that mentions it.
//
// In a compact text, every type argument and binder type is written out. Anything left implicit
// sends the command to Lambdapi's unifier, which is quadratic in the nesting and knows less η than
// its conversion does. A text for people has the user's variables, and the usual notation where
// that is safe.
#pragma once

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>

#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "certify/elaborate/shared_terms.h"
#include "certify/lambdapi/problem_module.h"
#include "certify/names/variable_names.h"

namespace margay {

class LambdapiTerms {
 public:
  // Where a term stands, which decides whether it needs parentheses.
  enum class Place : uint8_t { kTop, kOperand, kArgument };
  // The names of the free variables and loose indices in scope. Any other variable stands for some
  // element of its type.
  struct Scope {
    absl::flat_hash_map<Term, std::string> names;
    absl::flat_hash_set<std::string> taken;
    const Clause* clause = nullptr;  // Whose variables they are, if a clause's.
  };

  // With `wishes`, the text is for people.
  LambdapiTerms(Terms& terms, const LambdapiNames& names, SharedTerms& shared, ProblemUse& use,
                std::string& module, const VariableNames* wishes = nullptr)
      : terms_(terms),
        names_(names),
        shared_(shared),
        use_(use),
        module_(module),
        wishes_(wishes) {}

  void write(Term term, Place place, const Scope& scope, std::string& out, bool may_infer = false);
  const std::string& type(Type type);  // A long one by a name.
  // A proof that `type` is a sort.
  std::string sort_proof(Type type);
  // In a text for people, a Skolem symbol is left to be sealed, and has a lemma of its own only if
  // its predicate is deep.
  const std::string& skolem_lemma(Term constant);
  const std::string& constant(Term constant);
  // Those that have been defined so far.
  const std::vector<Term>& skolems() const { return skolems_; }

  // Adds `variable` to the scope, and returns its name.
  const std::string& bind(Term variable, Scope& scope);
  // " (X1 : τ a) (X2 : τ b)"
  std::string parameters(TermSpan variables, Scope& scope);

  // From now on, each definition takes these type variables first: " (A : Set)" and " A".
  void generalise_over(std::string parameters, std::string arguments);

  // The prefix and the number, changed if the problem has that name.
  std::string fresh_name(std::string_view prefix, size_t number) const;

 private:
  struct Writer;

  std::string applied_to_types(const std::string& name) const;
  std::string spelled_type(Type type);
  // The first of wish, wish1, wish2 and so on that `is_free`; `hint` helps in a crowd.
  template <typename IsFree>
  std::string variable_name(std::string_view wish, size_t hint, const IsFree& is_free) const;
  void define_skolem_for_people(Term constant, const std::string& name);
  const std::string& shared_term(Term key, Term term);
  void define_skolem(Term constant, const std::string& name);
  std::string definition(TermSpan variables, Term body);  // All that follows the name.

  Terms& terms_;
  const LambdapiNames& names_;
  SharedTerms& shared_;
  ProblemUse& use_;
  std::string& module_;
  const VariableNames* wishes_;
  std::string type_parameters_;
  std::string type_arguments_;
  std::vector<Term> skolems_;
  // Node-based, since defining one name may add others while a reference to it is held.
  std::unordered_map<Type, std::string> types_;
  std::unordered_map<Term, std::string> constants_;
  std::unordered_map<Term, std::string> shared_terms_;
  std::unordered_map<Term, std::string> skolem_lemmas_;
  absl::flat_hash_set<Term> being_defined_;  // A λ may have the same key as its body.
  size_t type_count_ = 0;
  size_t function_count_ = 0;
  size_t term_count_ = 0;
  size_t abbreviation_count_ = 0;
};

}  // namespace margay
