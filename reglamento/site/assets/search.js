// Answers the theme's search box in the page itself. The theme's own worker cannot start from a
// folder, splits "14.4.1" into three words, and tells "perdidas" from "pérdidas".
(() => {
  "use strict";

  const [SETUP, READY, QUERY, RESULT] = [0, 1, 2, 3];
  const WORD = /\d+(?:\.\d+)+|[\p{L}\p{N}]+/gu;
  const FILLER = new Set("a al de del el en la las los numeral o para por un una y".split(" "));
  const EXCERPT = { before: 60, length: 220 };
  const MOST_PAGES = 60;

  const fold = (word) =>
    word.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase().replace(/^0+(?=\d+$)/, "");
  const wordsOf = (text) => (text.normalize("NFC").match(WORD) ?? []).map(fold);
  const escape = (text) => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

  function plain(html) {
    const inert = document.createElement("template");
    inert.innerHTML = html.replace(/<\/(p|li|pre)>/g, " ");
    return inert.content.textContent.replace(/\s+/g, " ").trim();
  }

  /** 1 for the word itself; less for a longer word, a plural's singular or a numeral under it. */
  function likeness(term, word) {
    if (word === term) return 1;
    if (/^\d/.test(term)) return word.startsWith(`${term}.`) ? 0.4 : 0;
    if (word.length > 3 && (term === `${word}s` || term === `${word}es`)) return 0.7;
    return word.startsWith(term) ? 0.6 : 0;
  }

  function weight(term, { titleWords, textWords }) {
    const inTitle = Math.max(0, ...titleWords.map((word) => likeness(term, word)));
    const inText = textWords.reduce((sum, word) => sum + likeness(term, word), 0);
    return inTitle * (8 + 4 / Math.max(1, titleWords.length)) + (4 * inText) / (inText + 2);
  }

  function marked(text, terms) {
    let written = "";
    let position = 0;
    for (const { 0: word, index } of text.matchAll(WORD)) {
      if (!terms.some((term) => likeness(term, fold(word)))) continue;
      written += `${escape(text.slice(position, index))}<mark>${escape(word)}</mark>`;
      position = index + word.length;
    }
    return written + escape(text.slice(position));
  }

  function excerpt(text, terms) {
    const hit = [...text.matchAll(WORD)].find(([word]) => terms.some((t) => likeness(t, fold(word))));
    const start = text.lastIndexOf(" ", (hit?.index ?? 0) - EXCERPT.before) + 1;
    const end = text.indexOf(" ", start + EXCERPT.length);
    const shown = marked(text.slice(start, end < 0 ? undefined : end), terms);
    return `<p>${start ? "… " : ""}${shown}${end < 0 ? "" : " …"}</p>`;
  }

  function indexed(docs) {
    const pages = new Map();
    for (const { location, boost = 1, tags = [], ...doc } of docs) {
      const [title, text] = [plain(doc.title), plain(doc.text)];
      const address = location.split("#")[0];
      if (!pages.has(address)) pages.set(address, []);
      const sections = pages.get(address);
      sections.push({
        location: sections.length ? location : address,
        boost: sections.length ? boost / 2 : boost,
        title,
        text,
        tags: sections.length ? undefined : tags,
        titleWords: wordsOf(title),
        textWords: wordsOf([text, ...tags].join(" ")),
      });
    }
    return [...pages.values()];
  }

  /** The pages that hold every word, each as its sections: the best first, and always its top. */
  function search(pages, query) {
    const words = wordsOf(query);
    const telling = words.filter((word) => !FILLER.has(word));
    const terms = telling.length ? telling : words;
    const found = pages.flatMap((sections) => {
      const weights = sections.map((section) => terms.map((term) => weight(term, section)));
      if (!terms.length || !terms.every((_, t) => weights.some((each) => each[t]))) return [];
      const scored = sections.map((section, s) => {
        const share = weights[s].filter(Boolean).length / terms.length;
        return { ...section, score: section.boost * share * weights[s].reduce((a, b) => a + b) };
      });
      return [scored.filter(({ score }, s) => score || !s).sort((a, b) => b.score - a.score)];
    });
    found.sort((a, b) => b[0].score - a[0].score);
    return found.slice(0, MOST_PAGES).map((sections) =>
      sections.map(({ location, score, title, text, tags }) => ({
        location,
        score,
        title: marked(title, terms),
        text: excerpt(text, terms),
        tags: tags?.length ? tags.map(escape) : undefined,
        terms: {},
      })),
    );
  }

  window.Worker = class extends EventTarget {
    postMessage({ type, data }) {
      if (type === SETUP) {
        this.docs = data.docs;
        this.answer({ type: READY });
      } else if (type === QUERY) {
        const items = data.trim() ? search((this.pages ??= indexed(this.docs)), data) : [];
        this.answer({ type: RESULT, data: { items } });
      }
    }

    answer(data) {
      setTimeout(() => this.dispatchEvent(new MessageEvent("message", { data })));
    }
  };
})();
