#include "certify/lambdapi/package.h"

#include <absl/strings/str_cat.h>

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
constexpr std::string_view kFiniteModule =
#include "embedded/trusted/axioms/finite.lp.inc"
    ;

constexpr std::string_view kStamp = "Written by Margay. Certificate format ";
constexpr int kFormatVersion = 1;

std::string stamp_line(std::string_view comment_sign) {
  return absl::StrCat(std::string(comment_sign), std::string(kStamp), kFormatVersion, ".\n");
}

std::vector<PackageFile> unstamped_modules(const LambdapiModules& modules, LambdapiBase base) {
  const bool bundled = base == LambdapiBase::kBundled;
  return {{"base.lp", std::string(bundled ? kBundledBaseModule : kStdlibBaseModule)},
          {"rules.lp", std::string(kRulesModule)},
          {"problem.lp", modules.problem},
          {"proof.lp", modules.proof}};
}

// Within one file, the earlier modules are in scope already.
std::string without_import(const std::string& module) {
  std::string text = absl::StrCat("\n", module);
  const size_t start = text.find("\nrequire open Certificate.");
  if (start != std::string::npos) text.erase(start, text.find(';', start) + 1 - start);
  return text;
}

}  // namespace

std::vector<PackageFile> package_files(const LambdapiModules& modules, LambdapiBase base) {
  std::vector<PackageFile> files = {{"lambdapi.pkg", stamp_line("# ").append(kPackageSettings)}};
  for (const PackageFile& module : unstamped_modules(modules, base)) {
    files.push_back({module.name, stamp_line("// ") + module.text});
  }
  return files;
}

std::vector<PackageFile> model_package_files(const std::string& model) {
  return {{"lambdapi.pkg", stamp_line("# ").append(kPackageSettings)},
          {"finite.lp", stamp_line("// ").append(kFiniteModule)},
          {"model.lp", stamp_line("// ") + model}};
}

check::Package as_package(const LambdapiModules& modules, LambdapiBase base) {
  std::vector<PackageFile> files = package_files(modules, base);
  return {std::move(files[0].text), std::move(files[1].text), std::move(files[2].text),
          std::move(files[3].text), std::move(files[4].text)};
}

check::ModelPackage as_model_package(const std::string& model) {
  std::vector<PackageFile> files = model_package_files(model);
  return {std::move(files[0].text), std::move(files[1].text), std::move(files[2].text)};
}

std::string single_file(const LambdapiModules& modules, LambdapiBase base) {
  std::string text = stamp_line("// ");
  for (const PackageFile& module : unstamped_modules(modules, base)) {
    absl::StrAppend(&text, "\n// ======== ", module.name, without_import(module.text));
    if (!text.ends_with('\n')) text += '\n';
  }
  return text;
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
