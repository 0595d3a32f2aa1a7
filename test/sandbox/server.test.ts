import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { request } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { serve } from "../../src/cli/server";

const folder = mkdtempSync(join(tmpdir(), "ogive-server-"));
const root = join(folder, "site");
let site;

beforeAll(async () => {
  mkdirSync(join(root, "sandbox"), { recursive: true });
  mkdirSync(`${root}-private`);
  for (const file of ["site/sandbox/index.html", "site/functions.json", "site-private/a.txt"]) {
    writeFileSync(join(folder, file), file);
  }
  symlinkSync(`${root}-private`, join(root, "link"), "junction");
  site = await serve(root, { port: 0 });
});

afterAll(async () => {
  await site.close();
  rmSync(folder, { recursive: true });
});

/** `fetch` would tidy the path before it was sent. */
function send(path, options = {}) {
  return new Promise((resolve, reject) => {
    const answered = (response) => resolve(response.resume());
    request(site.origin, { path, ...options }, answered)
      .on("error", reject)
      .end();
  });
}

test.each([
  ["/", 302, { location: "/sandbox/" }],
  ["/sandbox", 302, { location: "/sandbox/" }],
  ["/sandbox/?a=1", 200, { "content-type": "text/html; charset=utf-8" }],
  ["/functions.json", 200, { "access-control-allow-origin": "*" }],
  ["/missing.js", 404, {}],
  ["/../site-private/a.txt", 404, {}],
  ["/%2e%2e%2fsite-private/a.txt", 404, {}],
  ["/link/a.txt", 404, {}],
  ["/%", 404, {}],
  ["/%00", 404, {}],
])("%s is %d", async (path, statusCode, headers) => {
  expect(await send(path)).toMatchObject({ statusCode, headers });
});

test("it answers only reads, and only under its own name", async () => {
  expect((await send("/functions.json", { method: "PUT" })).statusCode).toBe(405);
  expect((await send("/", { headers: { host: "other.invalid" } })).statusCode).toBe(403);
});

test("a port in use is said so", async () => {
  const port = Number(new URL(site.origin).port);
  await expect(serve(root, { port })).rejects.toThrow(`Port ${port} is in use.`);
});
