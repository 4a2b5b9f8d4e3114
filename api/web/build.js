// Builds the bundles of the plan page and of the workspace, which Go embeds.
// With --check it writes nothing, and fails if a file is out of date.
import { readdir, readFile, writeFile } from "node:fs/promises";
import process from "node:process";
import { build } from "esbuild";

/** The licences of the packages that went into a bundle. */
async function licences(metafile) {
  const packages = new Set(Object.keys(metafile.inputs).flatMap((path) => /node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []));
  const texts = [];
  for (const folder of [...packages].sort()) {
    const file = (await readdir(folder)).find((name) => /^licen[cs]e/i.test(name));
    if (!file) throw new Error(`${folder} has no licence file`);
    texts.push(`${folder.replace("node_modules/", "")}\n\n${(await readFile(`${folder}/${file}`, "utf8")).replaceAll("\r\n", "\n").trim()}\n`);
  }
  return texts.join("\n");
}

async function bundle(entry, folder) {
  const { outputFiles, metafile } = await build({
    entryPoints: [entry],
    outfile: "bundle.min.js",
    bundle: true,
    minify: true,
    target: ["es2022", "safari15"],
    legalComments: "none",
    preserveSymlinks: true,
    metafile: true,
    write: false,
  });
  const text = (extension) => outputFiles.find(({ path }) => path.endsWith(extension)).text;
  const notices = await licences(metafile);
  // Every page is a copy of its libraries, so every page carries their licences.
  const script = `/*! This script includes these libraries.\n\n${notices}*/\n${text(".js")}`;
  return { notices, files: { [`${folder}/bundle.min.js`]: script, [`${folder}/bundle.min.css`]: text(".css") } };
}

const viewer = await bundle("src/viewer/main.tsx", "../viewer/assets");
const workspace = await bundle("src/workspace/main.tsx", "../httpapi/assets");
// The workspace includes all that the plan page does.
const files = { ...viewer.files, ...workspace.files, "../httpapi/assets/LICENSES.txt": workspace.notices };
for (const [path, text] of Object.entries(files)) {
  if (!process.argv.includes("--check")) {
    await writeFile(path, text);
  } else if (text !== (await readFile(path, "utf8"))) {
    process.stderr.write(`${path} does not match its sources; run \`make generate-web\`.\n`);
    process.exitCode = 1;
  }
}
