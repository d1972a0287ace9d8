// Says which engine this is.
#include "stage/stage.hpp"

const rx::tool::Stage rx::tool::this_stage{.number = 3};
