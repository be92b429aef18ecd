#pragma once

#include <cstdint>
#include <limits>
#include <optional>
#include <string>
#include <vector>

#include "api/instance_request.hpp"
#include "api/search_request.hpp"
#include "python/objects.hpp"

namespace pebblewalk::python {

/// The keyword arguments of a call, each named as its flag is. A value is a list of the words that
/// would follow that flag, so all are judged as the command line judges them.
class Keywords {
 public:
  Keywords(const py::dict& given, std::vector<std::string> sources, Texts texts);

  [[nodiscard]] bool has(const std::string& name) const { return words_.contains(name); }
  [[nodiscard]] std::vector<std::string> words(const std::string& name) const;
  /// "" if it is not given. With `choices`, it must be one of them.
  [[nodiscard]] std::string word(const std::string& name,
                                 const std::vector<std::string>& choices = {}) const;
  [[nodiscard]] std::vector<std::int64_t> integers(const std::string& name, std::int64_t least = 0,
                                                   std::int64_t most = largest) const;
  [[nodiscard]] std::optional<std::int64_t> integer(const std::string& name, std::int64_t least = 0,
                                                    std::int64_t most = largest) const;

  [[nodiscard]] const std::vector<std::string>& sources() const { return sources_; }
  [[nodiscard]] bool has_random_ports() const {
    return word("ports", {"file", "random"}) == "random";
  }
  [[nodiscard]] int threads() const;
  [[nodiscard]] LoadOptions loading() const;
  [[nodiscard]] api::InstanceRequest instance_request() const;
  [[nodiscard]] api::SearchRequest search_request() const;

 private:
  static constexpr std::int64_t largest = std::numeric_limits<std::int64_t>::max();

  std::map<std::string, std::vector<std::string>> words_;
  std::vector<std::string> sources_;
  std::shared_ptr<const Texts> texts_;
};

}  // namespace pebblewalk::python
