#include "graphs/formats/quoting.hpp"

#include <charconv>
#include <cstdint>

#include "support/utf8.hpp"
#include "support/words.hpp"

namespace pebblewalk::io {
namespace {

// The names that HTML gives the letters of Latin-1, from U+00C0 on.
constexpr std::string_view latin_1_entities =
    "Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute "
    "Icirc "
    "Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute "
    "THORN "
    "szlig agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc euml igrave "
    "iacute "
    "icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml "
    "yacute thorn yuml";

// 0 if it is unknown.
char32_t entity_code(std::string_view name) {
  if (name.starts_with('#')) {
    const bool hexadecimal = is_keyword(name.substr(1, 1), "x");
    name.remove_prefix(hexadecimal ? 2 : 1);
    std::uint32_t code = 0;
    std::from_chars(name.data(), name.data() + name.size(), code, hexadecimal ? 16 : 10);
    return code;
  }
  std::size_t index = 0;
  for (const std::string_view known : {"amp", "quot", "apos", "lt", "gt", "nbsp"}) {
    if (name == known) return std::u32string_view(U"&\"'<> ")[index];
    ++index;
  }
  char32_t code = 0xC0;
  for (std::string_view names = latin_1_entities; !names.empty(); ++code) {
    if (take_word(names) == name) return code;
  }
  return 0;
}

}  // namespace

// Spreadsheets double a quote inside a cell; R and igraph put a backslash before it.
std::size_t closing_quote(std::string_view text, std::size_t open) {
  for (std::size_t at = open; (at = text.find('"', at + 1)) != std::string_view::npos;) {
    const std::string_view after = text.substr(at + 1);
    const bool could_end = after.empty() || contains("\t;|,\n", after.substr(0, 1)) ||
                           after.starts_with(" \"") || after.find('"') == std::string_view::npos;
    if (text[at - 1] == '\\' && !could_end && !after.starts_with("\"\"")) continue;
    if (!after.starts_with('"')) return at;
    ++at;
  }
  return std::string_view::npos;
}

std::string_view append_unquoted(std::string& text, std::string_view inside) {
  for (std::size_t at = 0; at < inside.size(); ++at) {
    if (inside.substr(at, 2) == "\"\"" || inside.substr(at, 2) == "\\\"") ++at;
    text += inside[at];
  }
  return text;
}

std::string without_entities(std::string_view text) {
  std::string plain;
  while (!text.empty()) {
    const std::size_t end = text[0] == '&' ? text.substr(0, 10).find(';') : std::string_view::npos;
    const char32_t code = end == std::string_view::npos ? 0 : entity_code(text.substr(1, end - 1));
    if (code == 0) plain += text[0];
    if (code != 0) append_utf8(plain, code);
    text.remove_prefix(code == 0 ? 1 : end + 1);
  }
  return plain;
}

}  // namespace pebblewalk::io
