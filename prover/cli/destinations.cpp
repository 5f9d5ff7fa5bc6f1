#include "prover/cli/destinations.h"

#include <absl/strings/str_cat.h>

#include <filesystem>

#include "prover/cli/certificate_folder.h"
#include "prover/cli/output_file.h"
#include "prover/portfolio/clock.h"
#include "trusted/verdict/saved_goals.h"

namespace margay {
namespace {

std::string joined_path(const std::string& folder, const std::string& rest) {
  return rest.empty() ? folder : (std::filesystem::path(folder) / rest).string();
}

std::string file_name_for(const std::string& back_end) {
  if (back_end == "rocq") return "proof.v";
  return back_end == "html" ? "page.html" : "graph." + back_end;
}

void write_necessity_models(Report& report, const Options& options) {
  for (const ReportedPremise& premise : report.core) {
    if (premise.model_module.empty()) continue;
    const std::string folder =
        joined_path(options.model_folder, folder_name("without-" + premise.name));
    write_certificate("--model", folder, model_package_files(premise.model_module));
    report.written["without-" + premise.name] = folder;
  }
}

void warn_of_stale_certificate(Report& report, const char* option, const std::string& folder,
                               const char* last_file) {
  if (folder.empty() || report.written.contains(option) || !holds_certificate(folder, last_file))
    return;
  report.warnings.push_back(
      {kStaleCertificate,
       absl::StrCat("The certificate in ", folder, " is from an earlier run, not from this one.")});
}

}  // namespace

void move_outputs_into(Options& options, const std::string& subfolder) {
  for (std::string* folder : {&options.certificate_folder, &options.model_folder}) {
    if (!folder->empty()) *folder = joined_path(*folder, subfolder);
  }
  for (auto& [name, file] : options.files)
    file = joined_path(joined_path(file, subfolder), file_name_for(name));
  options.makes_folders = true;
}

void check_destinations(const Options& options) {
  if (!options.makes_folders) check_output_files(options);
  for (const auto& [name, file] : options.files) {
    if (options.makes_folders)
      check_certificate_folder("--" + name, std::filesystem::path(file).parent_path(), {});
  }
  if (!options.certificate_folder.empty()) {
    check_certificate_folder(
        "--lp", options.certificate_folder,
        package_files({.root = options.request.lambdapi_root}, options.request.base));
  }
  if (!options.model_folder.empty()) {
    check_certificate_folder("--model", options.model_folder, model_package_files(""));
  }
}

// The certificate comes last, so that it replaces an earlier one only if the run succeeds.
void write_answer_files(Report& report, const Options& options) {
  const double start = seconds_now();
  for (const auto& [name, file] : options.files) {
    if (!report.evidence.texts.contains(name)) continue;
    if (options.makes_folders)
      std::filesystem::create_directories(std::filesystem::path(file).parent_path());
    replace_output_file(file, report.evidence.texts.at(name));
    report.written[name] = file;
  }
  write_necessity_models(report, options);
  if (is_proof(report.status) && !options.certificate_folder.empty()) {
    write_certificate("--lp", options.certificate_folder,
                      package_files(report.evidence.modules, options.request.base));
    report.written["lp"] = options.certificate_folder;
  }
  if (is_disproof(report.status) && !options.model_folder.empty()) {
    write_certificate("--model", options.model_folder,
                      model_package_files(report.evidence.model_module));
    report.written["model"] = options.model_folder;
    for (size_t i = 0; i < report.further.models.size(); ++i) {
      const std::string name = absl::StrCat("model-", i + 2);
      write_certificate("--model", joined_path(options.model_folder, name),
                        model_package_files(report.further.models[i].model_module));
      report.written[name] = joined_path(options.model_folder, name);
    }
  }
  report.seconds.writing += seconds_now() - start;
}

void warn_of_destinations(Report& report, const Options& options) {
  // After a failure, its own message tells what has become of the files.
  for (const auto& [name, file] : options.files) {
    if (report.status >= Status::kUsageError) break;
    if (const auto warning = name == "rocq" ? rocq_name_warning(file) : std::nullopt)
      report.warnings.push_back({kRocqFileName, *warning});
    if (report.written.contains(name) || !holds_earlier_output(file)) continue;
    report.warnings.push_back({kStaleFile, file + " is from an earlier run, not from this one."});
  }
  warn_of_stale_certificate(report, "lp", options.certificate_folder, "proof.lp");
  warn_of_stale_certificate(report, "model", options.model_folder, "model.lp");
}

}  // namespace margay
