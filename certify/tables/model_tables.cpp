#include "certify/tables/model_tables.h"

#include <absl/strings/str_cat.h>
#include <absl/strings/str_join.h>

#include <algorithm>
#include <vector>

#include "certify/names/model_notation.h"

namespace margay {
namespace {

constexpr size_t kMostSymbolsShown = 60;
constexpr uint32_t kLargestGridSide = 12;

using GridRow = std::vector<std::string>;

// The cells are ASCII, so a byte is a column.
std::string aligned(const std::vector<GridRow>& rows) {
  std::vector<size_t> widths(rows[0].size());
  for (const GridRow& row : rows) {
    for (size_t i = 0; i < row.size(); ++i) widths[i] = std::max(widths[i], row[i].size());
  }
  std::string text;
  for (const GridRow& row : rows) {
    std::string line = " ";
    for (size_t i = 0; i < row.size(); ++i) {
      absl::StrAppend(&line, i == 1 ? "| " : " ", row[i],
                      std::string(widths[i] - row[i].size() + 1, ' '));
    }
    absl::StrAppend(&text, line.substr(0, line.find_last_not_of(' ') + 1), "\n");
  }
  return text;
}

class TablesWriter {
 public:
  TablesWriter(Signature& signature, const Model& model, bool shows_definitions)
      : model_(model),
        notation_(signature, model, shows_definitions),
        shows_definitions_(shows_definitions) {}

  std::string write() {
    return section("The conjecture fails for:", witnesses()) + section("Domains:", domains()) +
           section("Symbols:", symbols());
  }

 private:
  static std::string section(const char* heading, const std::string& body) {
    return body.empty() ? "" : absl::StrCat(heading, "\n", body);
  }

  std::string domains() const {
    std::string text;
    for (Type sort : model_.domains.sorts()) {
      const uint32_t size = model_.domains.size(sort);
      std::vector<std::string> elements;
      for (Element i = 0; i < std::min(size, kLargestGridSide); ++i) {
        elements.push_back(notation_.element(sort, i));
      }
      if (size > kLargestGridSide) elements.back() = "…, " + notation_.element(sort, size - 1);
      absl::StrAppend(&text, "  ", notation_.sort(sort), " = {", absl::StrJoin(elements, ", "),
                      "}\n");
    }
    return text;
  }

  std::string symbols() {
    std::string text;
    size_t tabulated = 0;
    size_t defined = 0;
    for (const Interpretation& meaning : model_.symbols) {
      if (notation_.is_about_tuples(meaning.symbol)) continue;
      if (!meaning.table && meaning.definiens != nullptr && shows_definitions_) {
        absl::StrAppend(&text, "  ", notation_.untabulated(meaning), "\n");
      } else if (!meaning.table) {
        defined += meaning.definiens != nullptr;
      } else if (shows_definitions_ || ++tabulated <= kMostSymbolsShown) {
        text += entry(notation_.symbol(meaning.symbol), meaning.symbol->type, *meaning.table);
      }
    }
    for (const Interpretation& meaning : model_.choices) {
      absl::StrAppend(&text, "  @+ = ", notation_.choice(meaning), "\n");
    }
    if (tabulated > kMostSymbolsShown) {
      absl::StrAppend(&text, "  and ", tabulated - kMostSymbolsShown, " more, which -p prints\n");
    }
    if (defined > 0) absl::StrAppend(&text, "  and ", defined, " as the problem defines them\n");
    return text;
  }

  std::string witnesses() const {
    std::string text;
    for (const Witness& witness : model_.witnesses) {
      text += entry(witness.variable, witness.type, witness.table);
    }
    return text;
  }

  std::string entry(const std::string& name, Type type, const Table& table) const {
    const auto fits = [&](Type side) {
      return !side->is_arrow() && model_.domains.size(side) <= kLargestGridSide;
    };
    if (type->arity == 2 && std::ranges::all_of(type->parameters(), fits) &&
        model_.domains.width(type) > 2) {
      return grid(name, type, table);
    }
    return absl::StrCat("  ", name, " = ", notation_.value(type, table), "\n");
  }

  // The first argument picks the row, and the second the column.
  std::string grid(const std::string& name, Type type, const Table& table) const {
    const std::vector<Type> sides = type->parameters();
    std::vector<GridRow> rows = {{name}};
    for (Element y = 0; y < model_.domains.size(sides[1]); ++y) {
      rows[0].push_back(notation_.element(sides[1], y));
    }
    for (Element x = 0; x < model_.domains.size(sides[0]); ++x) {
      GridRow& row = rows.emplace_back(1, notation_.element(sides[0], x));
      for (Element y = 0; y < model_.domains.size(sides[1]); ++y) {
        row.push_back(notation_.element(type->result, table.at(std::vector<Value>{{x}, {y}})));
      }
    }
    return aligned(rows);
  }

  const Model& model_;
  ModelNotation notation_;
  bool shows_definitions_;
};

}  // namespace

std::string write_model_tables(Signature& signature, const Model& model, bool shows_definitions) {
  return TablesWriter(signature, model, shows_definitions).write();
}

}  // namespace margay
