#include "prover/portfolio/hint_slot.h"

#include <absl/strings/str_replace.h>
#include <absl/strings/str_split.h>

namespace margay {

bool HintSlot::put(const HintText& hint) {
  if (hint.values.empty() || is_taken_.test_and_set()) return false;
  std::string lines = absl::StrReplaceAll(hint.doubt.substr(0, text_.size() / 4), {{"\n", " "}});
  for (const std::string& value : hint.values) {
    if (lines.size() + value.size() + 2 > text_.size()) break;
    lines += "\n" + value;
  }
  text_[lines.copy(text_.data(), text_.size() - 1)] = '\0';
  is_filled_ = true;
  return true;
}

void HintSlot::clear() {
  is_filled_ = false;
  is_taken_.clear();
}

HintText HintSlot::get() const {
  if (!is_filled_) return {};
  const std::vector<std::string> lines = absl::StrSplit(text_.data(), '\n');
  return {{lines.begin() + 1, lines.end()}, lines[0]};
}

}  // namespace margay
