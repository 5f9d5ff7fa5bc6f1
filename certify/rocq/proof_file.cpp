#include "certify/rocq/proof_file.h"

#include <absl/container/flat_hash_map.h>
#include <absl/strings/str_cat.h>

#include <algorithm>
#include <vector>

#include "certify/rocq/arithmetic_lemmas.h"
#include "certify/rocq/inductives.h"
#include "certify/rocq/statement.h"
#include "certify/rocq/terms.h"
#include "kernel/theory_facts.h"

namespace margay {
namespace {

// Without numbers nothing is imported, so no notation or name of the library can get in the
// problem's way.
constexpr const char* kRocqHeader =
    "(* Written by Margay. *)\n"
    "From Coq Require Classical_Prop ClassicalEpsilon FunctionalExtensionality "
    "PropExtensionality.\n\n";

// Whether each type that `proof` is applied to is followed by the proof that it is inhabited.
bool takes_inhabited_types(Proof proof) {
  while (proof->kind == ProofNode::Kind::kApply) proof = proof->left;
  return proof->kind == ProofNode::Kind::kInput ||
         (proof->kind == ProofNode::Kind::kLibrary && proof->library == Library::kChoice) ||
         (proof->kind == ProofNode::Kind::kIdentity && proof->law.operands == Operands::kVacuous);
}

class RocqFile {
 public:
  explicit RocqFile(Terms& terms)
      : symbols_(terms.signature()),
        has_inductives_(!symbols_.problem().datatypes.empty() &&
                        RocqInductives::can_state(symbols_.problem())),
        signature_(symbols_, has_inductives_),
        inductives_(symbols_, signature_),
        library_(signature_),
        arithmetic_(terms),
        shared_(terms),
        terms_(terms, signature_, library_, shared_, lets_),
        denial_(signature_.fresh("nc")) {}

  // The proof comes first, since it decides what has to be declared.
  std::string write(const std::vector<StatedLemma>& lemmas) {
    for (const StatedLemma& lemma : lemmas) shared_.count(lemma);
    for (const StatedLemma& lemma : lemmas) write_lemma(lemma);
    std::string statement;
    for (const Formula& formula : symbols_.problem().formulas) statement += hypothesis(formula);
    for (const Formula& fact : symbols_.facts().formulas()) statement += hypothesis(fact);
    const Expression* conjecture = symbols_.conjecture();
    absl::StrAppend(&statement, "\nTheorem ", signature_.theorem_name(), " : ",
                    conjecture == nullptr ? "False" : rocq_statement(signature_, conjecture),
                    ".\nProof.\n");
    const std::string contradiction =
        conjecture == nullptr ? "" : "  apply Classical_Prop.NNPP; intro " + denial_ + ".\n";
    const std::string inductives =
        has_inductives_ ? "Local Unset Elimination Schemes.\n" + inductives_.definitions() : "";
    return absl::StrCat(kRocqHeader, arithmetic_.module(), "Section Problem.\n\n",
                        signature_.declarations(inductives), statement, library_.script(),
                        contradiction, lets_in_blocks(), "    ",
                        lemma_names_.at(lemmas.back().clause), ").\nQed.\n\nEnd Problem.\n");
  }

 private:
  using Kind = ProofNode::Kind;

  // Rocq reads nested `let`s by recursion, so all but the last few thousand enter by `refine`.
  // Lemmas outside the theorem would each cost it the square of their premises at `End`.
  std::string lets_in_blocks() const {
    constexpr size_t kMostNestedLets = 2000;
    std::string text;
    for (size_t first = 0;; first += kMostNestedLets) {
      const bool is_last = first + kMostNestedLets >= lets_.size();
      text += is_last ? "  exact (\n" : "  refine (\n";
      for (size_t i = first; i < std::min(first + kMostNestedLets, lets_.size()); ++i) {
        absl::StrAppend(&text, "    let ", lets_[i], " in\n");
      }
      if (is_last) return text;
      text += "    _).\n";
    }
  }

  std::string hypothesis(const Formula& formula) {
    if (!signature_.is_mentioned(formula)) return "";
    const std::string& name = signature_.premise(&formula);
    const std::string binders = signature_.type_binders(formula);
    if (const std::string proof = has_inductives_ ? inductives_.proof_of(formula) : "";
        !proof.empty()) {
      return absl::StrCat("Lemma ", name, " : ", binders, rocq_statement(signature_, formula.body),
                          ".\nProof. ", proof, ". Qed.\n");
    }
    return absl::StrCat(
        formula.ranges_over_sorts ? "(* First-order: used only at types that are sorts. *)\n" : "",
        "Hypothesis ", name, " : ", binders, rocq_statement(signature_, formula.body),
        rocq_line_end(name, formula.name));
  }

  void write_lemma(const StatedLemma& lemma) {
    scope_.clear();
    hypotheses_.clear();
    depth_ = 0;
    std::string text = terms_.parameters(lemma.variables, scope_);
    for (Proof hypothesis : lemma.hypotheses) {
      text += " (";
      bind(hypothesis, hypothesis->term, text);
      text += ')';
    }
    text += " : ";
    terms_.write(lemma.conclusion, scope_, text);
    text += " :=\n      ";
    write_proof(lemma.body, text);
    const std::string name = signature_.fresh(absl::StrCat("c", lemma_names_.size() + 1));
    lets_.push_back(name + text);
    lemma_names_[lemma.clause] = name;
  }

  void bind(Proof hypothesis, Term formula, std::string& out) {
    hypotheses_[hypothesis] = signature_.fresh(absl::StrCat("h", ++depth_));
    absl::StrAppend(&out, hypotheses_[hypothesis], " : ");
    terms_.write(formula, scope_, out);
  }

  void write_operand(Proof proof, std::string& out) {
    if (proof->right != nullptr) out += '(';
    write_proof(proof, out);
    if (proof->right != nullptr) out += ')';
  }

  void write_proof(Proof proof, std::string& out) {
    switch (proof->kind) {
      case Kind::kAssume:
      case Kind::kLet:
        return write_binding(proof, out);
      case Kind::kFix:
        absl::StrAppend(&out, "fun", terms_.parameters({&proof->term, 1}, scope_), " => ");
        return write_proof(proof->right, out);
      case Kind::kApply:
        return write_application(proof, out);
      case Kind::kTerm:
        return terms_.write(proof->term, scope_, out);
      default:
        out += leaf_name(proof);
    }
  }

  void write_binding(Proof proof, std::string& out) {
    std::string value;
    if (proof->kind == Kind::kLet) write_proof(proof->value, value);
    out += value.empty() ? "fun " : "let ";
    bind(proof->left, proof->term, out);
    out += value.empty() ? " => " : " := " + value + " in ";
    write_proof(proof->right, out);
    --depth_;
  }

  void write_application(Proof proof, std::string& out) {
    proof->left->kind == Kind::kApply ? write_proof(proof->left, out)
                                      : write_operand(proof->left, out);
    out += ' ';
    write_operand(proof->right, out);
    if (proof->right->kind == Kind::kType && takes_inhabited_types(proof)) {
      absl::StrAppend(&out, " ", signature_.inhabited(proof->right->type));
    }
  }

  std::string leaf_name(Proof proof) {
    switch (proof->kind) {
      case Kind::kHypothesis:
        return hypotheses_.at(proof);
      case Kind::kType:
        return signature_.type(proof->type);
      case Kind::kLemma:
        return lemma_names_.at(proof->clause);
      case Kind::kSkolemLemma:
        return terms_.skolem_lemma(proof->term);
      case Kind::kIdentity:
        return library_.cite(proof->law);
      case Kind::kArithmetic:
        return arithmetic_.cite(*proof->arithmetic);
      case Kind::kLibrary:
        return library_.cite(proof->library);
      default:
        const InputFormula& input = *proof->clause->step().input();
        return input.role == Role::kConjecture ? denial_ : signature_.premise(input.source);
    }
  }

  Signature& symbols_;
  const bool has_inductives_;
  RocqSignature signature_;
  RocqInductives inductives_;
  RocqLibrary library_;
  RocqArithmetic arithmetic_;
  SharedTerms shared_;
  std::vector<std::string> lets_;
  RocqTerms terms_;
  std::string denial_;
  absl::flat_hash_map<const Clause*, std::string> lemma_names_;

  // Of the lemma being written.
  RocqTerms::Scope scope_;
  absl::flat_hash_map<Proof, std::string> hypotheses_;
  size_t depth_ = 0;
};

}  // namespace

std::string write_rocq(const Elaboration& elaboration) {
  return RocqFile(elaboration.terms()).write(elaboration.lemmas());
}

}  // namespace margay
