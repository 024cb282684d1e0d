/**
 * The parser of formulas:
 *
 *     equation = sum ["=" sum]            sum    = product {("+" | "-") product}
 *     product  = signed {("*" | "/") signed}     signed = ("+" | "-") signed | power
 *     power    = atom ["^" signed]        atom   = number | name | function "(" sum {"," sum} ")"
 *                                                | "(" sum ")" | "[" sum "," sum "]"
 */
import { withOrigin } from "../ball/autodiff/mod.ts";
import { parseBall } from "../ball/decimal/mod.ts";
import { ballPi } from "../ball/elementary/mod.ts";
import { type Ball, ball } from "../ball/scalar/mod.ts";
import { quote } from "../formats/common/source.ts";
import { InputError } from "../errors.ts";
import { CALLABLE, functionNamed, MODULES, RESERVED } from "./names.ts";
import { Recorder, type Value } from "./recorder.ts";
import { Scanner, type Snippet, type Token } from "./scanner.ts";

/** The deepest nesting of brackets, signs and exponents. */
export const MAX_NESTING = 200;

/** The names of a system, and the recorder of its formulas. */
export class Scope {
  readonly recorder: Recorder = new Recorder();
  readonly names: Map<string, Value> = new Map();

  /** `hint` tells how to declare a name. */
  constructor(readonly hint: string) {}
}

/** Reads formulas from one snippet. Throws `InputError` with the place. */
export class Parser extends Scanner {
  #depth = 0;

  constructor(snippet: Snippet, readonly scope: Scope) {
    super(snippet);
  }

  /** Records an operation, and gives the recorder's errors the place of its token. */
  #record(token: Token, operation: (recorder: Recorder) => Value): Value {
    try {
      return operation(this.scope.recorder);
    } catch (error) {
      throw error instanceof InputError ? this.error(error.message, token) : error;
    }
  }

  /** Reads a symbol that must come next; the empty one is the end. */
  expect(symbol: string): void {
    if (this.accept(symbol)) return;
    const { kind, text } = this.peek();
    let hint = kind !== "symbol" && kind !== "end" || text === "(" ? "write * for a product" : "";
    if (text === ",") hint = "write decimals with a point, and one equation a line";
    if (text === ";") hint = "write one equation a line";
    if (text === "%") hint = "start a comment with #";
    if (/^[⁰¹²³⁴-⁹]$/.test(text)) hint = "write ^ for a power";
    throw this.unexpected(symbol ? `an operator or "${symbol}"` : "an operator", hint);
  }

  /** Reads a name that is about to be declared. */
  newName(): string {
    if (this.peek().kind !== "name") {
      throw this.unexpected(
        "a name",
        this.peek().kind === "number" ? "write decimals with a point" : "",
      );
    }
    const { text } = this.peek();
    if (this.scope.names.has(text)) throw this.error(`${quote(text)} is declared twice`);
    if (RESERVED.includes(text)) throw this.error(`"${text}" is a built-in name`);
    return this.next().text;
  }

  /** Reads the left side minus the right side. */
  equation(): Value {
    const left = this.sum(), token = this.peek();
    if (!this.accept("=")) return left;
    const right = this.sum();
    return this.#record(token, (on): Value => on.apply("sub", left, right));
  }

  /** Reads a formula. */
  sum(): Value {
    return this.#chain({ "+": "add", "-": "sub" }, (): Value => this.#product());
  }

  #product(): Value {
    return this.#chain({ "*": "mul", "/": "div" }, (): Value => this.#signed());
  }

  #chain(operators: Record<string, "add" | "sub" | "mul" | "div">, operand: () => Value): Value {
    let left = operand();
    while (this.peek().kind === "symbol" && operators[this.peek().text]) {
      const token = this.next(), right = operand();
      left = this.#record(token, (on): Value => on.apply(operators[token.text], left, right));
    }
    return left;
  }

  #signed(): Value {
    if (this.#depth++ > MAX_NESTING) throw this.error(`nesting is deeper than ${MAX_NESTING}`);
    const token = this.peek(), isSigned = this.accept("+") || this.accept("-");
    const value = isSigned ? this.#signed() : this.#power();
    this.#depth--;
    return token.text === "-" ? this.#record(token, (on): Value => on.negate(value)) : value;
  }

  #power(): Value {
    const base = this.#atom(), token = this.peek();
    if (!this.accept("^")) return base;
    const exponent = this.#signed();
    return this.#record(token, (on): Value => on.power(base, exponent));
  }

  #until(closing: string): Value {
    const value = this.sum();
    this.expect(closing);
    return value;
  }

  #atom(): Value {
    const token = this.peek();
    if (token.kind === "name") return this.#named(this.next());
    if (token.kind === "number") return this.#number(this.next());
    if (this.accept("(")) return this.#until(")");
    if (!this.accept("[")) throw this.unexpected('a number, a name or "("');
    const lo = this.#until(","), hi = this.#until("]");
    return this.#record(token, (on): Value => on.parameter(lo, hi));
  }

  #number(token: Token): Value {
    const letter = /d/i.exec(token.text)?.[0];
    if (letter && this.scope.names.has(letter)) {
      const choice = `write e for an exponent, or *${letter} for a product`;
      throw this.error(`${quote(token.text)} is ambiguous; ${choice}`, token);
    }
    const value = parseBall(token.text);
    if (value) return withOrigin(value, { decimal: token.text });
    throw this.error(`${quote(token.text)} is past the limits on size, digits or exponent`, token);
  }

  #named(first: Token): Value {
    const isQualified = MODULES.includes(first.text.toLowerCase()) && this.accept(".");
    if (isQualified && this.peek().kind !== "name") throw this.unexpected("a name");
    const token = isQualified ? this.next() : first, name = functionNamed(token.text);
    const declared = isQualified ? undefined : this.scope.names.get(token.text);
    const isCall = this.peek().text === "(";
    if (declared !== undefined && !(name && isCall)) return declared;
    if (token.text.toLowerCase() === "pi" || token.text === "π") return withOrigin(ballPi(), "pi");
    if (isQualified && token.text.toLowerCase() === "e") {
      return this.scope.recorder.call("exp", ball(1));
    }
    if (name) return this.#call(name, token);
    const help = isCall || isQualified
      ? `the functions are ${CALLABLE.join(", ")}`
      : this.scope.hint;
    throw this.error(`unknown name ${quote(token.text)}; ${help}`, token);
  }

  #call(name: typeof CALLABLE[number], token: Token): Value {
    if (!this.accept("(")) throw this.unexpected(`"(" after ${name}`);
    if (name !== "atan2" && name !== "min" && name !== "max") {
      const argument = this.#until(")");
      return this.#record(token, (on): Value => on.call(name, argument));
    }
    let value = this.#until(",");
    do {
      const next = this.sum();
      value = this.#record(token, (on): Value => on.apply(name, value, next));
    } while (name !== "atan2" && this.accept(","));
    if (!this.accept(")")) throw this.unexpected('an operator or ")"');
    return value;
  }

  /** Reads a formula without unknowns or intervals. `role` names it in an error. */
  constant(role: string): Ball {
    const token = this.peek(), value = this.sum();
    if (typeof value === "number") throw this.error(`${role} must be a constant`, token);
    return value;
  }

  /** Reads with `read`, after which the snippet must end. */
  whole<T>(read: (parser: this) => T): T {
    const result = read(this);
    this.expect("");
    return result;
  }
}
