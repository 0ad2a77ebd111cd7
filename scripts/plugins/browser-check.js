// Runs in the page before its modules, in any browser back to Internet Explorer 8. It is not compiled: keep it in ES3.
// biome-ignore-all lint/complexity/useArrowFunction: ES3
// biome-ignore-all lint/complexity/useRegexLiterals: an old browser could not parse the literal
// biome-ignore-all lint/correctness/noUnusedVariables: old-browsers.js adds the call, and ES3 needs a name in `catch`

/** `messages` are `{ language, text }`. The page's modules read and write `window[stateName]`. */
function checkBrowser(messages, stateName) {
  var state = { isTooOld: !hasFeatures(), hasStarted: false };
  var hasSyntaxError = false;

  /** The newest things that the page uses. A browser that has these has the rest. */
  function hasFeatures() {
    try {
      new RegExp("(?<=a)b");
      return (
        "noModule" in document.createElement("script") &&
        "showModal" in document.createElement("dialog") &&
        "inert" in document.body &&
        "findLast" in Array.prototype &&
        CSS.supports("height", "1dvh")
      );
    } catch (error) {
      return false;
    }
  }

  /** Styled through the DOM, which a content policy allows. */
  function paragraphOf(message) {
    var paragraph = document.createElement("p");
    paragraph.lang = message.language;
    paragraph.style.margin = "2em";
    paragraph.style.maxWidth = "40em";
    paragraph.style.font = "18px/1.5 sans-serif";
    paragraph.appendChild(document.createTextNode(message.text));
    return paragraph;
  }

  function showMessages() {
    var box = document.createElement("div");
    var index;
    box.id = "old-browser";
    box.setAttribute("role", "alert");
    for (index = 0; index < messages.length; index++) box.appendChild(paragraphOf(messages[index]));
    document.body.insertBefore(box, document.body.firstChild);
  }

  window[stateName] = state;
  if (state.isTooOld) {
    showMessages();
    return;
  }
  // The error alone proves nothing: it may come from a script that the host or an extension has added.
  window.addEventListener("error", function (event) {
    if (event.error instanceof SyntaxError) hasSyntaxError = true;
  });
  window.addEventListener("load", function () {
    if (hasSyntaxError && !state.hasStarted) showMessages();
  });
}
