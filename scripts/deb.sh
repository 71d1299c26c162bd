#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Build the Debian packages in build/deb, from a copy of the tree.
#
#   deb.sh VERSION
set -euo pipefail
# shellcheck source=scripts/lib.sh
. "$(dirname "$0")/lib.sh"

type -P dh_dkms >/dev/null || die "debhelper and dh-dkms are needed (try: make deps deb)"
dir=$BUILD/deb
rm -rf "$dir"
mkdir -p "$dir/crcx"
cd "$TOP"
cp -R Kbuild Makefile README.md dkms.conf debian docs kmod kunit scripts tools "$dir/crcx"
# The workbench needs packages from npm, and the build of a Debian package may not use the network.
if flock "$BUILD/lock" make -s web; then
	cp "$BUILD/crcx.html" "$dir/crcx/debian"
else
	note "crcx-tools will lack the workbench, which could not be built (try: make deps web)"
fi
cd "$dir/crcx"

maintainer=$(sed -n 's/^Maintainer: //p' debian/control)
date=$(date -Rd "@${SOURCE_DATE_EPOCH:-$EPOCHSECONDS}")
# Written here, so that the version stands in one place.
cat >debian/changelog <<EOF
crcx ($1) unstable; urgency=medium

  * Release $1.

 -- $maintainer  $date
EOF
DEB_BUILD_OPTIONS=${DEB_BUILD_OPTIONS-noautodbgsym} quietly "$dir/log" dpkg-buildpackage -b --no-sign
rm -r "$dir/crcx"
ls "$dir"/*.deb
