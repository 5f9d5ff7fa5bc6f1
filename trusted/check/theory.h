// A signature that grows module by module, as the commands of a certificate are checked.
#pragma once

#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "trusted/check/contract.h"
#include "trusted/check/sorts.h"
#include "trusted/check/syntax.h"

namespace margay::check {

// The command with which a module must start, or none in the one-file form, which has no `root`.
std::string import_of(const std::string& root, const std::vector<const char*>& modules);

class Theory {
 public:
  // Throws a Refusal unless `base` is a known one.
  Theory(Terms& terms, Budget& budget, const Source& base);
  Theory(Terms& terms, Budget& budget, bool has_numbers);

  // Returns the line of the last command.
  int read(const Source& source, Module module, const std::string& import);

  // For the modules that are still to be read.
  void impose(SortRule rule) { sort_rule_ = std::move(rule); }

  const Signature& signature() const { return signature_; }
  bool has_numbers() const { return has_numbers_; }
  const Declaration* find(std::string_view name) const;
  // The symbols of one module, in order.
  std::vector<Term> symbols_of(Module module) const;

 private:
  void read_base_command(std::vector<Token>& tokens);
  void run(const Command& command, int line);
  Declaration elaborate(const Command& command, int line);
  void expect_part_of_problem(const Command& command, const Declaration& declaration) const;
  void expect_definition(const Command& command) const;
  void expect_theorem(const Command& command, const Declaration& declaration);
  void declare(std::string_view name, Declaration declaration);
  void seal(std::string_view name);

  Terms& terms_;
  Budget& budget_;
  const bool has_numbers_;
  Signature signature_;
  SortRule sort_rule_;
  Module module_ = Module::kBase;
  bool has_eta_ = false;
};

}  // namespace margay::check
