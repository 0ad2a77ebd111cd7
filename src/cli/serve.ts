import { readdirSync, readFileSync } from "node:fs";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";
import type { Command } from "commander";
import { wholeNumber } from "./arguments.ts";
import type { Context } from "./context.ts";
import { inputError, messages } from "./messages/index.ts";
import { printResult } from "./output.ts";
import { errorCode, fileError } from "./system.ts";
import { withExamples } from "./usage.ts";

const DEFAULT_PORT = 8080;
const LOOPBACK = "127.0.0.1";
const TYPES: Record<string, string> = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css" };

/** The page is read once, so no request ever becomes a path on disk. */
function loadPage(): Map<string, Buffer> {
  const folder = join(import.meta.dirname, "..", "page");
  try {
    return new Map(readdirSync(folder).map((name) => [`/${name}`, readFileSync(join(folder, name))]));
  } catch (error) {
    throw fileError("read", folder, error);
  }
}

function answer(page: Map<string, Buffer>, request: IncomingMessage, response: ServerResponse): void {
  const asked = (request.url ?? "").split("?", 1)[0];
  const path = asked === "/" ? "/index.html" : asked;
  const body = page.get(path);
  if (request.method !== "GET" && request.method !== "HEAD") response.writeHead(405, { allow: "GET, HEAD" }).end();
  else if (!body) response.writeHead(404).end();
  else {
    const type = `${TYPES[extname(path)] ?? "text/plain"}; charset=utf-8`;
    response.writeHead(200, { "content-type": type, "cache-control": "no-cache", "x-content-type-options": "nosniff" });
    response.end(body);
  }
}

async function serve(port: number, context: Context): Promise<void> {
  const page = loadPage();
  const server = createServer((request, response) => answer(page, request, response));
  await new Promise<void>((resolve, reject) => {
    server.on("error", (error) => {
      const busy = errorCode(error) === "EADDRINUSE";
      reject(inputError("port", (m) => (busy ? m.serve.busy(port) : m.serve.refused(port, errorCode(error)))));
    });
    server.listen(port, LOOPBACK, resolve);
  });
  const url = `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`;
  printResult(`${messages[context.language].serve.ready(url)}\n`);
}

export function define(command: Command, context: Context): void {
  withExamples(command, context, ["alu1 serve", "alu1 serve --port 9000"])
    .option("--port <N>", messages[context.language].options.port(DEFAULT_PORT), wholeNumber("--port", 0, 65_535))
    .action(({ port = DEFAULT_PORT }: { port?: number }) => serve(port, context));
}
