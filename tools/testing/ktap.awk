# SPDX-License-Identifier: GPL-2.0
# From a kernel log, print each KUnit case, or for a parameterised one each parameter.
{
	sub(/\r$/, "")
	sub(/^\[[ 0-9.]*\] /, "")
	depth = (match($0, /[^ ]/) - 1) / 4
}
depth == 2 && /# Subtest: / { parent = $3 ": " }
depth >= 1 && /^ *(not )?ok [0-9]+ / {
	if (depth == 2 || parent == "") {
		sub(/^ */, "")
		sub(/ok [0-9]+ /, "ok " parent)
		print
	}
	if (depth == 1)
		parent = ""
}
