#include "certify/lambdapi/proof_module.h"

#include <absl/strings/str_cat.h>

#include <algorithm>

#include "certify/lambdapi/lemma_parts.h"
#include "certify/lambdapi/proof_printer.h"

namespace margay {
namespace {

class ProofModule : ProofPrinter {
 public:
  ProofModule(const Statement& statement, Terms& terms) : ProofPrinter(statement, terms) {}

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
    has_context_ = true;
    denial_ = denial;
    write_proof_of_theorem(lemmas);
    return {std::move(text_), std::move(use_)};
  }

 private:
  struct Stated {
    std::string name;
    bool needs_negated_conjecture;
  };

  const char* context_parameter() const { return has_context_ ? " (γ : π Γ)" : ""; }
  std::string in_context(const std::string& name) const {
    return has_context_ ? name + " γ" : name;
  }

  void write_proof_of_theorem(const std::vector<StatedLemma>& lemmas) {
    for (const StatedLemma& lemma : lemmas) shared_.count(lemma);
    for (const StatedLemma& lemma : lemmas) write_lemma(lemma);
    write_theorem(stated_.at(lemmas.back().clause));
  }

  void write_lemma(const StatedLemma& lemma) {
    begin_lemma(*lemma.clause);
    cites_negated_conjecture_ = false;
    const std::string statement = parameters_and_type(lemma);
    std::string body;
    write_proof(lemma.body, false, body);

    text_ += "// ";
    for (const Rule rule : lemma.rules) {
      text_.append(rule == lemma.rules[0] ? "" : " ").append(name_of(rule));
    }
    if (lemma.rules.empty()) text_ += name_of(Rule::kInput);
    const char* negated_conjecture =
        is_dense_ ? "(nc:π(¬ conjecture))" : " (nc : π (¬ conjecture))";
    const Stated stated{terms_.fresh_name("c", stated_.size() + 1), cites_negated_conjecture_};
    absl::StrAppend(&text_, "\nopaque symbol ", stated.name, context_parameter(),
                    stated.needs_negated_conjecture ? negated_conjecture : "", statement, " ≔\n  ",
                    body, ";\n");
    stated_[lemma.clause] = stated;
  }

  void write_theorem(const Stated& last) {
    if (!signature_.problem().has(Role::kConjecture)) {
      absl::StrAppend(&text_, "opaque symbol theorem : π ⊥ ≔ ", last.name, ";\n");
    } else {
      absl::StrAppend(&text_, "opaque symbol theorem", context_parameter(), " : π conjecture ≔ ",
                      last.needs_negated_conjecture ? "¬ₑ" : "@⊥ₑ", " conjecture ",
                      has_context_ ? "(" + in_context(last.name) + ")" : last.name, ";\n");
    }
  }

  std::string citation(Proof leaf) override {
    if (leaf->kind == Kind::kInput) return input_name(*leaf->clause->step().input());
    const Stated& stated = stated_.at(leaf->clause);
    cites_negated_conjecture_ |= stated.needs_negated_conjecture;
    return in_context(stated.name) + (stated.needs_negated_conjecture ? " nc" : "");
  }

  std::string input_name(const InputFormula& input) {
    if (input.source == denial_) {
      cites_negated_conjecture_ = true;
      return "nc";
    }
    if (input.role == Role::kConjecture) return "γ";
    use_.formulas.push_back(input.source);
    return in_context(names_.formula(input.source));
  }

  absl::flat_hash_map<const Clause*, Stated> stated_;
  bool has_context_ = false;
  const Formula* denial_ = nullptr;        // The source of `nc`. The conjecture's is null.
  bool cites_negated_conjecture_ = false;  // The lemma being written does.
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
