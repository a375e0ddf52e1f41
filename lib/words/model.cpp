#include "words/model.hpp"

namespace tsheg::detail {

constinit const Model kModel{
#include "words/weights.inc"
};

}  // namespace tsheg::detail
