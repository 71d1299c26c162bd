#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# crcx-af in the process beside cksum, on cached files in TMPDIR, which needs 1.2 GiB.
set -euo pipefail
# shellcheck source=scripts/lib.sh
. "$(dirname "$0")/../../scripts/lib.sh"

type -P hyperfine time >/dev/null || die "hyperfine and GNU time are needed (try: make deps bench-files)"
PATH=$BUILD:$PATH
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

# compare TITLE RUNS OPTIONS FILE...: medians, of five rounds in turns
compare() {
	local title=$1 runs=$2 options=$3 files=${*:4}

	hyperfine -N --style none --warmup 1 --runs "$runs" --export-csv times -L round 1,2,3,4,5 \
		"cksum $files" "crcx-af $options $files" 2>errors || die "$(cut -c -200 errors)"
	awk -F, -v title="$title" 'NR > 1 { sum[NR % 2] += $4 }
		END { printf "%-28s %9.2f %9.2f %7.2f\n", title, 200 * sum[0], 200 * sum[1],
			     sum[0] / sum[1] }' times
}

peak() {
	printf '%-28s %9s KiB\n' "$1" "$(command time -f %M "${@:2}" 2>&1 >/dev/null)"
}

head -c 1G /dev/urandom >gib
truncate -s 10G sparse
touch empty
mkdir small
head -c $((20000 * 4096)) gib | (cd small && split -b 4096 -a 4 - '')
sync

printf '%-28s %9s %9s %7s\n' '' 'cksum ms' 'crcx ms' faster
compare '1 GiB, -j 2' 3 '--engine user -j2' gib
compare '1 GiB, -j 1' 3 '--engine user -j1' gib
compare 'an empty file' 200 '' empty
# Without "./" the names fit in one argument, and none starts with a dash.
# shellcheck disable=SC2035
(cd small && compare '20,000 files of 4 KiB, -j 2' 3 '--engine user -j2' *)

echo 'Peak memory with -j 2'
peak '1 GiB' crcx-af --engine user -j2 gib
peak '10 GiB' crcx-af --engine user -j2 sparse
for lines in 1000 1000000; do
	awk -v n=$lines 'BEGIN { while (n--) print "00000000  empty" }' >list
	peak "a list of $lines lines" crcx-af --engine user -j2 -c list
done
