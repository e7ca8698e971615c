declare const brand: unique symbol;

/**
 * Markup that is safe to write. A plain string is not one, so the compiler refuses source text that has not gone through
 * `escapeHtml`. Pages are strings because building and walking a tree for each took a fifth of a site's time.
 */
export type Html = string & { readonly [brand]: true };

/** `true` writes the name alone, and `false` or `undefined` leaves the attribute out. */
export type HtmlAttributes = Record<string, string | number | boolean | undefined>;

const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '"': '&quot;',
  "'": '&#x27;',
  '`': '&#x60;',
  '\0': '&#x0;',
};

const entityOf = (character: string): string => ENTITIES[character];

export const NOTHING = trusted('');

/** The one way past the escaping: for markup that we or a library have made. */
export function trusted(markup: string): Html {
  return markup as Html;
}

export function escapeHtml(text: string): Html {
  return trusted(/[&<]/.test(text) ? text.replace(/[&<]/g, entityOf) : text);
}

export function element(name: string, attributes: HtmlAttributes, ...content: Html[]): Html {
  return trusted(`${startTag(name, attributes)}${concat(content)}</${name}>`);
}

/** Alone, it is an element that has no end tag, such as `<meta>`. */
export function startTag(name: string, attributes: HtmlAttributes): Html {
  let tag = `<${name}`;
  for (const key in attributes) {
    const value = attributes[key];
    if (value === true) tag += ` ${key}`;
    else if (value !== undefined && value !== false) tag += ` ${key}="${escapeValue(String(value))}"`;
  }
  return trusted(`${tag}>`);
}

export function concat(pieces: readonly Html[]): Html {
  let markup = '';
  for (const piece of pieces) markup += piece;
  return trusted(markup);
}

function escapeValue(value: string): string {
  return /[&"'`\0]/.test(value) ? value.replace(/[&"'`\0]/g, entityOf) : value;
}
