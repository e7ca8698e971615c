// Fits pages, or parts of them, into a document of their own: its anchors and the addresses of its pictures.
import { extname } from 'node:path';
import { encodePath } from '../files/file-names.js';
import type { Figures } from '../page/page.js';
import type { Pictures } from './picture-folder.js';

/** The fields by which any node of the page model leads somewhere or is led to. */
interface Node {
  type?: string;
  id?: string;
  url?: string;
  children?: Node[];
  blocks?: Node[];
}

/** A copy in which `change` has replaced each object, innermost first. In a list it may give several or none. */
function mapNodes<T>(value: T, change: (node: Node) => Node | Node[]): T {
  if (Array.isArray(value)) {
    return value.flatMap((item) => (Array.isArray(item) ? [mapNodes(item, change)] : mapNodes(item, change))) as T;
  }
  if (typeof value !== 'object' || value === null || value instanceof Map) return value;
  return change(Object.fromEntries(Object.entries(value).map(([key, field]) => [key, mapNodes(field, change)]))) as T;
}

/** The anchors that some blocks have, and those that their links lead to. */
export function anchorsIn(content: unknown): { present: Set<string>; linked: Set<string> } {
  const found = { present: new Set<string>(), linked: new Set<string>() };
  mapNodes(content, (node) => {
    if (node.id !== undefined) found.present.add(node.id);
    if (node.url?.startsWith('#')) found.linked.add(node.url.slice(1));
    return node;
  });
  return found;
}

/** Gives each anchor another name or none. A link to one that has none becomes text. */
export function renameAnchors<T>(content: T, rename: (id: string) => string | undefined): T {
  return mapNodes(content, (node) => {
    if (node.id !== undefined) node.id = rename(node.id);
    if (!node.url?.startsWith('#')) return node;
    const id = rename(node.url.slice(1));
    return id === undefined && node.children ? node.children : { ...node, url: id && `#${id}` };
  });
}

/** Gives the address of a picture in the document, or none to leave it out. */
export type PlacePicture = (path: string, picture: string | Uint8Array) => string | undefined;

/** Gives each image and diagram that the content shows the address that `place` returns, or leaves it out. */
export function placePictures<T>(
  content: T,
  images: ReadonlyMap<string, Uint8Array>,
  figures: Figures | undefined,
  place: PlacePicture,
): T {
  const paths = new Map([...images.keys()].map((path) => [encodePath(path), path]));
  return mapNodes(content, (node) => {
    // What held only a picture that is left out goes with it.
    if (node.type === 'paragraph' && node.children?.length === 0) return [];
    if (node.type === 'section' && node.blocks?.length === 0) return [];
    const { url = '' } = node;
    const picture = figures?.get(url)?.svg ?? images.get(paths.get(url) ?? '');
    if (picture === undefined) return node;
    const address = place(decodeURIComponent(url), picture);
    return address === undefined ? [] : { ...node, url: address };
  });
}

/** Puts pictures into `pictures`, for a folder beside the document. */
export function inFolder(folder: string, pictures: Pictures): PlacePicture {
  return (path, picture) => {
    pictures.set(path, picture);
    return encodePath(`${folder}/${path}`);
  };
}

/** An address that holds the picture itself. */
export function embedded(path: string, picture: string | Uint8Array): string {
  const extension = extname(path).slice(1).toLowerCase();
  const type = { svg: 'svg+xml', jpg: 'jpeg' }[extension] ?? extension;
  return `data:image/${type};base64,${Buffer.from(picture).toString('base64')}`;
}
