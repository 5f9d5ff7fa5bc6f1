#include "trusted/check/checker.h"

#include <cerrno>
#include <filesystem>
#include <fstream>
#include <system_error>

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
    return {std::nullopt, check()};
  } catch (const Refusal& refusal) {
    return {refusal};
  }
}

std::vector<std::string> check_model_files(const std::string& folder, const ModelPackage& package,
                                           ReferenceProblem reference) {
  const auto [library, model] = model_sources(folder, package);
  check_model_contract(library, model, reference);
  return {};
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
    std::error_code ignored;  // reading will report it
    if (!std::filesystem::is_directory(path, ignored)) {
      std::string storage;
      return check_contract(single_file_sources(path, read_certificate_file(path), storage),
                            reference);
    }
    const std::string folder = path.ends_with('/') ? path : path + '/';
    const auto read = [&](const char* name) { return read_certificate_file(folder + name); };
    const Package package{read("lambdapi.pkg"), read("base.lp"), read("rules.lp"),
                          read("problem.lp"), read("proof.lp")};
    return check_contract(package_sources(folder, package), reference);
  });
}

Verdict check_model_package(const ModelPackage& package, ReferenceProblem reference) {
  return verdict_of([&] { return check_model_files("", package, reference); });
}

Verdict check_model_folder(const std::string& path, ReferenceProblem reference) {
  return verdict_of([&] {
    const std::string folder = path.ends_with('/') ? path : path + '/';
    const auto read = [&](const char* name) { return read_certificate_file(folder + name); };
    return check_model_files(folder, {read("lambdapi.pkg"), read("finite.lp"), read("model.lp")},
                             reference);
  });
}

}  // namespace margay::check
