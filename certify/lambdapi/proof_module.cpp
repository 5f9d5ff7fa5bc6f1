#include "certify/lambdapi/proof_module.h"

#include <absl/strings/str_cat.h>

#include "certify/lambdapi/lemma_parts.h"
#include "certify/lambdapi/lemma_printer.h"

namespace margay {
namespace {

class ProofModule : LemmaPrinter {
 public:
  ProofModule(const Statement& statement, Terms& terms) : LemmaPrinter(statement, terms) {}

  LambdapiModules write(const std::vector<StatedLemma>& lemmas) {
    text_ =
        "require open Certificate.base Certificate.rules Certificate.problem;\n"
        "flag \"eta_equality\" on;\n"
        "// A lemma states a clause as: refute each literal but its conclusion.\n";
    write_proof_of_theorem(lemmas);
    return {.problem = write_problem_module(signature_, names_, use_),
            .proof = std::move(text_),
            .has_numbers = !signature_.problem().number_types.empty()};
  }

  ProofInContext write_in_context(const std::vector<StatedLemma>& lemmas, const Formula* denial) {
    context_ = {" (γ : π Γ)", " γ"};
    denial_ = denial;
    write_proof_of_theorem(lemmas);
    return {std::move(text_), std::move(use_)};
  }

 private:
  void write_proof_of_theorem(const std::vector<StatedLemma>& lemmas) {
    const Stated last = write_lemmas(lemmas, "conjecture");
    if (!signature_.problem().has(Role::kConjecture)) {
      absl::StrAppend(&text_, "opaque symbol theorem : π ⊥ ≔ ", last.name, ";\n");
    } else {
      absl::StrAppend(&text_, "opaque symbol theorem", context_.parameters, " : π conjecture ≔ ",
                      conclusion(last, "conjecture"), ";\n");
    }
  }

  std::string input_name(const InputFormula& input) override {
    if (input.source == denial_) return "";
    if (input.role == Role::kConjecture) return "γ";
    use_.formulas.push_back(input.source);
    return names_.formula(input.source) + context_.arguments;
  }

  const Formula* denial_ = nullptr;  // The source of `nc`. The conjecture's is null.
};

}  // namespace

LambdapiModules write_lambdapi(const Statement& statement, const Elaboration& elaboration,
                               LargeLemmas large) {
  return ProofModule(statement, elaboration.terms()).write(LemmaParts(elaboration, large).lemmas());
}

ProofInContext write_proof_in_context(const Statement& statement, const Elaboration& elaboration,
                                      const Formula* denial) {
  return ProofModule(statement, elaboration.terms())
      .write_in_context(LemmaParts(elaboration, LargeLemmas::kInParts).lemmas(), denial);
}

}  // namespace margay
