#include "trusted/check/contract.h"

#include <algorithm>
#include <optional>
#include <utility>
#include <vector>

#include "trusted/check/arithmetic.h"
#include "trusted/check/commands.h"
#include "trusted/check/facts.h"
#include "trusted/check/lexer.h"
#include "trusted/check/parser.h"
#include "trusted/check/reference.h"
#include "trusted/check/sorts.h"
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

// The command with which a module must start, or none in the one-file form.
std::string import_of(const Sources& sources, const std::vector<const char*>& modules) {
  if (sources.root.empty()) return "";
  std::string command = "require open";
  for (const char* module : modules) command += " " + sources.root + "." + module;
  return command + ";";
}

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

// A signature that grows module by module.
class Theory {
 public:
  // Both known bases give the same signature, so it is always read from the bundled one.
  Theory(Terms& terms, Budget& budget, bool has_numbers)
      : terms_(terms), budget_(budget), has_numbers_(has_numbers) {
    for (const std::string_view text : {kBundledBase, has_numbers ? kNumbers : ""}) {
      budget_.grant_for_text(text.size());
      for_each_command(Source{"base.lp", text},
                       [&](std::vector<Token>& tokens) { read_base_command(tokens); });
    }
  }

  // Returns the line of the last command.
  int read(const Source& source, Module module, const std::string& import) {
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

  // For the modules that are still to be read.
  void impose(SortRule rule) { sort_rule_ = std::move(rule); }

  const Signature& signature() const { return signature_; }
  bool has_numbers() const { return has_numbers_; }

  const Declaration* find(std::string_view name) const {
    const auto found = signature_.find(terms_.symbol(name));
    return found == signature_.end() ? nullptr : &found->second;
  }

 private:
  // The base's rewrite rules are built into Conversion, its notations into the parser, and its
  // four type formers into Typing.
  void read_base_command(std::vector<Token>& tokens) {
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

  void run(const Command& command, int line) {
    if (find("theorem")) throw Fault{"nothing may follow `theorem`"};
    switch (command.kind) {
      case Command::Kind::kEtaFlag:
        has_eta_ = true;
        return;
      case Command::Kind::kSeal:
        return seal(command.name);
      case Command::Kind::kSymbol:
        const Declaration declaration = elaborate(command, line);
        if (module_ == Module::kProblem) {
          expect_part_of_problem(command, declaration);
        } else {
          expect_definition(command);
          sort_rule_.enforce(command);
        }
        if (command.name == "theorem") expect_theorem(command, declaration);
        return declare(command.name, declaration);
    }
  }

  Declaration elaborate(const Command& command, int line) {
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

  void expect_part_of_problem(const Command& command, const Declaration& declaration) const {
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

  static void expect_definition(const Command& command) {
    if (!command.definition) {
      throw Fault{quote(command.name) + " has no definition: only the problem may hold axioms"};
    }
    if (command.is_constant) throw Fault{"a definition cannot be `constant`"};
    if (command.name == "conjecture") throw Fault{"only the problem may state `conjecture`"};
  }

  void expect_theorem(const Command& command, const Declaration& declaration) {
    if (module_ != Module::kProof) throw Fault{"only the proof may state `theorem`"};
    const Term goal = terms_.symbol(find("conjecture") ? "conjecture" : "⊥");
    const Term statement = terms_.make(Form::kProofsOf, goal);
    if (!command.is_opaque || declaration.type != statement) {
      throw Fault{"`theorem` must be opaque and state " + terms_.show(statement)};
    }
  }

  // Lambdapi lets a module hide an imported name. We do not, so a name means one thing throughout.
  void declare(std::string_view name, Declaration declaration) {
    declaration.rank = signature_.size();
    if (!signature_.emplace(terms_.symbol(name), declaration).second) {
      throw Fault{quote(name) + " is declared already"};
    }
  }

  void seal(std::string_view name) {
    const auto found = signature_.find(terms_.symbol(name));
    if (found == signature_.end() || module_ == Module::kProblem ||
        found->second.module != module_ || !found->second.can_be_sealed) {
      throw Fault{quote(name) + " is not a definition that this module can still seal"};
    }
    found->second.value = nullptr;
    found->second.can_be_sealed = false;
  }

  Terms& terms_;
  Budget& budget_;
  const bool has_numbers_;
  Signature signature_;
  SortRule sort_rule_;
  Module module_ = Module::kBase;
  bool has_eta_ = false;
};

// Returns what the reference notes of the names that are declared so far. Adds to `assumed` the
// premises that disequations are taken from.
Notes expect_same_problem(const Theory& certified, const Reference& reference,
                          const Source& problem, Terms& terms, std::vector<std::string>& assumed) {
  // As formats 1 and 2 do, which have no basis.
  const bool may_assume_arithmetic = !certified.has_numbers();
  Notes notes;
  std::vector<std::pair<size_t, Term>> in_order;
  for (const auto& [symbol, declaration] : certified.signature()) {
    if (declaration.module != Module::kRules) reference.add_notes(terms.name(symbol), notes);
    if (declaration.module == Module::kProblem) in_order.emplace_back(declaration.rank, symbol);
  }
  std::ranges::sort(in_order);
  for (const auto& [rank, symbol] : in_order) {
    const Declaration& ours = certified.signature().at(symbol);
    try {
      const std::optional<Reference::Item> given = reference.find(terms.name(symbol), terms);
      // What is proved of any constant holds of the one that the problem means.
      if (given && given->type == ours.type && (!ours.value || given->value == ours.value))
        continue;
      // A further name for a term assumes nothing.
      if (!given && ours.value && terms.name(symbol) != "conjecture") continue;
      if (given && given->type_over_sorts == ours.type) {
        notes.premises_over_sorts.erase(terms.name(symbol));
        continue;
      }
      if (ours.type->form == Form::kProofsOf &&
          is_theory_fact(ours.type->left, notes, may_assume_arithmetic, terms))
        continue;
      if (ours.type->form == Form::kProofsOf) {
        if (const Group* group = group_that_implies(ours.type->left, reference, notes, terms)) {
          assumed.emplace_back(group->premise);
          continue;
        }
      }
      if (may_assume_arithmetic &&
          is_arithmetic_symbol(terms.name(symbol), ours.type, notes, terms))
        continue;
      throw Fault{terms.show(symbol) +
                  (given ? " differs from the given problem" : " is not in the given problem")};
    } catch (const Fault& fault) {
      throw Refusal{problem.file, ours.line, fault.reason};
    }
  }
  if (reference.has_conjecture() && !certified.find("conjecture")) {
    throw Refusal{problem.file, problem.first_line, "the given problem's conjecture is missing"};
  }
  return notes;
}

}  // namespace

Signature signature_of_base(Terms& terms, Budget& budget) {
  return Theory(terms, budget, false).signature();
}

std::vector<std::string> check_contract(const Sources& sources, ReferenceProblem reference) {
  const bool has_numbers = expect_known_base(sources.base);
  Budget budget;
  Terms terms(budget);
  Theory theory(terms, budget, has_numbers);
  theory.read(sources.rules, Module::kRules, import_of(sources, {"base"}));
  std::vector<const char*> all = {"base", "rules", "problem"};
  if (sources.theorem) {
    theory.read(*sources.theorem, Module::kRules, import_of(sources, {"base", "rules"}));
    all.push_back("theorem");
  }
  theory.read(sources.problem, Module::kProblem, import_of(sources, {"base"}));
  std::vector<std::string> assumed;
  if (reference) {
    const Notes notes = expect_same_problem(theory, *reference, sources.problem, terms, assumed);
    theory.impose(SortRule(notes, theory.signature(), terms));
  }
  for (const auto& [symbol, declaration] : theory.signature()) {
    if (declaration.module == Module::kProblem) assumed.emplace_back(terms.name(symbol));
  }
  const int last_line = theory.read(sources.proof, Module::kProof, import_of(sources, all));
  if (!theory.find("theorem")) {
    throw Refusal{sources.proof.file, last_line, "the proof ends without `theorem`"};
  }
  return assumed;
}

}  // namespace margay::check
