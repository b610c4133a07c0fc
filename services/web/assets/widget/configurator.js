// Defines <gearquote-configurator>. It is served as /embed/configurator.js, and runs as a plain script or as a module.
(() => {
  const name = "gearquote-configurator";
  if (customElements.get(name)) return;

  // A plain script from another origin cannot import by a relative address, and a module has no currentScript.
  const script = document.currentScript;
  const source = script instanceof HTMLScriptElement ? new URL("widget/widget.js", script.src) : "./widget/widget.js";

  class Configurator extends HTMLElement {
    static observedAttributes = ["api-key", "lang", "series", "code", "currency", "quantity", "hide-prices"];

    #root = this.attachShadow({ mode: "open" });
    #shown = new AbortController();

    connectedCallback() {
      this.#start();
    }

    attributeChangedCallback() {
      if (this.isConnected) this.#start();
    }

    disconnectedCallback() {
      this.#shown.abort();
    }

    async #start() {
      this.#shown.abort();
      this.#shown = new AbortController();
      const { signal } = this.#shown;
      try {
        /** @type {typeof import("./widget.js")} */
        const widget = await import(String(source));
        if (!signal.aborted) await widget.show(this, this.#root, signal);
      } catch (error) {
        if (signal.aborted) return;
        // What the shop has put between the tags is shown instead.
        this.#root.replaceChildren(document.createElement("slot"));
        this.dispatchEvent(new CustomEvent("gearquote-error", { detail: { error }, bubbles: true, composed: true }));
        console.error(`<${name}> cannot start.`, error);
      }
    }
  }

  customElements.define(name, Configurator);
})();
