#include "certify/valuation/valuation_views.h"

#include <absl/strings/str_cat.h>
#include <absl/strings/str_join.h>
#include <absl/strings/str_split.h>

#include <algorithm>
#include <span>

#include "certify/tstp/valuation_text.h"

namespace margay {
namespace {

constexpr const char* kDivisionByZero = "a division by zero gives 0";

using Meanings = std::span<const ValuationText::Meaning>;

std::string section(const char* heading, Meanings meanings) {
  std::string text;
  for (const ValuationText::Meaning& meaning : meanings) {
    for (const std::string& equation : meaning.equations)
      absl::StrAppend(&text, "  ", equation, "\n");
  }
  return text.empty() ? "" : absl::StrCat(heading, "\n", text);
}

std::string domain_lines(const ValuationText& text) {
  std::string lines = text.domains.empty() ? "" : "Domains:\n";
  for (const auto& [sort, constructors, is_finite] : text.domains) {
    absl::StrAppend(&lines, "  ", sort, is_finite ? " = {" : " = all terms built by ",
                    absl::StrJoin(constructors, ", "), is_finite ? "}\n" : "\n");
  }
  return lines;
}

std::string names_of(Meanings meanings) {
  std::vector<std::string> names;
  for (const ValuationText::Meaning& meaning : meanings) {
    if (std::ranges::count(names, meaning.name) == 0) names.push_back(meaning.name);
  }
  return absl::StrJoin(names, ", ");
}

std::string sort_text(Type type) {
  if (type->kind == TypeKind::kVariable) return type->name;
  std::vector<std::string> parts;
  for (Type part : type->arguments) parts.push_back(sort_text(part));
  if (type->is_arrow()) return absl::StrCat("(", parts[0], " > ", parts[1], ")");
  return type->constructor->name + (parts.empty() ? "" : "(" + absl::StrJoin(parts, ",") + ")");
}

TypeData data_of(Type type) {
  if (!type->is_arrow()) return {sort_text(type)};
  TypeData data;
  for (Type parameter : type->parameters()) data.parts.push_back(data_of(parameter));
  data.parts.push_back(data_of(type->result));
  return data;
}

ValueData data_of(const std::string& term) {
  using enum ValueData::Kind;
  if (term == "$true" || term == "$false") return {term == "$true" ? kTrue : kFalse};
  return {kElement, term};
}

MeaningData data_of(const ValuationText::Meaning& meaning) {
  if (!meaning.type->is_arrow())
    return {meaning.name, data_of(meaning.type), data_of(meaning.value)};
  ValueData function{ValueData::Kind::kFunction};
  for (const std::vector<std::string>& entry : meaning.entries) {
    function.cases.emplace_back();
    for (const std::string& term : entry) function.cases.back().push_back(data_of(term));
  }
  function.cases.push_back({data_of(meaning.otherwise)});
  return {meaning.name, data_of(meaning.type), function};
}

}  // namespace

std::vector<std::string> failing_values(const Problem& problem, const Valuation& valuation) {
  const ValuationText text = valuation_text(problem, valuation);
  std::vector<std::string> values;
  for (const Meanings part :
       {Meanings(text.witnesses), Meanings(text.symbols).first(valuation.relevant_symbols)}) {
    for (const ValuationText::Meaning& meaning : part)
      values.insert(values.end(), meaning.equations.begin(), meaning.equations.end());
  }
  if (valuation.divides_by_zero) values.emplace_back(kDivisionByZero);
  return values;
}

std::string write_valuation_tables(const Problem& problem, const Valuation& valuation,
                                   bool shows_definitions) {
  const ValuationText text = valuation_text(problem, valuation);
  std::string tables = section("The conjecture fails for:", text.witnesses) + domain_lines(text) +
                       section("Symbols:", text.symbols);
  if (valuation.divides_by_zero) absl::StrAppend(&tables, "Here ", kDivisionByZero, ".\n");
  if (shows_definitions) return tables + section("Defined by the problem:", text.defined);
  return text.defined.empty()
             ? tables
             : absl::StrCat(tables, "As the problem defines them: ", names_of(text.defined), "\n");
}

explain::Explanation explain_valuation(const Problem& problem, const Valuation& valuation) {
  return {.model = write_valuation_tables(problem, valuation, true),
          .conclusion = problem.has(Role::kConjecture)
                            ? "With these definitions, each premise is proved, and so is the "
                              "opposite of the conjecture."
                            : "With these definitions, each premise is proved."};
}

// It may be infinite, so all is in the note.
ModelGraph valuation_graph(const Problem& problem, const Valuation& valuation) {
  return {.note = absl::StrSplit(write_valuation_tables(problem, valuation, false), '\n',
                                 absl::SkipEmpty())};
}

ModelData valuation_data(const Problem& problem, const Valuation& valuation) {
  const ValuationText text = valuation_text(problem, valuation);
  ModelData data;
  for (const auto& [sort, constructors, is_finite] : text.domains) {
    data.domains.push_back({sort});
    (is_finite ? data.domains.back().elements : data.domains.back().constructors) = constructors;
  }
  for (const ValuationText::Meaning& meaning : text.symbols) {
    if (!meaning.is_remainder) data.symbols.push_back(data_of(meaning));
  }
  for (const ValuationText::Meaning& meaning : text.defined) {
    if (std::ranges::count(data.symbols, meaning.name, &MeaningData::name) == 0)
      data.symbols.push_back({meaning.name, data_of(meaning.type)});
  }
  for (const ValuationText::Meaning& meaning : text.witnesses)
    data.witnesses.push_back(data_of(meaning));
  return data;
}

}  // namespace margay
