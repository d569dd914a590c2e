// Bundles the playground's page. The bundle ships without the packages in it, so their notices go beside it.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";

const outdir = "dist/page";

const { metafile } = await build({
  entryPoints: ["main.ts", "main.css", "index.html"].map((name) => `playground/page/${name}`),
  loader: { ".html": "copy", ".woff2": "dataurl" },
  bundle: true,
  format: "esm",
  minify: true,
  metafile: true,
  logLevel: "warning",
  outdir,
});

/** @param {string} folder */
function noticeOf(folder) {
  const { name, license, homepage = "" } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice)/i.test(file));
  const texts = files.map((file) => readFileSync(join(folder, file), "utf8"));
  return [`===== ${name} (${license}) =====\n${homepage}`, ...texts].join("\n\n");
}

const packages = Object.keys(metafile.inputs).flatMap(
  (path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? [],
);
writeFileSync(join(outdir, "NOTICES.txt"), [...new Set(packages)].sort().map(noticeOf).join("\n\n"));
