#include "trusted/check/layout.h"

#include <algorithm>
#include <optional>
#include <vector>

#include "trusted/check/characters.h"
#include "trusted/check/fault.h"
#include "trusted/check/lexer.h"

namespace margay::check {
namespace {

constexpr std::string_view kStampStart = "// Written by Margay. Certificate format ";

std::string marker_of(std::string_view module) {
  return "// ======== " + std::string(module) + ".lp";
}

std::string_view trim_blanks(std::string_view text) {
  text.remove_prefix(std::min(text.size(), text.find_first_not_of(" \t\r")));
  return text.substr(0, text.find_last_not_of(" \t\r") + 1);
}

// Removes the first line from `text`, and returns it without the blanks around it.
std::string_view take_line(std::string_view& text) {
  const std::string_view line = text.substr(0, text.find('\n'));
  text.remove_prefix(std::min(text.size(), line.size() + 1));
  return trim_blanks(line);
}

void expect_plain_text(const Source& file) {
  try {
    expect_no_hidden_character(file.text);
  } catch (const Fault& fault) {
    throw Refusal{file.file, fault.line, fault.reason};
  }
}

void expect_known_format(Source source, bool is_model) {
  const std::string_view line = take_line(source.text);
  if (!line.starts_with(kStampStart)) return;
  const std::string_view format = line.substr(kStampStart.size());
  if (format == "1." || format == "2." || (!is_model && format == "3.")) return;
  throw Refusal{source.file, source.first_line,
                is_model ? "this release reads model certificates of formats 1 and 2 only"
                         : "this release reads certificate formats 1 to 3 only"};
}

// StarExec starts each line with the CPU and the wall-clock time, as in `0.01/0.02`.
std::string_view without_timestamp(std::string_view line) {
  const std::string_view start = line.substr(0, line.find_first_of(" \t"));
  const bool is_timestamp = start.find_first_not_of("0123456789./") == start.npos &&
                            std::count(start.begin(), start.end(), '/') == 1;
  return is_timestamp ? trim_blanks(line.substr(start.size())) : line;
}

// The certificate between SZS output lines, which may enclose other things too; or all of `whole`
// if it has no such lines.
Source unwrap_output(const Source& whole, bool is_model, std::string& storage) {
  const std::string marker = marker_of(is_model ? "model" : "base");
  std::optional<int> certificate_start;
  int block_start = 0;  // 0 outside a block
  bool has_blocks = false, block_is_certificate = false;
  std::string block;
  std::string_view text = whole.text;
  for (int number = 1; !text.empty(); ++number) {
    const std::string_view line = without_timestamp(take_line(text));
    if (block_start == 0) {
      if (!line.starts_with("% SZS output start")) continue;
      has_blocks = true;
      block_start = number + 1;
      block_is_certificate = false;
      block.clear();
    } else if (line.starts_with("% SZS output end")) {
      if (block_is_certificate) {
        if (certificate_start) throw Refusal{whole.file, block_start, "a second certificate"};
        certificate_start = block_start;
        storage.swap(block);
      }
      block_start = 0;
    } else {
      block_is_certificate |= line == marker;
      block.append(line).push_back('\n');
    }
  }
  if (!has_blocks) return whole;
  if (block_start != 0) throw Refusal{whole.file, block_start - 1, "this output has no end line"};
  if (!certificate_start && !is_model &&
      (whole.text.find("SZS output start FiniteModel") != whole.text.npos ||
       whole.text.find("SZS output start Model") != whole.text.npos)) {
    throw Refusal{
        whole.file, 0,
        "the output holds a model: write it with --model, and check that with --check-model"};
  }
  if (!certificate_start) throw Refusal{whole.file, 0, "the output holds no Lambdapi certificate"};
  return {whole.file, storage, *certificate_start};
}

// What precedes the first marker, then a section for each module.
std::vector<Source> split_at_markers(const Source& whole,
                                     const std::vector<std::string_view>& modules) {
  std::vector<Source> parts = {whole};
  std::string_view text = whole.text;
  int number = whole.first_line;
  for (const std::string_view module : modules) {
    const std::string marker = marker_of(module);
    do {
      if (text.empty()) throw Refusal{whole.file, 0, "the line " + quote(marker) + " is missing"};
      ++number;
    } while (take_line(text) != marker);
    parts.back().text.remove_suffix(text.size());
    parts.push_back({whole.file, text, number});
  }
  return parts;
}

void expect_only_comments(const Source& source) {
  try {
    const std::vector<Token> tokens = Lexer(source.text, source.first_line).next_command();
    if (!tokens.empty()) throw Fault{"only comments may precede the base", tokens[0].line};
  } catch (const Fault& fault) {
    throw Refusal{source.file, fault.line, fault.reason};
  }
}

// Each of a one-file form's sections, in order.
std::vector<Source> sections_of(const Source& file, bool is_model, std::string& storage) {
  expect_plain_text(file);  // An escape outside the certificate can redraw it as well.
  const auto has = [&](std::string_view module) {
    return file.text.find(marker_of(module)) != file.text.npos;
  };
  if (has(is_model ? "proof" : "model") && !has(is_model ? "model" : "proof")) {
    throw Refusal{file.file, 0,
                  is_model ? "this is a proof, not a model: check it with --check"
                           : "this is a model, not a proof: check it with --check-model"};
  }
  const Source whole = unwrap_output(file, is_model, storage);
  expect_known_format(whole, is_model);
  std::vector<std::string_view> modules = {"base", "rules", "problem", "proof"};
  if (has("theorem")) modules.insert(modules.begin() + 2, "theorem");
  if (is_model) modules = {"finite", "model"};
  if (is_model && !has("finite")) modules = {"base", "rules", "model"};
  const std::vector<Source> parts = split_at_markers(whole, modules);
  expect_only_comments(parts[0]);
  return {parts.begin() + 1, parts.end()};
}

}  // namespace

std::string root_path(const Source& settings) {
  expect_plain_text(settings);
  bool has_name = false;
  std::string root;
  std::string_view text = settings.text;
  for (int number = 1; !text.empty(); ++number) {
    const std::string_view line = take_line(text);
    if (line.empty() || line[0] == '#') continue;
    const size_t sign = line.find('=');
    const bool is_setting = sign != line.npos && sign == line.rfind('=');
    const std::string_view key = is_setting ? trim_blanks(line.substr(0, sign)) : "";
    if (key == "package_name") {
      has_name = true;
    } else if (key == "root_path" && root.empty() &&
               is_root_path(trim_blanks(line.substr(sign + 1)))) {
      root = trim_blanks(line.substr(sign + 1));
    } else {
      throw Refusal{settings.file, number,
                    "expected `package_name = …` or one `root_path = …`, with names and dots, "
                    "outside Stdlib"};
    }
  }
  if (!has_name || root.empty())
    throw Refusal{settings.file, 0, "`package_name` or `root_path` is missing"};
  return root;
}

Sources package_sources(const std::string& folder, const Package& package) {
  Sources sources{.base = {folder + "base.lp", package.base},
                  .rules = {folder + "rules.lp", package.rules},
                  .problem = {folder + "problem.lp", package.problem},
                  .proof = {folder + "proof.lp", package.proof},
                  .root = root_path({folder + "lambdapi.pkg", package.settings})};
  const Source theorem{folder + "theorem.lp", package.theorem};
  if (sources.root != kUsualRoot) sources.theorem = theorem;
  for (const Source& file :
       {sources.base, sources.rules, theorem, sources.problem, sources.proof}) {
    expect_plain_text(file);
  }
  expect_known_format(sources.proof, false);
  return sources;
}

Sources single_file_sources(const std::string& file, std::string_view text, std::string& storage) {
  const std::vector<Source> parts = sections_of({file, text}, false, storage);
  if (parts.size() == 4) return {parts[0], parts[1], parts[2], parts[3]};
  return {parts[0], parts[1], parts[3], parts[4], parts[2]};
}

AnyModelSources model_sources(const std::string& folder, const ModelPackage& package) {
  const Source settings{folder + "lambdapi.pkg", package.settings};
  const Source base{folder + "base.lp", package.base};
  const Source library{folder + (base.text.empty() ? "finite.lp" : "rules.lp"), package.library};
  const Source model{folder + "model.lp", package.model};
  for (const Source& file : {base, library, model}) expect_plain_text(file);
  expect_known_format(model, true);
  if (root_path(settings) != kUsualRoot)
    throw Refusal{settings.file, 0, "expected `root_path = Certificate`"};
  if (base.text.empty()) return ModelSources{library, model, true};
  return DefinitionSources{base, library, model, std::string(kUsualRoot)};
}

AnyModelSources single_file_model_sources(const std::string& file, std::string_view text,
                                          std::string& storage) {
  const std::vector<Source> parts = sections_of({file, text}, true, storage);
  if (parts.size() == 2) return ModelSources{parts[0], parts[1], false};
  return DefinitionSources{parts[0], parts[1], parts[2]};
}

}  // namespace margay::check
