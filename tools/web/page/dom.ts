// SPDX-License-Identifier: GPL-2.0
// Finding and making elements. A string always becomes a text node, and is never read as markup.

export type Child = Node | string;
type Attributes = Record<string, string | number>;

function fill<Made extends Element>(element: Made, attributes: Attributes, children: Child[]): Made {
	for (const [name, value] of Object.entries(attributes))
		element.setAttribute(name, String(value));
	element.append(...children);
	return element;
}

export function html<Tag extends keyof HTMLElementTagNameMap>(tag: Tag, attributes: Attributes = {},
	...children: Child[]): HTMLElementTagNameMap[Tag] {
	return fill(document.createElement(tag), attributes, children);
}

export function svg(tag: keyof SVGElementTagNameMap, attributes: Attributes, ...children: Child[]): SVGElement {
	return fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

export function button(attributes: Attributes, label: Child, action: () => void): HTMLButtonElement {
	const made = html("button", { type: "button", ...attributes }, label);

	made.addEventListener("click", action);
	return made;
}

/** Text for screen readers alone */
export function spoken(text: string): HTMLElement {
	return html("span", { class: "spoken" }, text);
}

/** The element of page.html that `selector` names. Its absence is a bug. */
export function find<Found extends Element>(root: ParentNode, selector: string, type: new () => Found): Found {
	const element = root.querySelector(selector);

	if (!(element instanceof type))
		throw new Error(`the page lacks ${selector}`);
	return element;
}

export function part(root: ParentNode, name: string): HTMLElement {
	return find(root, `[data-part="${name}"]`, HTMLElement);
}
