// A worked step as MathML. Browsers never break a formula, so each line is a row of short ones.
(() => {
  "use strict";

  const calculator = (window.calculator ??= {});

  const MATHML = "http://www.w3.org/1998/Math/MathML";
  const SIGNS = { "-": "−", "*": "×", "<=": "≤", ">=": "≥" };
  const CALLS = { max: "máx", min: "mín" };
  // In amounts. A fraction cannot break, and one that is wider would not fit a phone.
  const WIDEST_FRACTION = 2;
  const [SUM, PRODUCT, ATOM] = [0, 1, 2];

  function node(tag, children = [], attributes = {}) {
    const element = document.createElementNS(MATHML, tag);
    for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
    element.append(...[children].flat());
    return element;
  }

  /** A line may break before any of these, and prefers to before a loose one. */
  function infix(sign) {
    const loose = sign === "*" || sign === "÷" ? {} : { "data-loose": "" };
    return node("mo", SIGNS[sign] ?? sign, { form: "infix", ...loose });
  }

  const tight = (sign, size) =>
    node("mo", sign, { stretchy: "false", lspace: "0", rspace: "0", ...size });

  function enclosed(open, inner, close) {
    const tall = inner.some((part) => part.localName === "mfrac");
    const size = tall ? { stretchy: "true", symmetric: "true", minsize: "2.1em" } : {};
    for (const part of inner) part.removeAttribute("data-loose");
    return [tight(open, size), ...inner, tight(close, size)];
  }

  const digitsOf = ({ value, unit }) =>
    calculator.formatNumber(value.over(calculator.Rational.from(unit.factor)));

  function binding(term) {
    if (term.type === "amount") return term.value.sign < 0 ? SUM : ATOM;
    if (term.operator === "+" || term.operator === "-") return SUM;
    return term.operator === "*" || term.operator === "/" ? PRODUCT : ATOM;
  }

  function operand(term, least) {
    return binding(term) < least ? enclosed("(", write(term), ")") : write(term);
  }

  function write(term) {
    const { type, operator, left, right } = term;
    if (type === "amount") {
      const unit = term.unit.text ? [node("mtext", `\u00a0${term.unit.text}`)] : [];
      return [node("mn", digitsOf(term)), ...unit];
    }
    if (type === "unary") {
      if (operator === "abs") return enclosed("|", write(term.operand), "|");
      return [tight(SIGNS["-"]), ...operand(term.operand, ATOM)];
    }
    if (operator in CALLS) {
      return [node("mtext", CALLS[operator]), ...enclosed("(", listed(term, operator), ")")];
    }
    if (operator === "/") return fraction(left, right);
    const [leastLeft, leastRight] =
      operator === "*" ? [PRODUCT, PRODUCT] : [SUM, binding(term) === SUM ? PRODUCT : SUM];
    return [...operand(left, leastLeft), infix(operator), ...operand(right, leastRight)];
  }

  /** The largest of three is máx(a; b; c), not máx(máx(a; b); c). */
  function listed(term, operator) {
    if (term.operator !== operator) return write(term);
    const separator = node("mo", ";", { form: "infix", lspace: "0" });
    return [...listed(term.left, operator), separator, ...write(term.right)];
  }

  function amountsIn(term) {
    if (term.type === "amount") return 1;
    return term.operand ? amountsIn(term.operand) : amountsIn(term.left) + amountsIn(term.right);
  }

  function fraction(above, below) {
    if (above.operator === "*") {
      // The law prints a × b / c as a times the fraction b/c.
      const right = { type: "binary", operator: "/", left: above.right, right: below };
      return write({ ...above, right });
    }
    if (Math.max(amountsIn(above), amountsIn(below)) > WIDEST_FRACTION) {
      return [...operand(above, PRODUCT), infix("÷"), ...operand(below, ATOM)];
    }
    return [node("mfrac", [node("mrow", write(above)), node("mrow", write(below))])];
  }

  function splitBefore(nodes, selector) {
    const runs = [];
    for (const part of nodes) {
      if (!runs.length || part.matches(selector)) runs.push([]);
      runs.at(-1).push(part);
    }
    return runs;
  }

  /** A <span> for each summand, holding a <math> for each stretch between operators. */
  function breakable(nodes) {
    return splitBefore(nodes, "[data-loose]").map((summand) => {
      const stretches = splitBefore(summand, "[form=infix]");
      const span = Object.assign(document.createElement("span"), { className: "calculator-run" });
      span.append(...stretches.map((parts) => node("math", parts, { displaystyle: "true" })));
      return span;
    });
  }

  /** Symbol = numbers = result. `symbol` is a <math> element, which this takes apart. */
  function typesetStep(symbol, { item, numbers, result }) {
    const position = item === null ? [] : enclosed("[", [node("mn", String(item + 1))], "]");
    const sides = numbers.type === "amount" ? [result] : [numbers, result];
    const equalities = sides.flatMap((side) => [infix("="), ...write(side)]);
    return breakable([node("mrow", [...symbol.childNodes]), ...position, ...equalities]);
  }

  const typesetTerm = (term) => breakable(write(term));
  const amountText = (amount) => `${digitsOf(amount)}\u00a0${amount.unit.text}`.trim();

  Object.assign(calculator, { typesetStep, typesetTerm, amountText });
})();
