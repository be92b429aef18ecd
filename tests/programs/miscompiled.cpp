// Both agents take port 0 once, as they are written. A faulty compiler drops the move of one.
// tests/cli/test_mistakes.py compares that with what `verify` says of the compiler.
#include <pebblewalk/main.hpp>

namespace {

using namespace pebblewalk;

Helper<bool> hop(Agent agent) {
  co_await agent.take(0);
  co_return true;
}

struct DoContinue {
  static constexpr About about{"DoContinue"};

  static Routine run(Agent agent) {
    int tries = 0;
    do {
      if (++tries < 2) continue;
      break;
    } while (co_await hop(agent));
    co_return stop;
  }
};

struct Right {
  static constexpr About about{"Right"};

  static Routine run(Agent agent) {
    co_await hop(agent);
    co_return stop;
  }
};

}  // namespace

int main(int argc, char** argv) {
  return run_main(argc, argv,
                  {{.name = "right", .agent = Right{}, .problem = {.agents = 1}},
                   {.name = "do-continue", .agent = DoContinue{}, .problem = {.agents = 1}}});
}
