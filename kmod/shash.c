// SPDX-License-Identifier: GPL-2.0
/* The operations that every algorithm shares. */
#define pr_fmt(fmt) KBUILD_MODNAME ": " fmt

#include <linux/module.h>
#include <linux/string.h>

#include "module.h"

#define CRCX_PRIORITY 200

static struct crcx_u128 *reg_of(struct shash_desc *desc)
{
	return shash_desc_ctx(desc);
}

static int crcx_shash_init(struct shash_desc *desc)
{
	*reg_of(desc) = crcx_of(desc->tfm)->start;
	return 0;
}

static int crcx_shash_update(struct shash_desc *desc, const u8 *data, unsigned int len)
{
	*reg_of(desc) = crcx_fpu_update(crcx_of(desc->tfm), *reg_of(desc), data, len);
	return 0;
}

static int crcx_shash_final(struct shash_desc *desc, u8 *out)
{
	const struct crcx *crc = crcx_of(desc->tfm);
	unsigned int size = crcx_digest_size(&crc->model);
	unsigned int padding = crypto_shash_digestsize(desc->tfm) - size;

	u128_put_be(crcx_final(crc, *reg_of(desc)), out, size);
	if (padding)
		memset(out + size, 0, padding);
	return 0;
}

static int crcx_shash_finup(struct shash_desc *desc, const u8 *data, unsigned int len, u8 *out)
{
	crcx_shash_update(desc, data, len);
	return crcx_shash_final(desc, out);
}

static int crcx_shash_digest(struct shash_desc *desc, const u8 *data, unsigned int len, u8 *out)
{
	crcx_shash_init(desc);
	return crcx_shash_finup(desc, data, len, out);
}

void crcx_shash_describe(struct shash_alg *alg, const char *name, unsigned int digest_size)
{
	alg->init = crcx_shash_init;
	alg->update = crcx_shash_update;
	alg->final = crcx_shash_final;
	alg->finup = crcx_shash_finup;
	alg->digest = crcx_shash_digest;
	/* The register is the whole state, so the default export and import copy just that. */
	alg->descsize = sizeof(struct crcx_u128);
	alg->digestsize = digest_size;

	strscpy(alg->base.cra_name, name, sizeof(alg->base.cra_name));
	snprintf(alg->base.cra_driver_name, sizeof(alg->base.cra_driver_name),
		 "%s" CRCX_DRIVER_SUFFIX, name);
	alg->base.cra_priority = CRCX_PRIORITY;
	alg->base.cra_blocksize = 1;
	alg->base.cra_ctxsize = sizeof(struct crcx);
	alg->base.cra_module = THIS_MODULE;
}

int __init crcx_shash_register(struct shash_alg *alg)
{
	int err = crypto_register_shash(alg);

	if (err)
		pr_err("%s: cannot register it: %pe\n", alg->base.cra_name, ERR_PTR(err));
	return err;
}
