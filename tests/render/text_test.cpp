#include "render/drawing/text.hpp"

#include <gtest/gtest.h>

#include "render/drawing/drawing.hpp"

namespace pebblewalk::render {
namespace {

TEST(RenderText, MarkupStaysText) {
  EXPECT_EQ(xml_text(R"(</a> & "q")"), "&#60;/a&#62; &#38; &#34;q&#34;");
  EXPECT_EQ(script_string(R"(</script>"\)"), R"("\u003c/script\u003e\"\\")");
  EXPECT_EQ(dot_string(R"(\N "q" &lt;)"), R"("\\N \"q\" &#38;lt;")");
  EXPECT_EQ(tex_text(R"(a_b & 50% \x--)"), R"(a\_b \& 50\% {\textbackslash}x-{}-{})");
}

TEST(RenderText, TexIsAscii) {
  EXPECT_EQ(tex_text("Köln ß α 中"), R"(K\"{o}ln {\ss} $\alpha$ \pwUnicode{4E2D})");
}

TEST(RenderText, ValidUtf8IsKeptAndTheRestReplaced) {
  EXPECT_EQ(xml_text("é中😀"), "é中😀");
  EXPECT_EQ(xml_text("\x01|\n|\xFF|\xC0\x80|\xED\xA0\x80|\xEF\xBF\xBF|\xE4\xB8"),
            " | |�|��|���|�|��");
}

TEST(RenderText, ShorteningCountsLettersNotBytes) {
  EXPECT_EQ(shortened("äöü", 3), "äöü");
  EXPECT_EQ(shortened("äöüß", 3), "äö…");
}

// That is its width in DejaVu Sans Bold, which Debian's browsers use.
TEST(RenderText, ABoldLabelHasRoom) {
  const Label label{.text = "tandem, longest found", .size = 12.5, .bold = true};
  EXPECT_GE(label.bounds().size().x, 161);
}

}  // namespace
}  // namespace pebblewalk::render
