#include "certify/tstp/lines.h"

#include <absl/container/flat_hash_set.h>
#include <absl/strings/ascii.h>
#include <absl/strings/str_cat.h>
#include <absl/strings/str_join.h>

#include <algorithm>
#include <utility>

#include "certify/names/symbol_names.h"
#include "certify/tstp/printer.h"

namespace margay {
namespace {

// The length of the quoted word, or else of the one character, that starts `text`.
size_t unbroken_length(std::string_view text) {
  if (text[0] != '\'' && text[0] != '"') return 1;
  size_t end = 1;
  while (end < text.size() && text[end] != text[0]) end += text[end] == '\\' ? 2 : 1;
  return std::min(end + 1, text.size());
}

// The length of the comment or space that starts `text`, if any. Outside quotes, the reader allows
// bytes beyond ASCII only in spaces.
size_t layout_length(std::string_view text) {
  if (text[0] == '%') return std::min(text.find_first_of("\r\n"), text.size());
  if (text.starts_with("/*")) return std::min(text.find("*/", 2), text.size() - 2) + 2;
  return absl::ascii_isgraph(text[0]) ? 0 : 1;
}

// The tokens of `text`, with one space wherever it has any layout.
std::string on_one_line(std::string_view text) {
  std::string line;
  while (!text.empty()) {
    size_t length = layout_length(text);
    if (length == 0) {
      length = unbroken_length(text);
      line += printable_ascii(text.substr(0, length));
    } else if (!line.ends_with(' ')) {
      line += ' ';
    }
    text.remove_prefix(length);
  }
  return line;
}

std::string names_once(const TstpParents& lines) {
  std::vector<std::string> names;
  absl::flat_hash_set<const TstpLine*> seen;
  for (const TstpLine* line : lines) {
    if (seen.insert(line).second) names.push_back(line->name);
  }
  return absl::StrJoin(names, ", ");
}

// A further item for a list of information.
std::string and_new_symbols(const char* kind, const std::vector<std::string>& symbols) {
  if (symbols.empty()) return "";
  return absl::StrCat(", new_symbols(", kind, ", [", absl::StrJoin(symbols, ", "), "])");
}

std::string introduced_source(const char* kind, const std::string& information) {
  return absl::StrCat("introduced(", kind, ", [", information, "], [])");
}

std::string inference_source(const std::string& rule, const std::string& information,
                             const TstpParents& parents) {
  return absl::StrCat("inference(", rule, ", [", information, "], [", names_once(parents), "])");
}

}  // namespace

std::string tstp_formula_name(const Formula& formula) {
  return formula.is_named_by_number ? formula.name : tptp_word(printable_ascii(formula.name));
}

std::string take_tstp_name(UniqueNames& names, std::string_view wanted, bool is_number) {
  const std::string name = names.take(printable_ascii(wanted));
  return is_number && name == wanted ? name : tptp_word(name);
}

TstpLine& TstpLines::add(std::deque<TstpLine>& section, std::string_view wanted_name,
                         std::string_view role, std::string formula, bool is_number) {
  return section.emplace_back(TstpLine{.name = take_tstp_name(names_, wanted_name, is_number),
                                       .language = language_,
                                       .role = role,
                                       .formula = std::move(formula)});
}

void TstpLines::begin_step(std::string name) {
  step_ = std::move(name);
  step_lines_ = 0;
}

void TstpLines::end_step(const TstpLine* line) {
  if (step_lines_ > 0 && line == &formulas_.back())
    formulas_.back().name = take_tstp_name(names_, step_);
}

TstpLine& TstpLines::add_step(std::string_view role, std::string formula) {
  return add(formulas_, absl::StrCat(step_, "_", ++step_lines_), role, std::move(formula));
}

const TstpLine* TstpLines::infer(std::string_view role, std::string formula,
                                 const std::string& rule, std::string information,
                                 const TstpParents& parents) {
  TstpLine& line = add_step(role, std::move(formula));
  for (const TstpLine* parent : parents) {
    line.assumptions.insert(parent->assumptions.begin(), parent->assumptions.end());
  }
  if (!line.assumptions.empty()) {
    absl::StrAppend(&information, ", assumptions([", absl::StrJoin(line.assumptions, ", "), "])");
  }
  line.source = inference_source(rule, information, parents);
  return &line;
}

void TstpLines::declare(const std::string& symbol, std::string typing) {
  add(declarations_, symbol + "_type", "type", std::move(typing));
}

const TstpLine* TstpLines::quote(const Formula& formula) {
  // Only a conjecture may be negated, so a question is called one.
  const std::string_view role =
      formula.role == Role::kConjecture ? "conjecture" : formula.wording.role;
  TstpLine& line = add(formulas_, formula.name, role, on_one_line(formula.wording.text),
                       formula.is_named_by_number);
  line.language = formula.wording.language;
  line.source = absl::StrCat("file(", tptp_word(printable_ascii(formula.file)), ", ",
                             tstp_formula_name(formula), ")");
  if (role == "assumption") {
    line.source = introduced_source("assumption", line.source);
    line.assumptions = {line.name};
  }
  return &line;
}

const TstpLine* TstpLines::define(const std::string& symbol, std::string equation,
                                  const std::vector<std::string>& arbitrary) {
  // Checkers of first-order proofs know no role `definition`.
  TstpLine& line = add(formulas_, symbol + "_definition",
                       language_ == "fof" ? "plain" : "definition", std::move(equation));
  line.source =
      introduced_source("definition", absl::StrCat("new_symbols(definition, [", symbol, "])",
                                                   and_new_symbols("general", arbitrary)));
  return &line;
}

const TstpLine* TstpLines::conclude(std::string formula, const TstpReason& reason) {
  const std::string announcement = and_new_symbols("general", reason.arbitrary);
  if (!reason.parents.empty()) {
    return infer("plain", std::move(formula), reason.rule, "status(thm)" + announcement,
                 reason.parents);
  }
  TstpLine& line = add_step("plain", std::move(formula));
  line.source = introduced_source("tautology", reason.rule + announcement);
  return &line;
}

const TstpLine* TstpLines::skolemize(std::string formula, const TstpLine* parent,
                                     const std::vector<TstpWitness>& witnesses) {
  std::vector<std::string> symbols;
  std::string bindings;
  for (const TstpWitness& witness : witnesses) {
    symbols.push_back(witness.symbol);
    absl::StrAppend(&bindings, ", skolemize(", witness.variable, ", ", witness.term, ")");
  }
  return infer("plain", std::move(formula), "skolemize",
               absl::StrCat("status(esa)", and_new_symbols("skolem", symbols), bindings), {parent});
}

const TstpLine* TstpLines::conjoin_conjectures(std::string formula,
                                               const TstpParents& conjectures) {
  return infer("conjecture", std::move(formula), "conjoin", "status(thm)", conjectures);
}

const TstpLine* TstpLines::negate_conjecture(std::string formula, const TstpLine* conjecture) {
  return infer("negated_conjecture", std::move(formula), "negated_conjecture", "status(cth)",
               {conjecture});
}

void TstpLines::discharge(std::string formula, const TstpLine* contradiction,
                          const TstpParents& assumptions) {
  // With $false itself as a parent, GDV would check the step without the type declarations.
  TstpParents parents = {conclude(formula, {"ex_falso", {contradiction}})};
  parents.insert(parents.end(), assumptions.begin(), assumptions.end());
  add_step("plain", std::move(formula)).source = inference_source(
      "contradiction",
      absl::StrCat("status(thm), discharge(contradiction, [", names_once(assumptions), "])"),
      parents);
}

std::string TstpLines::text() const {
  std::string text;
  for (const auto* section : {&declarations_, &formulas_}) {
    for (const TstpLine& line : *section) {
      text.append(line.language).append("(").append(line.name).append(", ").append(line.role);
      absl::StrAppend(&text, ", ", line.formula, line.source.empty() ? "" : ", ", line.source,
                      ").\n");
    }
  }
  return text;
}

}  // namespace margay
