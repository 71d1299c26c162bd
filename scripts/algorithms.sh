#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Print docs/algorithms.md: the text of algorithms.in, and the catalogue as crcx-af lists it.
set -euo pipefail
# shellcheck source=scripts/lib.sh
. "$(dirname "$0")/lib.sh"

echo '<!-- "make docs" writes this page from scripts/algorithms.in and kmod/core/models.h. -->'
cat "$TOP/scripts/algorithms.in"
"$BUILD/crcx-af" --list -v 2>/dev/null | awk '
	/^[^ ]/ { name = $1; kernel = $2; aliases = $NF; gsub(/,/, ", ", aliases); next }
	{
		split("", p)
		for (i = 1; i <= NF; i++) {
			split($i, pair, "=")
			sub(/^0x/, "", pair[2])
			p[pair[1]] = pair[2]
		}
		reflect = p["refin"] p["refout"]
		reflect = reflect == "truetrue" ? "both" : reflect == "truefalse" ? "in" : \
			  reflect == "falsetrue" ? "out" : "no"
		printf "| %s | `%s` | %s | %s | %s | %s | %s | %s |\n", name, kernel, p["poly"],
		       p["init"], reflect, p["xorout"], p["check"], aliases == "-" ? "" : aliases
	}'
