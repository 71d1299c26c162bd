// SPDX-License-Identifier: GPL-2.0 OR MIT
#include "hash.h"

struct hash {
	PyObject ob_base;
	PyObject *owner;
	const struct crcx_crc *crc;
	struct crcx_wide value;
};

#define hash_of(self) ((struct hash *)(self))

PyObject *hash_new(PyTypeObject *type, PyObject *owner, const struct crcx_crc *crc,
		   struct crcx_wide value)
{
	struct hash *h = hash_of(PyType_GenericAlloc(type, 0));

	if (!h)
		return NULL;
	h->owner = Py_NewRef(owner);
	h->crc = crc;
	h->value = value;
	return &h->ob_base;
}

static void hash_dealloc(PyObject *self)
{
	Py_DECREF(hash_of(self)->owner);
	free_object(self);
}

static PyObject *hash_update(PyObject *self, PyObject *data)
{
	struct hash *h = hash_of(self);
	struct crcx_wide before, after;

	/* If another thread's update came first while the GIL was free, this one follows it. */
	do {
		before = h->value;
		if (!hash_buffer(h->crc, data, &before, &after))
			return NULL;
	} while (h->value.low != before.low || h->value.high != before.high);
	h->value = after;
	Py_RETURN_NONE;
}

static unsigned int digest_size(const struct hash *h)
{
	return (crcx_parameters(h->crc)->width + 7) / 8;
}

static PyObject *hash_digest(PyObject *self, PyObject *unused)
{
	const struct hash *h = hash_of(self);
	unsigned int size = digest_size(h);
	char bytes[sizeof(h->value)];

	for (unsigned int i = 0; i < size; i++)
		bytes[size - 1 - i] = (i < 8 ? h->value.low : h->value.high) >> i % 8 * 8;
	return PyBytes_FromStringAndSize(bytes, size);
}

static PyObject *hash_hexdigest(PyObject *self, PyObject *unused)
{
	PyObject *digest = hash_digest(self, NULL);
	PyObject *hex = digest ? PyObject_CallMethod(digest, "hex", NULL) : NULL;

	Py_XDECREF(digest);
	return hex;
}

static PyObject *hash_copy(PyObject *self, PyObject *unused)
{
	const struct hash *h = hash_of(self);

	return hash_new(Py_TYPE(self), h->owner, h->crc, h->value);
}

static PyObject *get_value(PyObject *self, void *unused)
{
	return int_from_wide(hash_of(self)->value);
}

static PyObject *get_name(PyObject *self, void *unused)
{
	return PyUnicode_FromString(crcx_parameters(hash_of(self)->crc)->name);
}

static PyObject *get_digest_size(PyObject *self, void *unused)
{
	return PyLong_FromLong(digest_size(hash_of(self)));
}

static PyObject *get_block_size(PyObject *self, void *unused)
{
	return PyLong_FromLong(1);
}

static PyMethodDef methods[] = {
	{ "update", hash_update, METH_O, "Add the bytes of a buffer." },
	{ "digest", hash_digest, METH_NOARGS, "The CRC so far, big-endian, in whole bytes." },
	{ "hexdigest", hash_hexdigest, METH_NOARGS, "The digest in hex." },
	{ "copy", hash_copy, METH_NOARGS, "Another object in the same state." },
	{ }
};

static PyGetSetDef attributes[] = {
	{ "value", get_value, NULL, "The CRC so far, as an int." },
	{ "name", get_name },
	{ "digest_size", get_digest_size },
	{ "block_size", get_block_size },
	{ }
};

static PyType_Slot slots[] = {
	{ Py_tp_doc, "A running CRC with the interface of hashlib. CRC.new() makes one." },
	{ Py_tp_dealloc, hash_dealloc },
	{ Py_tp_methods, methods },
	{ Py_tp_getset, attributes },
	{ }
};

PyType_Spec hash_spec = {
	.name = "libcrcx.Hash",
	.basicsize = sizeof(struct hash),
	.flags = Py_TPFLAGS_DEFAULT | Py_TPFLAGS_IMMUTABLETYPE | Py_TPFLAGS_DISALLOW_INSTANTIATION,
	.slots = slots,
};
