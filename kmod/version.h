/* SPDX-License-Identifier: GPL-2.0 */
/* The one version number. The Makefile reads it here for the packages and DKMS. */
#define CRCX_VERSION "1.0.0"
