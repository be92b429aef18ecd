#pragma once

namespace pebblewalk::python {

/// While one lives, a helper that an agent calls without `yield from` counts as lost. Both members
/// need the GIL.
class LostHelpers {
 public:
  LostHelpers();
  LostHelpers(const LostHelpers&) = delete;
  LostHelpers& operator=(const LostHelpers&) = delete;
  ~LostHelpers();
};

}  // namespace pebblewalk::python
