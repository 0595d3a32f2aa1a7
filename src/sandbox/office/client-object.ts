/** The proxies that Office.js hands out: they queue work, and know only what was loaded. */
import type { Batch, Publish } from "./batch";
import { OfficeError } from "./errors";
import type { SomeMember } from "./members";

interface SomeKind {
  readonly name: string;
  readonly members: object;
}

const objects = new WeakMap<object, ClientObject>();

export class ClientObject {
  readonly proxy: object;
  /** Set when the step that finds it has run. Its target is `undefined` in a null object. */
  private found?: { readonly target: unknown };
  private readonly loaded = new Map<string, unknown>();
  private readonly children = new Map<string, ClientObject>();

  constructor(
    private readonly batch: Batch,
    private readonly context: object,
    private readonly kind: SomeKind,
    target?: unknown,
  ) {
    if (target !== undefined) this.found = { target };
    this.proxy = new Proxy(
      {},
      {
        // Promises, JSON and debuggers probe any object that passes.
        get: (_, key) =>
          typeof key === "symbol" || key === "then" || key === "toJSON" ? undefined : this.get(key),
        set: (_, key, value) => this.set(String(key), value),
      },
    );
    objects.set(this.proxy, this);
  }

  private get target(): unknown {
    if (this.found?.target !== undefined) return this.found.target;
    throw new OfficeError("InvalidObjectPath", `This ${this.kind.name} does not exist.`);
  }

  private get isNull(): boolean {
    return this.found !== undefined && this.found.target === undefined;
  }

  private get members() {
    return this.kind.members as Readonly<Record<string, SomeMember | undefined>>;
  }

  private member(key: string): SomeMember {
    const member = this.members[key];
    const name = `${this.kind.name}.${key}`;
    if (!member) throw new OfficeError("NotImplemented", `The sandbox has no ${name}.`);
    if (!this.batch.host.supports("ExcelApi", member.since)) {
      throw new OfficeError("ApiNotFound", `${name} needs ExcelApi ${member.since}.`);
    }
    return member;
  }

  private get(key: string): unknown {
    if (key === "context") return this.context;
    if (key === "isNullObject") return this.read(key);
    if (key === "load") return (names?: string | string[]) => this.load(names);
    if (key === "untrack") return () => this.proxy;
    const member = this.member(key);
    if (member.role === "action") return (...given: unknown[]) => this.act(member.run, given);
    if (member.role === "method") return (...given: unknown[]) => this.follow(key, given).proxy;
    return member.role === "child" ? this.child(key).proxy : this.read(key);
  }

  private read(key: string): unknown {
    if (this.loaded.has(key)) return this.loaded.get(key);
    const advice = "Load it and await context.sync() before reading it.";
    throw new OfficeError("PropertyNotLoaded", `${this.kind.name}.${key} is not loaded. ${advice}`);
  }

  private set(key: string, value: unknown): true {
    const member = this.member(key);
    if (member.role !== "property" || !member.write) {
      throw new OfficeError("NotImplemented", `The sandbox cannot set ${this.kind.name}.${key}.`);
    }
    this.act(member.write, [structuredClone(value)]);
    return true;
  }

  /** Returns a `ClientResult`. */
  private act(run: (target: unknown, ...given: unknown[]) => unknown, given: unknown[]) {
    const key = `${this.kind.name}'s result`;
    let result = () => this.read(key);
    this.batch.queue(async () => {
      const value = await run(this.target, ...given.map(ClientObject.targetOf));
      return () => (result = () => value);
    }, given);
    return {
      get value() {
        return result();
      },
    };
  }

  private static targetOf(given: unknown): unknown {
    return objects.get(given as object)?.target ?? given;
  }

  private child(key: string): ClientObject {
    const child = this.children.get(key) ?? this.follow(key, []);
    this.children.set(key, child);
    return child;
  }

  private follow(key: string, given: unknown[]): ClientObject {
    const link = this.member(key);
    if (!("find" in link)) throw new OfficeError("InvalidArgument", `${key} is not an object.`);
    const next = new ClientObject(this.batch, this.context, link.kind());
    const mayBeNull = key.endsWith("OrNullObject");
    this.batch.queue(async () => {
      const staysNull = this.isNull && (mayBeNull || link.role === "child");
      const target = staysNull
        ? undefined
        : await link.find(this.target, ...given.map(ClientObject.targetOf));
      if (target === undefined && !mayBeNull && !staysNull) {
        throw new OfficeError("ItemNotFound", "The requested resource doesn't exist.");
      }
      next.found = { target };
      return () => next.loaded.set("isNullObject", target === undefined);
    }, given);
    return next;
  }

  private load(names: string | string[] = []): object {
    const paths = [names].flat().flatMap((list) => list.split(","));
    const steps = paths.map((path) => path.trim().split("/"));
    this.batch.queue(() => this.fetch(steps), names);
    return this.proxy;
  }

  /** Reads now, and returns the way to show what was read. */
  private async fetch(paths: readonly string[][]): Promise<Publish> {
    if (this.isNull) return undefined;
    const publishers: Publish[] = [];
    for (const [key, below] of this.byMember(paths)) {
      publishers.push(...(await this.fetchMember(key, below)));
    }
    return () => publishers.forEach((publish) => publish?.());
  }

  private async fetchMember(key: string, below: string[][]): Promise<Publish[]> {
    const member = this.member(key);
    if (member.role === "property" && member.read) {
      const value = await member.read(this.target);
      return [() => this.loaded.set(key, value)];
    }
    if (member.role !== "child" && member.role !== "items") {
      throw new OfficeError("NotImplemented", `The sandbox cannot load ${this.kind.name}.${key}.`);
    }
    const make = (target: unknown) =>
      new ClientObject(this.batch, this.context, member.kind(), target);
    if (member.role === "child") {
      const child = this.children.get(key) ?? make(undefined);
      child.found ??= { target: member.find(this.target) };
      this.children.set(key, child);
      return [await child.fetch(below)];
    }
    const list = (member.find(this.target) as unknown[]).map(make);
    const proxies = list.map(({ proxy }) => proxy);
    const publishers = await Promise.all(list.map((item) => item.fetch(below)));
    return [...publishers, () => this.loaded.set(key, proxies)];
  }

  /** Groups paths by their first step. No path at all means every plain property. */
  private byMember(paths: readonly string[][]): Map<string, string[][]> {
    if (this.members.items) {
      const below = paths.map((path) => (path[0] === "items" ? path.slice(1) : path));
      return new Map([["items", below.filter(({ length }) => length > 0)]]);
    }
    const plain = Object.entries(this.members).flatMap(([key, member]) =>
      member?.role === "property" && member.read ? [[key]] : [],
    );
    const groups = new Map<string, string[][]>();
    for (const [key, ...rest] of paths.length > 0 ? paths : plain) {
      groups.set(key, [...(groups.get(key) ?? []), ...(rest.length > 0 ? [rest] : [])]);
    }
    return groups;
  }
}
