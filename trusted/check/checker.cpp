#include "trusted/check/checker.h"

#include <cerrno>
#include <filesystem>
#include <fstream>
#include <system_error>
#include <type_traits>

#include "trusted/check/budget.h"
#include "trusted/check/contract.h"
#include "trusted/check/layout.h"
#include "trusted/check/model_contract.h"

namespace margay::check {
namespace {

std::string read_certificate_file(const std::string& path) {
  std::ifstream file(path, std::ios::binary);
  std::string text;
  for (char chunk[1 << 16]; file;) {
    text.append(chunk, file.read(chunk, sizeof chunk).gcount());
    if (text.size() > kMaxFileMegabytes << 20) {
      throw Refusal{path, 0,
                    "over the checker's limit of " + std::to_string(kMaxFileMegabytes) + " MB"};
    }
  }
  if (!file.eof()) throw Refusal{path, 0, "cannot read: " + std::generic_category().message(errno)};
  return text;
}

template <typename Check>
Verdict verdict_of(Check check) {
  try {
    if constexpr (std::is_void_v<decltype(check())>) {
      check();
      return {};
    } else {
      return {std::nullopt, check()};
    }
  } catch (const Refusal& refusal) {
    return {refusal};
  }
}

// With a slash at its end. Nothing if `path` is no folder; reading will report any other fault.
std::optional<std::string> as_folder(const std::string& path) {
  if (std::error_code ignored; !std::filesystem::is_directory(path, ignored)) return std::nullopt;
  return path.ends_with('/') ? path : path + '/';
}

bool imports_rules(std::string_view module) {
  return module.find("require open Certificate.base Certificate.rules;") != module.npos;
}

void check_model(const AnyModelSources& sources, ReferenceProblem reference, AssumptionRule rule,
                 const ModelUser& use) {
  const auto* definitions = std::get_if<DefinitionSources>(&sources);
  if (!definitions) return check_model_contract(std::get<ModelSources>(sources), reference, use);
  if (!rule)
    throw Refusal{definitions->model.file, 0,
                  "this model consists of definitions, and only a finite one will do here"};
  check_definitions_contract(*definitions, reference, rule);
}

}  // namespace

std::string Refusal::message() const {
  std::string text = file;
  if (line > 0) text.append(":").append(std::to_string(line));
  return text.append(": ").append(reason);
}

Verdict check_package(const Package& package, ReferenceProblem reference) {
  return verdict_of([&] { return check_contract(package_sources("", package), reference); });
}

Verdict check_single_file(const std::string& name, std::string_view text,
                          ReferenceProblem reference) {
  std::string storage;
  return verdict_of(
      [&] { return check_contract(single_file_sources(name, text, storage), reference); });
}

Verdict check_path(const std::string& path, ReferenceProblem reference) {
  return verdict_of([&] {
    const std::optional<std::string> folder = as_folder(path);
    if (std::string storage; !folder) {
      return check_contract(single_file_sources(path, read_certificate_file(path), storage),
                            reference);
    }
    const auto read = [&](const char* name) { return read_certificate_file(*folder + name); };
    Package package{read("lambdapi.pkg"), read("base.lp"), read("rules.lp"), read("problem.lp"),
                    read("proof.lp")};
    if (root_path({*folder + "lambdapi.pkg", package.settings}) != kUsualRoot)
      package.theorem = read("theorem.lp");
    return check_contract(package_sources(*folder, package), reference);
  });
}

Verdict check_model_package(const ModelPackage& package, ReferenceProblem reference,
                            AssumptionRule rule) {
  return verdict_of([&] { check_model(model_sources("", package), reference, rule, {}); });
}

Verdict check_model_path(const std::string& path, ReferenceProblem reference, AssumptionRule rule,
                         const ModelUser& use) {
  return verdict_of([&] {
    const std::optional<std::string> folder = as_folder(path);
    if (std::string storage; !folder) {
      return check_model(single_file_model_sources(path, read_certificate_file(path), storage),
                         reference, rule, use);
    }
    const auto read = [&](const char* name) { return read_certificate_file(*folder + name); };
    ModelPackage package{.settings = read("lambdapi.pkg"), .model = read("model.lp")};
    const bool is_finite = !imports_rules(package.model);
    package.library = read(is_finite ? "finite.lp" : "rules.lp");
    if (!is_finite) package.base = read("base.lp");
    check_model(model_sources(*folder, package), reference, rule, use);
  });
}

}  // namespace margay::check
