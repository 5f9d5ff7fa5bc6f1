#include "certify/lambdapi/lemma_printer.h"

#include <absl/strings/str_cat.h>

namespace margay {

LemmaPrinter::Stated LemmaPrinter::write_lemmas(const std::vector<StatedLemma>& lemmas,
                                                const std::string& goal) {
  for (const StatedLemma& lemma : lemmas) shared_.count(lemma);
  for (const StatedLemma& lemma : lemmas) write_lemma(lemma, goal);
  return stated_.at(lemmas.back().clause);
}

std::string LemmaPrinter::conclusion(const Stated& last, const std::string& goal) const {
  return absl::StrCat(
      last.needs_denial ? "¬ₑ " : "@⊥ₑ ", goal, " ",
      context_.arguments.empty() ? last.name : "(" + last.name + context_.arguments + ")");
}

void LemmaPrinter::write_lemma(const StatedLemma& lemma, const std::string& goal) {
  begin_lemma(*lemma.clause);
  cites_denial_ = false;
  const std::string statement = parameters_and_type(lemma);
  std::string body;
  write_proof(lemma.body, false, body);

  text_ += "// ";
  for (const Rule rule : lemma.rules) {
    text_.append(rule == lemma.rules[0] ? "" : " ").append(name_of(rule));
  }
  if (lemma.rules.empty()) text_ += name_of(Rule::kInput);
  const std::string denial = absl::StrCat(is_dense_ ? "(nc:π(¬ " : " (nc : π (¬ ", goal, "))");
  const Stated stated{terms_.fresh_name("c", ++lemma_count_), cites_denial_};
  absl::StrAppend(&text_, "\nopaque symbol ", stated.name, context_.parameters,
                  stated.needs_denial ? denial : "", statement, " ≔\n  ", body, ";\n");
  stated_[lemma.clause] = stated;
}

std::string LemmaPrinter::citation(Proof leaf) {
  if (leaf->kind == Kind::kInput) {
    const std::string name = input_name(*leaf->clause->step().input());
    cites_denial_ |= name.empty();
    return name.empty() ? "nc" : name;
  }
  const Stated& stated = stated_.at(leaf->clause);
  cites_denial_ |= stated.needs_denial;
  return stated.name + context_.arguments + (stated.needs_denial ? " nc" : "");
}

}  // namespace margay
