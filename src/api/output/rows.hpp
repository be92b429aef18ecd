#pragma once

#include <initializer_list>
#include <ostream>
#include <string>
#include <string_view>

#include "pebblewalk/instance.hpp"

namespace pebblewalk {
struct SourceFile;
}

namespace pebblewalk::api {

/// One row of a result for people: a label, and beside it the text.
void print_row(std::ostream& out, std::string_view label, std::string_view text);
/// A row, unless it is the default.
void print_problem(std::ostream& out, const Problem& problem);
/// Its JSON, on one line.
std::string instance_line(const Instance& instance);

/// "12 nodes, 17 edges".
std::string size_text(const Graph& graph);
/// "starts 0 and 3, delay 2", with the target and the labels if there are any.
std::string setup_text(const Instance& instance);
/// "tandem", or "three-colour without park, cover".
std::string algorithm_text(const std::string& name, const std::vector<std::string>& without);
void print_files(std::ostream& out, const std::vector<SourceFile>& files);
/// Its size and setup, and if it is small its JSON.
void print_instance(std::ostream& out, Instance instance);

}  // namespace pebblewalk::api
