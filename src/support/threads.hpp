#pragma once

#include <functional>

namespace pebblewalk {

/// One for each core, unless the host program has set oneTBB a lower limit.
int available_threads();

/// Does `work` here, while `threads - 1` more threads share in its oneTBB algorithms. Each has a
/// stack as deep as the main thread's, up to 1 GiB. oneTBB's global settings and its own workers
/// are left alone.
void run_on_threads(int threads, const std::function<void()>& work);

}  // namespace pebblewalk
