// The whole C++ interface.
#pragma once

#include "tsheg/encoding.hpp"
#include "tsheg/error.hpp"
#include "tsheg/filter.hpp"
#include "tsheg/options.hpp"
#include "tsheg/shared_filter.hpp"
#include "tsheg/single.hpp"
#include "tsheg/skip_table.hpp"
#include "tsheg/stream.hpp"
#include "tsheg/text.hpp"
#include "tsheg/text_check.hpp"
#include "tsheg/version.hpp"
#include "tsheg/word_list.hpp"
