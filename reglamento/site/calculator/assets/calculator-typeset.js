// A worked step as MathML. Browsers never break a formula, so each line is a row of short ones.
(() => {
  "use strict";

  const calculator = (window.calculator ??= {});

  const MATHML = "http://www.w3.org/1998/Math/MathML";
  const SIGNS = { "-": "−", "*": "×", "<=": "≤", ">=": "≥" };
  const CALLS = { max: "máx", min: "mín" };
  const [SUM, PRODUCT, ATOM] = [0, 1, 2];

  function node(tag, children = [], attributes = {}) {
    const element = document.createElementNS(MATHML, tag);
    for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
    element.append(...[children].flat());
    return element;
  }

  const infix = (sign) => node("mo", SIGNS[sign] ?? sign, { form: "infix" });
  const tight = (sign) => node("mo", sign, { stretchy: "false", lspace: "0", rspace: "0" });
  const enclosed = (open, inner, close) => [tight(open), ...inner, tight(close)];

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
      const pair = [...write(left), node("mo", ";", { lspace: "0" }), ...write(right)];
      return [node("mtext", CALLS[operator]), ...enclosed("(", pair, ")")];
    }
    if (operator === "/") return fraction(left, right);
    const [leastLeft, leastRight] =
      operator === "*" ? [PRODUCT, PRODUCT] : [SUM, binding(term) === SUM ? PRODUCT : SUM];
    return [...operand(left, leastLeft), infix(operator), ...operand(right, leastRight)];
  }

  function fraction(above, below) {
    if (above.operator === "*") {
      // The law prints a × b / c as a times the fraction b/c.
      const right = { type: "binary", operator: "/", left: above.right, right: below };
      return write({ ...above, right });
    }
    return [node("mfrac", [node("mrow", write(above)), node("mrow", write(below))])];
  }

  /** One <math> for each stretch between operators. */
  function breakable(nodes) {
    const stretches = [[]];
    for (const part of nodes) {
      if (part.getAttribute("form") === "infix") stretches.push([]);
      stretches.at(-1).push(part);
    }
    return stretches.map((parts) => node("math", parts, { displaystyle: "true" }));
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
