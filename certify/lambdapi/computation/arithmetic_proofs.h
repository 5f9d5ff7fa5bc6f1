// The lemmas that steps of arithmetic cite: a law of the library, or a Farkas sum that is written
// out.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <string>

#include "calculus/numbers/farkas.h"
#include "certify/elaborate/arithmetic_lemma.h"
#include "certify/lambdapi/computation/polynomials.h"

namespace margay::computation {

class ArithmeticProofs {
 public:
  ArithmeticProofs(Terms& terms, std::string& module)
      : algebra_(terms),
        judgements_(terms.signature(), module),
        numerals_(judgements_),
        polynomials_(algebra_, judgements_, numerals_) {}

  // Its name, with any arguments that come before its variables. What it needs goes to the module.
  const std::string& cite(const ArithmeticLemma& lemma);

 private:
  struct Proved {
    Constraint inequality;
    std::string proof;
  };

  std::string law(const ArithmeticLemma& lemma);
  std::string contradiction(const ArithmeticLemma& lemma);
  std::string false_sum(const ArithmeticLemma& lemma, const FarkasSum& sum);
  Proved summand(const Literal& literal, const FarkasTerm& term);
  Proved tightened(const Proved& given);
  Proved scaled(const Rational& factor, const Proved& given);
  Proved added(const Proved& first, const Proved& second);
  Proved positive(const Rational& number);
  std::string type_of(const Constraint& inequality);

  Algebra algebra_;
  Judgements judgements_;
  Numerals numerals_;
  Polynomials polynomials_;
  absl::flat_hash_map<const ArithmeticLemma*, std::string> names_;
};

}  // namespace margay::computation
