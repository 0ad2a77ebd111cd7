import type { Figure } from "../layout.ts";

/** 288 dots an inch. */
const PIXELS_PER_POINT = 4;

/** Word before 2016 shows no SVG. Gives nothing where a content policy or a privacy setting forbids the drawing. */
export async function pngOf({ svg, width, height }: Figure): Promise<Uint8Array | undefined> {
  const image = new Image();
  const canvas = document.createElement("canvas");
  canvas.width = Math.ceil(width * PIXELS_PER_POINT);
  canvas.height = Math.ceil(height * PIXELS_PER_POINT);
  try {
    // The page asks its host to allow `data:` pictures, but not `blob:` ones.
    image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
    await image.decode();
    canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
    const png = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
    return png ? new Uint8Array(await png.arrayBuffer()) : undefined;
  } catch {
    return undefined;
  }
}
