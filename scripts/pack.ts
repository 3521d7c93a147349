// Packs the framework as an npm tarball: `deno task pack [NAME [FILE]]`. `deno pack` will not do: it
// misses the modules that are found by scanning, and emits no types for inferred zod schemas.

import { cpSync, existsSync, readdirSync, rmSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import { FRAMEWORK, frameworkImports, frameworkParts, writeImports } from "../cli/vendor.ts";
import project from "../deno.json" with { type: "json" };

/** Run apart from the project, so that the product's lockfile stays free of it. */
const COMPILER = "npm:typescript@5.9.3/tsc";
/** A second copy of these, beside the site's, would break hooks and signals. */
const PEERS = ["preact", "@preact/signals"];
const OWN_ENTRY = /(?<=from |import\()"(topspin\/\w+)"/g;

const imports = Object.entries(frameworkImports());
const asJavaScript = (path: string) => path.replace(/\.tsx?$/, ".js");

async function run(command: string, args: string[], cwd: string): Promise<void> {
  const { success } = await new Deno.Command(command, { args, cwd }).spawn().status;
  if (!success) throw new Error(`Cannot pack: \`${command} ${args.join(" ")}\` failed`);
}

function filesIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => Deno.statSync(join(folder, name)).isFile);
}

/** Deno runs no TypeScript from a package, so all but the templates become JavaScript and types. */
async function compile(source: string, output: string): Promise<void> {
  const isCode = (name: string) => /\.tsx?$/.test(name) && !name.startsWith("templates");
  const names = filesIn(source);
  for (const name of names.filter((name) => !isCode(name))) {
    cpSync(join(source, name), join(output, name));
  }
  const compilerOptions = {
    target: "esnext",
    module: "preserve",
    strict: true,
    jsx: "react-jsx",
    jsxImportSource: "preact",
    noCheck: true,
    declaration: true,
    rewriteRelativeImportExtensions: true,
    outDir: output,
    paths: Object.fromEntries(
      imports.filter(([, path]) => path.startsWith(".")).map(([name, path]) => [name, [path]]),
    ),
  };
  writeJson(join(source, "tsconfig.json"), { compilerOptions, files: names.filter(isCode) });
  writeJson(join(source, "deno.json"), { imports: project.imports });
  await run(Deno.execPath(), ["install", "--quiet", "--node-modules-dir=auto"], source);
  await run(Deno.execPath(), ["run", "--quiet", "--no-config", "-RWE", COMPILER], source);
  for (const name of filesIn(output).filter((name) => /\.(js|d\.ts)$/.test(name))) {
    const toRoot = relative(dirname(name), ".").replaceAll(sep, "/") || ".";
    const code = Deno.readTextFileSync(join(output, name))
      // The package may be given another name, so it cannot import itself by this one.
      .replace(OWN_ENTRY, (_, entry) => `"${toRoot}/${frameworkImports()[entry].slice(2)}"`)
      .replace(/^\/\/ @ts-types.*\n/gm, "")
      .replace(/(?<=(?:from |import\()"\.[^"]+)\.tsx?"/g, '.js"');
    Deno.writeTextFileSync(join(output, name), code);
  }
}

function manifest(name: string): unknown {
  const { version, license, exports } = project;
  const ranges = imports.filter(([, target]) => target.startsWith("npm:"))
    .map(([name, target]) => [name, target.slice(target.lastIndexOf("@") + 1)]);
  return {
    name,
    version,
    license,
    type: "module",
    exports: Object.fromEntries(
      Object.entries(exports).map(([entry, path]) => [entry, {
        types: path.replace(/\.ts$/, ".d.ts"),
        default: asJavaScript(path),
      }]),
    ),
    dependencies: Object.fromEntries(ranges.filter(([name]) => !PEERS.includes(name))),
    peerDependencies: Object.fromEntries(ranges.filter(([name]) => PEERS.includes(name))),
  };
}

function writeJson(file: string, value: unknown): void {
  Deno.writeTextFileSync(file, JSON.stringify(value, null, 2) + "\n");
}

const [name = project.name, file = `dist/${project.name}-${project.version}.tgz`] = Deno.args;
const tarball = resolve(file);
const scratch = Deno.makeTempDirSync({ prefix: "topspin-pack-" });
try {
  const [source, output] = [join(scratch, "source"), join(scratch, "package")];
  for (const part of [...frameworkParts(), "README.md"]) {
    if (!existsSync(join(FRAMEWORK, part))) continue;
    cpSync(join(FRAMEWORK, part), join(source, part), { recursive: true });
  }
  await compile(source, output);
  writeJson(join(output, "package.json"), manifest(name));
  writeImports(output, Object.fromEntries(imports.map(([name, to]) => [name, asJavaScript(to)])));
  Deno.mkdirSync(dirname(tarball), { recursive: true });
  await run("tar", ["-czf", tarball, "package"], scratch);
  console.log(`Wrote ${tarball}`);
} finally {
  rmSync(scratch, { recursive: true });
}
