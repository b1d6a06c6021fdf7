// Everything that an ordinary binding file needs.
#pragma once

#include "support/args/bytes.h"
#include "support/args/lists.h"
#include "support/args/record.h"
#include "support/args/skia_values.h"
#include "support/args/values.h"
#include "support/error.h"
#include "support/group.h"
#include "support/handle.h"
