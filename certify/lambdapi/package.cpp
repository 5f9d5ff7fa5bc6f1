#include "certify/lambdapi/package.h"

#include <absl/strings/str_cat.h>
#include <absl/strings/str_replace.h>

#include <algorithm>

namespace margay {
namespace {

constexpr std::string_view kPackageSettings =
#include "embedded/stdlib-lp/lambdapi.pkg.inc"
    ;
constexpr std::string_view kBundledBaseModule =
#include "embedded/trusted/axioms/base.lp.inc"
    ;
constexpr std::string_view kStdlibBaseModule =
#include "embedded/trusted/axioms/base_stdlib.lp.inc"
    ;
constexpr std::string_view kRulesModule =
#include "embedded/stdlib-lp/rules.lp.inc"
    ;
constexpr std::string_view kNumbersBasis =
#include "embedded/trusted/axioms/numbers.lp.inc"
    ;
constexpr std::string_view kArithmeticLemmas =
#include "embedded/stdlib-lp/arithmetic.lp.inc"
    ;
constexpr std::string_view kRecursionLemmas =
#include "embedded/stdlib-lp/recursion.lp.inc"
    ;
constexpr std::string_view kDivisionLemmas =
#include "embedded/stdlib-lp/division_by_zero.lp.inc"
    ;
constexpr std::string_view kFiniteModule =
#include "embedded/trusted/axioms/finite.lp.inc"
    ;

constexpr std::string_view kStamp = "Written by Margay. Certificate format ";

// Only numbers need the later format, so other certificates stay readable to earlier checkers.
int format_of(const LambdapiModules& modules) { return modules.has_numbers ? 3 : 2; }

std::string stamp_line(std::string_view comment_sign, int format) {
  return absl::StrCat(std::string(comment_sign), std::string(kStamp), format, ".\n");
}

std::vector<PackageFile> unstamped_modules(const LambdapiModules& modules, LambdapiBase base) {
  const bool bundled = base == LambdapiBase::kBundled;
  std::vector<PackageFile> files = {
      {"base.lp", std::string(bundled ? kBundledBaseModule : kStdlibBaseModule)},
      {"rules.lp", std::string(kRulesModule)}};
  if (modules.has_numbers) {
    files[0].text += kNumbersBasis;
    files[1].text += kArithmeticLemmas;
  }
  if (!modules.root.empty()) files.push_back({"theorem.lp", modules.theorem});
  files.insert(files.end(), {{"problem.lp", modules.problem}, {"proof.lp", modules.proof}});
  return files;
}

bool is_by_definitions(const std::string& model) {
  return model.starts_with("require open Certificate.base");
}

int format_of_model(const std::string& model) { return is_by_definitions(model) ? 2 : 1; }

std::vector<PackageFile> unstamped_modules(const std::string& model) {
  if (!is_by_definitions(model))
    return {{"finite.lp", std::string(kFiniteModule)}, {"model.lp", model}};
  // A problem's own names are ASCII.
  const auto mentions = [&](const char* name) { return model.find(name) != std::string::npos; };
  std::vector<PackageFile> files = unstamped_modules(
      {.has_numbers = mentions("ℤ") || mentions("ℚ") || mentions("ℝ")}, LambdapiBase::kBundled);
  files[1].text += kRecursionLemmas;
  if (mentions("÷𝟘")) files[1].text += kDivisionLemmas;
  return {files[0], files[1], {"model.lp", model}};
}

// `text` with `root` in place of the usual root path, on the line that holds `marker`.
std::string under_root(std::string text, std::string_view marker, const std::string& root) {
  const size_t start = text.find(marker);
  if (root.empty() || start == std::string::npos) return text;
  const size_t length = text.find('\n', start) - start;
  return text.replace(start, length,
                      absl::StrReplaceAll(text.substr(start, length), {{"Certificate", root}}));
}

// Within one file, the earlier modules are in scope already.
std::string without_import(const std::string& module) {
  std::string text = absl::StrCat("\n", module);
  const size_t start = text.find("\nrequire open Certificate.");
  if (start != std::string::npos) text.erase(start, text.find(';', start) + 1 - start);
  return text;
}

std::string as_sections(const std::vector<PackageFile>& modules, int format) {
  std::string text = stamp_line("// ", format);
  for (const PackageFile& module : modules) {
    absl::StrAppend(&text, "\n// ======== ", module.name, without_import(module.text));
    if (!text.ends_with('\n')) text += '\n';
  }
  return text;
}

}  // namespace

std::vector<PackageFile> package_files(const LambdapiModules& modules, LambdapiBase base) {
  std::vector<PackageFile> files = {
      {"lambdapi.pkg", stamp_line("# ", format_of(modules)) +
                           under_root(std::string(kPackageSettings), "root_path", modules.root)}};
  for (PackageFile& module : unstamped_modules(modules, base)) {
    files.push_back({module.name, stamp_line("// ", format_of(modules)) +
                                      under_root(std::move(module.text),
                                                 "require open Certificate.", modules.root)});
  }
  return files;
}

std::vector<PackageFile> model_package_files(const std::string& model) {
  const int format = format_of_model(model);
  std::vector<PackageFile> files = {
      {"lambdapi.pkg", stamp_line("# ", format).append(kPackageSettings)}};
  for (const PackageFile& module : unstamped_modules(model))
    files.push_back({module.name, stamp_line("// ", format) + module.text});
  return files;
}

check::Package as_package(const LambdapiModules& modules, LambdapiBase base) {
  std::vector<PackageFile> files = package_files(modules, base);
  const auto take = [&](std::string_view name) {
    const auto file = std::ranges::find(files, name, &PackageFile::name);
    return file == files.end() ? std::string() : std::move(file->text);
  };
  return {take("lambdapi.pkg"), take("base.lp"),  take("rules.lp"),
          take("problem.lp"),   take("proof.lp"), take("theorem.lp")};
}

check::ModelPackage as_model_package(const std::string& model) {
  std::vector<PackageFile> files = model_package_files(model);
  return {files[0].text, files.rbegin()[1].text, std::move(files.back().text),
          is_by_definitions(model) ? files[1].text : ""};
}

std::string single_file(const LambdapiModules& modules, LambdapiBase base) {
  return as_sections(unstamped_modules(modules, base), format_of(modules));
}

std::string single_model_file(const std::string& model) {
  return as_sections(unstamped_modules(model), format_of_model(model));
}

std::string_view stdlib_base_module() { return kStdlibBaseModule; }
std::string_view rules_module() { return kRulesModule; }

bool is_written_by_margay(std::string_view text) {
  for (const std::string_view comment_sign : {"// ", "# "}) {
    if (text.starts_with(comment_sign)) return text.substr(comment_sign.size()).starts_with(kStamp);
  }
  return false;
}

}  // namespace margay
