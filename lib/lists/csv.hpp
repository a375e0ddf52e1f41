// The rules of CSV are in tables/csv.hpp.
#pragma once

#include "tables/csv.hpp"
