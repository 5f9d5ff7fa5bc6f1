#include "certify/rocq/arithmetic_lemmas.h"

#include <absl/strings/str_cat.h>

#include <string_view>
#include <vector>

#include "calculus/numbers/farkas.h"
#include "certify/rocq/numbers.h"
#include "kernel/traversal.h"

namespace margay {
namespace {

constexpr const char* kRocqIntegers =
#include "embedded/certify/rocq/integers.v.inc"
    ;
constexpr const char* kRocqFields =
#include "embedded/certify/rocq/fields.v.inc"
    ;

}  // namespace

std::string RocqArithmetic::module() const {
  const Signature& signature = algebra_.terms().signature();
  if (signature.problem().number_types.empty()) return "";
  const bool has_fields = signature.number_type(NumberSort::kRational) != nullptr ||
                          signature.number_type(NumberSort::kReal) != nullptr;
  return absl::StrCat("From Coq Require Import ZArith Lia",
                      has_fields ? " QArith Qcanon Qreals Reals Lra" : "", ".\n\nModule TPTP.\n",
                      kRocqIntegers, has_fields ? "\n" : "", has_fields ? kRocqFields : "", "\n",
                      lemmas_, "End TPTP.\n\n");
}

std::string RocqArithmetic::text_of(Term term) {
  if (term->is_variable()) return absl::StrCat("x", term->index + 1);
  if (term->is(Logic::kEquals))
    return absl::StrCat("(", text_of(term->argument(0)), " = ", text_of(term->argument(1)), ")");
  std::string text = "(" + rocq_arithmetic_symbol(algebra_.terms().signature(), term->symbol());
  for (Term argument : term->arguments()) absl::StrAppend(&text, " ", text_of(argument));
  return text + ")";
}

std::string RocqArithmetic::cite(const ArithmeticLemma& lemma) {
  if (lemma.law != nullptr && lemma.law->has_variable("p")) return "TPTP.induction_from";
  if (const auto known = names_.find(&lemma); known != names_.end()) return known->second;
  Terms& terms = algebra_.terms();
  const std::string name = absl::StrCat(
      lemma.law != nullptr ? std::string(lemma.law->name) : "arith", "_", names_.size() + 1);
  absl::StrAppend(&lemmas_, "Lemma ", name);
  for (Term variable : lemma.variables)
    absl::StrAppend(&lemmas_, " (", text_of(variable), " : ",
                    rocq_number_type(terms.signature().sort_of(variable->type).value()), ")");
  bool has_only_integers = true;
  const auto formula = [&](const Literal& literal) {
    for_each_subterm(literal, [&](Term part) {
      return has_only_integers &= part->is_boolean() || terms.is_integer(part);
    });
    return (literal.positive ? "" : "~ ") + text_of(literal.atom(terms));
  };
  lemmas_ += " :\n  ";
  for (const Literal& literal : lemma.hypotheses)
    absl::StrAppend(&lemmas_, formula(literal), " -> ");
  lemmas_ += lemma.law != nullptr ? formula(lemma.conclusion) : "False";
  absl::StrAppend(&lemmas_, ".\nProof. ", tactics_for(lemma, has_only_integers), ". Qed.\n");
  return names_[&lemma] = "TPTP." + name;
}

std::string RocqArithmetic::tactics_for(const ArithmeticLemma& lemma, bool has_only_integers) {
  if (lemma.law != nullptr) return has_only_integers ? "integer_law" : "field_law";
  if (has_only_integers) return "lia";
  std::vector<Constraint> constraints;
  std::string tactics = "to_reals; intros";
  for (const Literal& literal : lemma.hypotheses) {
    constraints.push_back(algebra_.constraint_of(literal).value());
    absl::StrAppend(&tactics, " h", constraints.size());
  }
  const FarkasProof proof = farkas_proof(algebra_, constraints).value();
  if (proof.disequation)
    absl::StrAppend(&tactics, "; destruct (Rdichotomy _ _ h", *proof.disequation + 1, ")");
  for (const FarkasSum& sum : proof.sums) {
    for (const FarkasTerm& term : sum) {
      const Polynomial tight = algebra_.tightened(term.inequality).polynomial;
      if (tight.is_constant() || !algebra_.has_only_integers(tight)) continue;
      absl::StrAppend(&tactics, "; tighten ",
                      text_of(algebra_.term_of(tight, algebra_.least_type_for(tight))));
    }
  }
  return tactics + "; lra";
}

}  // namespace margay
