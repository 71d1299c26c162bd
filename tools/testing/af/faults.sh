# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154
# When the system misbehaves: the right digest, or a clear error.

test_interrupted_and_short_transfers() {
	with_fixtures medium large
	prints "$LARGE_CRC32  large" faulty choppy -j1 large
	prints "$LARGE_CRC32  large" faulty choppy -j2 large
	prints "$MEDIUM_CRC32  -" faulty choppy < <(cat medium)
	expect 0 faulty choppy -a crc32,crc32c medium
	contains "$out" "$MEDIUM_CRC32" "$MEDIUM_CRC32C"
}

test_input_that_cannot_be_spliced() {
	with_fixtures medium
	prints "$(lines "$MEDIUM_CRC32  medium" "$MEDIUM_CRC32  -")" \
		faulty no-splice medium - < <(cat medium)
}

test_read_error_in_mid_file() {
	with_fixtures large
	refuses 1 'large: Input/output error' faulty read -j1 large
	refuses 1 'large: Input/output error' faulty read -j2 large
	refuses 1 '-: Input/output error' faulty read < <(cat large)
}

test_a_file_that_shrinks() {
	local jobs

	for jobs in 1 2; do
		cp "$FIXTURES/large" file
		refuses 1 'file: the file shrank' faulty shrink -j$jobs file
	done
}

test_a_file_that_grows() {
	cp "$FIXTURES/large" file
	prints "$GROWN_CRC32  file" faulty grow -j2 file
}

test_a_file_that_is_rewritten() {
	local fault jobs

	for fault in rewrite rewrite-and-grow rewrite-and-hide; do
		for jobs in 1 2; do
			cp "$FIXTURES/large" file
			touch -d '2020-01-01 00:00' file
			sleep 0.02
			refuses 1 'file: the file changed while' faulty $fault -j$jobs file
		done
	done
}

test_a_file_whose_mode_changes() {
	cp "$FIXTURES/large" file
	sleep 0.02
	prints "$LARGE_CRC32  file" faulty chmod file
}

test_failed_writes() {
	nine a
	refuses 1 'write error: No space left' eval 'af a >/dev/full'
	refuses 1 'write error: No space left' eval 'af -c <<<"cbf43926  a" >/dev/full'
	refuses 1 'write error: Bad file' eval 'af a >&-'
	exec 4> >(:)
	wait $!
	refuses 1 'write error: Broken pipe' eval '(trap "" PIPE && af a >&4)'
}

test_few_open_files() {
	with_fixtures large
	nine a
	prints "$(lines "$LARGE_CRC32  large" 'cbf43926  a' 'cbf43926  a')" \
		eval '(ulimit -n 8 && af -j 64 large a a)'
}

if [ "$ENGINE" = kernel ]; then
	test_af_alg_fails_in_mid_run() {
		with_fixtures large
		nine a b c
		refuses 1 'large: AF_ALG: Input/output error' faulty send -a crc32,crc8 -j1 large
		refuses 1 'Input/output error' faulty send -j2 large
		refuses 1 '-: Input/output error' faulty send < <(cat large)
		expect 1 faulty recv -j1 a b c
		same "$out" "$(lines 'cbf43926  a' 'cbf43926  c')"
		contains "$err" 'b: AF_ALG: Cannot allocate memory'
	}

	test_the_kernel_drops_the_hash() {
		with_fixtures large
		nine a
		expect 1 faulty short-send -a crc32,crc8 -j1 large a
		same "$out" "$(lines 'CRC-32/ISO-HDLC (a) = cbf43926' 'CRC-8/SMBUS (a) = f4')"
		contains "$err" 'large: AF_ALG: '
		prints "$LARGE_CRC32  large" faulty short-sendfile -j1 large
		prints "$LARGE_CRC32  large" faulty short-sendfile -j2 large
	}

	test_too_few_files_for_the_sockets() {
		refuses 1 'ulimit -n' eval '(ulimit -n 20 && af -a all --string a)'
		expect 0 eval '(ulimit -n 20 && crcx-af -a all /dev/null)'
		[ "$(wc -l <<<"$out")" -ge 116 ]
	}
fi
