add_executable(pebblewalk_fuzz fuzz.cpp)
pebblewalk_link_parts(pebblewalk_fuzz)
target_link_options(pebblewalk_fuzz PRIVATE -fsanitize=fuzzer)
