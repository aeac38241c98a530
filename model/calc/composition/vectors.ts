/** (calc) Vector and Matrix Formats */
import { getValue, isSet, memq, sym, withBindings, type Value } from "../../lisp/kernel";
import { isMatrix, partsOf } from "../formula";
import type { Notation } from "./notation";
import { languageName } from "../vocabulary/selection";
import { breakPoint, horizontal, stack, type Composer, type Composition } from "./composition";
import { columnsOf, composeList, elementPrecedence, matrixAlignment, vectorStyle } from "./lists";
import { isText, quoted } from "./strings";

/** Unless `calc-full-vectors` is set, a vector this long shows only its first few and its last. */
const ABBREVIATED_LENGTH = 6;
const SHOWN_FIRST = 3;

const isAbbreviated = (items: Value[]): boolean =>
  items.length >= ABBREVIATED_LENGTH && !isSet("calc-full-vectors");

const hasMatrixBracket = (letter: string): boolean =>
  memq(sym(letter), getValue("calc-matrix-brackets")) !== undefined;

function composeInline(items: Value[], composer: Composer, ellipsis: string): Composition {
  const { open, close, comma, separator } = vectorStyle();
  const precedence = elementPrecedence(items);
  const shown = isAbbreviated(items) ? items.slice(0, SHOWN_FIRST) : items;

  const parts = [composeList(shown, composer, separator, precedence)];
  if (shown !== items) {
    const last = composer.compose(items[items.length - 1], precedence);
    parts.push(comma, ` ${ellipsis}`, comma, " ", breakPoint(composer.level), last);
  }
  return horizontal(open, ...parts, close);
}

function composeOnePerLine(items: Value[], { compose }: Composer, ellipsis?: string): Composition {
  const { open, close, comma } = vectorStyle();
  const precedence = elementPrecedence(items);
  const [first, indent] = [`${open} `, "  "];
  const line = (item: Value, index: number): Composition =>
    horizontal(
      index === 0 ? first : indent,
      withBindings({ "calc-break-vectors": sym("nil") }, () => compose(item, precedence)),
      index < items.length - 1 ? comma : ` ${close}`,
    );
  const lines = items.map(line);
  if (isAbbreviated(items))
    lines.splice(
      SHOWN_FIRST,
      items.length - SHOWN_FIRST - 1,
      (ellipsis === undefined ? `${indent}...` : ` ${ellipsis}`) + comma,
    );
  return horizontal(stack("left", Math.floor((lines.length - 1) / 2), lines));
}

/** The brackets down the left and the right of a matrix, a string a row. */
function matrixEdges(height: number): [string[], string[]] {
  const { open, close, comma } = vectorStyle();
  const [rowOpen, rowClose] = hasMatrixBracket("R") ? [`${open} `, ` ${close}`] : ["", ""];
  const [first, indent, last] = hasMatrixBracket("O")
    ? [`${open} `, "  ", ` ${close}`]
    : ["", "", ""];
  const between = !hasMatrixBracket("C") ? "" : rowOpen ? comma : first && ";";
  const others = (edge: string): string[] => Array<string>(height - 1).fill(edge);
  return [
    [first + rowOpen, ...others(indent + rowOpen)],
    [...others(rowClose + between), rowClose + last],
  ];
}

function composeTable(rows: Value[][], composer: Composer): Composition {
  const { open, close, comma, separator } = vectorStyle();
  const precedence = elementPrecedence(rows[0]);
  if (rows.length === 1) {
    const items = composeList(rows[0], composer, separator, precedence);
    return horizontal(`${open}${open} `, items, ` ${close}${close}`);
  }
  const baseline = Math.floor((rows.length - 1) / 2);
  const columns = withBindings({ "calc-language": sym("flat") }, () =>
    columnsOf(rows).map((column, index) => {
      const gap = index < rows[0].length - 1 ? `${comma || " "} ` : "";
      const cells = column.map((cell) => horizontal(composer.compose(cell, precedence), gap));
      return stack(matrixAlignment(), baseline, cells);
    }),
  );
  const [left, right] = matrixEdges(rows.length);
  return horizontal(stack("left", baseline, left), ...columns, stack("left", baseline, right));
}

export function composeVector(vector: Value, composer: Composer, notation: Notation): Composition {
  // Unusable brackets are refused even where they would not be shown.
  vectorStyle();
  const items = partsOf(vector);
  if (isSet("calc-display-strings") && isText(items)) return quoted(items);
  const rows = isMatrix(vector) ? items.map(partsOf) : undefined;
  const hasRoom = ["nil", "big"].includes(languageName());
  if (items.length > 0 && languageName() !== "flat" && isSet("calc-break-vectors")) {
    return composeOnePerLine(items, composer, notation.ellipsis);
  }

  if (rows && !isAbbreviated(items) && notation.matrix) return notation.matrix(rows, composer);
  if (!rows || !hasRoom || isMatrix(items[0])) {
    return composeInline(items, composer, notation.ellipsis ?? "...");
  }
  return isAbbreviated(items) || isAbbreviated(rows[0])
    ? composeOnePerLine(items, composer)
    : composeTable(rows, composer);
}
