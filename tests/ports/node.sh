#!/usr/bin/env bash
# The rules, as the browser has them.
. tests/support/expect.sh
. tests/ports/same_hashes.sh

expect_native_hashes node --no-experimental-fetch "$LONGWAY_RESOURCES/ports/web/longway.js"
