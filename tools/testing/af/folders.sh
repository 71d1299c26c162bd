# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154
# Folders that change: --exclude, --unlisted and --update.

small_tree() {
	mkdir -p d/{sub,.git,sub/build}
	nine d/{a,b.tmp,build,sub/c,sub/e.tmp,.git/x,sub/build/y}
}

# walks NAMES OPTION...: -r finds these files
walks() {
	expect 0 af -r "${@:2}" d
	same "$(cut -c13- <<<"$out" | xargs)" "$1"
}

test_exclude() {
	small_tree
	walks 'a build sub/build/y sub/c' --exclude '*.tmp' --exclude .git
	walks '.git/x a b.tmp build sub/c sub/e.tmp' --exclude build/
	walks '.git/x a b.tmp sub/build/y sub/c sub/e.tmp' --exclude /build
	walks '.git/x a b.tmp build sub/build/y sub/c' --exclude 'sub/*.tmp'
	walks 'a b.tmp build' --exclude d/sub --exclude ./.git
	refuses 2 'only with -r' af --exclude x d/a
}

test_unlisted() {
	small_tree
	af -r d >d/list
	expect 0 af -c --unlisted "$PWD/d/" d/list
	nine d/sub/new
	ln d/a d/link
	expect 1 af -cq --unlisted d d/list
	same "$out" "$(lines 'd/link: NOT LISTED' 'd/sub/new: NOT LISTED')"
	prints '' af -cq --unlisted d --exclude new --exclude link d/list
	(cd d && af --sfv sub/new link >more.sfv)
	prints '' af -cq --unlisted d d/list d/more.sfv
	refuses 1 'No such file' af -c --unlisted d gone
}

test_update_keeps_the_format_and_every_old_line() {
	local format

	for format in -t -b --sfv --json --cksum -z '--tag -a crc32c,crc8' '--json --base64 -a crc64nvme'; do
		rm -rf d
		mkdir d
		nine d/{a,b}
		# shellcheck disable=SC2086
		af $format d/{a,b} >list
		nine d/c
		# shellcheck disable=SC2086
		af $format d/{a,b,c} >wanted
		echo damaged >d/a
		rm d/b
		prints '' af -r --update list d
		contains "$err" '1 file added'
		cmp list wanted
	done
}

test_update_follows_how_the_list_was_saved() {
	local way

	mkdir d
	nine d/{a,b,é}
	for way in "sed 's/\$/\r/'" "tr '\n' '\r'" "sed 's/\$/\r/' | iconv -f UTF-8 -t UTF-16"; do
		printf 'CRC32 (%s) = CBF43926\n' d/a d/b | eval "$way" >list
		af -qr --update list d
		printf 'CRC32 (%s) = CBF43926\n' d/a d/b d/é | eval "$way" | cmp - list
	done
	printf 'cbf43926  D\\A' >list
	af -qr --update list d
	same "$(<list)" "$(lines 'cbf43926  D\A' 'cbf43926  d/b' 'cbf43926  d/é')"
}

test_update_names_files_as_the_check_will_look_for_them() {
	mkdir -p d/sub
	nine d/a
	af -qr --update d/new.sfv d
	nine d/sub/b
	af -qr --update d/new.sfv d
	same "$(<d/new.sfv)" "$(lines 'a CBF43926' 'sub/b CBF43926')"
	lines 'cbf43926  a' >list
	refuses 1 'try: -C d/' af -r --update list d
	af -qr --update list -C d --exclude '*.sfv' d
	same "$(<list)" "$(lines 'cbf43926  a' 'cbf43926  sub/b')"
}

test_update_refuses_what_could_bless_damage() {
	mkdir d
	nine d/{a,b}
	printf 'cbf43926  d/a\n\0\0\0\0\0\0d/b\n' >list
	refuses 1 'NUL' af -r --update list d
	lines '995dc9bbdf1939fa  d/a' >list
	refuses 1 'try: -a NAME' af -r --update list d
	lines 'CRC32 (d/a) = cbf43926' 'CRC32 (d/b) = cbf4' >list
	refuses 2 'another CRC' af -r -a crc32c --update list d
	refuses 2 'another format' af -r --json --update list d
	expect 0 af -r --update list d
	contains "$err" '0 files added'
}

test_update_leaves_the_old_list_when_it_cannot_finish() {
	mkdir d
	touch d/a-file-with-a-long-name-{1..200}
	lines '00000000  d/gone' | tee before >list
	(
		ulimit -f 2
		refuses 1 'File too large' af -r --update list d
	)
	mkfifo fifo
	crcx-af --engine "$ENGINE" -j1 -r --update list d fifo &
	exec 4>fifo
	kill -KILL $!
	wait $! || true
	cmp list before
	same "$(ls -A)" "$(lines before d fifo list)"
}
