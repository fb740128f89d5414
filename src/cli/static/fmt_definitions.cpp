// The compiled part of fmt 9, for a static link: Debian ships it only as a shared library.
#include <fmt/format-inl.h>

namespace fmt::detail {

// The templates that fmt's headers declare without defining them for their users.
template thousands_sep_result<char> thousands_sep_impl<char>(locale_ref);
template char decimal_point_impl<char>(locale_ref);
template void vformat_to<char>(buffer<char>&, string_view, format_args, locale_ref);

}  // namespace fmt::detail
