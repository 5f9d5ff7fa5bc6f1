// Kernel terms in Rocq's notation. The `let` for a Skolem, an abbreviation or a shared term is
// appended to the proof when it is first mentioned, so it precedes the text that mentions it.
#pragma once

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>

#include <string>
#include <unordered_map>
#include <vector>

#include "certify/elaborate/shared_terms.h"
#include "certify/rocq/library.h"
#include "certify/rocq/signature.h"

namespace margay {

class RocqTerms {
 public:
  // The names of the free variables and loose indices in scope. Any other variable stands for some
  // element of its type.
  using Scope = absl::flat_hash_map<Term, std::string>;

  RocqTerms(Terms& terms, RocqSignature& signature, RocqLibrary& library, SharedTerms& shared,
            std::vector<std::string>& lets)
      : terms_(terms), signature_(signature), library_(library), shared_(shared), lets_(lets) {}

  // In parentheses unless it is one word.
  void write(Term term, const Scope& scope, std::string& out) { write(term, {scope, out}); }
  std::string skolem_lemma(Term constant) { return signature_.fresh(name_of(constant) + "_spec"); }
  // " (X1 : a) (X2 : b)". Adds them to the scope.
  std::string parameters(TermSpan variables, Scope& scope);

 private:
  struct Place {
    const Scope& scope;
    std::string& out;
    uint32_t depth = 0;  // Binders above, within the term.
  };

  void write(Term term, Place place);
  void spell_out(Term term, Place place);
  void write_application(const std::string& head, TermSpan arguments, Place place);
  void write_binder(const char* keyword, const char* separator, Term function, Place place);
  // Whether too much is in scope for `exists`, whose type Rocq infers by a variable over all of it.
  bool is_crowded(size_t binders) const;
  std::string bound_name(uint32_t depth) const;
  std::string head_name(Term head, Place place);

  const std::string& name_of(Term constant);
  void define(const std::string& name, TermSpan variables, Term body);
  void define_skolem(Term constant, const std::string& name);

  Terms& terms_;
  RocqSignature& signature_;
  RocqLibrary& library_;
  SharedTerms& shared_;
  std::vector<std::string>& lets_;  // What stands between `let` and `in`.
  // Node-based, since defining one name may add others while a reference to it is held.
  std::unordered_map<Term, std::string> constants_;
  std::unordered_map<Term, std::string> shared_names_;
  absl::flat_hash_set<Term> being_defined_;  // A λ may have the same key as its body.
  size_t introduced_ = 0;
};

}  // namespace margay
