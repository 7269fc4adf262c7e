// Brings each calculator of the page to life. All that it knows of a formula comes as data.
(() => {
  "use strict";

  const calculator = (window.calculator ??= {});

  function element(tag, className, ...children) {
    const made = Object.assign(document.createElement(tag), className && { className });
    made.append(...children);
    return made;
  }

  class Form {
    constructor(form) {
      this.form = form;
      this.data = JSON.parse(form.dataset.calculator);
      this.fields = new calculator.Fields(form);
      this.picker = form.querySelector("[name=example]");
      form.addEventListener("submit", (event) => event.preventDefault());
      form.addEventListener("input", ({ target }) => {
        if (target === this.picker) this.load(this.data.examples[target.value]);
        else this.edited();
      });
      form.addEventListener("click", (event) => this.press(event.target.closest("button")));
      form.addEventListener("paste", (event) => this.paste(event));
      this.load(this.data.examples[0]);
      form.classList.add("calculator-ready");
    }

    get currency() {
      return this.form.querySelector("[name=currency]");
    }

    load(example) {
      this.fields.fill(example ?? { length: 1, cells: [] });
      if (example && this.currency) this.currency.value = example.currency;
      this.update();
    }

    edited() {
      if (this.picker) this.picker.value = "";
      this.update();
    }

    press(button) {
      if (!button) return;
      const row = button.closest(".calculator-row");
      const position = row ? this.fields.rows.indexOf(row) : this.fields.rows.length;
      if (row) this.fields.remove(row);
      else this.fields.resize(position + 1);
      (this.fields.rows[position] ?? this.fields.rows.at(-1)).querySelector("input").focus();
      this.edited();
    }

    /** Left to the browser, two pasted cells such as 100 and 200 would read as 100 200. */
    paste(event) {
      const cell = event.target.closest("[data-field]");
      const text = event.clipboardData.getData("text/plain");
      if (!cell || !/[\t\r\n]/.test(text.trim())) return;
      event.preventDefault();
      const problem = this.fields.paste(cell, text);
      if (problem) cell.querySelector("input").value = "";
      this.edited();
      if (problem) cell.querySelector(".calculator-error").textContent = problem;
    }

    update() {
      const { fields, formulas } = this.data.currencies[this.currency?.value ?? 0];
      this.fields.clearErrors();
      const inputs = this.fields.read(fields);
      this.form.querySelectorAll("[data-formula]").forEach((panel) => {
        const result = panel.querySelector(".calculator-result");
        const working = panel.querySelector(".calculator-working");
        // Emptied first, so that no failure can leave an earlier result standing.
        result.replaceChildren();
        working.replaceChildren();
        const formula = formulas[panel.dataset.formula];
        try {
          const { results, steps } = this.evaluate(formula, inputs);
          result.append(...results.map((amount, item) => this.result(formula, amount, item)));
          working.append(...steps.map((step) => this.step(step)));
        } catch (error) {
          if (!(error instanceof calculator.Refusal)) throw error;
          for (const field of error.fields) this.fields.complainOfField(field, error.message);
          result.append(element("span", "calculator-refusal", `Sin resultado. ${error.message}`));
        }
      });
    }

    evaluate(formula, inputs) {
      const usable = formula.variables.flatMap(({ field, bounds }) =>
        this.fields.cells(field).map((cell, item) => {
          const value = inputs[field][item];
          const admits = ({ relation, limit }) =>
            calculator.relates(value, relation, calculator.Rational.from(limit));
          const broken = value && bounds.find((bound) => !admits(bound));
          if (broken) this.fields.complain(cell, broken.message);
          return value && !broken;
        }),
      );
      if (!usable.every(Boolean)) throw new calculator.Refusal("Revise los datos señalados.");
      return calculator.evaluate(formula, inputs, this.fields.rows.length);
    }

    result(formula, amount, item) {
      const figure = element("data", "", calculator.amountText(amount));
      figure.value = amount.value.over(calculator.Rational.from(amount.unit.factor));
      const row = formula.result.each ? `, fila ${item + 1} ` : " ";
      return element("span", "calculator-amount", this.symbol(formula.result.symbol), row, figure);
    }

    step(step) {
      const branches = step.branches.map(({ reason, tests }) => {
        const typeset = tests.map((test) => element("span", "", ...calculator.typesetTerm(test)));
        return element("p", "calculator-branch", reason, " ", ...typeset);
      });
      const typeset = calculator.typesetStep(this.symbol(step.symbol), step);
      const line = element("p", "calculator-line", ...typeset);
      return element("div", "calculator-step", ...branches, line);
    }

    symbol(index) {
      return document.importNode(this.form.querySelector("template").content.children[index], true);
    }
  }

  document.addEventListener("DOMContentLoaded", () => {
    for (const form of document.querySelectorAll("[data-calculator]")) new Form(form);
  });
})();
