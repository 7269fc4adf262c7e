// Exact rationals, read and written by the same rules as reglamento.core.numbers.
// The calculator's scripts share one global and may load in any order.
(() => {
  "use strict";

  const MAX_DIGITS = 200;
  const SIGNIFICANT_DIGITS = 28;
  const SHOWN_PLACES = 6;

  const NUMBER = /^([+\-−]?)([0-9.,\s]*[0-9][.,]?)(?:[eE]([+-]?[0-9]{1,2}))?$/;
  const AMBIGUOUS = /^[1-9][0-9]{0,2},[0-9]{3}$/;
  const PLAIN = /^([0-9]*)(?:[.,]([0-9]*))?$/;
  const GROUPED = /^([1-9][0-9]{0,2}([.,\s])[0-9]{3}(?:\2[0-9]{3})*)(?:(?!\2)[.,]([0-9]+))?$/;

  const magnitude = (integer) => (integer < 0n ? -integer : integer);

  function greatestDivisor(a, b) {
    while (b) [a, b] = [b, a % b];
    return magnitude(a);
  }

  class Rational {
    constructor(numerator, denominator = 1n) {
      const divisor = greatestDivisor(numerator, denominator) * (denominator < 0n ? -1n : 1n);
      this.numerator = numerator / divisor;
      this.denominator = denominator / divisor;
    }

    /** From "3/4" or "3", as Python writes a Fraction. */
    static from(text) {
      return new Rational(...String(text).split("/").map(BigInt));
    }

    plus(other) {
      return new Rational(
        this.numerator * other.denominator + other.numerator * this.denominator,
        this.denominator * other.denominator,
      );
    }

    minus(other) {
      return this.plus(other.negated());
    }

    times(other) {
      return new Rational(this.numerator * other.numerator, this.denominator * other.denominator);
    }

    over(other) {
      return new Rational(this.numerator * other.denominator, this.denominator * other.numerator);
    }

    negated() {
      return new Rational(-this.numerator, this.denominator);
    }

    get sign() {
      return Math.sign(Number(this.numerator));
    }

    toString() {
      return `${this.numerator}/${this.denominator}`;
    }
  }

  /** Inputs that cannot be used: why, in Spanish, and which fields are at fault. */
  class Refusal extends Error {
    constructor(message, fields = []) {
      super(message);
      this.fields = fields;
    }
  }

  /** Reads 12.5, 12,5, 1,250.5 or 1.250,5. A lone point is always the decimal mark. */
  function parseNumber(text) {
    if (!text.trim()) throw new Refusal("Falta este dato.");
    if (text.length > MAX_DIGITS) throw new Refusal(`Use a lo sumo ${MAX_DIGITS} cifras.`);
    const number = NUMBER.exec(text.trim());
    if (!number) throw new Refusal("Escriba solo un número, sin la unidad; por ejemplo, 12.5.");
    const [, sign, digits, exponent = "0"] = number;
    if (AMBIGUOUS.test(digits)) {
      const [thousands, decimals] = [digits.replace(",", ""), digits.replace(",", ".")];
      const advice = `escriba ${thousands} si la coma separa miles, o ${decimals} si son decimales`;
      throw new Refusal(`«${digits}» es ambiguo: ${advice}.`);
    }
    const [whole, decimals = ""] = wholeAndDecimals(digits);
    const numerator = BigInt(whole + decimals) * (sign === "" || sign === "+" ? 1n : -1n);
    const shift = BigInt(Number(exponent) - decimals.length);
    return shift < 0n
      ? new Rational(numerator, 10n ** -shift)
      : new Rational(numerator * 10n ** shift);
  }

  function wholeAndDecimals(digits) {
    const plain = PLAIN.exec(digits);
    if (plain) return [plain[1], plain[2]];
    const grouped = GROUPED.exec(digits);
    if (grouped) return [grouped[1].replaceAll(grouped[2], ""), grouped[3]];
    throw new Refusal("Revise los separadores: escriba, por ejemplo, 1250.5 o 1,250.5.");
  }

  /** Plain digits; longer decimals are cut and marked with an ellipsis. */
  function formatNumber(value) {
    const [whole, all] = decimalDigits(magnitude(value.numerator), value.denominator);
    const decimals = all.replace(/0+$/, "");
    const kept = SHOWN_PLACES + (whole === "0" ? decimals.search(/[^0]|$/) : 0);
    const shown = decimals.length > kept ? `${decimals.slice(0, kept)}…` : decimals;
    return `${value.sign < 0 ? "−" : ""}${whole}${shown && "."}${shown}`;
  }

  /** Exact where the decimals end; otherwise rounded to the significant digits. */
  function decimalDigits(numerator, denominator) {
    // A denominator of twos and fives divides a power of ten no higher than its bit length.
    const enough = denominator.toString(2).length;
    const ends = 10n ** BigInt(enough) % denominator === 0n;
    const places = ends ? enough : enough + SIGNIFICANT_DIGITS + 1;
    let scaled = (numerator * 10n ** BigInt(places)) / denominator;
    if (!ends) {
      const step = 10n ** BigInt(String(scaled).length - SIGNIFICANT_DIGITS);
      scaled = ((scaled + step / 2n) / step) * step;
    }
    const digits = String(scaled).padStart(places + 1, "0");
    return [digits.slice(0, -places), digits.slice(-places)];
  }

  Object.assign((window.calculator ??= {}), { Rational, Refusal, parseNumber, formatNumber });
})();
