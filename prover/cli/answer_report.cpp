#include "prover/cli/answer_report.h"

#include <absl/strings/str_cat.h>

#include <nlohmann/json.hpp>

#include "certify/tstp/answer_tuple.h"
#include "trusted/verdict/szs_text.h"

namespace margay {

std::string answers_remark(const Witnesses& witnesses, bool is_checked) {
  switch (witnesses.state) {
    case Witnesses::State::kNotAsked:
      break;
    case Witnesses::State::kNoQuestion:
      return "\nNo answer: that needs one conjecture, which starts with ? [...].";
    case Witnesses::State::kStillSought:
      return "\nNo answer: the search for witnesses was cut short.";
    case Witnesses::State::kNotFound:
      return "\nNo answer: no witnesses were found and proved within the limits.";
    case Witnesses::State::kFound:
      if (is_checked) return "\nThe answer has been proved and checked too.";
  }
  return "";
}

std::string answers_text(const Witnesses& witnesses, const std::string& name) {
  if (witnesses.state != Witnesses::State::kFound) return "";
  return as_comments(
      absl::StrCat("SZS answers Tuple ", answer_tuple(witnesses.alternatives), " for ", name));
}

nlohmann::ordered_json answers_json(const Witnesses& witnesses) {
  if (witnesses.state == Witnesses::State::kNotAsked) return nullptr;
  auto answers = nlohmann::ordered_json::array();
  if (witnesses.state != Witnesses::State::kFound) return answers;
  auto& answer = answers.emplace_back();
  answer["variables"] = witnesses.variables;
  answer["alternatives"] = witnesses.alternatives;
  return answers;
}

}  // namespace margay
