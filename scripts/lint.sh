#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Every static check. Each runs, whatever the others find.
set -uo pipefail
# shellcheck source=scripts/lib.sh
. "$(dirname "$0")/lib.sh"
cd "$TOP" || exit

sources() {
	find .ci kmod kunit scripts tools -type f "$@" | sort
}

# checkpatch FOLDER TYPES-TO-IGNORE
checkpatch() {
	local source

	source=$(scripts/kernel.sh source) || return
	sources -path "$1/*" -name '*.[chS]' | xargs -n 12 -P "$(nproc)" \
		"$source/scripts/checkpatch.pl" --root "$source" --quiet --terse --no-summary \
		--show-types --file --ignore "$2"
}

lint_checkpatch() {
	# Vector types need typedefs, and the core is also built without the kernel's headers.
	local core=NEW_TYPEDEFS,PREFER_DEFINED_ATTRIBUTE_MACRO
	# These recommend what only the kernel has.
	local user=$core,STRCPY,STRNCPY,VOLATILE,NAKED_SSCANF,SSCANF_TO_KSTRTO,ENOSYS

	checkpatch kmod $core,LINUX_VERSION_CODE
	local status=$?
	checkpatch kunit '' && checkpatch tools $user && return $status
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
