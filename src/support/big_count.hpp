#pragma once

#include <boost/multiprecision/cpp_int.hpp>

namespace pebblewalk {

using BigCount = boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>,
                                               boost::multiprecision::et_off>;

}  // namespace pebblewalk
