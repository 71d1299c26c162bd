// SPDX-License-Identifier: GPL-2.0
/* A hash that never looks at its message. Timing it shows what AF_ALG itself costs. */
#include <crypto/internal/hash.h>
#include <linux/module.h>

#define NULL_DIGEST_SIZE 4

static int null_init(struct shash_desc *desc)
{
	return 0;
}

static int null_update(struct shash_desc *desc, const u8 *data, unsigned int len)
{
	return 0;
}

static int null_final(struct shash_desc *desc, u8 *out)
{
	memset(out, 0, NULL_DIGEST_SIZE);
	return 0;
}

static struct shash_alg null_alg = {
	.init = null_init,
	.update = null_update,
	.final = null_final,
	.digestsize = NULL_DIGEST_SIZE,
	.base.cra_name = "crcx-null",
	.base.cra_driver_name = "crcx-null",
	.base.cra_blocksize = 1,
	.base.cra_module = THIS_MODULE,
};

static int __init null_load(void)
{
	return crypto_register_shash(&null_alg);
}

static void __exit null_unload(void)
{
	crypto_unregister_shash(&null_alg);
}

module_init(null_load);
module_exit(null_unload);

MODULE_DESCRIPTION("A hash that does nothing, for crcx's benchmark");
MODULE_LICENSE("GPL");
