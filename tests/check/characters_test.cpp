// What the checker reads must show as it is checked, in every file and form.
#include "trusted/check/characters.h"

#include <doctest/doctest.h>

#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_replace.h"
#include "check/sample.h"
#include "support/sandbox.h"

namespace margay::sample {
namespace {

struct Disguise {
  std::string_view bytes;
  std::string reason;
};

// As bytes, since compilers rightly warn of these characters too.
std::vector<Disguise> disguises() {
  return {{{"\0", 1}, "U+0000"},
          {"\b", "U+0008"},
          {"\v", "U+000B"},
          {"\f", "U+000C"},
          {"\r", "U+000D"},
          {"\x1B[1A", "U+001B"},
          {"\x7F", "U+007F"},
          {"\xC2\x85", "U+0085"},
          {"\xC2\x9B", "U+009B"},
          {"\xC2\xAD", "U+00AD"},
          {"\xD8\x9C", "U+061C"},
          {"\xE2\x80\x8B", "U+200B"},
          {"\xE2\x80\x8F", "U+200F"},
          {"\xE2\x80\xA8", "U+2028"},
          {"\xE2\x80\xA9", "U+2029"},
          {"\xE2\x80\xAE\xE2\x80\xAC", "U+202E"},
          {"\xE2\x81\xA6\xE2\x81\xA9", "U+2066"},
          {"\xE3\x85\xA4", "U+3164"},
          {"\xEF\xB8\x8F", "U+FE0F"},
          {"\xEF\xBB\xBF", "U+FEFF"},
          {"\xF3\xA0\x81\x81", "U+E0041"},
          {"\x9B", "the text is not UTF-8"},
          {"\xC0\x9B", "the text is not UTF-8"},
          {"\xE2\x80", "the text is not UTF-8"},
          {"\xF4\x90\x80\x80", "the text is not UTF-8"}};
}

std::string refusal_of_one_file(const std::string& text) {
  const check::Verdict verdict = check::check_single_file("out", text);
  return verdict.refusal ? verdict.refusal->message() : "";
}

TEST_CASE("a hidden character is refused in a comment of any file of a package") {
  using check::Package;
  const std::pair<std::string Package::*, std::string> files[] = {
      {&Package::settings, "lambdapi.pkg"},
      {&Package::base, "base.lp"},
      {&Package::rules, "rules.lp"},
      {&Package::problem, "problem.lp"},
      {&Package::proof, "proof.lp"}};
  for (const auto& [file, name] : files) {
    const auto refusal_with = [member = file](std::string_view bytes) {
      Package package = as_package(with_steps());
      const char* comment = member == &Package::settings ? "\n# " : "\n// ";
      (package.*member).insert(0, absl::StrCat(comment, std::string(bytes), ".\n"));
      return checker_refusal(package);
    };
    CHECK(refusal_with("\tcafé ∀ 猫 \xD7\x90\xC2\xA0") == "");
    for (const Disguise& disguise : disguises()) {
      expect_mention(refusal_with(disguise.bytes), name + ":2: " + disguise.reason);
    }
  }
}

TEST_CASE("a hidden character is refused anywhere in one file, or in a prover's output") {
  const std::string bare = single_file(with_steps("// HERE."), LambdapiBase::kBundled);
  const std::string output =
      absl::StrCat("% SZS status Theorem for a\n% BEFORE.\n", "% SZS output start Proof for a\n",
                   bare, "% SZS output end Proof for a\n% AFTER.\n");
  CHECK(refusal_of_one_file(absl::StrReplaceAll(output, {{"\n", "\r\n"}})) == "");
  for (const Disguise& disguise : disguises()) {
    const std::string bytes(disguise.bytes);
    expect_mention(refusal_of_one_file(replaced(bare, "HERE", bytes)), disguise.reason);
    for (const char* place : {"BEFORE", "HERE", "AFTER"}) {
      expect_mention(refusal_of_one_file(replaced(output, place, bytes)), disguise.reason);
    }
  }
  // Unwrapping trims each line, and must not hide from the test what it trims.
  expect_mention(refusal_of_one_file(replaced(output, "// HERE", "\r//")), "U+000D");
  expect_mention(refusal_of_one_file(output + "\r"), "U+000D");
}

TEST_CASE("a name holds no hidden, blank or right-to-left character") {
  const auto refusal_of_name = [](const std::string& name) {
    return checker_refusal(as_package(with_steps("symbol " + name + " ≔ c;")));
  };
  CHECK(refusal_of_name("café₁") == "");
  expect_mention(refusal_of_name("{|a\x1Bz|}"), "proof.lp:4: U+001B");
  expect_mention(refusal_of_name("a\xE2\x80\x8Dz"), "proof.lp:4: U+200D");
  expect_mention(refusal_of_name("p\xC2\xA0∧\xC2\xA0q"), "proof.lp:4: U+00A0");
  expect_mention(refusal_of_name("{|\xD7\x90|}"), "proof.lp:4: U+05D0");
}

TEST_CASE("Margay writes no hidden character, whatever a problem and its names are called") {
  Sandbox box;
  const CommandResult proof = box.run(R"sh(
    odd=$'\xc2\x9b\xe2\x80\xae\xe2\x80\xa8\xe2\x80\x8b\xd7\x90\xe9'
    file=$odd$'\e\r\x7f'.p
    echo "tff('t$odd',type,'s$odd':\$tType). tff(p,type,'p$odd':'s$odd'>\$o).
          tff('a$odd',axiom,![X:'s$odd']:('p$odd'(X) & q(\"$odd\"))).
          tff('c$odd',conjecture,?[X:'s$odd']:('p$odd'(X) & q(\"$odd\")))." > "$file"
    margay "$file" --lp "out$odd" -p --proof lambdapi > output
    cat output "out$odd"/*
    margay --check output --problem "$file" && margay --check "out$odd" --problem "$file")sh");
  INFO(proof.out, proof.err);
  CHECK(proof.exit_code == 0);
  CHECK(proof.says("SZS status Theorem"));
  CHECK(check::find_hidden_character(proof.out) == std::string::npos);
}

}  // namespace
}  // namespace margay::sample
