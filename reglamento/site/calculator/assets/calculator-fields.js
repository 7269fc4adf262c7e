// The fields of one calculator: their rows, units, values and errors.
(() => {
  "use strict";

  const calculator = (window.calculator ??= {});

  const MAX_ROWS = 100;

  class Fields {
    constructor(form) {
      this.form = form;
      this.list = form.querySelector(".calculator-rows");
    }

    get rows() {
      return [...(this.list?.children ?? [])];
    }

    /** A field has one cell, or one in each row. */
    cells(field) {
      const which = field === undefined ? "" : `="${field}"`;
      return [...this.form.querySelectorAll(`[data-field${which}]`)];
    }

    /** Grows or shrinks the list. New rows are empty and keep the units of the last. */
    resize(length) {
      if (!this.list) return;
      for (const row of this.rows.slice(length)) row.remove();
      while (this.rows.length < Math.min(length, MAX_ROWS)) {
        const last = this.rows.at(-1);
        const row = last.cloneNode(true);
        const units = last.querySelectorAll("select");
        row.querySelectorAll("select").forEach((unit, at) => (unit.value = units[at].value));
        row.querySelectorAll("input").forEach((input) => (input.value = ""));
        this.list.append(row);
      }
      this.#renumber();
    }

    remove(row) {
      row.remove();
      this.#renumber();
    }

    /** `cells` holds, for each field, a number and the index of a unit for each of its cells. */
    fill({ length, cells }) {
      this.resize(length);
      cells.forEach((values, field) =>
        this.cells(field).forEach((cell, item) => {
          const [number, unit] = values[item] ?? ["", 0];
          cell.querySelector("input").value = number;
          cell.querySelector("select").value = unit;
        }),
      );
    }

    /** Spreads a block copied from a spreadsheet over the rows, or says why it does not fit. */
    paste(cell, text) {
      const block = text.replace(/[\r\n]+$/, "").split(/\r\n?|\n/).map((line) => line.split("\t"));
      const cellsOf = (row) => [...row.querySelectorAll("[data-field]")];
      const row = cell.closest(".calculator-row");
      if (!row) return "Aquí va un solo número, y se pegaron varios.";
      const [top, left] = [this.rows.indexOf(row), cellsOf(row).indexOf(cell)];
      if (top + block.length > MAX_ROWS) return `La calculadora admite hasta ${MAX_ROWS} filas.`;
      if (block.some((line) => left + line.length > cellsOf(row).length)) {
        return "Se pegaron más columnas de las que caben desde este dato.";
      }
      this.resize(Math.max(this.rows.length, top + block.length));
      block.forEach((line, down) =>
        line.forEach((number, across) => {
          cellsOf(this.rows[top + down])[left + across].querySelector("input").value = number;
        }),
      );
      return null;
    }

    /** For each field, its values in base units; null where a cell cannot be read. */
    read(fields) {
      return fields.map(({ units }, field) =>
        this.cells(field).map((cell) => {
          const select = cell.querySelector("select");
          units.forEach((unit, at) => (select.options[at].text = unit.text));
          try {
            const number = calculator.parseNumber(cell.querySelector("input").value);
            return number.times(calculator.Rational.from(units[select.value].factor));
          } catch (error) {
            if (!(error instanceof calculator.Refusal)) throw error;
            this.complain(cell, error.message);
            return null;
          }
        }),
      );
    }

    clearErrors() {
      for (const slot of this.form.querySelectorAll(".calculator-error")) slot.textContent = "";
      for (const input of this.form.querySelectorAll("input")) {
        input.removeAttribute("aria-invalid");
        input.removeAttribute("aria-describedby");
      }
    }

    complain(cell, message, slot = cell.querySelector(".calculator-error")) {
      if (!slot.textContent.includes(message)) {
        slot.textContent = `${slot.textContent} ${message}`.trim();
      }
      const input = cell.querySelector("input");
      input.setAttribute("aria-invalid", "true");
      input.setAttribute("aria-describedby", slot.id);
    }

    /** A fault of a whole field. That of a list is told once, under its rows. */
    complainOfField(field, message) {
      for (const cell of this.cells(field)) {
        const list = cell.closest(".calculator-list");
        this.complain(cell, message, (list ?? cell).querySelector(":scope > .calculator-error"));
      }
    }

    #renumber() {
      const rows = this.rows;
      rows.forEach((row, index) => {
        row.querySelector("legend").textContent = `Fila ${index + 1}`;
        const button = row.querySelector("button");
        button.setAttribute("aria-label", `Quitar la fila ${index + 1}`);
        button.disabled = rows.length === 1;
        row.querySelectorAll(".calculator-error").forEach((slot) => {
          slot.id = slot.id.replace(/[0-9]+$/, index + 1);
        });
      });
      this.form.querySelector("[data-action=add]").disabled = rows.length >= MAX_ROWS;
    }
  }

  calculator.Fields = Fields;
})();
