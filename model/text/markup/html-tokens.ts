/** htmlparser2's tokens, adjusted where libxml2 reads broken markup differently from HTML5. */
import type { TokenizerCallbacks } from "htmlparser2";
import { downcaseText, session, unsupported } from "../../lisp/kernel";
import { holdsRawText } from "./html-elements";

export interface Token {
  kind: "start" | "end" | "text" | "stray" | "raw" | "comment" | "instruction" | "doctype" | "none";
  /** The name of a tag, or the content of anything else. */
  text: string;
  length: number;
  attributes?: [name: string, value?: string][];
  selfClosing?: boolean;
}

const NAME = /^[a-z_:.][\w:.-]*/i;
/** What may be missing from a tag that the end of the document cuts short. */
const ENDINGS = ["", ">", '">', "'>"];

const nameIn = (text: string): string => downcaseText(NAME.exec(text)?.[0] ?? "");

function firstToken(source: string): Token | undefined {
  const { Tokenizer, QuoteType } = require("htmlparser2") as typeof import("htmlparser2");
  const attributes: [string, string?][] = [];
  let [name, value] = ["", ""];
  let token: Token | undefined;
  const emit = (kind: Token["kind"], text: string, last: number, selfClosing?: boolean): void => {
    token ??= { kind, text, length: last + 1, attributes, selfClosing };
    tokenizer.pause();
  };
  const ignore = (): void => undefined;
  const callbacks: TokenizerCallbacks = {
    ontext: (start, end) => start === 0 && emit("text", source.slice(0, end), end - 1),
    onopentagname: (start, end) => (name = nameIn(source.slice(start, end))),
    onattribname: (start, end) => attributes.push([nameIn(source.slice(start, end))]),
    onattribdata: (start, end) => (value += source.slice(start, end)),
    onattribend: (quote) => {
      if (quote !== QuoteType.NoValue) attributes[attributes.length - 1][1] = value;
      value = "";
    },
    onopentagend: (end) => emit("start", name, end),
    onselfclosingtag: (end) => emit("start", name, end, true),
    onclosetag: (start, end) =>
      emit("end", nameIn(source.slice(start, end)), `${source}>`.indexOf(">", end)),
    oncomment: (start, end, closer) =>
      emit(closer > 0 ? "comment" : "none", source.slice(start, end - closer), end),
    ondeclaration: (start, end) => emit("doctype", source.slice(start, end), end),
    onprocessinginstruction: (_, end) => emit("instruction", "", end),
    oncdata: ignore,
    onattribentity: ignore,
    ontextentity: ignore,
    onend: ignore,
  };
  const tokenizer = new Tokenizer({ decodeEntities: false }, callbacks);
  tokenizer.write(source);
  if (!token) tokenizer.end();
  return token;
}

function nextToken(source: string): Token {
  if (/^<\/(?![a-z])/i.test(source)) return { kind: "none", text: "", length: 2 };
  if (/^<(?![a-z/?]|!--|!doctype)/i.test(source)) return { kind: "stray", text: "<", length: 1 };
  if (/^<(?:!---?>|\?(?![a-z]))/i.test(source))
    unsupported("this malformed comment or instruction");
  if (source[0] !== "<") return firstToken(source.split("<", 1)[0]) as Token;
  for (const ending of ENDINGS) {
    const token = firstToken(source + ending);
    if (token && token.kind !== "text") return token;
  }
  return { kind: "none", text: "", length: source.length };
}

/** Each token, and whether it is the last. */
export function* tokensOf(document: string): Generator<[Token, isLast: boolean]> {
  for (let rest = document; rest;) {
    session().tick();
    const token = nextToken(rest);
    rest = rest.slice(token.length);
    if (token.kind === "doctype" && /^<(?:\/|!doctype)/i.test(rest)) {
      unsupported("an end tag or document type straight after a document type");
    }
    yield [token, !rest];
    if (token.kind === "start" && holdsRawText(token.text) && !token.selfClosing) {
      const [text] = rest.split(new RegExp(`</${token.text}`, "i"), 1);
      if (/^<(?:\/|noscript|body|frameset)/i.test(text)) {
        unsupported("a script or style that begins with a tag that might end it");
      }
      rest = rest.slice(text.length);
      if (text) yield [{ kind: "raw", text, length: text.length }, !rest];
    }
  }
}
