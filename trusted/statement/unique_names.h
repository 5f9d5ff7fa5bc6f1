// Hands out names that differ from each other, in constant time each however many clash.
#pragma once

#include <cstdint>
#include <string>
#include <unordered_map>

namespace margay {

class UniqueNames {
 public:
  bool is_taken(const std::string& name) const { return last_suffix_.contains(name); }

  // Takes `name` if it is free.
  bool try_take(const std::string& name) { return last_suffix_.try_emplace(name, 1).second; }

  // Takes the first free one of wanted, wanted_2, wanted_3 and so on.
  std::string take(const std::string& wanted) {
    std::string name = wanted;
    while (!try_take(name)) name = wanted + "_" + std::to_string(++last_suffix_[wanted]);
    return name;
  }

 private:
  std::unordered_map<std::string, uint32_t> last_suffix_;
};

}  // namespace margay
