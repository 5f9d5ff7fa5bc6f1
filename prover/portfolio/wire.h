// Records as bytes, for a pipe between two processes of one run. A record lists its members by
// `static auto fields(auto& self) { return std::tie(…); }`.
#pragma once

#include <cstring>
#include <map>
#include <stdexcept>
#include <string>
#include <string_view>
#include <tuple>
#include <type_traits>
#include <utility>
#include <vector>

namespace margay {

class WireWriter {
 public:
  template <typename Field>
  void write(const Field& field) {
    if constexpr (std::is_trivially_copyable_v<Field>) {
      bytes_.append(reinterpret_cast<const char*>(&field), sizeof field);
    } else if constexpr (std::is_same_v<Field, std::string>) {
      write(field.size());
      bytes_ += field;
    } else if constexpr (requires { field.begin(); }) {
      write(field.size());
      for (const auto& item : field) write(item);
    } else if constexpr (requires { field.second; }) {
      write(field.first);
      write(field.second);
    } else {
      std::apply([&](const auto&... members) { (write(members), ...); }, Field::fields(field));
    }
  }

  std::string finish() { return std::move(bytes_); }

 private:
  std::string bytes_;
};

class WireReader {
 public:
  explicit WireReader(std::string_view bytes) : bytes_(bytes) {}

  template <typename Field>
  void read(Field& field) {
    if constexpr (std::is_trivially_copyable_v<Field>) {
      std::memcpy(&field, take(sizeof field).data(), sizeof field);
    } else {
      std::apply([&](auto&... members) { (read(members), ...); }, Field::fields(field));
    }
  }
  void read(std::string& text) { text = take(count()); }
  template <typename Item>
  void read(std::vector<Item>& items) {
    for (size_t left = count(); left > 0; --left) read(items.emplace_back());
  }
  void read(std::map<std::string, std::string>& entries) {
    for (size_t left = count(); left > 0; --left) read(entries[std::string(take(count()))]);
  }

 private:
  size_t count() {
    size_t size = 0;
    read(size);
    return size;
  }
  std::string_view take(size_t size) {
    if (size > bytes_.size()) throw std::length_error("a message between processes ends early");
    return std::exchange(bytes_, bytes_.substr(size)).substr(0, size);
  }

  std::string_view bytes_;
};

template <typename Record>
std::string to_wire(const Record& record) {
  WireWriter writer;
  writer.write(record);
  return writer.finish();
}

template <typename Record>
Record from_wire(std::string_view bytes) {
  Record record;
  WireReader(bytes).read(record);
  return record;
}

}  // namespace margay
