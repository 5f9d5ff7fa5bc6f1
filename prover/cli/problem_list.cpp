#include "prover/cli/problem_list.h"

#include <absl/strings/ascii.h>
#include <absl/strings/str_cat.h>

#include <algorithm>
#include <filesystem>
#include <map>

#include "trusted/verdict/saved_goals.h"

namespace margay {
namespace {

bool names_folder(const std::string& operand) {
  std::error_code ignored;
  return operand != "-" && std::filesystem::is_directory(operand, ignored);
}

// Links to folders are not followed, since they can form a cycle. Hidden entries are left out, as a
// shell's * leaves them out.
void list_folder(const std::filesystem::path& folder, ProblemList& list) {
  std::vector<std::filesystem::directory_entry> entries;
  try {
    for (const auto& entry : std::filesystem::directory_iterator(folder)) entries.push_back(entry);
  } catch (const std::filesystem::filesystem_error& error) {
    return list.problems.push_back(
        {.path = folder, .fault = "cannot be read: " + error.code().message()});
  }
  std::sort(entries.begin(), entries.end());
  for (const std::filesystem::directory_entry& entry : entries) {
    if (entry.path().filename().string().starts_with('.')) continue;
    std::error_code ignored;
    const std::string extension = absl::AsciiStrToLower(entry.path().extension().string());
    if (entry.is_directory(ignored) && !entry.is_symlink(ignored)) {
      list_folder(entry.path(), list);
    } else if (extension == ".p" || extension == ".tptp") {
      list.problems.push_back({entry.path()});
    } else if (extension != ".ax") {
      ++list.other_files;
    }
  }
}

void assign_subfolders(std::vector<ListedProblem>& problems) {
  std::map<std::string, size_t> uses;
  for (ListedProblem& problem : problems) {
    std::string name = std::filesystem::path(problem.path).stem();
    if (problem.path == "-" || name.empty()) name = "stdin";
    for (size_t count = 0; (count = ++uses[name]) > 1;) absl::StrAppend(&name, ".", count);
    problem.subfolder = folder_name(name);
  }
}

}  // namespace

bool is_batch(const Options& options) {
  return options.jobs || options.operands.size() > 1 ||
         std::ranges::any_of(options.operands, names_folder);
}

ProblemList list_problems(const std::vector<std::string>& operands) {
  ProblemList list;
  for (const std::string& operand : operands) {
    if (!names_folder(operand)) {
      list.problems.push_back({operand});
      continue;
    }
    const size_t before = list.problems.size();
    list_folder(operand, list);
    if (list.problems.size() == before) {
      list.problems.push_back(
          {.path = operand, .fault = "is a folder with no file that ends in .p or .tptp"});
    }
  }
  assign_subfolders(list.problems);
  return list;
}

}  // namespace margay
