#include "pebblewalk/detail/likeness.hpp"

#include <gtest/gtest.h>

#include <any>
#include <bitset>
#include <functional>
#include <memory>
#include <span>
#include <string_view>
#include <unordered_set>

#include "helpers/agents.hpp"

namespace pebblewalk {
namespace {

using detail::Likeness;
using detail::likeness;

/// Its `==` sees nothing.
struct Blind {
  int count = 0;
  bool flag = false;

  bool operator==(const Blind& /*other*/) const { return true; }
};

template <typename T>
void expect_seen_through(const T& one, const T& other) {
  EXPECT_EQ(likeness(one, T(one)), Likeness::same) << typeid(T).name();
  EXPECT_EQ(likeness(one, other), Likeness::different) << typeid(T).name();
}

template <typename T>
void expect_unseen(const T& value) {
  EXPECT_EQ(likeness(value, value), Likeness::unseen) << typeid(T).name();
}

TEST(Likeness, SeesThroughStructsAndContainersWithoutTheirEquality) {
  const Blind one{1};
  const Blind two{2};
  expect_seen_through(one, two);
  expect_seen_through(one, {1, true});
  expect_seen_through(0.0, -0.0);
  expect_seen_through(Pebble::red, Pebble::blue);
  expect_seen_through<std::string>("ab", "ac");
  expect_seen_through<std::bitset<70>>(1, 2);
  expect_seen_through<std::vector<bool>>({true, false}, {true, true});
  expect_seen_through<std::vector<Blind>>({one, one}, {one, two});
  expect_seen_through<std::vector<Blind>>({one}, {one, one});
  expect_seen_through<std::array<Blind, 2>>({one, one}, {one, two});
  expect_seen_through<std::list<Blind>>({one}, {two});
  expect_seen_through<std::map<int, Blind>>({{0, one}}, {{0, two}});
  expect_seen_through<std::set<int>>({1}, {2});
  expect_seen_through(std::stack<Blind>({one}), std::stack<Blind>({two}));
  expect_seen_through(std::queue<Blind>({one}), std::queue<Blind>({two}));
  expect_seen_through<std::optional<Blind>>(one, two);
  expect_seen_through<std::optional<Blind>>(std::nullopt, two);
  expect_seen_through<std::tuple<int, Blind>>({0, one}, {0, two});
  expect_seen_through<std::variant<int, Blind>>(one, two);
  expect_seen_through<std::variant<int, Blind>>(one, 1);
}

// NOLINTBEGIN(*-avoid-c-arrays, *-avoid-const-or-ref-data-members): users write these
struct Tree {
  std::vector<Tree> children;
};
struct WithArray {
  bool flag;
  Blind table[2][2];
  unsigned bits : 3;
};
struct Ten {
  bool a, b, c, d, e, f, g, h, i;
  Blind j;
};
struct DerivedIntegers : StayThenTake {
  Round more = 0;
};

TEST(Likeness, SeesThroughAwkwardStructs) {
  Tree shallow;
  shallow.children.resize(2);
  Tree deep;
  deep.children.resize(2);
  deep.children[1].children.resize(2);
  EXPECT_EQ(detail::likeness(deep, deep), detail::Likeness::same);
  EXPECT_EQ(detail::likeness(deep, shallow), detail::Likeness::different);
  WithArray changed{};
  changed.table[1][1].count = 1;
  expect_seen_through(WithArray{}, changed);
  changed = {};
  changed.bits = 1;
  expect_seen_through(WithArray{}, changed);
  Ten ten{};
  ten.j.count = 1;
  expect_seen_through(Ten{}, ten);
  expect_seen_through(DerivedIntegers{}, DerivedIntegers{{}, 1});
}

struct DerivedFromVector : std::vector<Port> {
  int tries = 0;
};
struct WithMutable {
  mutable int tries = 0;
};
struct WithReference {
  const int& tries;
};
struct WithUnion {
  int tag;
  union {
    int count;
    const int* address;
  };
};
struct NoDefault {
  explicit NoDefault(int count) : counts(count) {}
  std::vector<int> counts;
};
struct WithNoDefault {
  int first = 0;
  NoDefault second{1};
};
struct WithArrayOfNoDefault {
  int first = 0;
  NoDefault rest[3]{NoDefault(1), NoDefault(2), NoDefault(3)};
};
struct WithMutableBits {
  mutable unsigned tries : 4;
  unsigned rest : 28;
};
struct Eleven {
  bool a, b, c, d, e, f, g, h, i, j;
  Blind k;
};
// NOLINTEND(*-avoid-c-arrays, *-avoid-const-or-ref-data-members)

TEST(Likeness, NeverCallsTheSameWhatItCannotSee) {
  int tries = 0;
  expect_unseen(&tries);
  expect_unseen(std::make_shared<const int>());
  expect_unseen(std::ref(tries));
  expect_unseen(std::tie(tries));
  expect_unseen(std::span(&tries, 1));
  expect_unseen(std::string_view("text"));
  expect_unseen(std::vector<int*>{&tries});
  expect_unseen(std::unordered_set<int>{1});
  expect_unseen(std::pair(1, std::any(1)));
  expect_unseen(DerivedFromVector{});
  expect_unseen(WithMutable{});
  expect_unseen(WithReference{tries});
  expect_unseen(WithUnion{});
  expect_unseen(WithNoDefault{});
  expect_unseen(WithArrayOfNoDefault{});
  expect_unseen(WithMutableBits{});
  expect_unseen(Eleven{});
  EXPECT_EQ(likeness(std::pair(1, &tries), std::pair(2, &tries)), Likeness::different);
}

}  // namespace
}  // namespace pebblewalk
