#include "python/routine.hpp"

#include <algorithm>
#include <limits>
#include <map>

#include "model/routine_access.hpp"
#include "python/agent_type.hpp"
#include "python/generator_stack.hpp"
#include "python/state.hpp"

namespace pebblewalk::python {
namespace {

struct Beginning {
  std::shared_ptr<Program> program;
  State state;
  /// The agent may be a plain function. It then takes no round, and what it returns is next.
  bool is_generator = true;
};

/// One routine of an agent, while it runs.
class Execution {
 public:
  Execution(const Beginning& beginning, const Agent& agent)
      : beginning_(beginning), program_(*beginning.program), agent_(agent) {}
  Execution(const Execution&) = delete;
  Execution& operator=(const Execution&) = delete;
  ~Execution() {
    if (stack_.size() == 0) return;
    const Gil gil;
    const Turn after_run(nullptr, {}, true);
    stack_.clear();
  }

  /// None once the routine has returned.
  std::optional<Action> next_action() {
    return program_.run([&] { return decide(); });
  }
  /// Empty if the agent stops.
  [[nodiscard]] const RoutineValue& successor() const { return successor_; }

 private:
  std::optional<Action> decide();
  GeneratorStack::Step resume();

  const Beginning& beginning_;
  Program& program_;
  const Agent& agent_;
  GeneratorStack stack_;
  RoutineValue successor_;
};

/// Stands for every routine in Python, and does what its generator yields.
struct PythonRoutine {
  using PebblewalkLikeness = PythonRoutine;
  static constexpr About about{};

  std::shared_ptr<const Beginning> beginning;

  [[nodiscard]] detail::Likeness likeness_to(const PythonRoutine& other) const {
    const Gil gil;
    return detail::same_if(beginning->state == other.beginning->state);
  }

  Routine run(Agent agent) const {
    using Ports = std::numeric_limits<Port>;
    Execution execution(*beginning, agent);
    while (const std::optional<Action> action = execution.next_action()) {
      const Round amount = action->amount;
      if (action->kind == Action::Kind::take) {
        co_await agent.take(
            static_cast<Port>(std::clamp<Round>(amount, Ports::min(), Ports::max())));
      } else if (action->kind == Action::Kind::step_back) {
        co_await agent.step_back();
      } else if (action->kind == Action::Kind::stay) {
        co_await agent.stay(amount);
      } else if (action->kind == Action::Kind::stay_until_near) {
        co_await agent.stay_until_near(amount);
      } else {
        co_await agent.stay_while_near(amount);
      }
    }
    co_return execution.successor();
  }
};

// The engine tells routines apart by the address of their `About`. Both texts are interned.
RoutineValue routine_of(const About& about, std::shared_ptr<const Beginning> beginning) {
  static std::map<std::pair<const char*, const char*>, std::pair<About, detail::RoutineType>> types;
  const auto [known, is_new] = types.try_emplace({about.name.data(), about.purpose.data()}, about,
                                                 detail::routine_type<PythonRoutine>);
  auto& [its_about, type] = known->second;
  if (is_new) {
    type.about = &its_about;
    type.probe_compiler = nullptr;
  }
  return detail::RoutineAccess::value(PythonRoutine{std::move(beginning)}, type);
}

GeneratorStack::Step Execution::resume() {
  const Turn turn(&agent_, program_.repairs);
  if (stack_.size() > 0) return stack_.resume();
  const State& state = beginning_.state;
  py::object made = owned(PyObject_Call(state.function.ptr(), state.arguments.ptr(), nullptr));
  if (!beginning_.is_generator) return {std::move(made), true};
  stack_.push(std::move(made));
  return stack_.resume();
}

std::optional<Action> Execution::decide() {
  constexpr std::size_t max_helpers = 1U << 21U;
  const auto [value, has_returned] = resume();
  const std::size_t helpers = std::max<std::size_t>(stack_.size(), 1) - 1;
  if (helpers > max_helpers)
    throw std::logic_error("its recursion is millions of calls deep, and seems endless");
  detail::RoutineAccess::enter_helper(
      agent_, helpers > 0 ? facts_of(program_, stack_.innermost()).about.name.data() : nullptr,
      static_cast<std::uint32_t>(helpers));

  if (has_returned) {
    if (value.is_none()) return std::nullopt;
    State next = State::of(program_, value);
    successor_ = routine_of(facts_of(program_, value).about,
                            share<Beginning>(beginning_.program, std::move(next)));
    return std::nullopt;
  }
  const std::optional<Action> action = take_yielded(value);
  if (!action) program_.adapter.attr("reject_yield")(value, stack_.innermost());
  return action;
}

}  // namespace

RoutineValue first_routine(const std::shared_ptr<Program>& program) {
  const py::object agent = program->adapter.attr("agent");
  const py::tuple arguments = py::make_tuple(program->adapter.attr("view"));
  return routine_of(facts_about(*program, agent).about,
                    share<Beginning>(program, State{agent, arguments},
                                     program->adapter.attr("agent_is_generator").cast<bool>()));
}

}  // namespace pebblewalk::python
