#include "api/commands/draw.hpp"

#include <nlohmann/json.hpp>

#include "support/json_text.hpp"

namespace pebblewalk::api {

void write_json(std::ostream& out, const DrawResult& result) {
  out << json_text({{"file", result.file}, {"description", result.description}}) << '\n';
}

void write_text(std::ostream& out, const DrawResult& result) {
  out << "Wrote " << result.file << '.' << (result.description.empty() ? "" : " ")
      << result.description << '\n';
}

}  // namespace pebblewalk::api
