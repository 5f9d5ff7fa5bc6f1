#include "trusted/check/theory.h"

#include <algorithm>
#include <optional>

#include "trusted/check/commands.h"
#include "trusted/check/lexer.h"
#include "trusted/check/parser.h"
#include "trusted/check/typing.h"

namespace margay::check {
namespace {

constexpr std::string_view kBundledBase =
#include "embedded/trusted/axioms/base.lp.inc"
    ;
constexpr std::string_view kStdlibBase =
#include "embedded/trusted/axioms/base_stdlib.lp.inc"
    ;
constexpr std::string_view kNumbers =
#include "embedded/trusted/axioms/numbers.lp.inc"
    ;

// Returns whether the basis of numbers follows the logic.
bool expect_known_base(const Source& base) {
  std::optional<bool> is_import;
  bool has_numbers = false;
  for_each_command(base, [&](const std::vector<Token>& tokens) {
    if (!is_import) is_import = tokens[0].is("require");
    has_numbers |= tokens.size() > 2 && tokens[2].text == "ℝ";
  });
  std::string known(is_import == true ? kStdlibBase : kBundledBase);
  if (has_numbers) known += kNumbers;
  expect_same_commands(base, known, "the base theory");
  return has_numbers;
}

// A type constructor, a constant or a premise; the last two may be polymorphic, and a premise may
// ask that its types be sorts.
bool can_be_assumed(Term type) {
  while (type->form == Form::kProduct && type->left->form == Form::kSet) type = type->right;
  while (type->form == Form::kImplication && type->left->form == Form::kProofsOf)
    type = type->right;
  return type->form == Form::kSet || type->form == Form::kTermsOf || type->form == Form::kProofsOf;
}

}  // namespace

std::string import_of(const std::string& root, const std::vector<const char*>& modules) {
  if (root.empty()) return "";
  std::string command = "require open";
  for (const char* module : modules) command += " " + root + "." + module;
  return command + ";";
}

Theory::Theory(Terms& terms, Budget& budget, const Source& base)
    : Theory(terms, budget, expect_known_base(base)) {}

// Both known bases give the same signature, so it is always read from the bundled one.
Theory::Theory(Terms& terms, Budget& budget, bool has_numbers)
    : terms_(terms), budget_(budget), has_numbers_(has_numbers) {
  for (const std::string_view text : {kBundledBase, has_numbers ? kNumbers : ""}) {
    budget_.grant_for_text(text.size());
    for_each_command(Source{"base.lp", text},
                     [&](std::vector<Token>& tokens) { read_base_command(tokens); });
  }
}

std::vector<Term> Theory::symbols_of(Module module) const {
  std::vector<Term> symbols;
  for (const auto& [symbol, declaration] : signature_) {
    if (declaration.module == module) symbols.push_back(symbol);
  }
  std::ranges::sort(symbols, {}, [&](Term symbol) { return signature_.at(symbol).rank; });
  return symbols;
}

int Theory::read(const Source& source, Module module, const std::string& import) {
  bool needs_import = !import.empty();
  module_ = module;
  has_eta_ = false;
  budget_.grant_for_text(source.text.size());
  const int last_line = for_each_command(source, [&](const std::vector<Token>& tokens) {
    if (std::exchange(needs_import, false)) return expect_command(tokens, import);
    ExpressionPool pool;
    run(parse_command(tokens, pool, budget_), tokens[0].line);
  });
  if (needs_import) throw Refusal{source.file, last_line, "the module is empty"};
  return last_line;
}

const Declaration* Theory::find(std::string_view name) const {
  const auto found = signature_.find(terms_.symbol(name));
  return found == signature_.end() ? nullptr : &found->second;
}

// The base's rewrite rules are built into Conversion, its notations into the parser, and its
// four type formers into Typing.
void Theory::read_base_command(std::vector<Token>& tokens) {
  if (tokens[0].is("rule") || tokens[0].is("notation")) return;
  if (tokens[tokens.size() - 2].is("TYPE")) return declare(tokens[2].text, {Module::kBase});
  // Only leading arguments are inferred, so the last implicit one of ∃ₑ is read as explicit.
  for (size_t i = 1; i < tokens.size(); ++i) {
    if (!tokens[i - 1].is("Π") || !tokens[i].is("[")) continue;
    tokens[i].text = "(";
    tokens[i + 4].text = ")";
  }
  ExpressionPool pool;
  const Command command = parse_command(tokens, pool, budget_);
  declare(command.name, elaborate(command, tokens[0].line));
}

void Theory::run(const Command& command, int line) {
  if (find("theorem")) throw Fault{"nothing may follow `theorem`"};
  switch (command.kind) {
    case Command::Kind::kEtaFlag:
      has_eta_ = true;
      return;
    case Command::Kind::kSeal:
      return seal(command.name);
    case Command::Kind::kSymbol:
      const Declaration declaration = elaborate(command, line);
      if (module_ == Module::kProblem || (module_ == Module::kModel && command.is_constant)) {
        expect_part_of_problem(command, declaration);
      } else {
        expect_definition(command);
        sort_rule_.enforce(command);
      }
      if (command.name == "theorem") expect_theorem(command, declaration);
      return declare(command.name, declaration);
  }
}

Declaration Theory::elaborate(const Command& command, int line) {
  const Eta eta = !has_eta_                                  ? Eta::kOff
                  : command.has_holes && !command.has_script ? Eta::kUnifier
                                                             : Eta::kFull;
  Typing typing(terms_, signature_, budget_, module_, eta);
  Typed symbol{nullptr, command.type ? typing.type(*command.type) : nullptr};
  if (command.definition && command.type) {
    symbol.term = typing.check(*command.definition, symbol.type);
  } else if (command.definition) {
    symbol = typing.infer(*command.definition);
  }
  return {.module = module_,
          .line = line,
          .type = terms_.without_holes(symbol.type),
          .value = command.is_opaque ? nullptr : terms_.without_holes(symbol.term),
          .is_constant = command.is_constant,
          .can_be_sealed = command.definition && !command.is_opaque,
          .implicit_count = command.implicit_count};
}

void Theory::expect_part_of_problem(const Command& command, const Declaration& declaration) const {
  if (command.name == "conjecture") {
    if (!declaration.value || command.is_constant || declaration.type->form != Form::kProp) {
      throw Fault{"expected `symbol conjecture : Prop ≔ …`"};
    }
    return;
  }
  // Numerals and operators are defined. Without the basis, its names would be free to mean
  // anything.
  const bool is_definition = has_numbers_ && declaration.value && !command.is_constant;
  const bool is_assumption = command.is_constant && !command.definition;
  if (!(is_definition || is_assumption) || command.implicit_count > 0 ||
      !can_be_assumed(declaration.type)) {
    throw Fault{quote(command.name) + " is not a `constant` type, symbol or premise"};
  }
}

void Theory::expect_definition(const Command& command) const {
  if (!command.definition) {
    throw Fault{quote(command.name) + " has no definition: only the problem may hold axioms"};
  }
  if (command.is_constant) throw Fault{"a definition cannot be `constant`"};
  if (command.name == "conjecture" && module_ != Module::kModel)
    throw Fault{"only the problem may state `conjecture`"};
}

void Theory::expect_theorem(const Command& command, const Declaration& declaration) {
  if (module_ < Module::kProof) throw Fault{"only the proof may state `theorem`"};
  Term goal = terms_.symbol(find("conjecture") ? "conjecture" : "⊥");
  if (module_ == Module::kModel) goal = terms_.apply(terms_.symbol("¬"), {goal});
  const Term statement = terms_.make(Form::kProofsOf, goal);
  if (!command.is_opaque || declaration.type != statement) {
    throw Fault{"`theorem` must be opaque and state " + terms_.show(statement)};
  }
}

// Lambdapi lets a module hide an imported name. We do not, so a name means one thing throughout.
void Theory::declare(std::string_view name, Declaration declaration) {
  declaration.rank = signature_.size();
  if (!signature_.emplace(terms_.symbol(name), declaration).second) {
    throw Fault{quote(name) + " is declared already"};
  }
}

void Theory::seal(std::string_view name) {
  const auto found = signature_.find(terms_.symbol(name));
  if (found == signature_.end() || module_ == Module::kProblem || found->second.module != module_ ||
      !found->second.can_be_sealed) {
    throw Fault{quote(name) + " is not a definition that this module can still seal"};
  }
  found->second.value = nullptr;
  found->second.can_be_sealed = false;
}

}  // namespace margay::check
