#include "certify/tstp/answer_tuple.h"

#include <absl/strings/str_cat.h>
#include <absl/strings/str_join.h>

#include <algorithm>
#include <vector>

#include "certify/tstp/printer.h"

namespace margay {
namespace {

AnswerTexts answer_in(TstpPrinter& printer, std::span<const TermList> alternatives) {
  AnswerTexts texts;
  for (const TermList& tuple : alternatives) {
    std::vector<std::string>& witnesses = texts.emplace_back();
    for (Term witness : tuple) witnesses.push_back(printer.closure({}, witness));
  }
  return texts;
}

bool is_asked_in_thf(const Formula& formula) {
  return formula.role == Role::kConjecture && language_of(formula) == "thf";
}

}  // namespace

AnswerTexts write_answer(const Problem& problem, Terms& terms,
                         std::span<const TermList> alternatives) {
  if (std::ranges::none_of(problem.formulas, is_asked_in_thf)) {
    for (const TstpLanguage language : {TstpLanguage::kFof, TstpLanguage::kTff}) {
      TstpPrinter printer(problem, terms, language);
      AnswerTexts texts = answer_in(printer, alternatives);
      if (printer.sufficed()) return texts;
    }
  }
  TstpPrinter printer(problem, terms, TstpLanguage::kThf);
  return answer_in(printer, alternatives);
}

std::string answer_tuple(const AnswerTexts& alternatives) {
  std::vector<std::string> tuples;
  for (const auto& witnesses : alternatives)
    tuples.push_back(absl::StrCat("[", absl::StrJoin(witnesses, ", "), "]"));
  return tuples.size() == 1 ? absl::StrCat("[", tuples[0], "|_]")
                            : absl::StrCat("[(", absl::StrJoin(tuples, "|"), ")|_]");
}

}  // namespace margay
