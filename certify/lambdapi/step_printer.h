// One step of a script: its statement, and its tactics.
#pragma once

#include <string>
#include <vector>

#include "certify/lambdapi/direct_style.h"
#include "certify/lambdapi/proof_printer.h"

namespace margay {

// Cutting a long clause literal by literal would be quadratic, and chains of Resolve stay terms.
bool is_stated_as_disjunction(const Clause& clause);

struct ScriptStep {
  const StatedLemma* lemma = nullptr;
  bool is_disjunction = false;
  bool may_infer = false;
  DirectProof direct;  // Of any other lemma, this only has the body.
};

class StepPrinter : protected ProofPrinter {
 protected:
  StepPrinter(const Statement& statement, Terms& terms, const VariableNames& wishes);

  void begin_step(const ScriptStep& step);
  // "Π X : τ a, π (p X ∨ q)"
  std::string statement_of(const ScriptStep& step);
  // Without the semicolons between them. The statement must have been written.
  std::vector<std::string> tactics_of(const ScriptStep& step);
  // For a lemma that is written as a term.
  std::string term_of(const ScriptStep& step);

  // Which terms deserve a name depends on which are written. So all steps are first written with
  // this set, and that only counts their terms.
  bool is_counting_ = true;

 private:
  void write_term(Term term, Place place, std::string& out) override;
  bool write_in_brief(const ProofSpine& spine, std::string& out) override;
  void add_tactics(Proof proof, std::vector<std::string>& tactics);
  // The cases that a clause assumes; or else all that its lemma does.
  static std::span<const Proof> leading_hypotheses(const ScriptStep& step);

  Terms& kernel_terms_;
  Rule rule_ = Rule::kInput;
  bool may_infer_ = false;
};

}  // namespace margay
