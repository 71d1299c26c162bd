// SPDX-License-Identifier: GPL-2.0
/*
 * "crc64(nvme)" as another name for "crc64-nvme". integritysetup turns the first dash of any
 * name into brackets, as it would for "hmac-sha256". A template makes such an algorithm when
 * it is first asked for, so the names cost an idle module next to nothing.
 */
#include <linux/module.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "module.h"

static struct crypto_template *templates;
static unsigned int template_count;

static const struct crcx_entry **entry_of(struct shash_instance *inst)
{
	return shash_instance_ctx(inst);
}

static int instance_init_tfm(struct crypto_shash *tfm)
{
	return crcx_named_init_tfm(tfm, *entry_of(shash_alg_instance(tfm)));
}

static void instance_free(struct shash_instance *inst)
{
	kfree(inst);
}

static int template_create(struct crypto_template *tmpl, struct rtattr **tb)
{
	const char *rest = crypto_attr_alg_name(tb[1]);
	char name[CRYPTO_MAX_ALG_NAME];
	const struct crcx_entry *entry;
	struct shash_instance *inst;
	u32 mask;
	int err;

	err = PTR_ERR_OR_ZERO(rest) ?: crypto_check_attr_type(tb, CRYPTO_ALG_TYPE_SHASH, &mask);
	if (err)
		return err;
	if (tb[2] || snprintf(name, sizeof(name), "%s-%s", tmpl->name, rest) >= sizeof(name))
		return -ENOENT;
	entry = crcx_named_find(name);
	if (!entry)
		return -ENOENT;

	inst = kzalloc(sizeof(*inst) + sizeof(entry), GFP_KERNEL);
	if (!inst)
		return -ENOMEM;
	*entry_of(inst) = entry;
	inst->free = instance_free;
	name[strlen(tmpl->name)] = '(';
	strlcat(name, ")", sizeof(name));
	crcx_named_describe(&inst->alg, name, entry);
	inst->alg.init_tfm = instance_init_tfm;
	err = shash_register_instance(tmpl, inst);
	if (err)
		kfree(inst);
	return err;
}

static bool __init first_of_its_width(const struct crcx_entry *entry)
{
	const struct crcx_entry *earlier = crcx_catalogue;

	while (earlier->model.width != entry->model.width)
		earlier++;
	return earlier == entry;
}

int __init crcx_templates_register(void)
{
	const struct crcx_entry *entry;
	unsigned int count = 0;
	int err;

	crcx_for_each_entry(entry)
		count += first_of_its_width(entry);
	templates = kcalloc(count, sizeof(*templates), GFP_KERNEL | __GFP_NOWARN);
	if (!templates)
		return -ENOMEM;

	crcx_for_each_entry(entry) {
		struct crypto_template *tmpl;

		if (!first_of_its_width(entry))
			continue;
		tmpl = &templates[template_count++];
		snprintf(tmpl->name, sizeof(tmpl->name), "crc%u", entry->model.width);
		tmpl->create = template_create;
		tmpl->module = THIS_MODULE;
	}
	err = crypto_register_templates(templates, template_count);
	if (err)
		kfree(templates);
	return err;
}

void crcx_templates_unregister(void)
{
	crypto_unregister_templates(templates, template_count);
	kfree(templates);
}

/*
 * The kernel asks for "crypto-crc64(nvme)" before it looks for a template. This pattern
 * leaves "crypto-crc32" and the like to the kernel's own modules.
 */
MODULE_ALIAS("crypto-crc[0-9]*(*)");
