# SPDX-License-Identifier: GPL-2.0
# Installing and removing.

PREFIX ?= /usr/local
BINDIR ?= $(PREFIX)/bin
LIBDIR ?= $(PREFIX)/lib
MANDIR ?= $(PREFIX)/share/man
INCLUDEDIR ?= $(PREFIX)/include
COMPLETIONDIR ?= $(PREFIX)/share/bash-completion/completions
DATADIR ?= $(PREFIX)/share
# modprobe and DKMS look nowhere else, whatever PREFIX is.
MODULESDIR ?= /lib/modules
DKMSDIR ?= /usr/src/crcx-$(VERSION)

PROGRAMS := crcx-af crcx-frame crcx-image
# Building the workbench takes Clang, npm and the network, which "install" must not need.
WITH_WEB := $(or $(wildcard $(BUILD)/crcx.html),$(filter web,$(MAKECMDGOALS)))
KERNEL_RELEASE = $(shell cut -d'"' -f2 "$(KDIR)/include/generated/utsrelease.h")
LIBRARIES := libcrcx.a libcrcx.so $(SONAME) libcrcx.so.$(VERSION) pkgconfig/libcrcx.pc \
	cmake/crcx/crcx-config.cmake cmake/crcx/crcx-config-version.cmake
# Only root can refresh the cache, and only its own folders need that.
LDCONFIG = $(if $(DESTDIR),:,[ "$$(id -u)" != 0 ] || PATH="$$PATH:/sbin" ldconfig)
DEPMOD = $(if $(DESTDIR),:,PATH="$$PATH:/sbin" depmod)

# $(call describe,FILE,FOLDER): fill in tools/lib/FILE.in, and install it in LIBDIR/FOLDER.
# pkg-config needs a backslash before each space of a path.
space := $() $()
escaped = $(subst $(space),\\$(space),$(1))
define describe
sed -e 's|@PREFIX@|$(call escaped,$(PREFIX))|; s|@LIBDIR@|$(call escaped,$(LIBDIR))|' \
	-e 's|@INCLUDEDIR@|$(call escaped,$(INCLUDEDIR))|; s|@VERSION@|$(VERSION)|; s|@NAME@|crcx|' \
	-e "s|@LIBDIR_TO_INCLUDEDIR@|$$(realpath -m --relative-to="$(DESTDIR)$(LIBDIR)" \
		"$(DESTDIR)$(INCLUDEDIR)")|" tools/lib/$(1).in >$(BUILD)/$(1)
install -Dm644 -t "$(DESTDIR)$(LIBDIR)/$(2)" $(BUILD)/$(1)
endef

.PHONY: install install-tools install-lib install-web install-module install-dkms uninstall

install: install-tools install-lib ## under DESTDIR and PREFIX
install: $(if $(WITH_WEB),install-web) $(if $(WITH_MODULE),install-module)
	@$(if $(WITH_WEB),,echo "crcx.html is not installed, as it is not built (try: make deps web)")
	@$(if $(WITH_MODULE),,echo "crcx.ko is not installed: $(NO_HEADERS)")

install-tools: tools ## only the programs
	install -Dm755 -t "$(DESTDIR)$(BINDIR)" $(addprefix $(BUILD)/,$(PROGRAMS))
	install -Dm644 -t "$(DESTDIR)$(MANDIR)/man1" $(PROGRAMS:%=docs/%.1)
	install -Dm644 -t "$(DESTDIR)$(COMPLETIONDIR)" $(addprefix tools/completion/,$(PROGRAMS))
	install -Dm644 -t "$(DESTDIR)$(INCLUDEDIR)" kmod/uapi/crcx.h

install-lib: lib ## only the library
	install -Dm644 -t "$(DESTDIR)$(LIBDIR)" $(BUILD)/libcrcx.a
	install -m644 $(BUILD)/$(SONAME) "$(DESTDIR)$(LIBDIR)/libcrcx.so.$(VERSION)"
	ln -sf libcrcx.so.$(VERSION) "$(DESTDIR)$(LIBDIR)/$(SONAME)"
	ln -sf $(SONAME) "$(DESTDIR)$(LIBDIR)/libcrcx.so"
	install -Dm644 -t "$(DESTDIR)$(INCLUDEDIR)" tools/lib/libcrcx.h
	install -Dm644 -t "$(DESTDIR)$(MANDIR)/man3" docs/libcrcx.3
	$(call describe,libcrcx.pc,pkgconfig)
	$(call describe,crcx-config.cmake,cmake/crcx)
	$(call describe,crcx-config-version.cmake,cmake/crcx)
	$(LDCONFIG)

install-web: web ## only the workbench
	install -Dm644 -t "$(DESTDIR)$(DATADIR)/crcx" $(BUILD)/crcx.html

install-module: module
	install -Dm644 -t "$(DESTDIR)$(MODULESDIR)/$(KERNEL_RELEASE)/updates" crcx.ko
	$(DEPMOD) $(KERNEL_RELEASE)

install-dkms: ## the module's source, for "dkms install"
	find Kbuild kmod -name Kbuild -o -name '*.[chS]' | \
		xargs -I{} install -Dm644 {} "$(DESTDIR)$(DKMSDIR)/{}"
	sed '/^#/d; s/^PACKAGE_VERSION=.*/PACKAGE_VERSION="$(VERSION)"/' dkms.conf \
		>"$(DESTDIR)$(DKMSDIR)/dkms.conf"

uninstall: ## remove what install put there, for every kernel
	for program in $(PROGRAMS); do \
		rm -f "$(DESTDIR)$(BINDIR)/$$program" "$(DESTDIR)$(MANDIR)/man1/$$program.1" \
			"$(DESTDIR)$(COMPLETIONDIR)/$$program" || exit; \
	done
	rm -f "$(DESTDIR)$(INCLUDEDIR)/crcx.h" "$(DESTDIR)$(INCLUDEDIR)/libcrcx.h" \
		"$(DESTDIR)$(DATADIR)/crcx/crcx.html" \
		"$(DESTDIR)$(MANDIR)/man3/libcrcx.3" $(LIBRARIES:%="$(DESTDIR)$(LIBDIR)/%")
	$(LDCONFIG)
	for kernel in "$(DESTDIR)$(MODULESDIR)"/*; do \
		[ -e "$$kernel/updates/crcx.ko" ] || continue; \
		rm "$$kernel/updates/crcx.ko" && $(DEPMOD) "$${kernel##*/}" || exit; \
	done
