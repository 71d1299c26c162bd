#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Boot User Mode Linux with no network, load crcx.ko there, and run crcx-bench-uml.
#
#   run.sh [MODEL [ROUNDS]]
set -euo pipefail
# shellcheck source=scripts/lib.sh
. "$(dirname "$0")/../../../scripts/lib.sh"

kernel=$("$TOP/scripts/kernel.sh" uml)
module=$("$TOP/scripts/module.sh" uml)
dir=$BUILD/bench-uml
mkdir -p "$dir/files"
cp -p "$TOP"/tools/bench/uml/{Kbuild,crcx-null.c} "$dir"
quietly "$dir/build.log" make -C "$kernel/build" ARCH=um M="$dir" modules

# The guest sees this machine's files read-only, so its results come through its console.
# The kernel's command line cannot hold a path with a space in it, and mktemp's has none.
work=$(mktemp -d /tmp/crcx-uml.XXXXXX)
trap 'rm -rf "$work"' EXIT
cat >"$work/init" <<EOF
#!/bin/bash
export PATH=/usr/bin:/usr/sbin:/bin:/sbin
[ \$\$ = 1 ] || exit
exec >/dev/console 2>&1
echo 'crcx-guest: begin'
mount -t proc proc /proc && mount -t sysfs sys /sys && mount -t tmpfs files ${dir@Q}/files &&
	cd ${dir@Q}/files && insmod ${module@Q} && insmod ../crcx-null.ko &&
	${BUILD@Q}/crcx-bench-uml ${BUILD@Q}/crcx-af ${*@Q} && echo 'crcx-guest: end'
busybox poweroff -f
EOF
chmod +x "$work/init"

# User Mode Linux signals its whole process group when it ends.
timeout 600 setsid -w "$kernel/vmlinuz" mem=1G rootfstype=hostfs ro init="$work/init" quiet \
	uml_dir="$work" con=null con0=null,fd:1 </dev/null 2>&1 | tr -d '\r' >"$dir/console" || true
if ! grep -q '^crcx-guest: end' "$dir/console"; then
	tail -n 30 "$dir/console" >&2
	die "the guest did not finish"
fi
sed -n '/^crcx-guest: begin/,/^crcx-guest: end/{/^crcx-guest: /!p}' "$dir/console"
