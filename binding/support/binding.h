// Everything that an ordinary binding file needs.
#pragma once

#include "support/bytes.h"
#include "support/error.h"
#include "support/group.h"
#include "support/handle.h"
#include "support/lists.h"
#include "support/record.h"
#include "support/skia_values.h"
#include "support/values.h"
