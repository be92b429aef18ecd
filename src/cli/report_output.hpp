#pragma once

#include <string>

#include "api/verify.hpp"
#include "cli/command.hpp"

namespace pebblewalk::cli {

/// --counterexample and --json, and the result of `verify` and `merge`.
struct ReportOutput {
  std::string counterexample_file;
  bool json = false;

  void add_to(Usage& usage);
  [[nodiscard]] Exit deliver(const Context& caller, const api::VerifyResult& result) const;
  /// How to replay the counterexample, unless the result is JSON.
  void print_replay(const Context& context) const;
};

void print_verification(const Context& context, const api::VerifyResult& result);
void print_files(const Context& context, const std::vector<SourceFile>& files);
/// Its size and setup, and if it is small its JSON.
void print_instance(const Context& context, Instance instance);

}  // namespace pebblewalk::cli
