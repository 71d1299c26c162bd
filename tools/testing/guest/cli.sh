# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154
# The tests of crcx-af, on the kernel engine.
load || exit
# shellcheck source=tools/testing/af/common.sh
. /testing/af/common.sh
