// Fetches a file's segments, checks their signatures, and says how long that took.
import { createHash } from "node:crypto";
import { writeFileSync } from "node:fs";
import { digestSigning } from "@ndn/packet";
import { fetch } from "@ndn/segmented-object";
import { connect } from "./connect.js";

const [address, name, file] = process.argv.slice(2);
if (!name) {
  console.error("usage: node fetch.js ADDRESS NAME [FILE]");
  process.exit(2);
}

const face = await connect(address);
const start = performance.now();
const content = await fetch(name, { verifier: digestSigning, retxLimit: 5 });
const took = Math.round(performance.now() - start);
face.close();

if (file) {
  writeFileSync(file, content);
}
const sha256 = createHash("sha256").update(content).digest("hex");
console.log(`${content.length} bytes in ${took} ms, SHA-256 ${sha256}`);
