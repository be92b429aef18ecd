#pragma once

#include <coroutine>

// Some compilers translate `co_await` wrongly, and `verify` would then check another agent than
// was written. The compiler that translates an agent translates these small tests too.
namespace pebblewalk::detail {

struct CompilerFaults {
  /// `continue` skips a `co_await` in the condition of a do-while, or in the step of a for.
  bool skips_on_continue = false;
  /// A `co_await` after `?`, `:`, `&&` or `||` runs although its branch is not taken.
  bool runs_untaken_branch = false;
  /// A temporary in the operand of `co_await` is destroyed twice.
  bool destroys_twice = false;
};

#define PEBBLEWALK_TAG(compiler, version) PEBBLEWALK_TAG_OF(compiler, version)
#define PEBBLEWALK_TAG_OF(compiler, version) [[gnu::abi_tag(#compiler #version)]]
#ifdef __clang__
#define PEBBLEWALK_COMPILER PEBBLEWALK_TAG(clang, __clang_major__)
#else
#define PEBBLEWALK_COMPILER PEBBLEWALK_TAG(gcc, __GNUC__)
#endif

/// With its compiler in its symbols, the linker cannot put another compiler's probe in its place.
class PEBBLEWALK_COMPILER CompilerProbe {
 public:
  static CompilerFaults run() {
    int awaited_in_do = 0;
    int awaited_in_for = 0;
    int awaited_in_branches = 0;
    int alive = 0;
    continue_in_do(awaited_in_do);
    continue_in_for(awaited_in_for);
    branches(awaited_in_branches, false);
    temporary(alive);
    return {awaited_in_do != 2 || awaited_in_for != 2, awaited_in_branches != 0, alive != 0};
  }

 private:
  /// It never pauses.
  struct Task {
    struct promise_type {  // NOLINT(*-identifier-naming): the language's name
      static Task get_return_object() { return {}; }
      static std::suspend_never initial_suspend() noexcept { return {}; }
      static std::suspend_never final_suspend() noexcept { return {}; }
      static void return_void() {}
      static void unhandled_exception() {}
    };
  };

  struct Count : std::suspend_never {
    explicit Count(int& count) { ++count; }
    static bool await_resume() noexcept { return true; }
  };

  struct Life {
    explicit Life(int& count) : alive(&++count) {}
    Life(const Life& other) : alive(&++*other.alive) {}
    Life& operator=(const Life&) = delete;
    ~Life() { --*alive; }

    int* alive;
  };

  struct Holder {
    Life life;
  };

  static std::suspend_never take(const Holder& /*holder*/) { return {}; }

  static Task continue_in_do(int& awaited) {
    int turns = 0;
    do {
      if (++turns < 3) continue;
      break;
    } while (co_await Count(awaited));
  }

  static Task continue_in_for(int& awaited) {
    for (int turns = 0; turns < 2; co_await Count(awaited)) {
      if (++turns < 3) continue;
    }
  }

  static Task branches(int& awaited, bool taken) {
    awaited += taken ? static_cast<int>(co_await Count(awaited)) : 0;
    while (taken && co_await Count(awaited)) taken = false;
  }

  static Task temporary(int& alive) {
    const Life life(alive);
    co_await take(Holder{life});
  }
};

#undef PEBBLEWALK_COMPILER
#undef PEBBLEWALK_TAG_OF
#undef PEBBLEWALK_TAG

}  // namespace pebblewalk::detail
