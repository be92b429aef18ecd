#include <gtest/gtest.h>
#include <unistd.h>

#include <filesystem>
#include <map>
#include <set>

#include "graphs/builder/id_table.hpp"
#include "graphs/load.hpp"
#include "pebblewalk/error.hpp"
#include "support/atomic_file.hpp"
#include "support/input/decoder.hpp"
#include "support/input/text_reader.hpp"
#include "support/random.hpp"

namespace pebblewalk {
namespace {

std::string read_text(const std::string& path) { return io::TextReader::open(path, {}).rest(); }

namespace fs = std::filesystem;

class Files : public testing::Test {
 protected:
  void SetUp() override { fs::create_directory(folder); }
  void TearDown() override { fs::remove_all(folder); }

  static void put(const fs::path& path, const std::string& text) {
    write_atomically(path, [&](std::ostream& out) { out << text; });
  }

  fs::path folder = fs::temp_directory_path() / ("pebblewalk-test-" + std::to_string(getpid()));
  fs::path file = folder / "file";
};

std::vector<std::string> sources_of(const std::string& source) {
  std::vector<std::string> sources;
  for_each_graph(source, {}, [&](const Loaded& loaded) { sources.push_back(loaded.source); });
  return sources;
}

TEST_F(Files, AFailedWriteLeavesTheOldFileAndNoOther) {
  put(file, "old");
  const auto fail = [](std::ostream& out) {
    out << std::string(200'000, 'x');
    throw InputError("stop");
  };
  EXPECT_THROW(write_atomically(file, fail), InputError);
  require_writable(folder / "other");
  EXPECT_EQ(read_text(file), "old");
  EXPECT_EQ(std::distance(fs::directory_iterator(folder), {}), 1);
}

TEST_F(Files, WritingFollowsLinksAndKeepsPermissions) {
  fs::create_symlink("file", folder / "link");
  put(folder / "link", "first");
  const fs::perms mode = fs::perms::owner_all | fs::perms::others_write;
  fs::permissions(file, mode);
  put(folder / "link", "second");
  EXPECT_TRUE(fs::is_symlink(folder / "link"));
  EXPECT_EQ(read_text(file), "second");
  EXPECT_EQ(fs::status(file).permissions(), mode);
}

TEST_F(Files, APipeIsWrittenDirectly) {
  std::array<int, 2> ends{};
  ASSERT_EQ(pipe(ends.data()), 0);
  put("/dev/fd/" + std::to_string(ends[1]), "through");
  close(ends[1]);
  EXPECT_EQ(read_text("/dev/fd/" + std::to_string(ends[0])), "through");
  close(ends[0]);
}

TEST_F(Files, ImpossibleTargetsAreRefusedEarly) {
  EXPECT_THROW(require_writable(folder), InputError);
  EXPECT_THROW(require_writable(folder / "absent" / "file"), InputError);
}

TEST_F(Files, GraphsOfOneFileAreNumberedIfThereAreSeveral) {
  using Sources = std::vector<std::string>;
  put(file, "A_\n");
  EXPECT_EQ(sources_of(file), Sources{file});
  put(file, "A_\nBw\n");
  EXPECT_EQ(sources_of(file), (Sources{file.string() + "#0", file.string() + "#1"}));
  put(file, ">>graph6<<\n");
  EXPECT_THROW(sources_of(file), InputError);
}

TEST(Generators, RangesNameEachGraph) {
  using Sources = std::vector<std::string>;
  EXPECT_EQ(sources_of("grid:2x2..3x4"), (Sources{"grid:2x2", "grid:3x3", "grid:3x4"}));
  EXPECT_EQ(sources_of("line:10..35+10"), (Sources{"path:10", "path:20", "path:30"}));
  EXPECT_EQ(sources_of("grid:4..64*4"), (Sources{"grid:2x2", "grid:4x4", "grid:8x8"}));
}

TEST(Generators, EveryLabelledTreeOnFourNodesIsDrawn) {
  std::set<unsigned> trees;
  for (std::uint64_t seed = 0; seed < 200; ++seed) {
    const Graph tree = load_graph("tree:4", {.seed = seed}).instance.graph;
    unsigned matrix = 0;
    for (Node node = 0; node < 4; ++node) {
      for (const Arc& arc : tree.arcs(node)) matrix |= 1U << (4 * node + arc.to);
    }
    trees.insert(matrix);
  }
  EXPECT_EQ(trees.size(), 16U);
}

TEST(IdTable, AgreesWithAMapWhileNumbersMoveFromHashToArray) {
  io::IdTable table;
  std::map<std::string, Node> expected;
  Random random(1);
  for (int mention = 0; mention < 40'000; ++mention) {
    const std::string id =
        (mention % 7 == 0 ? "0" : "") + std::to_string(random.below(20'000) * 13);
    const Node node = expected.emplace(id, static_cast<Node>(expected.size())).first->second;
    ASSERT_EQ(table.intern(std::string_view(id)), node);
    ASSERT_EQ(table.id(node), id);
  }
}

TEST(Decoder, ABlockMayEndAnywhere) {
  using namespace std::string_view_literals;
  for (const std::string_view bytes : {"\xEF\xBB\xBFxé\r\n🙂\r"sv, "x\xE9\r\n🙂\n"sv,
                                       "\xFF\xFEx\0\xE9\0\r\0\n\0\x3D\xD8\x42\xDE\n\0"sv}) {
    for (std::size_t cut = 2; cut < bytes.size(); ++cut) {
      io::Decoder decoder;
      std::string text;
      for (const auto block : {bytes.substr(0, cut), bytes.substr(cut), ""sv})
        decoder.decode(block, text);
      EXPECT_EQ(text, "xé\n🙂\n") << cut;
    }
  }
}

}  // namespace
}  // namespace pebblewalk
