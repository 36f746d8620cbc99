// A case or a project in an address: #/link/1.<length>.<zlib-compressed JSON in base64url>z
// The length tells a cut-off link from a damaged one; the last letter keeps chat apps from trimming a final - or _.
import { fromBase64 } from "./files.js";

export const LONGEST_LINK = 2000;
export const LARGEST_UNPACKED = 200_000;
const DEEPEST = 12;

/** `kind` is "cut", "damaged", "newer" or "large". */
export class LinkError extends Error {
  constructor(kind) {
    super(`link: ${kind}`);
    this.kind = kind;
  }
}

/** The fragment for a case or a project, or undefined if it is too large to travel as a link. */
export async function encode(content) {
  const json = new Blob([JSON.stringify(content)]);
  if (json.size > LARGEST_UNPACKED) return undefined;
  const packed = await new Response(json.stream().pipeThrough(new CompressionStream("deflate"))).arrayBuffer();
  if (packed.byteLength > LONGEST_LINK) return undefined;
  const base64 = btoa(String.fromCharCode(...new Uint8Array(packed)));
  const body = `${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}z`;
  const fragment = `#/link/1.${body.length}.${body}`;
  return fragment.length > LONGEST_LINK ? undefined : fragment;
}

async function inflate(bytes) {
  const reader = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate")).getReader();
  const chunks = [];
  for (let read, size = 0; !(read = await reader.read()).done; chunks.push(read.value)) {
    if ((size += read.value.length) > LARGEST_UNPACKED) throw new LinkError("large");
  }
  return new Blob(chunks).text();
}

function tooDeep(value, room = DEEPEST) {
  return (
    typeof value === "object" &&
    value !== null &&
    (room === 0 || Object.values(value).some((child) => tooDeep(child, room - 1)))
  );
}

/** `text` is what follows "#/link/". Anything after the stated length, such as a full stop, is ignored. */
export async function decode(text) {
  const [, version, length, body] = /^(\d*)\.?(\d*)\.?(.*)$/s.exec(text);
  if (version && version !== "1") throw new LinkError("newer");
  if (Number(length) > 4 * LONGEST_LINK) throw new LinkError("large");
  if (!body || /^[\w-]*/.exec(body)[0].length < Number(length)) throw new LinkError("cut");
  try {
    const base64 = body
      .slice(0, Number(length) - 1)
      .replaceAll("-", "+")
      .replaceAll("_", "/");
    const content = JSON.parse(await inflate(fromBase64(base64)));
    if (!(content.inputs?.constructor === Object || Array.isArray(content.cases)) || tooDeep(content))
      throw new LinkError("damaged");
    return content;
  } catch (error) {
    throw error instanceof LinkError ? error : new LinkError("damaged");
  }
}
