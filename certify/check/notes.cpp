#include "certify/check/notes.h"

#include <algorithm>

namespace margay::check {

Notes read_notes(std::string_view translation) {
  Notes notes;
  while (!translation.empty()) {
    const std::string_view line = translation.substr(0, translation.find('\n'));
    translation.remove_prefix(std::min(line.size() + 1, translation.size()));
    const auto read = [&](std::string_view prefix, NameSet& names) {
      if (line.starts_with(prefix)) names.insert(line.substr(prefix.size()));
    };
    read("// distinct object: ", notes.distinct_objects);
    read("// sort: ", notes.sorts);
    read("// premise over sorts: ", notes.premises_over_sorts);
    notes.has_theory |= line.starts_with("// theory: ");
    if (constexpr std::string_view kPrefix = "// arithmetic: "; line.starts_with(kPrefix)) {
      const size_t space = line.rfind(' ');
      const std::string_view name = line.substr(0, space).substr(kPrefix.size());
      const std::string_view meaning = line.substr(space + 1);
      notes.meanings[name] = meaning;
      if (meaning == "ℤ" || meaning == "ℚ" || meaning == "ℝ") notes.number_types[meaning] = name;
    }
  }
  return notes;
}

}  // namespace margay::check
