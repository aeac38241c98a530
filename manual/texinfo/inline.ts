/** The commands within a line of Texinfo, as Info shows them. */

const GLYPHS: Record<string, string> = {
  result: "⇒",
  error: "error→",
  print: "⊣",
  expansion: "↦",
  equiv: "≡",
  point: "★",
  dots: "…",
  enddots: "…",
  minus: "-",
  tie: " ",
  comma: ",",
  atchar: "@",
  lbracechar: "{",
  rbracechar: "}",
  backslashchar: "\\",
  hashchar: "#",
  ampchar: "&",
};

const QUOTED_IN_PROSE = /^(?:code|samp|kbd|file)$/;

function rendered(command: string, content: string, isExample: boolean): string {
  if (Object.hasOwn(GLYPHS, command)) return GLYPHS[command];
  if (command === "var") return content.toUpperCase();
  if (command === "key") return `<${content}>`;
  if (command === "anchor") return "";
  if (command === "U" && /^[\da-f]{1,5}$/i.test(content)) {
    return String.fromCodePoint(parseInt(content, 16));
  }
  return !isExample && QUOTED_IN_PROSE.test(command) ? `‘${content}’` : content;
}

/** Braces may span lines, so one of these renders all the lines of a file in turn. */
export class Inline {
  private open: { command: string; before: string }[] = [];

  render(line: string, isExample: boolean): string {
    let text = "";
    const close = (): void => {
      const { command, before } = this.open.pop() ?? { command: "", before: "" };
      text = before + rendered(command, text, isExample);
    };
    for (const [token, command, escaped] of line.matchAll(/@([a-zA-Z]+)\{|@([@{} .:*])|[^]/gu)) {
      if (command) {
        this.open.push({ command, before: text });
        text = "";
      } else if (token === "}" && this.open.length > 0) close();
      else text += escaped ? escaped.replace(/[:*]/, "") : token;
    }
    const unclosed = this.open.map(({ command }) => ({ command, before: "" }));
    while (this.open.length > 0) close();
    this.open = line.trim() === "" ? [] : unclosed;
    return text;
  }
}
