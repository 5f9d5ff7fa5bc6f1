#include "certify/lambdapi/arithmetic_names.h"

#include <absl/strings/str_cat.h>
#include <absl/strings/str_replace.h>

#include <array>

#include "kernel/theory_facts.h"

namespace margay {

std::string lambdapi_spelling(const ArithmeticMeaning& meaning) {
  constexpr std::array kSigns = {"ℤ", "ℚ", "ℝ"};
  return kSigns[static_cast<size_t>(meaning.sort)] +
         absl::StrReplaceAll(meaning.word, {{"/", "÷"}});
}

std::string arithmetic_notes(Problem& problem, const LambdapiNames& names) {
  std::string text;
  const auto note = [&](const std::string& name, const ArithmeticMeaning& meaning) {
    absl::StrAppend(&text, "// arithmetic: ", name, " ", lambdapi_spelling(meaning), "\n");
  };
  for (const TypeConstructor* constructor : problem.number_types) {
    note(names.type_constructor(constructor),
         {*number_sort(problem, problem.signature.types().base(constructor)), ""});
  }
  for (const Declaration* declaration : problem.declarations) {
    if (problem.signature.facts().was_added(declaration)) continue;
    if (const auto meaning = arithmetic_meaning(problem, *declaration)) {
      note(names.declaration(declaration), *meaning);
    }
  }
  return text;
}

}  // namespace margay
