# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154
# Block devices, and the system calls that a file costs.
# shellcheck source=/dev/null
. /fixtures/values
load && modprobe loop || exit

# calls NAME...: how many of these the last traced() made
calls() {
	grep -cE "^[0-9]+ +($(IFS='|' && echo "$*"))\(" trace || true
}

traced() {
	strace -f -o trace crcx-af "$@"
}

test_block_device() {
	losetup /dev/loop0 /fixtures/disk
	trap 'losetup -d /dev/loop0' EXIT
	prints "$DISK_CRC32  /dev/loop0" crcx-af --engine kernel /dev/loop0
	prints "$DISK_CRC32  /dev/loop0" crcx-af --engine user /dev/loop0
}

test_a_spinning_disk_is_read_in_order() {
	local spins wanted

	head -c 9437184 /fixtures/large >image
	wanted="$(rhash -p %c image)  /dev/loop1"
	losetup /dev/loop1 image
	trap 'losetup -d /dev/loop1' EXIT
	for spins in 1 0; do
		echo $spins >/sys/block/loop1/queue/rotational
		prints "$wanted" traced --engine user -j2 /dev/loop1
		same "$(calls clone clone3)" $((!spins))
	done
}

test_a_file_is_not_copied_through_the_process() {
	expect 0 traced --engine kernel -j1 /fixtures/large /fixtures/medium
	contains "$out" "$LARGE_CRC32" "$MEDIUM_CRC32"
	same "$(calls bind) $(calls accept4) $(calls sendfile) $(calls recvfrom)" '1 1 2 2'
	same "$(calls sendto)" 0
	prints "$LARGE_CRC32  /fixtures/large" traced --engine kernel -j2 /fixtures/large
	same "$(calls bind) $(calls sendfile) $(calls sendto)" '1 3 0'
}

test_a_pipe_is_spliced() {
	prints "$MEDIUM_CRC32  -" traced --engine kernel < <(cat /fixtures/medium)
	[ "$(calls splice)" -gt 0 ]
	same "$(calls sendto)" 0
}
