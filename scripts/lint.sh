#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Every static check. Each runs, whatever the others find.
# shellcheck disable=SC2317
set -uo pipefail
# shellcheck source=scripts/lib.sh
. "$(dirname "$0")/lib.sh"
cd "$TOP" || exit

sources() {
	find .ci kmod kunit scripts tools -type f "$@" | sort
}

# checkpatch PATTERN [OPTION]...
checkpatch() {
	local source

	source=$(scripts/kernel.sh source) || return
	sources -path "$1" -name '*.[chS]' | xargs -n 12 -P "$(nproc)" \
		"$source/scripts/checkpatch.pl" --quiet --terse --no-summary --file "${@:2}"
}

lint_checkpatch() {
	local status=0

	checkpatch 'k*' || status=1
	# These types give advice that holds only in the kernel.
	checkpatch 'tools/*' --ignore STRCPY,VOLATILE,ENOSYS,EMBEDDED_FUNCTION_NAME || status=1
	return "$status"
}

lint_shellcheck() {
	sources -exec grep -qE '^#(!.*sh$| shellcheck shell=)' {} ';' -print |
		xargs shellcheck --external-sources dkms.conf
}

lint_module() {
	scripts/module.sh 6.1 >/dev/null && scripts/module.sh 6.12 C=2 >/dev/null
}

lint_tools() {
	quietly "$BUILD/lint/log" make -j"$(nproc)" BUILD=build/lint WERROR=-Werror every-object
}

lint_docs() {
	mandoc -Tlint -Wwarning docs/*.1 && make -s build/crcx-af &&
		scripts/algorithms.sh | diff -u docs/algorithms.md -
}

status=0
for check in ${CHECKS:-checkpatch shellcheck module tools docs}; do
	if ("lint_$check"); then
		echo "lint: $check: clean"
	else
		echo "lint: $check: FAILED"
		status=1
	fi
done
exit $status
