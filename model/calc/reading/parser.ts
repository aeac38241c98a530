/** (calc) Formulas: a precedence-climbing parser for the normal language. */
import { isCommonNotation } from "./common-notation";
import { session, unsupported, wrongType, type Value } from "../../lisp/kernel";
import { negateNumber } from "../arithmetic/complex";
import { CLOSED_ABOVE, CLOSED_BELOW, makeInterval } from "../arithmetic/forms";
import { isAngle, isNumeric, isObject, isVector, make, makeCall } from "../formula";
import { normal } from "../vocabulary/normal";
import { isNormalFamily, languageName, vocabulary } from "../vocabulary/selection";
import { atomReaders, callNamed, variableNamed } from "./atoms";
import {
  enclosed,
  expectCloser,
  readParenthesized,
  readVector,
  type FormulaSource,
} from "./brackets";
import {
  infixOperators,
  postfixOperators,
  prefixOperators,
  product,
  RELATION,
  type Operator,
} from "./operators";
import { orFault, Scanner, type SyntaxFault, type Token } from "./scanner";

const startsImplicitFactor = ({ kind, text }: Token): boolean =>
  ["number", "name", "dollar", "hash"].includes(kind) || text === "(" || text === "[";

const startsOperand = (token: Token): boolean =>
  startsImplicitFactor(token) ||
  token.kind === "string" ||
  token.text === "{" ||
  prefixOperators.has(token.text);

const isAscending = ({ head }: Operator): boolean => /-(lt|leq)$/.test(head);
const isDescending = ({ head }: Operator): boolean => /-(gt|geq)$/.test(head);
const admitsEquality = ({ head }: Operator): boolean => /-(leq|geq)$/.test(head);

/** `a < x <= b` says that x lies in an interval. */
function membership(lower: Operator, upper: Operator, [low, value, high]: Value[]): Value {
  const mask =
    (admitsEquality(lower) ? CLOSED_BELOW : 0) + (admitsEquality(upper) ? CLOSED_ABOVE : 0);
  const unreal = [low, high].find(
    (limit) => (isObject(limit) && !isAngle(limit)) || isVector(limit),
  );
  if (unreal) wrongType("realp", unreal);
  return makeCall("in", value, makeInterval(mask, low, high));
}

class Parser implements FormulaSource {
  constructor(readonly scanner: Scanner) {}

  formulas(): Value[] {
    const formulas = [this.formula()];
    while (this.scanner.isAt(",")) {
      this.scanner.advance();
      formulas.push(this.formula());
    }
    return formulas;
  }

  formula(weakest = 0): Value {
    let formula = this.operand();
    for (;;) {
      const extended = this.extend(formula, weakest);
      if (extended === undefined) return formula;
      formula = extended;
    }
  }

  /** Applies the next operator to `left`, if there is one and it binds tightly enough. */
  private extend(left: Value, weakest: number): Value | undefined {
    const { scanner } = this;
    const { token } = scanner;
    const infix = token.text === "*" ? product() : infixOperators.get(token.text);
    const postfix = postfixOperators.get(token.text);
    const isPostfix = postfix && !(infix && startsOperand(scanner.peek()));
    const written = isPostfix ? postfix : infix;
    const startsNextRow = scanner.spacesSeparate && isVector(left) && scanner.isAt("[");
    const operator =
      written ?? (startsImplicitFactor(token) && !startsNextRow ? product() : undefined);
    if (!operator || operator.precedence < weakest) return undefined;
    if (written) scanner.advance();
    if (isPostfix) return make(operator.head, left);
    if (token.text === "?") return this.conditional(operator, left);
    const right = this.formula(operator.operandPrecedence);
    return operator.precedence === RELATION
      ? this.chain(operator, [left, right])
      : make(operator.head, left, right);
  }

  private conditional({ head, operandPrecedence }: Operator, test: Value): Value {
    const consequent = this.formula();
    if (!this.scanner.isAt(":")) this.scanner.fail("Expected `:'");
    this.scanner.advance();
    return make(head, test, consequent, this.formula(operandPrecedence));
  }

  /** (calc) Logical Operations: relations in a row must be alike, or point the same way. */
  private chain(first: Operator, operands: Value[]): Value {
    const next = infixOperators.get(this.scanner.token.text);
    if (next?.precedence !== RELATION) return make(first.head, ...operands);
    this.scanner.advance();
    const extended = (): Value[] => [...operands, this.formula(next.operandPrecedence)];
    if (isAscending(first) && isAscending(next)) return membership(first, next, extended());
    if (isDescending(first) && isDescending(next))
      return membership(next, first, extended().reverse());
    return first.head === next.head
      ? this.chain(first, extended())
      : this.scanner.fail("Syntax error");
  }

  private operand(): Value {
    const { scanner } = this;
    const { token } = scanner;
    const prefix = prefixOperators.get(token.text);
    if (prefix) return this.prefixed(prefix);
    if (token.kind === "name") return this.variableOrCall();
    if (scanner.isAt("(")) return readParenthesized(this);
    if (scanner.isAt("[", "{")) return readVector(this);
    if (scanner.isAt("<")) unsupported("Calc's date forms and nameless functions");
    const atom = atomReaders[token.kind]?.(token, scanner) ?? scanner.fail("Expected a number");
    scanner.advance();
    return atom;
  }

  private prefixed({ head, operandPrecedence }: Operator): Value {
    this.scanner.advance();
    const operand = this.formula(operandPrecedence);
    if (head === "+") return operand;
    return head === "neg" && isNumeric(operand) ? negateNumber(operand) : make(head, operand);
  }

  private variableOrCall(): Value {
    const { scanner } = this;
    const name = scanner.advance().text;
    if (!scanner.isAt("(")) return variableNamed(name);
    // Inside a spaced vector, a space right after the parenthesis still counts as a separator.
    const next = scanner.peek();
    if (next.kind === "space") scanner.fail("Expected a number", next.start);
    return enclosed(scanner, () => {
      const args = scanner.isAtCloser(")") ? [] : this.formulas();
      expectCloser(scanner, ")");
      return callNamed(name, args);
    });
  }
}

function parse<Result>(text: string, read: (parser: Parser) => Result): Result | SyntaxFault {
  session().loadLibrary("calc-aent");
  const readsAsNormal = isNormalFamily() || languageName() === "unform";
  const isOwn = readsAsNormal && vocabulary() === normal;
  if (!isOwn && !isCommonNotation(text, languageName()))
    unsupported("reading a Calc language other than the normal one");
  return orFault(() => {
    const scanner = new Scanner(text);
    const result = read(new Parser(scanner));
    return scanner.token.kind === "end" ? result : scanner.fail("Syntax error");
  });
}

export const readFormula = (text: string): Value | SyntaxFault =>
  parse(text, (parser) => parser.formula());

export const readFormulas = (text: string): Value[] | SyntaxFault =>
  parse(text, (parser) => parser.formulas());
