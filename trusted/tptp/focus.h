// A file can be asked more than one question. A focus says which, and is empty for the usual one.
#pragma once

#include <optional>
#include <set>
#include <string>
#include <vector>

namespace margay {

struct Focus {
  // The label of the one goal to prove. Later goals are then no premises, nor are other
  // conjectures.
  std::optional<std::string> goal;
  // With a goal: the earlier ones that are premises, in place of the earlier lemmas.
  std::optional<std::set<std::string>> proved;
  std::vector<std::string> without;  // The names of premises to leave out.
  std::string system;                // Such as "S4": for every modality, whatever the file says.
  bool is_intensional = false;       // As if the logic had $$variables == $$intensional.

  bool is_usual() const { return !goal && without.empty() && system.empty() && !is_intensional; }
};

}  // namespace margay
