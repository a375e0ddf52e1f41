#pragma once

#include "base/spool.hpp"
