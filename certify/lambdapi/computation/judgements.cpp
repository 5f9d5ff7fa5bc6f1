#include "certify/lambdapi/computation/judgements.h"

#include <absl/strings/str_cat.h>

#include <vector>

#include "trusted/statement/number_meanings.h"

namespace margay::computation {
namespace {

// Around a mark, which is a sort and a number. No certificate may hold a control character.
constexpr char kMarkStart = '\x01';
constexpr char kMarkEnd = '\x02';
constexpr size_t kSortBytes = std::string_view("ℤ").size();

// Numbers the variables as they are met.
struct Renaming {
  std::vector<std::string> marks;
  absl::flat_hash_map<std::string, size_t> numbers;

  std::string operator()(const std::string& text) {
    std::string renamed;
    size_t done = 0;
    for (size_t start = 0; (start = text.find(kMarkStart, done)) != std::string::npos;) {
      renamed.append(text, done, start - done);
      done = text.find(kMarkEnd, start) + 1;
      const auto [entry, is_new] =
          numbers.try_emplace(text.substr(start, done - start), marks.size());
      if (is_new) marks.push_back(entry->first);
      absl::StrAppend(&renamed, "ξ", entry->second + 1);
    }
    return renamed.append(text, done);
  }

  std::string binders() const {
    std::string text;
    const auto sort = [&](size_t i) { return marks[i].substr(1, kSortBytes); };
    for (size_t i = 0; i < marks.size(); ++i) {
      absl::StrAppend(&text, i == 0 || sort(i - 1) != sort(i) ? " (ξ" : " ξ", i + 1);
      if (i + 1 == marks.size() || sort(i + 1) != sort(i))
        absl::StrAppend(&text, " : τ ", sort(i), ")");
    }
    return text;
  }
};

}  // namespace

std::string bare(const std::string& text) {
  return text.starts_with('(') ? text.substr(1, text.size() - 2) : text;
}

std::string Judgements::sort(Type type) const {
  return std::string(name_in_basis(signature_.sort_of(type).value()));
}

std::string Judgements::mark_of(Term variable) const {
  return kMarkStart + sort(variable->type) + std::to_string(variable->index) + kMarkEnd;
}

std::string Judgements::prove(const std::string& statement, absl::FunctionRef<std::string()> proof,
                              std::string_view prefix) {
  Renaming renaming;
  const std::string type = renaming(statement);
  const std::string header = absl::StrCat(renaming.binders(), " : ", type);
  if (!lemmas_.contains(header)) {
    const std::string body = renaming(bare(proof()));
    const std::string name = absl::StrCat(std::string(prefix), ++counts_[prefix]);
    absl::StrAppend(&module_, "opaque symbol ", name, header, " ≔ ", body, ";\n");
    lemmas_[header] = name;
  }
  std::string citation = lemmas_.at(header);
  for (const std::string& mark : renaming.marks) absl::StrAppend(&citation, " ", mark);
  return renaming.marks.empty() ? citation : "(" + citation + ")";
}

std::string Judgements::prove_equal(const std::string& left, const std::string& right,
                                    absl::FunctionRef<std::string()> proof) {
  return prove(absl::StrCat("π (", left, " = ", right, ")"), proof);
}

std::string Judgements::define(const std::string& value) {
  std::string name = absl::StrCat("ν", ++counts_["ν"]);
  absl::StrAppend(&module_, "symbol ", name, " : τ ℝ ≔ ", value, ";\n");
  return name;
}

}  // namespace margay::computation
