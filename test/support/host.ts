import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { onTestFinished } from "vitest";
import { dist } from "./cli.ts";

const TYPES = { ".js": "text/javascript", ".css": "text/css", ".html": "text/html" };

/**
 * Serves the built page for one test, as someone else's site would, and gives the address of `page`.
 * Only `folder` has the files, and `edit(text, fileName)` is applied to each.
 */
export async function host(page, { folder = "/", edit = (text) => text, headers = {} } = {}) {
  const server = createServer(({ url }, response) => {
    const name = url.startsWith(folder) ? url.slice(folder.length) || "index.html" : "";
    if (!/^[\w.-]+$/.test(name)) return response.writeHead(404).end();
    const text = edit(readFileSync(join(dist, "page", name), "utf8"), name);
    response.writeHead(200, { "content-type": TYPES[extname(name)], ...headers }).end(text);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  return `http://127.0.0.1:${server.address().port}${folder}${page}`;
}
