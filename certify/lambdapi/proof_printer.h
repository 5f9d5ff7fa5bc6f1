// Proof terms in Lambdapi's notation, for whole lemmas and for what a script refines with.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <string>

#include "certify/elaborate/elaboration.h"
#include "certify/lambdapi/computation/arithmetic_proofs.h"
#include "certify/lambdapi/terms.h"

namespace margay {

// A subclass lays the module out, and says how a lemma or a premise is cited.
class ProofPrinter {
 public:
  virtual ~ProofPrinter() = default;

 protected:
  using Kind = ProofNode::Kind;
  using Place = LambdapiTerms::Place;

  // With `wishes`, the text is for people.
  ProofPrinter(const Statement& statement, Terms& terms, const VariableNames* wishes = nullptr,
               int64_t least_saving = 0);

  // Forgets the variables and hypotheses of the lemma before.
  void begin_lemma(const Clause& clause);
  // " (X : τ a) (h1 : π p)"
  std::string parameters(const StatedLemma& lemma);
  // The same, and " : π q"
  std::string parameters_and_type(const StatedLemma& lemma);
  void write_proof(Proof proof, bool is_argument, std::string& out);
  void write_type(Term formula, std::string& out);
  // Names it for as long as `hypothesis_depth_` stays above its present value.
  const std::string& name_hypothesis(Proof hypothesis);

  // Of a kLemma or kInput. It is put in parentheses where need be.
  virtual std::string citation(Proof leaf) = 0;
  // False if the application is to be written as it stands.
  virtual bool write_in_brief(const ProofSpine& /*spine*/, std::string& /*out*/) { return false; }
  virtual void write_term(Term term, Place place, std::string& out) {
    terms_.write(term, place, scope_, out);
  }

  Signature& signature_;
  LambdapiNames names_;
  SharedTerms shared_;
  ProblemUse use_;
  std::string text_;
  LambdapiTerms terms_;
  // Of the lemma being written.
  LambdapiTerms::Scope scope_;
  size_t hypothesis_depth_ = 0;
  bool is_dense_ = false;  // Propositional chains are many, and are not written to be read.

 private:
  void separate(bool before_parenthesis, std::string& out) const;
  void write_hypothesis(Proof hypothesis, Term formula, std::string& out);
  void write_application(Proof proof, std::string& out);
  void write_lambda(Proof proof, std::string& out);
  void write_leaf(Proof proof, std::string& out);

  computation::ArithmeticProofs arithmetic_;
  std::string letters_;  // Those that are free to be names.
  absl::flat_hash_map<Proof, std::string> hypotheses_;
};

}  // namespace margay
