/** Serves one folder's files, and nothing outside it, to this machine alone. */
import { readFile, realpath } from "node:fs/promises";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import { createServer as createSecureServer, type ServerOptions } from "node:https";
import type { AddressInfo } from "node:net";
import { extname, join, sep } from "node:path";

export interface ServeOptions {
  /** 0 takes any free port. */
  readonly port: number;
  /** Where "/" leads. */
  readonly home?: string;
  /** A certificate and its key. Excel loads an add-in over HTTPS only. */
  readonly https?: ServerOptions;
}

export interface Served {
  /** With no closing slash: "http://127.0.0.1:3000". */
  readonly origin: string;
  close(): Promise<void>;
}

const LOOPBACK = "127.0.0.1";
/** Another site can point its own name at the loopback address. It gets no answer. */
const OWN_NAMES = /^(localhost|127\.0\.0\.1)(:\d+)?$/i;

const CONTENT_TYPES: Readonly<Record<string, string>> = {
  ".css": "text/css; charset=utf-8",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json; charset=utf-8",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".xml": "application/xml; charset=utf-8",
};

export async function serve(folder: string, options: ServeOptions): Promise<Served> {
  const { port, https, home = "/sandbox/" } = options;
  const root = await realpath(folder);
  const listener = (request: IncomingMessage, response: ServerResponse) =>
    void answer(request, response, root, home);
  const server = https ? createSecureServer(https, listener) : createServer(listener);
  await new Promise<void>((resolve, reject) => {
    server.once("error", (error) => reject(explain(error, port))).listen(port, LOOPBACK, resolve);
  });
  const bound = (server.address() as AddressInfo).port;
  return {
    origin: https ? `https://localhost:${bound}` : `http://${LOOPBACK}:${bound}`,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}

function explain(error: NodeJS.ErrnoException, port: number): Error {
  const cause = { EADDRINUSE: "is in use", EACCES: "is not open to this user" }[error.code ?? ""];
  if (!cause) return error;
  return Object.assign(new Error(`Port ${port} ${cause}.`), { code: error.code });
}

async function answer(
  { method, headers, url = "/" }: IncomingMessage,
  response: ServerResponse,
  root: string,
  home: string,
): Promise<void> {
  const end = (status: number, fields = {}, body?: Buffer) =>
    void response.writeHead(status, fields).end(body);
  const [path] = url.split("?");
  if (!OWN_NAMES.test(headers.host ?? "")) return end(403);
  if (method !== "GET" && method !== "HEAD") return end(405, { Allow: "GET, HEAD" });
  if (path !== home && (path === "/" || `${path}/` === home)) return end(302, { Location: home });

  const name = path.endsWith("/") ? `${path}index.html` : path;
  const body = await readInside(root, name).catch(() => undefined);
  if (!body) return end(404);
  const fields = {
    "Content-Type": CONTENT_TYPES[extname(name)] ?? "application/octet-stream",
    "Cache-Control": "no-cache",
    "X-Content-Type-Options": "nosniff",
    // Excel on the web fetches this from a page of its own.
    ...(name === "/functions.json" && { "Access-Control-Allow-Origin": "*" }),
  };
  end(200, fields, body);
}

async function readInside(root: string, name: string): Promise<Buffer | undefined> {
  const file = await realpath(join(root, decodeURIComponent(name)));
  return file.startsWith(root + sep) ? readFile(file) : undefined;
}
