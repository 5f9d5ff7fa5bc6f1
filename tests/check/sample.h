// A small certificate for the checker's tests to extend and to spoil.
#pragma once

#include <doctest/doctest.h>

#include <string>

#include "support/certificates.h"

namespace margay::sample {

inline constexpr char kProblem[] = R"lp(require open Certificate.base;
flag "eta_equality" on;
constant symbol list : Set → Set;
constant symbol nil : Π A : Set, τ (list A);
constant symbol c : τ ι;
constant symbol f : τ (ι ⤳ ι);
constant symbol p : τ o;
constant symbol q : τ o;
constant symbol P : τ (ι ⤳ o);
constant symbol G : τ ((ι ⤳ o) ⤳ o);
constant symbol everywhere : π (`∀ X : τ ι, P X);
constant symbol same : Π A : Set, π (nil A = nil A);
symbol conjecture : Prop ≔ `∃ X : τ ι, P (f X);
)lp";

// The same problem, with other names for its variables and one more premise.
inline constexpr char kPremisesInThf[] =
    "thf(1,type,list:$tType>$tType). thf(2,type,nil:!>[B:$tType]:(list@B)). thf(3,type,c:$i)."
    "thf(4,type,f:$i>$i). thf(5,type,p:$o). thf(6,type,q:$o). thf(7,type,'P':$i>$o)."
    "thf(8,type,'G':($i>$o)>$o). thf(everywhere,axiom,![Y:$i]:('P'@Y)). thf(unused,axiom,q)."
    "thf(same,axiom,![B:$tType]:((nil@B) = (nil@B))).";
inline constexpr char kConjectureInThf[] = "thf(goal,conjecture,?[Y:$i]:('P'@(f@Y))).";

inline constexpr char kProofStart[] =
    "require open Certificate.base Certificate.rules Certificate.problem;\n"
    "flag \"eta_equality\" on;\n";
inline constexpr char kTheorem[] =
    "opaque symbol theorem : π conjecture ≔ @∃ᵢ ι (λ X : τ ι, P (f X)) c (everywhere (f c));\n";

// In the package, `steps` start on line 4 of proof.lp.
inline LambdapiModules with_steps(const std::string& steps = "") {
  return {kProblem, kProofStart + steps + '\n' + kTheorem};
}

inline std::string replaced(std::string text, const std::string& from, const std::string& to) {
  const size_t at = text.find(from);
  REQUIRE_MESSAGE(at != std::string::npos, from);
  return text.replace(at, from.size(), to);
}

inline void expect_mention(const std::string& refusal, const std::string& words) {
  CHECK_MESSAGE(refusal.find(words) != std::string::npos, "wanted '", words, "' in '", refusal,
                "'");
}

}  // namespace margay::sample
