/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/* Between Python's objects and the library's. Failure is NULL or false, with an exception. */
#ifndef CRCX_PYTHON_VALUES_H
#define CRCX_PYTHON_VALUES_H

/* The first version whose stable ABI has buffers */
#define Py_LIMITED_API 0x030b0000
#define PY_SSIZE_T_CLEAN
#include <Python.h>
#include <libcrcx.h>
#include <stdbool.h>

PyObject *int_from_wide(struct crcx_wide value);

/* An int that fits the width of @crc */
bool wide_from_int(const struct crcx_crc *crc, PyObject *number, struct crcx_wide *value);

/*
 * Hash the buffer @data into *@to, after a message with the value *@from, or after none for NULL.
 */
bool hash_buffer(const struct crcx_crc *crc, PyObject *data, const struct crcx_wide *from,
		 struct crcx_wide *to);

/* The end of any tp_dealloc */
void free_object(PyObject *self);

/* A method that takes keywords, as PyMethodDef holds it */
#define WITH_KEYWORDS(function) \
	(PyCFunction)(void (*)(void))(function), METH_VARARGS | METH_KEYWORDS

#endif
