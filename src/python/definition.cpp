#include "python/definition.hpp"

#include "api/problems.hpp"
#include "pebblewalk/error.hpp"
#include "python/agent_type.hpp"
#include "python/routine.hpp"
#include "python/runtime.hpp"
#include "support/halt.hpp"

namespace pebblewalk::python {
namespace {

// Each call gets a copy of its own, which it may change as it likes.
py::dict ports_of(const Graph& graph) {
  py::dict ports;
  for (Node node = 0; node < graph.nodes(); ++node) {
    py::tuple neighbours(graph.degree(node));
    for (Port port = 0; port < graph.degree(node); ++port)
      neighbours[port] = py::int_(graph.arcs(node)[port].to);
    ports[py::int_(node)] = neighbours;
  }
  return ports;
}

py::object setting_for(const Program& program, const Setting& setting) {
  py::list repairs;
  for (unsigned repair = 0; repair < program.repairs.size(); ++repair) {
    if (setting.repairs.has(repair)) repairs.append(program.repairs[repair]);
  }
  return program.adapter.attr("setting")(ports_of(setting.graph), setting.starts, setting.target,
                                         setting.labels, repairs);
}

/// Returns `call(adapter's method)` as a `Result`.
template <typename Result, typename Call>
Result ask(Program& program, const char* method, const Call& call) {
  return program.run([&] {
    const Turn nobody(nullptr, {});
    return call(program.adapter.attr(method)).template cast<Result>();
  });
}

/// For a function of which the engine has no instance to blame: its exception ends the command.
template <typename Result, typename Call>
Result ask_or_halt(Program& program, const char* method, const Call& call) {
  const auto halting = [&](const py::object& function) {
    try {
      return call(function);
    } catch (const py::error_already_set&) {
      throw Halt{std::current_exception()};
    }
  };
  return ask<Result>(program, method, halting);
}

void add_oracle(Definition& definition, const std::shared_ptr<Program>& program) {
  for (const int colour : program->adapter.attr("colours").cast<std::vector<int>>())
    definition.colours.push_back(static_cast<Pebble>(colour));
  definition.oracle = [program](const Setting& setting, Placement& placement) {
    const Gil gil;
    using Laid = std::tuple<std::string, std::string, std::array<std::string, 2>>;
    const auto [pebbles, case_name, roles] = ask<Laid>(*program, "place", [&](const auto& place) {
      return place(setting_for(*program, setting));
    });
    std::ranges::transform(pebbles, placement.pebbles.begin(),
                           [](char colour) { return static_cast<Pebble>(colour); });
    placement.case_name = interned(case_name);
    placement.roles = {interned(roles[0]), interned(roles[1])};
  };
}

void add_conditions(Definition& definition, const std::shared_ptr<Program>& program) {
  const auto has = [&](const char* name) {
    return !program->adapter.attr("algorithm").attr(name).is_none();
  };
  if (has("refusal")) {
    definition.refusal = [program](const Graph& graph, const auto& /*name*/) {
      return ask_or_halt<std::string>(
          *program, "refusal", [&](const auto& refusal) { return refusal(ports_of(graph)); });
    };
  }
  if (has("round_bound")) {
    definition.round_bound = [program](Round nodes, Round edges) {
      return ask_or_halt<Round>(*program, "round_bound",
                                [&](const auto& bound) { return bound(nodes, edges); });
    };
  }
  if (has("accepts")) {
    definition.accepts = [program](const Setting& setting) {
      return ask<bool>(*program, "accepts", [&](const auto& accepts) {
        return accepts(setting_for(*program, setting));
      });
    };
  }
  if (has("achieved")) {
    definition.achieved = [program](const Setting& setting, const Ending& ending) {
      return ask<bool>(*program, "achieved", [&](const auto& achieved) {
        return achieved(setting_for(*program, setting), ending.positions, ending.visited);
      });
    };
  }
}

Definition definition_of(const py::object& adapter, Caller& caller) {
  const auto program = share<Program>(adapter, caller);
  Definition definition{.name = adapter.attr("algorithm").attr("name").cast<std::string>(),
                        .agent = first_routine(program),
                        .repairs = program->repairs.cast<std::vector<std::string>>(),
                        .problem = api::parse_problem(adapter.attr("problem").cast<std::string>()),
                        .interpreter = python_runtime(program, caller)};
  add_oracle(definition, program);
  add_conditions(definition, program);
  return definition;
}

}  // namespace

std::vector<Algorithm> algorithms_of(const std::vector<py::object>& programs, Caller& caller) {
  std::vector<Algorithm> algorithms;
  algorithms.reserve(programs.size());
  try {
    for (const py::object& program : programs)
      algorithms.emplace_back(definition_of(program, caller));
  } catch (const std::invalid_argument& error) {
    throw InputError(error.what());
  }
  return algorithms;
}

}  // namespace pebblewalk::python
