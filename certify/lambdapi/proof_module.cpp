#include "certify/lambdapi/proof_module.h"

#include <absl/strings/str_cat.h>

#include <algorithm>

#include "certify/lambdapi/library.h"
#include "certify/lambdapi/terms.h"

namespace margay {
namespace {

// The checker must see that the types of a first-order premise are sorts, so they get no name.
bool applies_premise_to_types(Proof proof) {
  while (proof->kind == ProofNode::Kind::kApply && proof->right->kind == ProofNode::Kind::kType) {
    proof = proof->left;
  }
  return proof->kind == ProofNode::Kind::kInput;
}

class ProofModule {
 public:
  ProofModule(const Statement& statement, Terms& terms)
      : signature_(terms.signature()),
        names_(statement, signature_),
        shared_(terms),
        terms_(terms, names_, shared_, use_, text_) {
    for (const char letter :
         std::string_view("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ")) {
      if (!names_.is_taken({&letter, 1})) letters_ += letter;
    }
  }

  LambdapiModules write(const std::vector<StatedLemma>& lemmas) {
    text_ =
        "require open Certificate.base Certificate.rules Certificate.problem;\n"
        "flag \"eta_equality\" on;\n"
        "// A lemma states a clause as: refute each literal but its conclusion.\n";
    write_proof_of_theorem(lemmas);
    return {write_problem_module(signature_, names_, use_), std::move(text_)};
  }

  ProofInContext write_in_context(const std::vector<StatedLemma>& lemmas, const Formula* denial) {
    has_context_ = true;
    denial_ = denial;
    write_proof_of_theorem(lemmas);
    return {std::move(text_), std::move(use_)};
  }

 private:
  using Kind = ProofNode::Kind;
  using Place = LambdapiTerms::Place;

  struct Stated {
    std::string name;
    bool needs_negated_conjecture;
  };

  const char* context_parameter() const { return has_context_ ? " (γ : π Γ)" : ""; }
  std::string in_context(const std::string& name) const {
    return has_context_ ? "(" + name + " γ)" : name;
  }

  void write_proof_of_theorem(const std::vector<StatedLemma>& lemmas) {
    for (const StatedLemma& lemma : lemmas) shared_.count(lemma);
    for (const StatedLemma& lemma : lemmas) write_lemma(lemma);
    write_theorem(stated_.at(lemmas.back().clause));
  }

  void write_lemma(const StatedLemma& lemma) {
    scope_.clear();
    hypotheses_.clear();
    hypothesis_depth_ = 0;
    is_dense_ = lemma.clause->step().rule == Rule::kResolve;
    cites_negated_conjecture_ = false;
    std::string statement = terms_.parameters(lemma.variables, scope_);
    for (Proof hypothesis : lemma.hypotheses) {
      statement += is_dense_ ? "(" : " (";
      write_hypothesis(hypothesis, hypothesis->term, statement);
      statement += ')';
    }
    write_type(lemma.conclusion, statement);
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
                      in_context(last.name), ";\n");
    }
  }

  void write_type(Term formula, std::string& out) {
    out += is_dense_ ? ":π" : " : π";
    std::string text;
    terms_.write(formula, Place::kArgument, scope_, text);
    separate(text[0] == '(', out);
    out += text;
  }

  void separate(bool before_parenthesis, std::string& out) const {
    if (!is_dense_ || (!before_parenthesis && out.back() != ')')) out += ' ';
  }

  // A name is free again once its binder ends.
  void write_hypothesis(Proof hypothesis, Term formula, std::string& out) {
    const size_t depth = hypothesis_depth_++;
    out += hypotheses_[hypothesis] = is_dense_ && depth < letters_.size()
                                         ? letters_.substr(depth, 1)
                                         : terms_.fresh_name("h", depth + 1);
    write_type(formula, out);
  }

  void write_proof(Proof proof, bool is_argument, std::string& out) {
    const bool takes_nc =
        proof->kind == Kind::kLemma && stated_.at(proof->clause).needs_negated_conjecture;
    const bool parenthesised = is_argument && (takes_nc || proof->right != nullptr);
    if (is_argument) separate(parenthesised, out);
    if (parenthesised) out += '(';
    if (proof->kind == Kind::kAssume || proof->kind == Kind::kFix) {
      write_lambda(proof, out);
    } else if (proof->kind == Kind::kLet) {
      out += '(';
      write_lambda(proof, out);
      out += ')';
      write_proof(proof->value, true, out);
    } else if (proof->kind == Kind::kApply) {
      const bool is_redex = proof->left->kind == Kind::kFix;
      if (is_redex) out += '(';
      write_proof(proof->left, false, out);
      if (is_redex) out += ')';
      if (applies_premise_to_types(proof)) {
        absl::StrAppend(&out, " ", terms_.spelled_type(proof->right->type));
      } else {
        write_proof(proof->right, true, out);
      }
    } else {
      write_leaf(proof, out);
    }
    if (takes_nc) out += " nc";
    cites_negated_conjecture_ |= takes_nc;
    if (parenthesised) out += ')';
  }

  void write_lambda(Proof proof, std::string& out) {
    const auto binds = [](Proof p) { return p->kind == Kind::kAssume || p->kind == Kind::kFix; };
    const size_t outer_depth = hypothesis_depth_;
    const bool is_single = proof->kind != Kind::kFix && !binds(proof->right);
    out += "λ";
    do {
      if (proof->kind == Kind::kFix) {
        out += terms_.parameters({&proof->term, 1}, scope_);
      } else {
        out += is_single ? " " : " (";
        write_hypothesis(proof->left, proof->term, out);
        out += is_single ? "" : ")";
      }
      proof = proof->right;
    } while (binds(proof));
    out += is_dense_ ? "," : ", ";
    write_proof(proof, false, out);
    hypothesis_depth_ = outer_depth;
  }

  void write_leaf(Proof proof, std::string& out) {
    switch (proof->kind) {
      case Kind::kHypothesis:
        out += hypotheses_.at(proof);
        break;
      case Kind::kTerm:
        terms_.write(proof->term, Place::kArgument, scope_, out);
        break;
      case Kind::kType:
        out += terms_.type(proof->type);
        break;
      case Kind::kLemma:
        out += in_context(stated_.at(proof->clause).name);
        break;
      case Kind::kInput:
        out += input_name(*proof->clause->step().input());
        break;
      case Kind::kSkolemLemma:
        out += terms_.skolem_lemma(proof->term);
        break;
      case Kind::kIdentity:
        out += lambdapi_name(proof->law);
        break;
      default:
        out += lambdapi_name(proof->library);
    }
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

  Signature& signature_;
  LambdapiNames names_;
  SharedTerms shared_;
  ProblemUse use_;
  std::string text_;
  std::string letters_;  // Those that are free to be names.
  LambdapiTerms terms_;
  absl::flat_hash_map<const Clause*, Stated> stated_;
  bool has_context_ = false;
  const Formula* denial_ = nullptr;  // The source of `nc`. The conjecture's is null.

  // Of the lemma being written.
  LambdapiTerms::Scope scope_;
  absl::flat_hash_map<Proof, std::string> hypotheses_;
  size_t hypothesis_depth_ = 0;
  bool is_dense_ = false;  // Propositional chains are many, and are not written to be read.
  bool cites_negated_conjecture_ = false;
};

}  // namespace

LambdapiModules write_lambdapi(const Statement& statement, const Elaboration& elaboration) {
  return ProofModule(statement, elaboration.terms()).write(elaboration.lemmas());
}

ProofInContext write_proof_in_context(const Statement& statement, const Elaboration& elaboration,
                                      const Formula* denial) {
  return ProofModule(statement, elaboration.terms()).write_in_context(elaboration.lemmas(), denial);
}

}  // namespace margay
