#include "certify/lambdapi.h"

#include <absl/strings/str_cat.h>
#include <absl/strings/str_join.h>

#include <algorithm>

#include "certify/elaboration.h"
#include "certify/lambdapi_terms.h"

namespace margay {
namespace {

void count_terms(Proof proof, SharedTerms& shared) {
  if (proof == nullptr) return;
  if (proof->term != nullptr && proof->kind != ProofNode::Kind::kHypothesis)
    shared.count(proof->term);
  count_terms(proof->left, shared);
  count_terms(proof->right, shared);
}

void append_once(std::vector<std::string>& names, std::string name) {
  if (std::ranges::count(names, name) == 0) names.push_back(std::move(name));
}

class ProofModule {
 public:
  ProofModule(Problem& problem, Terms& terms)
      : problem_(problem),
        names_(problem),
        shared_(terms),
        terms_(terms, names_, shared_, use_, text_) {}

  LambdapiModules write(const std::vector<StatedLemma>& lemmas) {
    for (const StatedLemma& lemma : lemmas) {
      for (Proof hypothesis : lemma.hypotheses) shared_.count(hypothesis->term);
      count_terms(lemma.body, shared_);
    }
    text_ =
        "require open Certificate.base Certificate.rules Certificate.problem;\n"
        "flag \"eta_equality\" on;\n"
        "// A lemma states a clause as: refute each literal, get ⊥.\n";
    for (const StatedLemma& lemma : lemmas) write_lemma(lemma);
    write_theorem(stated_.at(lemmas.back().clause));
    return {write_problem_module(problem_, names_, use_), std::move(text_)};
  }

 private:
  using Kind = ProofNode::Kind;
  using Place = LambdapiTerms::Place;

  struct Stated {
    std::string name;
    bool needs_negated_conjecture;
  };

  void write_lemma(const StatedLemma& lemma) {
    scope_.clear();
    hypotheses_.clear();
    cited_.clear();
    cites_negated_conjecture_ = false;
    std::string binders = terms_.parameters(lemma.variables, scope_);
    for (Proof hypothesis : lemma.hypotheses)
      write_hypothesis(hypothesis, hypothesis->term, binders);
    std::string body;
    write_proof(lemma.body, false, body);

    std::vector<std::string> rules;
    for (const Rule rule : lemma.rules) append_once(rules, std::string(name_of(rule)));
    if (rules.empty()) rules.emplace_back(name_of(Rule::kInput));
    const Stated stated{terms_.fresh_name("c", stated_.size() + 1), cites_negated_conjecture_};
    absl::StrAppend(&text_, "// ", absl::StrJoin(rules, ", "), cited_.empty() ? "" : " from ",
                    absl::StrJoin(cited_, ", "), "\nopaque symbol ", stated.name,
                    stated.needs_negated_conjecture ? " (nc : π (¬ conjecture))" : "", binders,
                    " : π ⊥ ≔\n  ", body, ";\n");
    stated_[lemma.clause] = stated;
  }

  void write_theorem(const Stated& last) {
    if (std::ranges::count(problem_.formulas, Role::kConjecture, &Formula::role) == 0) {
      absl::StrAppend(&text_, "opaque symbol theorem : π ⊥ ≔ ", last.name, ";\n");
    } else {
      absl::StrAppend(&text_, "opaque symbol theorem : π conjecture ≔ ",
                      last.needs_negated_conjecture ? "¬ₑ" : "@⊥ₑ", " conjecture ", last.name,
                      ";\n");
    }
  }

  void write_hypothesis(Proof hypothesis, Term formula, std::string& out) {
    const std::string name = terms_.fresh_name("h", hypotheses_.size() + 1);
    absl::StrAppend(&out, " (", hypotheses_.try_emplace(hypothesis, name).first->second, " : π ");
    terms_.write(formula, Place::kArgument, scope_, out);
    out += ')';
  }

  void write_proof(Proof proof, bool is_argument, std::string& out) {
    const bool binds = proof->kind == Kind::kAssume || proof->kind == Kind::kFix;
    const bool takes_nc =
        proof->kind == Kind::kLemma && stated_.at(proof->clause).needs_negated_conjecture;
    const bool parenthesised = is_argument && (binds || takes_nc || proof->kind == Kind::kApply);
    if (parenthesised) out += '(';
    if (binds) {
      write_lambda(proof, out);
    } else if (proof->kind == Kind::kApply) {
      write_proof(proof->left, false, out);
      out += ' ';
      write_proof(proof->right, true, out);
    } else {
      write_leaf(proof, out);
    }
    if (takes_nc) out += " nc";
    cites_negated_conjecture_ |= takes_nc;
    if (parenthesised) out += ')';
  }

  void write_lambda(Proof proof, std::string& out) {
    out += "λ";
    for (; proof->kind == Kind::kAssume || proof->kind == Kind::kFix; proof = proof->right) {
      if (proof->kind == Kind::kFix) {
        out += terms_.parameters({&proof->term, 1}, scope_);
      } else {
        write_hypothesis(proof->left, proof->term, out);
      }
    }
    out += ", ";
    write_proof(proof, false, out);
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
        out += cite(stated_.at(proof->clause).name);
        break;
      case Kind::kInput:
        out += cite(input_name(*proof->clause->step().input));
        break;
      case Kind::kSkolemLemma:
        out += terms_.skolem_lemma(proof->term);
        break;
      default:
        out += proof->name;
    }
  }

  std::string input_name(const InputFormula& input) {
    if (input.role == Role::kConjecture) {
      cites_negated_conjecture_ = true;
      return "nc";
    }
    use_.formulas.push_back(input.source);
    return names_.formula(input.source);
  }

  const std::string& cite(const std::string& name) {
    append_once(cited_, name);
    return name;
  }

  Problem& problem_;
  LambdapiNames names_;
  SharedTerms shared_;
  ProblemUse use_;
  std::string text_;
  LambdapiTerms terms_;
  absl::flat_hash_map<const Clause*, Stated> stated_;

  // Of the lemma being written.
  LambdapiTerms::Scope scope_;
  absl::flat_hash_map<Proof, std::string> hypotheses_;
  std::vector<std::string> cited_;
  bool cites_negated_conjecture_ = false;
};

}  // namespace

LambdapiModules write_lambdapi(Problem& problem, const Clauses& clauses, const Clause* refutation) {
  Proofs proofs(clauses.terms());
  return ProofModule(problem, clauses.terms()).write(elaborate(proofs, clauses, refutation));
}

}  // namespace margay
