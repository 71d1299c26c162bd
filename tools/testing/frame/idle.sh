# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154
# Frames that hardly differ, in which checks fit at thousands of placements by accident.

# Without a bound on idle fits, this takes minutes. The limit is on CPU time, so load does not matter.
test_frames_of_zeros_do_not_stall_the_search() {
	local len

	for len in {20..49}; do
		printf "%0$((2 * len))d\n" 0
	done >zeros
	ulimit -t 60
	expect 0 "$BUILD/crcx-frame" read zeros
	same "$out" "$(cat zeros)"
}

test_a_sum_is_found_among_constants_and_an_odd_frame() {
	local i constants=101112131415161718191a1b1c1d1e1f

	for i in 3a c4 17 e9 62 8b f0 5d 26 b1 7e 03; do
		printf 'aa55aa55%s%s%s%02x0d0a\n' $constants $i ${i:1}7 \
			$(((0x178 + 0x$i + 0x${i:1}7) % 256))
	done >frames
	echo 5e81c7239af4066db83f71e2490cd5a8176bf3902e4dc1853a >>frames
	expect 1 frame identify frames
	contains "${out%%$'\n'*}" 'bytes 4 to 21, in byte 22'
}
