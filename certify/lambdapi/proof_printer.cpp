#include "certify/lambdapi/proof_printer.h"

#include <absl/strings/str_cat.h>

#include "certify/lambdapi/library.h"

namespace margay {

ProofPrinter::ProofPrinter(const Statement& statement, Terms& terms, const VariableNames* wishes,
                           int64_t least_saving)
    : signature_(terms.signature()),
      names_(statement, signature_),
      shared_(terms, least_saving),
      terms_(terms, names_, shared_, use_, text_, wishes),
      arithmetic_(terms, text_) {
  // The user's variables have the capitals.
  for (const char letter : std::string_view("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ")
                               .substr(0, wishes == nullptr ? 52 : 26)) {
    if (!names_.is_taken({&letter, 1})) letters_ += letter;
  }
}

void ProofPrinter::begin_lemma(const Clause& clause) {
  scope_ = {.clause = &clause};
  hypotheses_.clear();
  hypothesis_depth_ = 0;
  is_dense_ = clause.step().rule == Rule::kResolve;
}

std::string ProofPrinter::parameters(const StatedLemma& lemma) {
  std::string text = terms_.parameters(lemma.variables, scope_);
  for (Proof hypothesis : lemma.hypotheses) {
    text += is_dense_ ? "(" : " (";
    write_hypothesis(hypothesis, hypothesis->term, text);
    text += ')';
  }
  return text;
}

std::string ProofPrinter::parameters_and_type(const StatedLemma& lemma) {
  std::string text = parameters(lemma);
  write_type(lemma.conclusion, text);
  return text;
}

void ProofPrinter::write_type(Term formula, std::string& out) {
  out += is_dense_ ? ":π" : " : π";
  std::string text;
  write_term(formula, Place::kArgument, text);
  separate(text[0] == '(', out);
  out += text;
}

void ProofPrinter::separate(bool before_parenthesis, std::string& out) const {
  if (!is_dense_ || (!before_parenthesis && out.back() != ')')) out += ' ';
}

const std::string& ProofPrinter::name_hypothesis(Proof hypothesis) {
  const size_t depth = hypothesis_depth_++;
  return hypotheses_[hypothesis] = is_dense_ && depth < letters_.size()
                                       ? letters_.substr(depth, 1)
                                       : terms_.fresh_name("h", depth + 1);
}

void ProofPrinter::write_hypothesis(Proof hypothesis, Term formula, std::string& out) {
  out += name_hypothesis(hypothesis);
  write_type(formula, out);
}

void ProofPrinter::write_proof(Proof proof, bool is_argument, std::string& out) {
  const bool is_cited = proof->kind == Kind::kLemma || proof->kind == Kind::kInput;
  const std::string cited = is_cited ? citation(proof) : "";
  const bool parenthesised =
      is_argument && (proof->right != nullptr || cited.find(' ') != std::string::npos);
  if (is_argument) separate(parenthesised, out);
  if (parenthesised) out += '(';
  if (is_cited) {
    out += cited;
  } else if (proof->kind == Kind::kAssume || proof->kind == Kind::kFix) {
    write_lambda(proof, out);
  } else if (proof->kind == Kind::kLet) {
    out += '(';
    write_lambda(proof, out);
    out += ')';
    write_proof(proof->value, true, out);
  } else if (proof->kind == Kind::kApply) {
    write_application(proof, out);
  } else {
    write_leaf(proof, out);
  }
  if (parenthesised) out += ')';
}

void ProofPrinter::write_application(Proof proof, std::string& out) {
  const ProofSpine spine(proof);
  if (write_in_brief(spine, out)) return;
  const bool is_redex = spine.head->kind == Kind::kFix;
  if (is_redex) out += '(';
  write_proof(spine.head, false, out);
  if (is_redex) out += ')';
  const InputFormula* input =
      spine.head->kind == Kind::kInput ? spine.head->clause->step().input() : nullptr;
  const bool needs_sorts =
      input != nullptr && input->source != nullptr && input->source->ranges_over_sorts;
  for (size_t i = 0; i < spine.arguments.size(); ++i) {
    write_proof(spine.arguments[i], true, out);
    if (!needs_sorts || i + 1 != input->type_arguments.size()) continue;
    for (Type type : input->type_arguments) absl::StrAppend(&out, " ", terms_.sort_proof(type));
  }
}

void ProofPrinter::write_lambda(Proof proof, std::string& out) {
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

void ProofPrinter::write_leaf(Proof proof, std::string& out) {
  switch (proof->kind) {
    case Kind::kHypothesis:
      out += hypotheses_.at(proof);
      break;
    case Kind::kTerm:
      write_term(proof->term, Place::kArgument, out);
      break;
    case Kind::kType:
      out += terms_.type(proof->type);
      break;
    case Kind::kSkolemLemma:
      out += terms_.skolem_lemma(proof->term);
      break;
    case Kind::kArithmetic:
      out += arithmetic_.cite(*proof->arithmetic);
      break;
    case Kind::kIdentity:
      out += lambdapi_name(proof->law);
      break;
    default:
      out += lambdapi_name(proof->library);
  }
}

}  // namespace margay
