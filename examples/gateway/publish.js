// Serves a file in segments until it is stopped.
import { readFileSync } from "node:fs";
import { enableNfdPrefixReg } from "@ndn/nfdmgmt";
import { BufferChunkSource, serve } from "@ndn/segmented-object";
import { connect } from "./connect.js";

const [address, name, file] = process.argv.slice(2);
if (!file) {
  console.error("usage: node publish.js ADDRESS NAME FILE");
  process.exit(2);
}

const segments = new BufferChunkSource(readFileSync(file), { chunkSize: 8000 });
enableNfdPrefixReg(await connect(address));
serve(name, segments, { freshnessPeriod: 60_000 });
console.error(`serving ${file} as ${name}`);
