// GCC's std::__gcd takes any integers. That of libc++, a Mac's library, refuses signed ones.
#if !defined(FIXEDSET_SIGNED_GCD) && __has_include(<__config>)
#define FIXEDSET_SIGNED_GCD

// The library's own uses of the name must come before the macro.
#include <algorithm>
#include <numeric>

namespace std {
template <class Integer>
#if __cplusplus >= 201103L
constexpr
#endif
Integer fixedset_gcd(Integer a, Integer b) {
    return b == 0 ? a : fixedset_gcd<Integer>(b, a % b);
}
}  // namespace std

#define __gcd fixedset_gcd
#endif
