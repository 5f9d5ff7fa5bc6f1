#include "certify/lambdapi/step_printer.h"

#include <absl/strings/str_cat.h>
#include <absl/strings/str_join.h>

#include <algorithm>
#include <utility>

#include "certify/lambdapi/script_lemmas.h"

namespace margay {
namespace {

// A term is spelled out unless a name saves this many of its nodes.
constexpr int64_t kLeastSavingForPeople = 60;
// `assume` leaves Lambdapi the type of each name to infer, at a cost in all the others.
constexpr size_t kMostAssumed = 32;

// Whether its type is π of a formula, and not a product, from which no formula can be inferred.
bool proves_a_formula(Proof proof) {
  const ProofSpine spine(proof);
  switch (spine.head->kind) {
    case ProofNode::Kind::kTerm:
      return !proof->term->is_function();
    case ProofNode::Kind::kHypothesis:
    case ProofNode::Kind::kInput:
    case ProofNode::Kind::kIdentity:
      return true;
    case ProofNode::Kind::kLibrary:
      return spine.arguments.size() >= parameters_of(spine.head->library).size();
    case ProofNode::Kind::kNamed:
      return spine.arguments.size() >= spine.head->named->arity;
    case ProofNode::Kind::kLemma: {
      const Clause& clause = *spine.head->clause;
      return is_stated_as_disjunction(clause) &&
             spine.arguments.size() >= clause.variables().size() + clause.assumptions().size();
    }
    default:
      return false;
  }
}

void add_assumption(const std::string& name, std::vector<std::string>& tactics) {
  if (tactics.empty() || !tactics.back().starts_with("assume ")) tactics.emplace_back("assume");
  absl::StrAppend(&tactics.back(), " ", name);
}

}  // namespace

bool is_stated_as_disjunction(const Clause& clause) {
  constexpr size_t kLongestDisjunction = 24;
  return !clause.empty() && clause.size() <= kLongestDisjunction &&
         clause.variables().size() + clause.assumptions().size() <= kMostAssumed &&
         clause.step().rule != Rule::kResolve;
}

StepPrinter::StepPrinter(const Statement& statement, Terms& terms, const VariableNames& wishes)
    : ProofPrinter(statement, terms, &wishes, kLeastSavingForPeople), kernel_terms_(terms) {}

void StepPrinter::begin_step(const ScriptStep& step) {
  begin_lemma(*step.lemma->clause);
  rule_ = step.lemma->clause->step().rule;
  may_infer_ = step.may_infer;
}

std::span<const Proof> StepPrinter::leading_hypotheses(const ScriptStep& step) {
  return std::span(step.lemma->hypotheses)
      .subspan(step.is_disjunction ? step.lemma->clause->size() : 0);
}

// Lambdapi is done with a statement before it starts on the script, so it can always infer there.
std::string StepPrinter::statement_of(const ScriptStep& step) {
  may_infer_ = true;
  const StatedLemma& lemma = *step.lemma;
  std::string text = terms_.parameters(lemma.variables, scope_);
  if (lemma.variables.size() == 1) text = " " + text.substr(2, text.size() - 3);
  if (!text.empty()) text = "Π" + text + ", ";
  for (Proof hypothesis : leading_hypotheses(step)) {
    text += "π ";
    write_term(hypothesis->term, Place::kArgument, text);
    text += " → ";
  }
  text += "π ";
  if (!step.is_disjunction) {
    write_term(lemma.conclusion, Place::kArgument, text);
  } else if (lemma.clause->size() == 1) {
    write_term(formula_of_literal(kernel_terms_, (*lemma.clause)[0]), Place::kArgument, text);
  } else {
    const char* before = "(";
    for (const Literal& literal : lemma.clause->literals()) {
      text += std::exchange(before, " ∨ ");
      write_term(formula_of_literal(kernel_terms_, literal), Place::kOperand, text);
    }
    text += ')';
  }
  may_infer_ = step.may_infer;
  return text;
}

std::vector<std::string> StepPrinter::tactics_of(const ScriptStep& step) {
  std::vector<std::string> tactics;
  const StatedLemma& lemma = *step.lemma;
  if (!step.is_disjunction && lemma.variables.size() + lemma.hypotheses.size() > kMostAssumed) {
    may_infer_ = false;
    write_proof(step.direct.proof, false,
                tactics.emplace_back("refine λ" + parameters(lemma) + ", "));
    return tactics;
  }
  for (Term variable : lemma.variables) add_assumption(terms_.bind(variable, scope_), tactics);
  for (Proof hypothesis : leading_hypotheses(step))
    add_assumption(name_hypothesis(hypothesis), tactics);
  for (size_t i = 0; i < step.direct.assumed; ++i) {
    tactics.emplace_back((*lemma.clause)[i].positive ? "refine or⁺ _" : "refine or⁻ _");
    add_assumption(name_hypothesis(lemma.hypotheses[i]), tactics);
  }
  add_tactics(step.direct.proof, tactics);
  return tactics;
}

std::string StepPrinter::term_of(const ScriptStep& step) {
  std::string text = parameters_and_type(*step.lemma) + " ≔\n  ";
  write_proof(step.direct.proof, false, text);
  return text;
}

// Each tactic costs Lambdapi time in all those before it, so after a few the rest stays a term.
void StepPrinter::add_tactics(Proof proof, std::vector<std::string>& tactics) {
  constexpr int kMostUnfolded = 8;
  for (int unfolded = 0; unfolded < kMostUnfolded; ++unfolded) {
    const ProofSpine spine(proof);
    if (proof->kind == Kind::kAssume) {
      add_assumption(name_hypothesis(proof->left), tactics);
    } else if (proof->kind == Kind::kFix && !scope_.names.contains(proof->term)) {
      add_assumption(terms_.bind(proof->term, scope_), tactics);
    } else if (proof->kind == Kind::kLet) {
      std::string type;
      write_type(proof->term, type);
      std::string value;
      write_proof(proof->value, false, value);
      tactics.push_back(
          absl::StrCat("have ", name_hypothesis(proof->left), type, " { refine ", value, " }"));
    } else if (spine.head->kind == Kind::kLibrary &&
               spine.head->library == Library::kByContradiction && spine.arguments.size() == 2 &&
               proof->right->kind == Kind::kAssume) {
      tactics.emplace_back("refine contra¬ _");
      add_assumption(name_hypothesis(proof->right->left), tactics);
      proof = proof->right;
    } else {
      break;
    }
    proof = proof->right;
  }
  write_proof(proof, false, tactics.emplace_back("refine "));
}

void StepPrinter::write_term(Term term, Place place, std::string& out) {
  if (!is_counting_) return terms_.write(term, place, scope_, out, may_infer_);
  shared_.count(term);
  out += '_';
}

bool StepPrinter::write_in_brief(const ProofSpine& spine, std::string& out) {
  std::span<const Proof> arguments = spine.arguments;
  const auto write_arguments = [&] {
    for (Proof argument : arguments) write_proof(argument, true, out);
    return true;
  };
  const NamedLemma* lemma = spine.head->kind == Kind::kLibrary
                                ? brief_form(spine.head->library, rule_)
                                : spine.head->named;
  if (lemma == nullptr) return false;
  const bool is_told =
      may_infer_ && arguments.size() >= lemma->arity &&
      std::ranges::all_of(arguments.subspan(lemma->implicit, lemma->telling), proves_a_formula);
  if (!is_told) {
    absl::StrAppend(&out, lemma->implicit > 0 ? "@" : "", lemma->name);
    return write_arguments();
  }
  // Lambdapi infers last, so it cannot yet see that the result takes further arguments.
  const std::span<const Proof> further = arguments.subspan(lemma->arity);
  for (size_t i = further.size(); i-- > 0;) {
    absl::StrAppend(&out, application_lemma(further[i]->kind == Kind::kTerm, rule_), " (");
  }
  out += lemma->name;
  arguments = arguments.first(lemma->arity).subspan(lemma->implicit);
  write_arguments();
  for (Proof argument : further) {
    out += ')';
    write_proof(argument, true, out);
  }
  return true;
}

}  // namespace margay
