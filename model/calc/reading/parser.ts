/** (calc) Formulas: a precedence-climbing parser for the language in force. */
import { session, unsupported, type Value } from "../../lisp/kernel";
import { negateNumber } from "../arithmetic/complex";
import { isNumeric, isVector, make, makeCall } from "../formula";
import { vocabulary } from "../vocabulary/selection";
import { lookUp, type Table } from "../vocabulary/vocabulary";
import { atomReaders, callNamed, variableNamed } from "./atoms";
import {
  readArguments,
  readParenthesized,
  readSubscripts,
  readVector,
  type FormulaSource,
} from "./brackets";
import { grammar, surface } from "./dialects";
import { CLOSER, operatorsOf, type Fixity, type Operator } from "./operators";
import { isRelation, membership, pointSameWay } from "./relations";
import { orFault, Scanner, type SyntaxFault, type Token } from "./scanner";

/** Calc's own name for what a language spells in its way. Of several, the first counts. */
const nameSpelled = (names: Table<string> = {}, written: string): string | undefined =>
  Object.keys(names).find((name) => names[name] === written);

class Parser implements FormulaSource {
  readonly scanner: Scanner;
  private readonly surface = surface();
  private readonly grammar = grammar();
  private readonly vocabulary = vocabulary();
  private readonly operators = operatorsOf(this.vocabulary, this.grammar.operators);

  constructor(text: string) {
    this.scanner = new Scanner(text, this.surface);
  }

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
      const [operator, fixity] = this.operatorAfter(formula);
      if (!operator || operator.precedence < weakest) return formula;
      if (fixity) this.scanner.advance();
      if (operator === CLOSER) return formula;
      if (operator.read) formula = operator.read(this, formula);
      else if (fixity === "postfix") formula = make(operator.head!, formula);
      else formula = this.infixed(operator, formula);
    }
  }

  operand(): Value {
    const { scanner } = this;
    const { token } = scanner;
    const prefix = this.operator("prefix");
    if (prefix) return prefix.read?.(this, 0) ?? this.prefixed(prefix);
    if (token.kind === "name") return this.variableOrCall();
    if (scanner.isAt("(")) return readParenthesized(this);
    if (scanner.isAt("[", "{")) return readVector(this);
    if (scanner.isAt("<")) unsupported("Calc's date forms and nameless functions");
    const atom = atomReaders[token.kind]?.(token, scanner) ?? scanner.fail("Expected a number");
    scanner.advance();
    return atom;
  }

  private operator(fixity: Fixity, { text }: Token = this.scanner.token): Operator | undefined {
    return lookUp(this.operators[fixity], text);
  }

  private startsFactor({ kind, text }: Token): boolean {
    if (text === "[") return !this.surface.bracketsCall;
    return ["number", "name", "dollar", "hash"].includes(kind) || text === "(";
  }

  private startsOperand(token: Token): boolean {
    return (
      this.startsFactor(token) ||
      token.kind === "string" ||
      token.text === "{" ||
      this.operator("prefix", token) !== undefined
    );
  }

  /** The operator that follows `left`. An implicit product has no fixity, as it has no sign. */
  private operatorAfter(left: Value): [Operator?, Fixity?] {
    const { scanner } = this;
    const [infix, postfix] = [this.operator("infix"), this.operator("postfix")];
    if (postfix && !(infix && this.startsOperand(scanner.peek()))) return [postfix, "postfix"];
    if (infix) return [infix, "infix"];
    const startsNextRow = scanner.spacesSeparate && isVector(left) && scanner.isAt("[");
    const multiplies = this.startsFactor(scanner.token) && !this.operator("prefix");
    return multiplies && !startsNextRow ? [this.operators.implicit] : [];
  }

  private infixed({ head, operandPrecedence }: Operator, left: Value): Value {
    if (head === "calcFunc-if") {
      const consequent = this.formula();
      this.scanner.expect(":");
      return make(head, left, consequent, this.formula(operandPrecedence));
    }
    const operands = [left, this.formula(operandPrecedence)];
    return isRelation(head) ? this.chain(head!, operands) : make(head!, ...operands);
  }

  private chain(first: string, operands: Value[]): Value {
    const next = this.operator("infix");
    if (!next?.head || !isRelation(next.head)) return make(first, ...operands);
    this.scanner.advance();
    const extended = (): Value[] => [...operands, this.formula(next.operandPrecedence)];
    if (pointSameWay(first, next.head)) return membership(first, next.head, extended());
    return first === next.head ? this.chain(first, extended()) : this.scanner.fail("Syntax error");
  }

  private prefixed({ head, operandPrecedence }: Operator): Value {
    this.scanner.advance();
    const operand = this.formula(operandPrecedence);
    if (head === undefined) return operand;
    return head === "neg" && isNumeric(operand) ? negateNumber(operand) : make(head, operand);
  }

  private variableOrCall(): Value {
    const { text } = this.scanner.advance();
    const written = this.surface.underscores ? text.replaceAll("#", "_") : text;
    const [open, close] = this.vocabulary.callBrackets ?? ["(", ")"];
    return this.scanner.isAt(open) ? this.call(written, close) : this.variable(written);
  }

  private call(written: string, close: string): Value {
    const special = lookUp(this.grammar.calls, written);
    if (special) return special(this);
    const args = readArguments(this, close);
    const head = lookUp(this.grammar.heads, written);
    if (head) return make(head, ...args);
    const name = nameSpelled(this.vocabulary.functionNames, written);
    return callNamed(name ?? this.surface.functionName?.(written) ?? written, args);
  }

  private variable(written: string): Value {
    const { scanner } = this;
    let variable =
      lookUp(this.grammar.variables, written)?.(this) ??
      variableNamed(nameSpelled(this.vocabulary.variableNames, written) ?? written);
    while (this.surface.bracketSubscripts && scanner.isAt("[")) {
      for (const index of readSubscripts(this)) variable = makeCall("subscr", variable, index);
    }
    return variable;
  }
}

function parse<Result>(text: string, read: (parser: Parser) => Result): Result | SyntaxFault {
  session().loadLibrary("calc-aent");
  return orFault(() => {
    const parser = new Parser(text);
    const result = read(parser);
    return parser.scanner.token.kind === "end" ? result : parser.scanner.fail("Syntax error");
  });
}

export const readFormula = (text: string): Value | SyntaxFault =>
  parse(text, (parser) => parser.formula());

/** Only this reader passes the text through the language's filter. */
export const readFormulas = (text: string): Value[] | SyntaxFault =>
  parse(grammar().filter?.(text) ?? text, (parser) => parser.formulas());
