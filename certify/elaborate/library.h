// The table of library.def, as a type.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string_view>

namespace margay {

enum class Library : uint8_t {
#define MARGAY_LEMMA(name, parameters) name,
#include "certify/elaborate/library.def"
#undef MARGAY_LEMMA
};

inline constexpr auto kLibraryParameters = std::to_array<std::string_view>({
#define MARGAY_LEMMA(name, parameters) parameters,
#include "certify/elaborate/library.def"
#undef MARGAY_LEMMA
});

constexpr std::string_view parameters_of(Library lemma) {
  return kLibraryParameters[static_cast<size_t>(lemma)];
}

}  // namespace margay
