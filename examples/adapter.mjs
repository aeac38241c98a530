// An adapter for the line protocol. The model stands in for your implementation.
import { stdin, stdout } from "node:process";
import { createInterface } from "node:readline";
import { createEditor } from "elisp-conformance";

for await (const line of createInterface({ input: stdin })) {
  const { id, forms } = JSON.parse(line);
  const reply = (fields) => stdout.write(`\n${JSON.stringify({ id, ...fields })}\n`);
  if (forms) {
    const editor = createEditor({ lossless: true });
    for (const form of forms) reply(editor.evaluate(form)); // { value } or { signal }
    reply({ done: true, reusable: true });
  } else {
    reply({ protocol: 1, version: "1.0", edition: 30, capabilities: ["calc", "files"] });
  }
}
