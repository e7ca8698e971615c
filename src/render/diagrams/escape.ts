const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

// eslint-disable-next-line no-control-regex -- XML has no way to write these characters
const UNWRITABLE = /[\0-\x08\v\f\x0e-\x1f\ufffe\uffff\p{Surrogate}]/gu;

/** False for printable ASCII without `&`, `<`, `>` and `"`, which is nearly all source text. */
export function mayNeedEscaping(text: string): boolean {
  return /[^\t !#-%'-;=?-~]/.test(text);
}

/** For text between tags, in HTML and XML alike. */
export function escapeText(text: string): string {
  if (!mayNeedEscaping(text)) return text;
  return text.replace(/[&<>]/g, (character) => ENTITIES[character]).replace(UNWRITABLE, '\ufffd');
}

/** For a value between double quotes. */
export function escapeAttribute(value: string): string {
  return mayNeedEscaping(value) ? escapeText(value).replaceAll('"', ENTITIES['"']) : value;
}
