// The exact value of any formula's tree, and the steps that lead to it.
(() => {
  "use strict";

  const calculator = (window.calculator ??= {});

  const RELATIONS = {
    "<": (sign) => sign < 0,
    "<=": (sign) => sign <= 0,
    ">": (sign) => sign > 0,
    ">=": (sign) => sign >= 0,
  };
  const NEGATED = { "<": ">=", "<=": ">", ">": "<=", ">=": "<" };

  const relates = (left, relation, right) => RELATIONS[relation](left.minus(right).sign);
  const indices = (length) => Array.from({ length }, (_, index) => index);

  const UNARY = {
    "-": (a) => a.negated(),
    abs: (a) => (a.sign < 0 ? a.negated() : a),
  };
  const BINARY = {
    "+": (a, b) => a.plus(b),
    "-": (a, b) => a.minus(b),
    "*": (a, b) => a.times(b),
    "/": (a, b) => a.over(b),
    max: (a, b) => (relates(a, ">=", b) ? a : b),
    min: (a, b) => (relates(a, "<=", b) ? a : b),
  };
  const JOINED_BY = { sum: "+", mean: "+", max: "max" };

  const amount = (value, unit) => ({ type: "amount", value, unit });
  const binary = (operator, left, right) => ({ type: "binary", operator, left, right });

  /** Works a formula for inputs in base units: for each field, its value or list of values. */
  class Working {
    /** Each step comes before those that use it. */
    steps = [];
    #done = new Map();

    constructor(inputs, length) {
      this.inputs = inputs;
      this.length = length;
    }

    items(each) {
      return indices(each ? this.length : 1);
    }

    /** The term's value, and the term with the numbers put in. */
    work(term, item, branches) {
      switch (term.type) {
        case "constant":
          return this.#plain(calculator.Rational.from(term.value), term.unit);
        case "variable":
          return this.#plain(this.inputs[term.field][term.each ? item : 0], term.unit);
        case "step":
          return this.#plain(this.#step(term, term.each ? item : null), term.unit);
        case "unary": {
          const { value, numbers } = this.work(term.operand, item, branches);
          return { value: UNARY[term.operator](value), numbers: { ...term, operand: numbers } };
        }
        case "binary": {
          const [left, right] = this.#sides(term, item, branches);
          if (term.operator === "/" && !right.value.sign) {
            const message = "Con estos datos el denominador es cero y no se puede dividir.";
            throw new calculator.Refusal(message, term.fields);
          }
          return this.#combined(term.operator, left, right);
        }
        case "aggregate":
          return this.#aggregate(term, branches);
        case "cases":
          return this.#caseTaken(term, item, branches);
      }
    }

    /** Whether a comparison holds, and the comparison that is true of the numbers. */
    test(comparison, item, branches) {
      const [left, right] = this.#sides(comparison, item, branches);
      const holds = relates(left.value, comparison.operator, right.value);
      const operator = holds ? comparison.operator : NEGATED[comparison.operator];
      return { holds, numbers: binary(operator, left.numbers, right.numbers) };
    }

    #plain(value, unit) {
      return { value, numbers: amount(value, unit) };
    }

    #sides(term, item, branches) {
      return [this.work(term.left, item, branches), this.work(term.right, item, branches)];
    }

    #combined(operator, left, right) {
      const value = BINARY[operator](left.value, right.value);
      return { value, numbers: binary(operator, left.numbers, right.numbers) };
    }

    #step(term, item) {
      const key = `${term.id} ${item}`;
      if (!this.#done.has(key)) {
        const branches = [];
        const { value, numbers } = this.work(term.body, item, branches);
        const result = amount(value, term.unit);
        this.steps.push({ symbol: term.symbol, item, branches, numbers, result });
        this.#done.set(key, value);
      }
      return this.#done.get(key);
    }

    #aggregate(term, branches) {
      const joined = this.items(true)
        .map((item) => this.work(term.operand, item, branches))
        .reduce((left, right) => this.#combined(JOINED_BY[term.operator], left, right));
      if (term.operator !== "mean") return joined;
      const count = this.#plain(calculator.Rational.from(this.length), { text: "", factor: "1" });
      return this.#combined("/", joined, count);
    }

    #caseTaken(term, item, branches) {
      const tests = [];
      for (const { condition, value, reason } of term.cases) {
        const test = condition && this.test(condition, item, branches);
        if (test) tests.push(test.numbers);
        if (!test || test.holds) {
          branches.push({ reason, tests });
          return this.work(value, item, branches);
        }
      }
    }
  }

  /** The results, one for each item if the formula gives a list, with the steps taken. */
  function evaluate(formula, inputs, length) {
    const checking = new Working(inputs, length);
    for (const { condition, each, message, fields } of formula.requirements) {
      if (!checking.items(each).every((item) => checking.test(condition, item, []).holds)) {
        throw new calculator.Refusal(message, fields);
      }
    }
    const working = new Working(inputs, length);
    const results = working
      .items(formula.result.each)
      .map((item) => working.work(formula.result, item, []).numbers);
    return { results, steps: working.steps };
  }

  Object.assign(calculator, { evaluate, relates });
})();
