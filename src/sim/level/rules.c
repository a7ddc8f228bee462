#include "sim/level/rules.h"

Rules rules_of_version(int32_t version)
{
    return (Rules){
        .version = version,
    };
}
