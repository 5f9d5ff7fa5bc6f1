#include "certify/lambdapi/general_theorem.h"

#include <absl/container/flat_hash_map.h>
#include <absl/strings/str_cat.h>

#include <algorithm>
#include <set>
#include <span>
#include <vector>

#include "trusted/check/lexer.h"

namespace margay {
namespace {

using Tokens = std::span<const check::Token>;
using Parameters = std::set<size_t>;

std::string general_theorem_name(const Statement& statement) {
  const Problem& problem = statement.problem();
  const size_t count = problem.count(Role::kConjecture);
  if (count == 1)
    return *statement.names().name_of(
        &*std::ranges::find(problem.formulas, Role::kConjecture, &Formula::role));
  std::string name = count == 0 ? "contradiction" : "conjectures";
  while (statement.names().is_taken(name)) name += '_';
  return name;
}

// No variable of a certificate hides a global name, so this can go by the words alone.
class Generaliser {
 public:
  Generaliser() {
    parameters_.push_back({"ι", " (ι₀ : Set)"});
    words_["ι"] = {"ι₀", {0}};
  }

  void read_problem(std::string_view module) {
    for_each_command(module, [&](std::string_view /*comments*/, Tokens tokens) {
      Parameters needed;
      if (tokens[0].is("symbol") && tokens[1].text != "conjecture") {
        // A type, numeral or operator of arithmetic gives way to its definition.
        const auto sign =
            std::ranges::find_if(tokens, [](const check::Token& token) { return token.is("≔"); });
        const std::string value = source(sign[1], tokens[tokens.size() - 2]);
        words_[std::string(tokens[1].text)] = {tokens.end() - sign == 3 ? value
                                                                        : "(" + value + ")"};
      } else if (tokens[0].is("symbol")) {  // symbol conjecture : Prop ≔ formula;
        conjecture_ = rewritten(tokens.subspan(5, tokens.size() - 6), needed);
        text_ += absl::StrCat("symbol the·conjecture", binders(needed), " : Prop ≔ ", conjecture_,
                              ";\n");
        define("conjecture", "the·conjecture", needed);
      } else {  // constant symbol name : type;
        const std::string name(tokens[2].text);
        const std::string type = rewritten(tokens.subspan(4, tokens.size() - 5), needed);
        needed.insert(parameters_.size());
        parameters_.push_back({name, absl::StrCat(" (", name, " : ", type, ")")});
        words_[name] = {name, needed};
      }
      all_.merge(needed);
    });
  }

  void read_proof(std::string_view module, const std::string& theorem) {
    for_each_command(module, [&](std::string_view comments, Tokens tokens) {
      text_ += comments;
      const size_t at = tokens[0].is("opaque") ? 2 : 1;  // Of the name, if a symbol is defined.
      Parameters needed;
      if (!tokens[at - 1].is("symbol")) {
        text_ += source(tokens.front(), tokens.back());
      } else if (tokens[at].text == "theorem") {  // opaque symbol theorem : π claim ≔ proof;
        const std::string proof = definition(tokens.subspan(6), all_);
        absl::StrAppend(&text_, "opaque symbol ", theorem, binders(all_, "\n "), "\n  : π ",
                        conjecture_.empty() ? "⊥" : "(" + conjecture_ + ")", " ", proof, "\n");
      } else {
        const std::string name(tokens[at].text);
        const std::string rest = definition(tokens.subspan(at + 1), needed);
        absl::StrAppend(&text_, source(tokens[0], tokens[at]), binders(needed), " ", rest);
        define(name, name, needed);
      }
    });
  }

  const std::string& text() const { return text_; }

  std::string instance(const std::string& theorem) const {
    std::string text = absl::StrCat("opaque symbol theorem : π ",
                                    conjecture_.empty() ? "⊥" : "conjecture", " ≔ ", theorem);
    for (const size_t parameter : all_) absl::StrAppend(&text, " ", parameters_[parameter].name);
    return text + ";\n";
  }

 private:
  struct Parameter {
    std::string name;  // In problem.lp.
    std::string binder;
  };
  struct Word {
    std::string replacement;
    Parameters needed;
  };

  // With the text that precedes it. A module's first two commands only set it up.
  template <typename Visit>
  static void for_each_command(std::string_view module, const Visit& visit) {
    check::Lexer lexer(module, 1);
    lexer.next_command();
    const char* done = lexer.next_command().back().text.end();
    for (auto tokens = lexer.next_command(); !tokens.empty(); tokens = lexer.next_command()) {
      visit({done, tokens[0].text.begin()}, tokens);
      done = tokens.back().text.end();
    }
  }

  static std::string source(const check::Token& first, const check::Token& last) {
    return {first.text.begin(), last.text.end()};
  }

  std::string rewritten(Tokens tokens, Parameters& needed) const {
    std::string text;
    const char* done =
        tokens[0].text.begin() - (tokens[0].kind == check::Token::Kind::kExplicitName);
    for (const check::Token& token : tokens) {
      const auto word = words_.find(std::string(token.text));
      if (word == words_.end()) continue;
      text.append(done, token.text.begin()).append(word->second.replacement);
      done = token.text.end();
      needed.insert(word->second.needed.begin(), word->second.needed.end());
    }
    return text.append(done, tokens.back().text.end());
  }

  // The rest of a command. A script has to assume the parameters itself.
  std::string definition(Tokens tokens, Parameters& needed) const {
    const auto begin =
        std::ranges::find_if(tokens, [](const check::Token& token) { return token.is("begin"); });
    if (begin == tokens.end()) return rewritten(tokens, needed);
    const std::string head = rewritten({tokens.begin(), begin + 1}, needed);
    const std::string script = rewritten({begin, tokens.end()}, needed).substr(begin->text.size());
    return absl::StrCat(head, needed.empty() ? "" : " assume" + names(needed) + ";", script);
  }

  std::string names(const Parameters& needed) const {
    std::string text;
    for (const size_t parameter : needed)
      absl::StrAppend(&text, " ", words_.at(parameters_[parameter].name).replacement);
    return text;
  }

  std::string binders(const Parameters& needed, const char* before = "") const {
    std::string text;
    for (const size_t parameter : needed)
      absl::StrAppend(&text, before, parameters_[parameter].binder);
    return text;
  }

  void define(const std::string& word, const std::string& name, const Parameters& needed) {
    words_[word] = {needed.empty() ? name : "(" + name + names(needed) + ")", needed};
  }

  std::vector<Parameter> parameters_;
  absl::flat_hash_map<std::string, Word> words_;
  Parameters all_;
  std::string conjecture_;
  std::string text_;
};

}  // namespace

LambdapiModules with_general_theorem(const LambdapiModules& modules, const Statement& statement,
                                     const std::string& root) {
  const std::string name = general_theorem_name(statement);
  Generaliser general;
  general.read_problem(modules.problem);
  general.read_proof(modules.proof, name);
  const char* eta = ";\nflag \"eta_equality\" on;\n\n";
  const std::string library = "require open Certificate.base Certificate.rules";
  return {modules.problem,
          absl::StrCat(library, " Certificate.problem Certificate.theorem", eta,
                       general.instance(name)),
          absl::StrCat(library, eta, general.text()), root, modules.has_numbers};
}

}  // namespace margay
