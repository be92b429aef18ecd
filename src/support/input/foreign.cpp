#include "support/input/foreign.hpp"

#include <fmt/core.h>

#include <array>

#include "pebblewalk/error.hpp"
#include "support/words.hpp"

namespace pebblewalk::io {
namespace {

using namespace std::string_view_literals;

struct ForeignKind {
  std::string_view mark;
  std::string_view kind;
  std::string_view advice;
};

constexpr std::string_view unpack_it = "unpack it first";
constexpr std::string_view save_as_csv = "save the edges as CSV";
constexpr std::string_view export_it = "export the graph as GraphML or as an edge list";

constexpr auto binary_kinds = std::to_array<ForeignKind>({
    {"PK\x03\x04", "a zip archive", unpack_it},
    {"PK\x05\x06", "a zip archive", unpack_it},
    {"\xD0\xCF\x11\xE0", "an Excel (.xls) or other Office file", save_as_csv},
    {"%PDF-", "a PDF document", export_it},
    {"%!PS", "a PostScript document", export_it},
    {"\x89PNG", "a PNG image", export_it},
    {"\xFF\xD8\xFF", "a JPEG image", export_it},
    {"GIF89a", "a GIF image", export_it},
    {"\xFD\x37zXZ", "xz data", unpack_it},
    {"\x28\xB5\x2F\xFD", "zstd data", unpack_it},
    {"7z\xBC\xAF", "a 7-Zip archive", unpack_it},
    {"Rar!\x1A", "a RAR archive", unpack_it},
    {"\x1F\x8B", "gzip data inside gzip data", unpack_it},
    {"PAR1\x15", "a Parquet table", save_as_csv},
    {"ARROW1\0"sv, "an Arrow table", save_as_csv},
    {"SQLite format 3", "an SQLite database", save_as_csv},
    {"\x93NUMPY", "a NumPy array", save_as_csv},
    {"\x89HDF", "an HDF5 file", export_it},
    {"MATLAB 5.0 MAT", "a MATLAB file", "write the matrix in Matrix Market format"},
    {"\x80\x04\x95", "a Python pickle", export_it},
    {"\x80\x05\x95", "a Python pickle", export_it},
    {"RDX3\n", "an R data file", export_it},
    {"X\n\0\0\0"sv, "an R data file", export_it},
    {">>planar_code", "planar code", "have plantri write graph6, with -g"},
    {"version https://git-lfs", "a Git LFS pointer", "fetch the file itself with git lfs pull"},
});

constexpr auto kinds_by_first_line = std::to_array<ForeignKind>({
    {"nodedef>", "a GDF file", export_it},
    {"[(", "a Python list", "write one edge on each line"},
    {"(tlp ", "a Tulip file", export_it},
    {"dl n=", "a UCINET DL file", export_it},
    {"dl n =", "a UCINET DL file", export_it},
    {"dl nr", "a UCINET DL file", export_it},
    {"*node data", "a NetDraw VNA file", export_it},
    {"leda.graph", "a LEDA file", export_it},
    {"@nodes", "a LEMON file", export_it},
    {"33d32945", "a SteinLib file", export_it},
    {"{\\rtf", "a rich text (RTF) document", "save it as plain text"},
    {"flowchart ", "a Mermaid diagram", export_it},
    {"graph td", "a Mermaid diagram", export_it},
    {"graph lr", "a Mermaid diagram", export_it},
});

constexpr auto kinds_by_extension = std::to_array<ForeignKind>({
    {"tgf", "a Trivial Graph Format file", export_it},
    {"dl", "a UCINET DL file", export_it},
    {"lgl", "an LGL file", export_it},
    {"metis", "a METIS file", export_it},
    {"tsp", "a TSPLIB file", export_it},
    {"hcp", "a TSPLIB file", export_it},
    {"yaml", "a YAML file", export_it},
    {"yml", "a YAML file", export_it},
    {"scen", "a MovingAI scenario", "give the .map file that it names"},
    {"rb", "a Rutherford-Boeing matrix", "use its Matrix Market form"},
});

[[noreturn]] void refuse_kind(const ForeignKind& foreign, const std::string& name) {
  throw InputError(
      fmt::format("{}: this is {}, which is not read; {}", name, foreign.kind, foreign.advice));
}

}  // namespace

void refuse_foreign_bytes(std::string_view start, const std::string& name) {
  const auto has_at = [&](std::size_t offset, std::string_view mark) {
    return start.size() > offset && start.substr(offset).starts_with(mark);
  };
  if (has_at(0, "PK\x03\x04")) {
    if (name.ends_with(".xlsx") || contains(start, "xl/work")) {
      refuse_kind({"", "an Excel workbook (.xlsx)", save_as_csv}, name);
    }
    if (contains(start, "opendocument.spreadsheet")) {
      refuse_kind({"", "an OpenDocument spreadsheet", save_as_csv}, name);
    }
    if (name.ends_with(".gephi")) refuse_kind({"", "a Gephi project", export_it}, name);
  }
  if (has_at(0, "BZh") && has_at(4, "1AY&SY")) refuse_kind({"", "bzip2 data", unpack_it}, name);
  if (has_at(257, "ustar") && contains(start, "\0"sv)) {
    refuse_kind({"", "a tar archive", unpack_it}, name);
  }
  for (const ForeignKind& foreign : binary_kinds) {
    if (start.starts_with(foreign.mark)) refuse_kind(foreign, name);
  }
}

void refuse_foreign_text(std::string_view line, std::string_view extension,
                         const std::string& name) {
  const std::string start = lowered(line.substr(0, 20));
  for (const ForeignKind& foreign : kinds_by_first_line) {
    if (start.starts_with(foreign.mark)) refuse_kind(foreign, name);
  }
  for (const ForeignKind& foreign : kinds_by_extension) {
    if (extension == foreign.mark) refuse_kind(foreign, name);
  }
}

}  // namespace pebblewalk::io
