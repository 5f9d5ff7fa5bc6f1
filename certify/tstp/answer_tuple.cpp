#include "certify/tstp/answer_tuple.h"

#include <absl/container/flat_hash_map.h>
#include <absl/strings/ascii.h>
#include <absl/strings/str_cat.h>
#include <absl/strings/str_join.h>

#include <vector>

#include "certify/tstp/printer.h"
#include "kernel/shared_walk.h"

namespace margay {
namespace {

constexpr uint32_t kFirstStandIn = 1U << 24;  // No answer has so many variables.

using VariableSpellings = absl::flat_hash_map<std::string, std::string>;

// Past the word, quotation or sign that begins at `start`.
size_t end_of_piece(const std::string& text, size_t start) {
  const auto is_in_word = [](char c) { return absl::ascii_isalnum(c) || c == '_'; };
  size_t end = start + 1;
  if (text[start] == '\'' || text[start] == '"') {
    while (end < text.size() && text[end] != text[start]) end += text[end] == '\\' ? 2 : 1;
    return end + 1;
  }
  while (is_in_word(text[start]) && end < text.size() && is_in_word(text[end])) ++end;
  return end;
}

std::string respelled(const std::string& text, const VariableSpellings& spellings,
                      const AnswerStyle& style) {
  std::string result;
  for (size_t start = 0; start < text.size();) {
    const size_t end = end_of_piece(text, start);
    std::string piece = text.substr(start, end - start);
    if (const auto found = spellings.find(piece); found != spellings.end()) {
      piece = found->second;
    } else {
      while (style.taken_names.contains(piece)) piece += '_';
    }
    result += piece;
    start = end;
  }
  return result;
}

// Printed tuples have the name that their translation gave them, so each gets a variable here,
// which is spelled as the input would have it.
std::string witness_text(TstpPrinter& printer, Terms& terms, Term witness,
                         VariableSpellings& spellings, const AnswerStyle& style) {
  const auto without_tuples = [&](auto& recur, Term part) {
    const TupleType* tuple = terms.signature().problem().tuple_type(part->type);
    if (tuple == nullptr || !part->is_closed_compound() ||
        part->symbol()->declaration != tuple->make)
      return part->arity == 0 ? part : terms.with_arguments(part, map_arguments(recur, part));
    std::vector<std::string> components;
    for (Term component : part->arguments())
      components.push_back(witness_text(printer, terms, component, spellings, style));
    Term stand_in = terms.variable(kFirstStandIn + spellings.size(), part->type);
    spellings[absl::StrCat("X", stand_in->index)] =
        absl::StrCat("[", absl::StrJoin(components, ", "), "]");
    return stand_in;
  };
  return respelled(printer.closure({}, walk<Term>(witness, without_tuples)), spellings, style);
}

AnswerTexts answer_in(TstpPrinter& printer, Terms& terms, std::span<const TermList> alternatives,
                      const AnswerStyle& style) {
  VariableSpellings spellings;
  for (const auto& [variable, spelling] : style.spellings)
    spellings[absl::StrCat("X", variable->index)] = spelling;
  for (const auto& [variable, constructor] : style.type_variables)
    spellings[printer.name(constructor)] = variable;
  AnswerTexts texts;
  for (const TermList& tuple : alternatives) {
    std::vector<std::string>& witnesses = texts.emplace_back();
    for (Term witness : tuple)
      witnesses.push_back(witness_text(printer, terms, witness, spellings, style));
  }
  return texts;
}

}  // namespace

AnswerTexts write_answer(const Problem& problem, Terms& terms,
                         std::span<const TermList> alternatives, const AnswerStyle& style) {
  if (!style.is_thf) {
    for (const TstpLanguage language : {TstpLanguage::kFof, TstpLanguage::kTff}) {
      TstpPrinter printer(problem, terms, language);
      AnswerTexts texts = answer_in(printer, terms, alternatives, style);
      if (printer.sufficed()) return texts;
    }
  }
  TstpPrinter printer(problem, terms, TstpLanguage::kThf);
  return answer_in(printer, terms, alternatives, style);
}

std::string answer_tuple(const AnswerTexts& alternatives) {
  std::vector<std::string> tuples;
  for (const auto& witnesses : alternatives)
    tuples.push_back(absl::StrCat("[", absl::StrJoin(witnesses, ", "), "]"));
  return tuples.size() == 1 ? tuples[0] : absl::StrCat("(", absl::StrJoin(tuples, "|"), ")");
}

}  // namespace margay
