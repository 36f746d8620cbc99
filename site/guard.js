// Speaks when the app itself cannot: in a browser that is too old, or when the page's code does not arrive.
// The build puts it inside the page. It is written in the JavaScript of 2009, so that any browser can read it.
(function () {
  var IDLE_SECONDS = 30;
  var started = false;
  var badFile = "";
  var hiding = document.createElement("style");
  hiding.textContent = "main > :not(#halted), footer, header > :not(.brand) { display: none !important; }";

  function hasModuleWorkers() {
    var asked = false;
    var options = Object.defineProperty({}, "type", {
      get: function () {
        asked = true;
        throw new Error("no worker is needed");
      }
    });
    try {
      new Worker("data:,", options).terminate();
    } catch (error) {
      return asked;
    }
    return false;
  }

  function isRecent() {
    // toSorted stands for the Chrome that Pyodide asks for; the rest are used.
    var needed = [window.DecompressionStream, window.structuredClone, window.HTMLDialogElement, [].toSorted];
    return needed.concat([window.WebAssembly && WebAssembly.Exception]).every(Boolean) && hasModuleWorkers();
  }

  function browserName() {
    var agent = navigator.userAgent;
    // On iOS every browser is the system's Safari inside.
    var iOS = /(?:iPhone|CPU) OS (\d+)_(\d+)/.exec(agent);
    if (iOS) return " (iOS " + iOS[1] + "." + iOS[2] + ")";
    var found = /(SamsungBrowser|UCBrowser|Firefox)\/(\d+)/.exec(agent) || /(Chrome)\/(\d+)/.exec(agent);
    var safari = /Version\/(\d+\.\d+).*Safari/.exec(agent);
    return found ? " (" + found[1] + " " + found[2] + ")" : safari ? " (Safari " + safari[1] + ")" : "";
  }

  /** The browser's cache may hold the spoiled file, and a plain reload would use it again. */
  function retry() {
    var again = [].map.call(document.querySelectorAll("link[rel=modulepreload]"), function (link) {
      return fetch(link.href, { cache: "reload" }).then(function (response) {
        return response.blob();
      });
    });
    var reload = location.reload.bind(location);
    var timer = setTimeout(reload, 10000);
    Promise.allSettled(again).then(function () {
      clearTimeout(timer);
      reload();
    });
  }

  function halt(cause) {
    var banner = document.getElementById("halted");
    if (!banner) return;
    [].forEach.call(banner.querySelectorAll("[data-cause]"), function (part) {
      part.hidden = part.getAttribute("data-cause").split(" ").indexOf(cause) < 0;
    });
    [].forEach.call(banner.querySelectorAll("b"), function (slot) {
      slot.textContent = cause === "old" ? browserName() : badFile && " (" + badFile + ")";
    });
    banner.querySelector("button").onclick = retry;
    banner.hidden = false;
    document.head.appendChild(hiding);
  }

  function isCode(resource) {
    return /\/app\/\w+\/js\//.test(resource.name);
  }

  function noteFile(event) {
    var name = event.filename || event.target.href || "";
    if (!badFile && isCode({ name: name })) badFile = name.split("/").pop();
  }

  function watchTheCode() {
    var arrived = 0;
    var idle = 0;
    var timer = setInterval(function () {
      var count = performance.getEntriesByType("resource").filter(isCode).length;
      idle = count === arrived ? idle + 1 : 0;
      arrived = count;
      if (!started && idle >= IDLE_SECONDS && document.readyState !== "loading") halt("stalled");
    }, 1000);
    addEventListener("error", noteFile, true);
    // The modules have run, or have failed to, before this event.
    document.addEventListener("DOMContentLoaded", function () {
      clearInterval(timer);
      if (!started) halt("cut");
    });
  }

  function refuse() {
    // A browser that has streams but no WebAssembly has had it switched off.
    halt(window.DecompressionStream && !window.WebAssembly ? "locked" : "old");
  }

  window.tekukGuard = {
    tooOld: !isRecent(),
    started: function () {
      started = true;
      if (this.tooOld || !hiding.parentNode) return;
      document.head.removeChild(hiding);
      document.getElementById("halted").hidden = true;
    }
  };

  if (window.tekukGuard.tooOld) document.addEventListener("readystatechange", refuse);
  else watchTheCode();
})();
