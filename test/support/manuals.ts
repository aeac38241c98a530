/** An Info manual, from each node's text. A name such as "Lists/Maps" has the node above it first. */
export const info = (nodes, name = "mine") =>
  `This is ${name}.info.\n${Object.entries({ Top: "", ...nodes })
    .map(([path, text]) => {
      const [node, up = node === "Top" ? "(dir)" : "Top"] = path.split("/").reverse();
      return `\x1f\nFile: ${name}.info,  Node: ${node},  Up: ${up}\n\n${text}\n`;
    })
    .join("")}\x1f\nTag Table:\n\x1f\nEnd Tag Table\n`;

/** As Info indents an example. */
export const example = (text) => text.replace(/^(?=.)/gm, "     ");
