# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154
# What holds for the command line of each program. The file that includes this one defines:
#   PROGRAM            its name
#   COMMANDS           an array of what chooses each command
#   make_examples      a function that makes the files which the examples in the help name
#   try_option         a function that runs the program with one option and its argument
# It may define example_status, a function that prints the status that an example must give.

# completes WORD...: what bash offers for the last word, or "files" if it looks for those
completes() {
	# shellcheck disable=SC2034
	local COMP_WORDS=("$PROGRAM" "$@") COMP_CWORD=$# COMPREPLY=(files)

	# shellcheck source=/dev/null
	. "$TOP/tools/completion/$PROGRAM"
	same "$(complete -p "$PROGRAM")" "complete -o default -F _crcx $PROGRAM"
	_crcx "$PROGRAM" "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}" || true
	echo "${COMPREPLY[*]}"
}

# Print the program's help, and then that of each command.
every_help() {
	local command

	for command in '' "${COMMANDS[@]}"; do
		# shellcheck disable=SC2086
		"$PROGRAM" $command --help
	done
}

# Print the names in the lines of options in a help, as "-a, --algorithm" or "--model".
options_in() {
	grep -oP '^  (-\w, |    )--[\w-]+' | sed 's/^ *//' | sort -u
}

# The rows of NAME.options, without its comments
promised_options() {
	grep -v '^#' "$TESTING/cli/$PROGRAM.options"
}

test_each_command_has_its_own_help_in_80_columns() {
	local command

	for command in "${COMMANDS[@]}"; do
		# shellcheck disable=SC2086
		expect 0 "$PROGRAM" $command --help
		same "$err" ''
		contains "$out" "Usage: $PROGRAM ${command%% *} "
		same "$(sed -n '/^Examples:$/,/^$/p' <<<"$out" | grep -c "$PROGRAM")" 2
		# shellcheck disable=SC2086
		same "$(options_in <<<"$out" | sed 's/^-., //' | sort)" \
			"$(completes $command -- | tr ' ' '\n' | sort)"
		# The command may come later, and nothing after --help is an error.
		# shellcheck disable=SC2086
		prints "$out" "$PROGRAM" -h --nonsense $command -a
	done
	every_help >help
	expect 1 grep -E '.{81}| $' help
	# Two spaces part each option from its description.
	expect 1 grep -P '^  (-\w, |    )--(?!.{20}(?<=  )\S)' help
}

test_the_examples_in_the_help_work() {
	local example examples wanted=0

	mkdir files
	(cd files && make_examples)
	mapfile -t examples < <(every_help | sed -n '/^Examples:$/,/^$/s/^  //p')
	same ${#examples[@]} $((2 * ${#COMMANDS[@]} + 2))
	for example in "${examples[@]}"; do
		rm -rf copy
		cp -a files copy
		[ -z "$(type -t example_status)" ] || wanted=$(example_status "$example")
		expect "$wanted" env -C copy bash -eo pipefail -c "$example"
		lacks "$err" warning
	done
}

test_every_abbreviation_keeps_its_meaning() {
	local name shortest letter argument len spellings spelling wanted

	while read -r name shortest letter argument; do
		spellings=() wanted=
		for ((len = ${#shortest}; len <= ${#name}; len++)); do
			spellings+=("${name:0:len}")
		done
		[ "$letter" = none ] || spellings+=("$letter")
		if [[ $name == --help || $name == --version ]]; then
			for spelling in "${spellings[@]}"; do
				prints "$("$PROGRAM" "$name")" "$BUILD/test-options-$PROGRAM" "$spelling"
			done
			continue
		fi
		for spelling in "${spellings[@]}"; do
			wanted+=$name${argument:+=$argument}$'\n'
		done
		# shellcheck disable=SC2086,SC2048
		prints "${wanted%$'\n'}" "$BUILD/test-options-$PROGRAM" ${spellings[*]/%/ $argument}
	done < <(promised_options)
	# A new option must join the list.
	same "$(promised_options | cut -d' ' -f1 | sort)" "$(completes -- | tr ' ' '\n' | sort)"
}

test_the_manual_has_the_commands_the_options_and_their_words() {
	local option word

	# The manual's examples also run other programs.
	sed -E '/^\.SH EXAMPLES/,$d; s/\\f[BIR]//g; s/\\-/-/g; s/ ", " /, /g' \
		"$TOP/docs/$PROGRAM.1" >manual
	every_help | options_in >options
	while read -r option; do
		grep -qP -- "^\.B.* \"?$option(?![\w-])" manual || fail "the manual lacks $option"
	done <options
	same "$(grep -oP -- '(?<![\w-])--\w[\w-]*' manual | sort -u)" \
		"$(grep -o -- '--.*' options | sort)"
	for word in "${COMMANDS[@]%% *}" $(offered_words | cut -d' ' -f2); do
		grep -qwF -- "$word" manual || fail "the manual lacks $word"
	done
}

# Print "OPTION WORD" for each word that completes an argument, besides the names of CRCs.
offered_words() {
	local name argument word

	while read -r name _ _ argument; do
		[[ $argument && $name != --algorithm ]] || continue
		for word in $(completes "$name" ''); do
			[ "$word" = files ] || echo "$name $word"
		done
	done < <(promised_options)
}

test_every_word_that_is_offered_is_accepted() {
	local option word

	make_examples
	offered_words >words
	[ -s words ]
	while read -r option word; do
		try_option "$option" "$word" </dev/null >/dev/null 2>said || [ $? -le 2 ]
		lacks "$(<said)" "$option: "
	done <words
	# The program does refuse a word in the way that is looked for above.
	option=$(tail -n 1 words | cut -d' ' -f1)
	refuses 2 "$option: " try_option "$option" nonsense
}
