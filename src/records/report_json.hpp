#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "records/report.hpp"
#include "support/json_text.hpp"

namespace pebblewalk {

/// A checkpoint can be resumed, and a report can be merged.
enum class ReportKind : std::uint8_t { report, checkpoint };

/// One JSON object and a newline. It holds no time, so equal commands give equal bytes.
std::string report_json(const Report& report, ReportKind kind);

/// Throws InputError, naming `source`, on text that is damaged or of another kind.
Report parse_report(std::string_view text, const std::string& source, ReportKind kind);
Report read_report(const std::string& path, ReportKind kind);

/// The keys of a verdict alone, for a search that was too large to begin.
std::string declined_json();

/// An entry of `files`.
Json file_json(const SourceFile& file);

}  // namespace pebblewalk
